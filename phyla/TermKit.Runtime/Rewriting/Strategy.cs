using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: where a view tries its rules.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Strategy
{
    /// <summary>Subterms first, until no rule applies.</summary>
    Innermost,

    /// <summary>One step, at the first node in preorder where that changes the term.</summary>
    Once,

    /// <summary>Such steps, until there is none.</summary>
    Outermost,

    /// <summary>Once at the root, and then the same in each child of the result.</summary>
    TopDown,

    /// <summary>The same in each child, and then once at the rebuilt node.</summary>
    BottomUp,

    /// <summary>Everywhere at once, keeping every equal term.</summary>
    Saturate,
}
