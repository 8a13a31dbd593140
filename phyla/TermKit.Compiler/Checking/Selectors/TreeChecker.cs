using TermKit.Compiler.Checking.Rules;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Checking.Selectors;

/// <summary>
/// Checks selector patterns against the phyla, or against the stand-in phylum of a foreign tree. Unlike in the term
/// language, a word is a nonterminal or a type, and the elements of a list stand among the fields.
/// </summary>
internal sealed class TreeChecker(Specification spec, Selector selector, Diagnostics diagnostics)
{
    private readonly Dictionary<string, Nonterminal> nonterminals = selector.Nonterminals.ToDictionary(n => n.Name);
    private readonly OrderedDictionary<string, Operator> opcodes = [];
    private readonly Dictionary<string, Pattern> bound = [];
    private bool isSound;

    /// <summary>The operators that the patterns so far have given a foreign tree.</summary>
    public IEnumerable<Operator> Opcodes => opcodes.Values;

    /// <summary>The nonterminal, type or operator with which a pattern starts.</summary>
    public static Name? WordOf(PatternSyntax syntax) =>
        syntax.Unnamed switch
        {
            PatternSyntax.Repeated repeated => WordOf(repeated.Each),
            PatternSyntax.Application op => op.Operator,
            var other => other.AsName,
        };

    /// <summary>Works out what each nonterminal can cover, which checking the fields of a pattern needs.</summary>
    public void InferPhyla(List<SelectorRuleSyntax> rules)
    {
        for (bool changed = true; changed;)
        {
            changed = false;
            foreach ((Name goal, PatternSyntax pattern, _, _, _, _, _) in rules)
            {
                HashSet<Phylum> phyla = diagnostics.Mention(goal, nonterminals[goal.Text]).Phyla;
                int before = phyla.Count;
                phyla.UnionWith(
                    selector.Foreign is { } foreign ? [foreign]
                    : IsWildcard(pattern.Unnamed) ? spec.AllPhyla
                    : GoalOf(pattern.Unnamed)?.Phyla.ToList()
                        ?? (OperatorOf(pattern, null) is { } op ? [op.Phylum] : [])
                );
                changed |= phyla.Count > before;
            }
        }
    }

    /// <summary>A rule's pattern, or null if it is faulty.</summary>
    public Pattern? Check(PatternSyntax root)
    {
        bound.Clear();
        isSound = true;
        PatternSyntax bare = root.Unnamed;

        // In a chain rule, the source's own name stands for its result.
        Pattern pattern =
            GoalOf(bare) is not null || IsWildcard(bare)
                ? Bind(
                    Pattern.Any(new Slot(Atom.AnyTerm)) with { Goal = GoalOf(bare) },
                    (root as PatternSyntax.Named)?.Name ?? bare.AsName
                )
            : bare is PatternSyntax.Repeated || WordOf(bare) is null
                ? Fail(Problem.WrongType, root.Span, "A rule's pattern is an operator or a nonterminal.", null)
            : CheckOne(root, null);
        return isSound ? pattern : null;
    }

    private Operator? OperatorOf(PatternSyntax syntax, Slot? slot) =>
        WordOf(syntax) is not { } word ? null
        : selector.Foreign is null ? spec.OperatorNamed(word, slot?.Phylum)
        : opcodes.GetValueOrDefault(word.Text);

    private Nonterminal? GoalOf(PatternSyntax syntax) =>
        syntax.AsName is { } word ? diagnostics.Mention(word, nonterminals.GetValueOrDefault(word.Text)) : null;

    private bool IsWildcard(PatternSyntax syntax) =>
        syntax is PatternSyntax.Wildcard || (syntax.AsName?.Text ?? "") == selector[Setting.WildcardState]?.Text;

    /// <summary>Whether a word stands for a field as it is: a wildcard, or the field's type.</summary>
    private bool IsUnreduced(PatternSyntax syntax, Slot slot) =>
        IsWildcard(syntax)
        || (
            GoalOf(syntax) is null
            && syntax.AsName is { Text: var name } word
            && (
                name == slot.Type.Name
                || spec.TypeNamed(word) == slot.Type
                || (name == "string" && slot.Type == Atom.NoCaseString)
            )
        );

    private Pattern CheckOne(PatternSyntax syntax, Slot? slot) =>
        syntax switch
        {
            PatternSyntax.Named named => Bind(CheckOne(named.Pattern, slot), named.Name),
            PatternSyntax.Repeated array => CheckOne(array.Each, slot),
            PatternSyntax.Application node => CheckNode(node.Operator, node.Fields, slot),
            _ when GoalOf(syntax) is { } goal => CheckGoal(goal, syntax.Span, slot!),
            _ when slot is not null && IsUnreduced(syntax, slot) => Pattern.Any(slot),
            { AsName: { } word } => CheckWord(word, slot),
            PatternSyntax.Literal literal => CheckLiteral(literal.Value, slot!),
            _ => Mismatch(slot!, "'[]'", syntax.Span),
        };

