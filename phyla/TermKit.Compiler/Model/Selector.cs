using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Model;

/// <summary>A checked selector.</summary>
internal sealed class Selector(SelectorFile file)
{
    public SelectorFile File => file;

    public List<Nonterminal> Nonterminals { get; } = [];

    public List<SelectorRule> Rules { get; } = [];

    public Nonterminal Start { get; set; } = null!;

    public Dictionary<string, long> Constants { get; } = [];

    /// <summary>
    /// For a foreign tree, a stand-in phylum with an operator for each opcode, whose one field is its children.
    /// </summary>
    public Phylum? Foreign { get; set; }

    /// <summary>Whether a cover pays only once for what is memoized.</summary>
    public bool Shares => file.Shared is not [];

    /// <summary>Whether chain rules that might cost nothing lead from some nonterminal back to it.</summary>
    public bool HasFreeCycles()
    {
        List<SelectorRule> free = Rules.FindAll(rule => rule.Source is not null && rule.Cost is null or 0);
        for (int removed = 1; removed > 0;)
        {
            HashSet<Nonterminal> goals = [.. free.Select(rule => rule.Goal)];
            removed = free.RemoveAll(rule => !goals.Contains(rule.Source!));
        }

        return free.Count > 0;
    }

    public Code? this[Setting setting] => file.Settings.GetValueOrDefault(setting);
}

internal sealed class Nonterminal(Name name, int index)
{
    public string Name => name.Text;

    public Span Span => name.Span;

    public int Index => index;

    /// <summary>What its actions return; null for <c>void</c>.</summary>
    public Code? ReturnType { get; set; }

    public bool IsMemoized { get; set; }

    /// <summary>The phyla whose terms it can cover.</summary>
    public HashSet<Phylum> Phyla { get; } = [];

    public override string ToString() => Name;
}

internal sealed class SelectorRule(SelectorRuleSyntax syntax, int index, Nonterminal goal, Pattern pattern)
{
    public SelectorRuleSyntax Syntax => syntax;

    /// <summary>The position in written order.</summary>
    public int Index => index;

    public Nonterminal Goal => goal;

    public Pattern Pattern => pattern;

    /// <summary>The cost, or null if C# computes it.</summary>
    public long? Cost { get; init; }

    public bool IsVolatile { get; init; }

    /// <summary>Where a chain rule starts from.</summary>
    public Nonterminal? Source => pattern.Goal;

    /// <summary>
    /// Whether anything but the shape of the term and the covers of its subterms can keep the rule from applying.
    /// </summary>
    public bool IsConditional =>
        syntax.Guard is not null
        || Cost is null
        || pattern.All().Any(tree => tree.Kind == PatternKind.Literal || tree.Repeats is not null);

    /// <summary>Whether the cost alone rules it out.</summary>
    public bool IsDisabled => Cost >= int.MaxValue;
}
