using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: leads from a phylum's class to its description.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IPhylum
{
    /// <summary>The description.</summary>
    static abstract PhylumInfo Phylum { get; }
}

/// <summary>For generated code only: leads from a list phylum's class to its two factories.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface IListPhylum<TList, TElement> : IPhylum
{
    /// <summary>The empty list.</summary>
    static abstract TList Nil();

    /// <summary>A cons cell.</summary>
    static abstract TList Cons(TElement head, TList tail);
}
