using TermKit.CompilerServices;

namespace TermKit;

/// <summary>A term cannot be reduced to the goal that was asked for.</summary>
public sealed class NoCoverException : Exception
{
    internal NoCoverException(TermNode node, string goal, string[] reached, string? hint = null)
        : base(
            $"No rule reduces {node.DebuggerText} to '{goal}'. It reduces to "
                + (reached is [] ? "nothing." : $"{string.Join(", ", reached.Select(name => $"'{name}'"))}.")
                + hint
        )
    {
        Node = ForeignNode.Unwrap(node);
        Goal = goal;
        Reached = reached;
    }

    /// <summary>The smallest subterm at fault: a <see cref="TermNode"/>, or a node of the <c>@INodeType</c>.</summary>
    public object? Node { get; }

    /// <summary>The nonterminal that was wanted of that subterm.</summary>
    public string Goal { get; }

    /// <summary>The nonterminals that it does reduce to.</summary>
    public IReadOnlyList<string> Reached { get; }
}
