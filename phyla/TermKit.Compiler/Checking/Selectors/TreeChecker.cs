using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Checking.Selectors;

/// <summary>Checks selector patterns against the phyla, or against the stand-in phylum of a foreign tree.</summary>
internal sealed class TreeChecker(
    Specification spec,
    Selector selector,
    Dictionary<string, Nonterminal> nonterminals,
    Diagnostics diagnostics
)
{
    private readonly Dictionary<string, Operator> opcodes = [];
    private readonly string? wildcard = selector[Setting.WildcardState]?.Text;
    private readonly Dictionary<string, Tree> bound = [];
    private bool isSound;

    /// <summary>Works out what each nonterminal can cover, which checking the fields of a pattern needs.</summary>
    public void InferPhyla(List<SelectorRuleSyntax> rules)
    {
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach ((Name goal, TreeSyntax pattern, _, _, _, _, _) in rules)
            {
                HashSet<Phylum> phyla = diagnostics.Mention(goal, nonterminals[goal.Text]).Phyla;
                int before = phyla.Count;
                phyla.UnionWith(
                    selector.Foreign is { } foreign ? [foreign]
                    : IsWildcard(pattern) ? spec.AllPhyla
                    : GoalOf(pattern)?.Phyla.ToList()
                        ?? (OperatorOf(pattern, null) is { } op ? [op.Phylum] : [])
                );
                changed |= phyla.Count > before;
            }
        }
    }

    /// <summary>A rule's pattern, or null if it is faulty.</summary>
    public Tree? Check(TreeSyntax root)
    {
        bound.Clear();
        isSound = true;
        if (root.Word is null || root.AtLeast is not null)
        {
            Fail(Problem.WrongType, root.Span, "A rule's pattern is an operator or a nonterminal.", null);
            return null;
        }

        // In a chain rule, the source's own name stands for its result.
        Tree tree =
            GoalOf(root) is not null || IsWildcard(root)
                ? new Tree(IsWildcard(root) ? TreeKind.Any : TreeKind.Reduce, null)
                {
                    Goal = GoalOf(root),
                    Binding = Allowed(root.Binding ?? root.Word),
                }
                : CheckOne(root, null);
        return isSound ? tree : null;
    }

    private Operator? OperatorOf(TreeSyntax syntax, Slot? slot) =>
        syntax.Word is not { } word ? null
        : selector.Foreign is null ? spec.OperatorNamed(word, slot?.Phylum)
        : opcodes.GetValueOrDefault(word.Text);

    private Nonterminal? GoalOf(TreeSyntax syntax) =>
        syntax is { Fields: null, Word: { } word }
            ? diagnostics.Mention(word, nonterminals.GetValueOrDefault(word.Text))
            : null;

    private bool IsWildcard(TreeSyntax syntax) =>
        syntax is { Fields: null, Word: { } word } && (word.Text == "_" || word.Text == wildcard);

    private Tree CheckOne(TreeSyntax syntax, Slot? slot)
    {
        if (syntax.Word is not { } word)
        {
            Head? value = selector.Foreign is null ? Literals.Check(syntax.Literal!, slot!, diagnostics) : null;
            return value is not null ? new Tree(TreeKind.Literal, slot) { Literal = value }
                : selector.Foreign is null ? Unsound(slot)
                : Fail(
                    Problem.WrongType,
                    syntax.Span,
                    "A foreign tree has only children; test values in a guard.",
                    slot
                );
        }

        if (GoalOf(syntax) is { } goal)
        {
            return slot!.Phylum is { } phylum && (goal.Phyla.Count == 0 || goal.Phyla.Contains(phylum))
                ? Bind(syntax, TreeKind.Reduce, slot, [], goal: goal)
                : Fail(
                    Problem.WrongPhylum,
                    word.Span,
                    $"This field is {slot}, but '{goal}' covers only "
                        + $"{string.Join(" and ", goal.Phyla.OrderBy(each => each.Index))}.",
                    slot
                );
        }

        if (slot is not null && IsUnreduced(syntax, slot))
        {
            return Bind(syntax, TreeKind.Any, slot, []);
        }

        if (
            slot?.Atom is not null
            && syntax is { Fields: null, Binding: null }
            && word.Text.Contains('.', StringComparison.Ordinal)
        )
        {
            return CheckOne(new TreeSyntax(word.Span, null, new(LiteralKind.Constant, word.Text, word.Span)), slot);
        }

        if (
            syntax.Fields is not null
            || (selector.Foreign is null && spec.CalleesNamed(word, slot).Exists(callee => callee is Operator))
        )
        {
            return CheckNode(syntax, word, slot);
        }

        if (slot is not null && (spec.TypeNamed(word) is not null || word.Text == "[]"))
        {
            Literals.Mismatch(slot, $"'{word}'", word.Span, diagnostics);
        }
        else
        {
            diagnostics.Unknown(
                Problem.UnknownNonterminal,
                "nonterminal",
                word,
                slot?.Atom is { } atom
                    ? [atom.Name]
                    : nonterminals
                        .Keys.Concat(
                            selector.Foreign is null
                                ? spec.Visible.SelectMany(each => each.Operators.Keys)
                                : opcodes.Keys
                        )
                        .Append(slot?.Type.Name ?? "_"),
                slot?.Atom is null ? null : $"To name this value, write '{slot.Type} {word}'."
            );
        }

        return Unsound(slot);
    }

    private bool IsUnreduced(TreeSyntax syntax, Slot slot) =>
        IsWildcard(syntax)
        || (
            GoalOf(syntax) is null
            && syntax is { Fields: null, Word: { Text: var name } word }
            && (
                name == slot.Type.Name
                || spec.TypeNamed(word) == slot.Type
                || (name == "string" && slot.Type == Atom.NoCaseString)
            )
        );

    private Tree CheckNode(TreeSyntax syntax, Name name, Slot? slot)
    {
        if (selector.Foreign is { } foreign && !opcodes.ContainsKey(name.Text))
        {
            Field children = new("children", new Slot(foreign, Multiplicity.Many), name.Span);
            foreign.Operators.Add(
                opcodes[name.Text] = new Operator(name, foreign, foreign.Operators.Count, [children])
            );
        }

        if (OperatorOf(syntax, slot) is not { } op)
        {
            diagnostics.Unknown(spec, Problem.UnknownOperator, "operator", name, each => each.Operators.Keys);
            return Unsound(slot);
        }

        if (slot is not null && slot.Phylum != op.Phylum)
        {
            Literals.Mismatch(slot, $"'{op}', of phylum {op.Phylum}", name.Span, diagnostics);
            return Unsound(slot);
        }

        IReadOnlyList<TreeSyntax> given = syntax.Fields ?? [];
        List<Tree>? fields =
            selector.Foreign is not null ? [CheckItems(given, op.Fields[0].Slot)]
            : given is [] ? Leaf(op)
            : CheckFields(given, op);
        return fields is null
            ? Fail(
                Problem.WrongArity,
                name.Span,
                $"{op.Signature} has {Diagnostics.Count(op.Fields.Count, "field")}, not {given.Count}.",
                slot
            )
            : Bind(syntax, TreeKind.Node, slot ?? new Slot(op.Phylum), fields, op: op);
    }

    /// <summary><c>Op(void)</c>: any values, and no subterms.</summary>
    private static List<Tree>? Leaf(Operator op) =>
        op.Fields.Any(field => field.Slot.Phylum is { Element: null } && !field.Slot.IsOptional)
            ? null
            :
            [
                .. op.Fields.Select(field =>
                    field.Slot switch
                    {
                        { Type: Atom } => new Tree(TreeKind.Any, field.Slot),
                        { IsOptional: true } => new Tree(TreeKind.Literal, field.Slot) { Literal = Head.Null },
                        _ => new Tree(TreeKind.Items, field.Slot),
                    }
                ),
            ];

    /// <summary>
    /// Hands the items out to the fields. An array or a list may take several, and takes at least one.
    /// </summary>
    private List<Tree>? CheckFields(IReadOnlyList<TreeSyntax> items, Operator op)
    {
        int spare = items.Count - op.Fields.Count;
        int lastSequence = op.Fields.ToList().FindLastIndex(field => field.Slot.Element is not null);
        if (spare < 0 || (spare > 0 && lastSequence < 0))
        {
            return null;
        }

        var fields = new List<Tree>();
        foreach ((int i, Slot slot) in op.Fields.Select(field => field.Slot).Index())
        {
            int extra =
                i == lastSequence ? spare
                : slot.Element is null || IsWhole(items[0], slot) ? 0
                : Math.Max(0, items.Take(spare + 1).ToList().FindIndex(item => item.AtLeast is not null));
            if (
                items[extra].Commutes
                && op.Fields[i + 1].Slot is var next
                && (next.Element ?? next).Type != (slot.Element ?? slot).Type
            )
            {
                Span first = items.Skip(extra).Take(2).MinBy(item => item.Span.Start)!.Span;
                fields.Add(
                    Fail(Problem.WrongType, first, $"'~' needs two fields of one type, not {slot} and {next}.", slot)
                );
                return fields;
            }

            fields.Add(CheckField([.. items.Take(extra + 1)], slot));
            (items, spare) = ([.. items.Skip(extra + 1)], spare - extra);
        }

        return fields;
    }

    private Tree CheckField(List<TreeSyntax> items, Slot slot) =>
        items switch
        {
            [{ AtLeast: not null } item] when slot.Element is null => Fail(
                Problem.WrongType,
                item.Span,
                $"Only an array or a list can repeat, and this field is {slot}.",
                slot
            ),
            [TreeSyntax item] when slot.Element is null || IsWhole(item, slot) => CheckOne(item, slot),
            [{ Word.Text: "[]" }] => CheckItems([], slot),
            _ => CheckItems(items, slot),
        };

    /// <summary>Whether an item stands for a whole array or list, rather than for its first element.</summary>
    private bool IsWhole(TreeSyntax item, Slot slot) =>
        item switch
        {
            { Literal.Kind: LiteralKind.Null } => true,
            { AtLeast: not null } => slot.IsArray && item.IsStarOnWord && IsUnreduced(item, slot),
            _ when IsUnreduced(item, slot) => true,
            _ => slot.Phylum is { } list
                && (
                    GoalOf(item)?.Phyla.Contains(list)
                    ?? OperatorOf(item, slot)?.Phylum == list
                ),
        };

    private Tree CheckItems(IReadOnlyList<TreeSyntax> items, Slot slot) =>
        new(
            TreeKind.Items,
            slot,
            [
                .. items.Select(
                    (item, i) =>
                        item switch
                        {
                            { AtLeast: null } => CheckOne(item, slot.Element),
                            _ when i < items.Count - 1 => Fail(
                                Problem.WrongArity,
                                item.Span,
                                "What repeats must come last in its array or list.",
                                slot
                            ),
                            { Fields: not null } => Fail(
                                Problem.WrongType,
                                item.Span,
                                "Only a nonterminal, a type or '_' can repeat.",
                                slot
                            ),
                            _ => Bind(
                                item,
                                TreeKind.Rest,
                                slot,
                                [CheckOne(item with { Binding = null, AtLeast = null }, slot.Element)]
                            ),
                        }
                ),
            ]
        );

    private Tree Bind(
        TreeSyntax syntax,
        TreeKind kind,
        Slot slot,
        IReadOnlyList<Tree> parts,
        Nonterminal? goal = null,
        Operator? op = null
    )
    {
        Name? name = Allowed(syntax.Binding);
        if (name is null || !bound.TryGetValue(name.Text, out Tree? first))
        {
            var tree = new Tree(kind, slot, parts)
            {
                Goal = goal,
                Operator = op,
                Binding = name,
                AtLeast = syntax.AtLeast ?? 0,
            };
            return name is null ? tree : bound[name.Text] = diagnostics.Mention(name, tree);
        }

        bool agrees =
            first.Slot!.Type == slot.Type
            && first.Slot.IsArray == slot.IsArray
            && first.Goal == goal
            && kind != TreeKind.Rest
            && first.Kind != TreeKind.Rest;

        // The first occurrence is reduced and paid for. This one only has to be equal to it.
        return agrees
            ? new Tree(kind == TreeKind.Reduce ? TreeKind.Any : kind, slot, parts) { Operator = op, Repeats = first }
            : Fail(
                Problem.BadBinding,
                name.Span,
                $"'{name}' stands for something else at {first.Binding!.Span}. "
                    + "A repeated name needs the same nonterminal or type, and cannot repeat with * or +.",
                slot
            );
    }

    private Name? Allowed(Name? binding)
    {
        if (
            binding is not null
            && (
                binding.Text.StartsWith("__", StringComparison.Ordinal)
                || binding.Text == selector[Setting.ReducerNodeName]?.Text
            )
        )
        {
            Fail(Problem.BadBinding, binding.Span, $"The name '{binding}' is reserved.", null);
        }

        return binding?.Text == "_" ? null : binding;
    }

    private Tree Fail(Problem problem, Span span, string message, Slot? slot)
    {
        if (slot?.Type != PhylumChecker.Unknown)
        {
            diagnostics.Error(problem, span, message);
        }

        return Unsound(slot);
    }

    private Tree Unsound(Slot? slot)
    {
        isSound = false;
        return new Tree(TreeKind.Any, slot);
    }
}
