using System.Numerics;
using TermKit.Compiler.Checking.Rules;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Selectors;

/// <summary>A <c>@Complete</c>: every term of a phylum that has none of some operators must reduce to a goal.</summary>
internal sealed record Demand(Nonterminal Goal, Phylum Phylum, HashSet<Operator> Excepted, Span Span);

/// <summary>
/// Checks <c>@Complete</c> by building example terms bottom-up until no new kind turns up. Two terms are of one kind
/// if they meet the same requirements, which are the parts of patterns. Meeting more never hurts a parent, so an
/// example is kept only if no other is both as small and as hard to cover.
/// </summary>
internal sealed class CompletenessChecker
{
    private const long MostWork = 30_000_000;

    // Size counts the operators that term text shows; cells only break ties.
    private const double CellSize = 1.0 / 1024;

    // Repeated names can make one example covered and its twin not, so then a few of each kind are kept.
    private const int TwinsForRepeats = 4;

    private readonly List<(SelectorRule Rule, Pattern Root)> rules;
    private readonly List<SelectorRule> chains;
    private readonly List<Pattern> nested;
    private readonly Dictionary<Pattern, int> bits = [];
    private readonly Dictionary<Slot, List<Example>> examples = [];
    private readonly HashSet<string> tried = [];
    private readonly HashSet<Operator> excepted;
    private readonly int twins;
    private long work;

    private CompletenessChecker(Selector selector, HashSet<Operator> excepted)
    {
        this.excepted = excepted;
        List<SelectorRule> certain = selector.Rules.FindAll(rule => rule.Syntax.Guard is null && !rule.IsDisabled);
        chains = certain.FindAll(rule => rule.Pattern.Operator is null);
        rules = [.. certain.Except(chains).Select(rule => (rule, InCells(rule.Pattern)))];
        nested =
        [
            .. rules
                .SelectMany(rule => rule.Root.All().Skip(1))
                .Where(each =>
                    each.Slot.Atom is null && each.Head != Head.Null && (each.Head is not null || each.AtLeast == 0)
                )
                .Distinct(),
        ];
        nested.ForEach(each => bits[each] = selector.Nonterminals.Count + bits.Count);
        twins = certain.Exists(rule => rule.Pattern.All().Any(tree => tree.Repeats is not null)) ? TwinsForRepeats : 1;
    }

    public static void Check(Selector selector, Demand demand, Diagnostics diagnostics)
    {
        (Nonterminal goal, Phylum phylum, HashSet<Operator> excepted, Span span) = demand;
        var checker = new CompletenessChecker(selector, excepted);
        var slot = new Slot(phylum);
        checker.Explore(slot);
        if (
            checker.examples[slot].Where(example => !Has(example.Meets, goal.Index)).MinBy(example => example.Size) is
            { } uncovered
        )
        {
            diagnostics.Error(
                Problem.Incomplete,
                span,
                $"Not every {phylum} reduces to '{goal}'. A smallest term with no cover is {uncovered.Shape}.",
                MissingRules.For(selector, goal, uncovered.Shape)
            );
        }
        else if (checker.work >= MostWork)
        {
            diagnostics.Error(
                Problem.PastLimit,
                span,
                "This grammar has too many combinations for @Complete to check."
            );
        }
    }

    /// <summary>A pattern with its arrays and lists as cells, in which a rest may be empty.</summary>
    private static Pattern InCells(Pattern pattern)
    {
        Slot slot = pattern.Slot.Required;
        return pattern.Sequence is null
            ? pattern with { Slot = slot, Parts = [.. pattern.Parts.Select(InCells)] }
            : pattern.Inner.Select(InCells).Reverse().Aggregate(Pattern.Nil(slot), (tail, item) =>
                item.AtLeast switch
                {
                    null => tail.Prepend(item),
                    0 => item,
                    _ => (item with { AtLeast = 0 }).Prepend(item.Parts[0]),
                }
            );
    }

    private static bool Has(BigInteger set, int bit) => !(set >> bit).IsEven;

    private IEnumerable<Head> HeadsOf(Slot slot) =>
        slot.Phylum?.Operators.Except(excepted).Select(op => (Head)new Head.Op(op)) ?? [Head.Empty, Head.More];

    private void Explore(Slot root)
    {
        List<Slot> slots = [root];
        for (int i = 0; i < slots.Count; i++)
        {
            Slot slot = slots[i];
            examples[slot] = [];
            slots.AddRange([
                .. HeadsOf(slot)
                    .SelectMany(head => head.PartsOf(slot))
                    .Where(part => part.Atom is null)
                    .Select(part => part.IsArray ? part : part.Single)
                    .Except(slots),
            ]);
        }

        for (bool changed = true; changed && work < MostWork;)
        {
            changed = false;
            foreach ((Slot slot, Head head) in slots.SelectMany(slot => HeadsOf(slot).Select(head => (slot, head))))
            {
                changed |= AddExamples(slot, head);
            }
        }
    }