    private Pattern CheckGoal(Nonterminal goal, Span span, Slot slot) =>
        slot.Phylum is { } phylum && (goal.Phyla.Count == 0 || goal.Phyla.Contains(phylum))
            ? Pattern.Any(slot) with { Goal = goal }
            : Fail(
                Problem.WrongPhylum,
                span,
                $"This field is {slot}, but '{goal}' covers only "
                    + $"{string.Join(" and ", goal.Phyla.OrderBy(each => each.Index))}.",
                slot
            );

    private Pattern CheckLiteral(LiteralSyntax literal, Slot slot) =>
        selector.Foreign is not null
            ? Fail(Problem.WrongType, literal.Span, "A foreign tree has only children; test values in a guard.", slot)
        : Literals.Check(literal, slot, diagnostics) is { } value ? new Pattern(slot, value, [], [])
        : Unsound(slot);

    private Pattern CheckWord(Name word, Slot? slot)
    {
        if (slot?.Atom is not null && word.Text.Contains('.', StringComparison.Ordinal))
        {
            return CheckLiteral(new LiteralSyntax(LiteralKind.Constant, word.Text, word.Span), slot);
        }

        if (selector.Foreign is null && spec.CalleesNamed(word, slot).Exists(callee => callee is Operator))
        {
            return CheckNode(word, [], slot);
        }

        if (slot is not null && spec.TypeNamed(word) is not null)
        {
            return Mismatch(slot, $"'{word}'", word.Span);
        }

        IEnumerable<string> operators =
            selector.Foreign is null ? spec.Visible.SelectMany(each => each.Operators.Keys) : opcodes.Keys;
        diagnostics.Unknown(
            Problem.UnknownNonterminal,
            "nonterminal",
            word,
            slot?.Atom is { } atom ? [atom.Name] : [.. nonterminals.Keys, .. operators, slot?.Type.Name ?? "_"],
            slot?.Atom is null ? null : $"To name this value, write '{slot.Type} {word}'."
        );
        return Unsound(slot);
    }

    private Pattern CheckNode(Name name, IReadOnlyList<PatternPart> given, Slot? slot)
    {
        if (selector.Foreign is { } foreign)
        {
            var children = new Slot(foreign, Multiplicity.Many);
            opcodes.TryAdd(name.Text, new(name, foreign, opcodes.Count, [new("children", children, name.Span)]));
            return Pattern.Of(opcodes[name.Text], [CheckItems([.. given.Select(part => part.Pattern)], children)]);
        }

        if (PatternChecker.Resolve(spec, name, fieldCount: null, slot, diagnostics) is not { } op)
        {
            return Unsound(slot);
        }

        List<Pattern>? fields = given is [] ? Leaf(op) : CheckFields([.. given], op);
        if (fields is null)
        {
            PatternChecker.HasArity(op, name, given.Count, diagnostics);
        }

        return fields is null ? Unsound(slot) : Pattern.Of(op, fields) with { Slot = slot ?? new Slot(op.Phylum) };
    }

    /// <summary><c>Op(void)</c>: any values, and no subterms.</summary>
    private static List<Pattern>? Leaf(Operator op) =>
        op.Fields.Any(field => field.Slot.Phylum is { Element: null } && !field.Slot.IsOptional)
            ? null
            :
            [
                .. op.Fields.Select(field =>
                    field.Slot switch
                    {
                        { Type: Atom } => Pattern.Any(field.Slot),
                        { IsOptional: true } => new Pattern(field.Slot, Head.Null, [], []),
                        _ => Pattern.Any(field.Slot) with { Sequence = [] },
                    }
                ),
            ];

    /// <summary>Hands the items out to the fields. An array or a list takes one or more.</summary>
    private List<Pattern>? CheckFields(List<PatternPart> items, Operator op)
    {
        int spare = items.Count - op.Fields.Count;
        int lastSequence = op.Fields.ToList().FindLastIndex(field => field.Slot.Element is not null);
        if (spare < 0 || (spare > 0 && lastSequence < 0))
        {
            return null;
        }

        var fields = new List<Pattern>();
        for (int first = 0, last; fields.Count < op.Fields.Count; spare -= last - first, first = last + 1)
        {
            Slot slot = op.Fields[fields.Count].Slot;
            last =
                fields.Count == lastSequence ? first + spare
                : slot.Element is null || IsWhole(items[first].Pattern, slot) ? first
                : Math.Max(first, items.FindIndex(first, spare + 1, Repeats));
            if (
                items[last].SwappedWith is int other
                && op.Fields[fields.Count + other - last].Slot is var next
                && (next.Element ?? next).Type != (slot.Element ?? slot).Type
            )
            {
                Span span = new[] { items[last].Pattern.Span, items[other].Pattern.Span }.MinBy(each => each.Start);
                string message = $"'~' needs two fields of one type, not {slot} and {next}.";
                return [Fail(Problem.WrongType, span, message, slot)];
            }

            fields.Add(CheckField(items[first..(last + 1)].ConvertAll(item => item.Pattern), slot));
        }

        return fields;

        static bool Repeats(PatternPart item) => item.Pattern.Unnamed is PatternSyntax.Repeated;
    }

