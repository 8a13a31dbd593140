using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Turns cases into shapes, once each, and answers questions about what they match and give.</summary>
internal sealed class CaseShapes
{
    private readonly Dictionary<Case, Entry?> entries = [];

    /// <summary>Whether a rewrite rule could return the very term it matched, which ends its rewriting.</summary>
    public bool MayReturnItsTerm(Case rule) =>
        Of(rule) is { } matched && new Unifier().Unify(matched, Instantiate(rule, rule.Result!, matched.Slot));

    /// <summary>What a pattern matches; null if its repeated variables contradict each other.</summary>
    public static Shape? Of(Pattern pattern) => EntryOf(pattern)?.Whole;

    /// <summary>What a case's pattern matches; null if its repeated variables contradict each other.</summary>
    public Shape? Of(Case rule) => EntryOf(rule)?.Whole;

    /// <summary>Whether one pattern matches all that another does.</summary>
    public bool Subsumes(Case general, Case special) =>
        !general.Pattern.Excludes(special.Pattern)
        && Of(general) is { } wide
        && Of(special) is { } narrow
        && wide.Subsumes(narrow);

    /// <summary>Whether a case goes ahead of another whatever the written order.</summary>
    public bool IsMoreSpecific(Case special, Case general) =>
        Subsumes(general, special)
        && (!Subsumes(special, general) || (special.IsGuarded && !general.IsGuarded));

    /// <summary>Null for a variable that only a condition or a segment binds.</summary>
    public Shape? VariableOf(Case rule, string name) => EntryOf(rule)!.Variables.GetValueOrDefault(name);

    private static Entry? EntryOf(Pattern root)
    {
        (var unifier, var named, bool isConsistent) = (new Unifier(), new Dictionary<string, Shape>(), true);
        Shape whole = Build(root);
        return isConsistent
            ? new Entry(unifier.Resolve(whole), named.ToDictionary(x => x.Key, x => unifier.Resolve(x.Value)))
            : null;

        Shape Build(Pattern pattern)
        {
            var shape = new Shape(pattern.Slot, pattern.Head, [.. pattern.Parts.Select(Build)]);
            foreach (Name name in pattern.Names.Where(name => !named.TryAdd(name.Text, shape)))
            {
                isConsistent &= unifier.Unify(named[name.Text], shape);
            }

            return shape;
        }
    }

    private Shape Instantiate(Case rule, Term term, Slot slot) =>
        term switch
        {
            // A value of another type may still convert to an equal one.
            Term.Use use when use.Slot!.Type == slot.Type => VariableOf(rule, use.Variable.Name) ?? new Shape(slot),
            Term.Construct construct => new Shape(
                slot,
                new Head.Op(construct.Operator),
                [.. construct.Fields.Select((field, i) => Instantiate(rule, field, construct.Operator.Fields[i].Slot))]
            ),
            Term.Constant constant => new Shape(slot, constant.Value),
            _ => new Shape(slot),
        };

    private Entry? EntryOf(Case rule) =>
        entries.TryGetValue(rule, out Entry? entry) ? entry : entries[rule] = EntryOf(rule.Pattern);

    private sealed record Entry(Shape Whole, Dictionary<string, Shape> Variables);
}
