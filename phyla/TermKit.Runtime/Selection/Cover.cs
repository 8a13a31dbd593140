using System.Diagnostics;
using System.Globalization;
using TermKit.CompilerServices;
using TermKit.Selecting;

namespace TermKit;

/// <summary>A least-cost cover as a tree of rules. Where the term shares a subterm, the cover shares a part.</summary>
/// <example><code>Console.WriteLine(selector.Explain(term, X86Selector.Goal.Reg));</code></example>
[DebuggerDisplay("{Rule,nq}, cost {Cost}")]
public sealed class Cover
{
    private readonly CoverRule rule;

    internal Cover(TermNode term, string goal, CoverRule rule, long ruleCost, long cost, Cover[] children) =>
        (Term, Goal, this.rule, RuleCost, Cost, Children) = (term, goal, rule, ruleCost, cost, children);

    /// <summary>What is covered: a <see cref="TermNode"/>, or a node of the <c>@INodeType</c>.</summary>
    public object? Node => ForeignNode.Unwrap(Term);

    /// <summary>The nonterminal that the node is reduced to.</summary>
    public string Goal { get; }

    /// <summary>The rule's goal, pattern and guard, as written.</summary>
    public string Rule => rule.Text;

    /// <summary>The file that has the rule.</summary>
    public string File => rule.File;

    /// <summary>The line on which the rule starts.</summary>
    public int Line => rule.Line;

    /// <summary>
    /// The cost of this rule and of all below it. With <c>@Share</c>, a shared part counts only where it first runs.
    /// </summary>
    public long Cost { get; }

    /// <summary>The cost of this rule alone.</summary>
    public long RuleCost { get; }

    /// <summary>The covers of the rule's nonterminals, left to right.</summary>
    public IReadOnlyList<Cover> Children { get; }

    internal TermNode Term { get; }

    /// <summary>An indented tree with a rule on each line. A large part that recurs is shown once.</summary>
    public override string ToString() => Render(CoverText.WriteTree);

    /// <summary>A Graphviz drawing with a box for each rule. A shared part appears once.</summary>
    public string ToDot() => Render(CoverText.WriteDot);

    private string Render(Action<Cover, TextWriter> write)
    {
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        write(this, text);
        return text.ToString();
    }
}