    private Pattern CheckField(List<PatternSyntax> items, Slot slot) =>
        items switch
        {
            [{ Unnamed: PatternSyntax.Repeated } item] when slot.Element is null => Fail(
                Problem.WrongType,
                item.Span,
                $"Only an array or a list can repeat, and this field is {slot}.",
                slot
            ),
            [var item] when slot.Element is null || IsWhole(item, slot) => CheckOne(item, slot),
            [{ Unnamed: PatternSyntax.List }] => CheckItems([], slot),
            _ => CheckItems(items, slot),
        };

    /// <summary>Whether an item stands for a whole array or list, rather than for its first element.</summary>
    private bool IsWhole(PatternSyntax item, Slot slot) =>
        item.Unnamed switch
        {
            PatternSyntax.Literal { Value.Kind: LiteralKind.Null } => true,
            PatternSyntax.Repeated array => slot.IsArray && array.IsStarOnWord && IsUnreduced(array.Each, slot),
            var one when IsUnreduced(one, slot) => true,
            var one => slot.Phylum is { } list
                && (GoalOf(one)?.Phyla.Contains(list) ?? OperatorOf(one, slot)?.Phylum == list),
        };

    private Pattern CheckItems(List<PatternSyntax> items, Slot slot) =>
        Pattern.Any(slot) with
        {
            Sequence =
            [
                .. items.Select((item, i) =>
                    item.Unnamed is PatternSyntax.Repeated rest
                        ? (Bind(CheckRest(rest, slot, i == items.Count - 1), (item as PatternSyntax.Named)?.Name), true)
                        : (CheckOne(item, slot.Element), false)
                ),
            ],
        };

    private Pattern CheckRest(PatternSyntax.Repeated rest, Slot slot, bool isLast) =>
        !isLast ? Fail(Problem.WrongArity, rest.Span, "What repeats must come last in its array or list.", slot)
        : rest.Each is PatternSyntax.Application or PatternSyntax.Named
            ? Fail(Problem.WrongType, rest.Span, "Only a nonterminal, a type or '_' can repeat.", slot)
        : new Pattern(slot, null, [CheckOne(rest.Each, slot.Element)], []) { AtLeast = rest.AtLeast };

    private Pattern Bind(Pattern pattern, Name? name)
    {
        if (name is null or { Text: "_" })
        {
            return pattern;
        }

        if (name.Text is ['_', '_', ..] || name.Text == selector[Setting.ReducerNodeName]?.Text)
        {
            Fail(Problem.BadBinding, name.Span, $"The name '{name}' is reserved.", null);
        }

        if (!bound.TryGetValue(name.Text, out Pattern? first))
        {
            Nonterminal? goal = (pattern.AtLeast is null ? pattern : pattern.Parts[0]).Goal;
            diagnostics.Mention(name, new Variable(name.Text, pattern.Slot, pattern.Operator) { Goal = goal });
            return bound[name.Text] = pattern with { Names = [name] };
        }

        // The first occurrence is reduced and paid for. This one only has to be equal to it.
        bool agrees = first.Slot.Required == pattern.Slot.Required && first.Goal == pattern.Goal;
        return !isSound || (agrees && (first.AtLeast ?? pattern.AtLeast) is null)
            ? pattern with { Goal = null, Names = [name], Repeats = first }
            : Fail(
                Problem.BadBinding,
                name.Span,
                $"'{name}' stands for something else at {first.Binding!.Span}. "
                    + "A repeated name needs the same nonterminal or type, and cannot repeat with * or +.",
                pattern.Slot
            );
    }

    private Pattern Mismatch(Slot slot, string found, Span span)
    {
        Literals.Mismatch(slot, found, span, diagnostics);
        return Unsound(slot);
    }

    private Pattern Fail(Problem problem, Span span, string message, Slot? slot)
    {
        if (slot?.Type != PhylumChecker.Unknown)
        {
            diagnostics.Error(problem, span, message);
        }

        return Unsound(slot);
    }

    private Pattern Unsound(Slot? slot)
    {
        isSound = false;
        return Pattern.Any(slot ?? new Slot(Atom.AnyTerm));
    }
}
