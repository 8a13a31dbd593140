using TermKit.Compiler.Model;

namespace TermKit.Tool.Editing.Typing;

/// <summary>What may be written at a place.</summary>
internal enum Region
{
    Nothing,
    Pattern,
    Term,
    Items,
    Type,
    RewriteView,
    UnparseView,
    Operator,
    Nonterminal,
    Tree,
    Code,
    Mark,
    Import,
}

/// <summary>A variable of the rule that is being written. In a selector it may be reduced to a goal.</summary>
internal sealed record Local(Slot? Slot, Operator? Operator = null, Nonterminal? Goal = null, bool IsMany = false);

/// <summary>An open bracket.</summary>
/// <param name="opener">The bracket; <c>%</c> for <c>%{</c>, and <c>;</c> for C# that runs to a semicolon.</param>
/// <param name="outer">The region around it.</param>
internal sealed class Bracket(char opener, Region outer)
{
    public char Opener => opener;

    public Region Outer => outer;

    /// <summary>The operator, function or named pattern before it.</summary>
    public object? Callee { get; init; }

    /// <summary>For a list or a parenthesis: what it stands for as a whole.</summary>
    public Slot? Whole { get; init; }

    /// <summary>For a block of rules: its directive.</summary>
    public string? Block { get; init; }

    /// <summary>The position of the field that is being written.</summary>
    public int Index { get; set; }

    /// <summary>The positions of the fields that were written before.</summary>
    public HashSet<int> Given { get; } = [];

    public Operator? Signature => Callee as Operator ?? (Callee as Function)?.Signature;
}