    /// <summary>
    /// Chooses the parts one after the other, keeping only the choices that leave fewest requirements standing.
    /// </summary>
    private bool AddExamples(Slot slot, Head head)
    {
        List<Candidate> candidates = CandidatesFor(slot, head);
        List<Example> choices =
        [
            new Example((BigInteger.One << candidates.Count) - 1, slot.Element is null ? 1 : CellSize, []),
        ];
        foreach ((int i, Slot part) in head.PartsOf(slot).Index())
        {
            var longer = new List<Example>();
            foreach (Example value in ValuesOf(part, candidates.Select(candidate => candidate.Parts[i].Head)))
            {
                BigInteger passed = candidates
                    .Index()
                    .Aggregate(BigInteger.Zero, (set, each) =>
                        Meets(value, each.Item.Parts[i]) ? set | (BigInteger.One << each.Index) : set
                    );
                choices.ForEach(choice =>
                    Keep(longer, new Example(choice.Meets & passed, choice.Size + value.Size, [.. choice.Parts, value]))
                );
            }

            choices = longer;
        }

        bool changed = false;
        foreach (
            Example choice in choices.Where(choice =>
                tried.Add($"{slot} {head} {string.Join(' ', choice.Parts.Select(part => part.Key))}")
            )
        )
        {
            var shape = new Shape(slot, head, Array.ConvertAll(choice.Parts, part => part.Shape!));
            BigInteger meets = Conclude(candidates.Where((_, i) => Has(choice.Meets, i)), shape);
            changed |= Keep(examples[slot], choice with { Meets = meets, Shape = shape, Key = $"#{tried.Count}" });
        }

        return changed;
    }

    /// <summary>The rules and nested requirements that a value with this head might meet.</summary>
    private List<Candidate> CandidatesFor(Slot slot, Head head) =>
        [
            .. rules
                .Where(rule => rule.Root.Head == head)
                .Select(rule => new Candidate(rule.Rule.Goal.Index, rule.Root.Parts, rule.Root)),
            .. nested
                .Where(each => each.Slot == slot && (each.AtLeast == 0 || each.Head == head))
                .Select(each => new Candidate(
                    bits[each],
                    each.AtLeast is null ? each.Parts
                        : head == Pattern.Nil(slot).Head ? []
                        : [each.Parts[0], each],
                    null
                )),
        ];

    private List<Example> ValuesOf(Slot slot, IEnumerable<Head?> mentioned)
    {
        // A value that no rule names is the hardest to cover; a bool may have none.
        HashSet<Head?> named = slot.Type == Atom.Bool ? [] : [.. mentioned];
        IEnumerable<Head> simple = slot.Atom is { } atom
            ? Literals
                .Examples(atom)
                .Where(value => !named.Contains(value))
                .Take(atom == Atom.Bool ? 2 : Math.Min(twins, 2))
            : [];
        return
        [
            .. simple
                .Concat(slot.IsOptional ? [Head.Null] : [])
                .Select(head => new Example(0, 0, []) { Shape = new Shape(slot, head), Key = $"{head}" }),
            .. slot.Atom is null ? examples[slot.IsArray ? slot : slot.Single] : [],
        ];
    }

    private bool Meets(Example value, Pattern requirement) =>
        requirement switch
        {
            { Goal: { } goal } => Has(value.Meets, goal.Index),
            _ when bits.TryGetValue(requirement, out int bit) => Has(value.Meets, bit),
            _ => requirement.Head is null || requirement.Head == value.Shape!.Head,
        };

    private BigInteger Conclude(IEnumerable<Candidate> matching, Shape shape)
    {
        BigInteger meets = matching
            .Where(each => each.Rule is null || HasEqualRepeats(each.Rule, shape, []))
            .Aggregate(BigInteger.Zero, (set, each) => set | (BigInteger.One << each.Bit));
        for (BigInteger before = -1; before != meets && shape.Head is Head.Op;)
        {
            before = meets;
            meets = chains
                .Where(chain => chain.Source is null || Has(before, chain.Source.Index))
                .Aggregate(meets, (set, chain) => set | (BigInteger.One << chain.Goal.Index));
        }

        return meets;
    }

    private static bool HasEqualRepeats(Pattern requirement, Shape shape, Dictionary<string, Shape> seen) =>
        requirement.AtLeast is not null
        || (
            requirement.Names.All(name => seen.TryAdd(name.Text, shape) || seen[name.Text].IsSame(shape))
            && requirement.Parts.Zip(shape.Parts).All(pair => HasEqualRepeats(pair.First, pair.Second, seen))
        );

    private bool Keep(List<Example> kept, Example example)
    {
        work += kept.Count + 1;
        if (work >= MostWork || kept.Count(other => other.Beats(example)) >= twins)
        {
            return false;
        }

        kept.Add(example);
        foreach (Example beaten in kept.FindAll(other => !ReferenceEquals(other, example) && example.Beats(other)))
        {
            // It beats itself, and so counts once too often.
            if (kept.Count(rival => rival.Beats(beaten)) > twins)
            {
                kept.RemoveAll(other => ReferenceEquals(other, beaten));
            }
        }

        return true;
    }

    /// <summary>
    /// A term with the requirements that it meets; or the first parts of one, with the candidates that still stand.
    /// </summary>
    private sealed record Example(BigInteger Meets, double Size, Example[] Parts)
    {
        public Shape? Shape { get; init; }

        public string Key { get; init; } = "";

        public bool Beats(Example other) => Size <= other.Size && (Meets & other.Meets) == Meets;
    }

    private sealed record Candidate(int Bit, IReadOnlyList<Pattern> Parts, Pattern? Rule);
}
