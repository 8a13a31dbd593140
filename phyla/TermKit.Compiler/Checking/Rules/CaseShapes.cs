using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Turns cases into shapes, once each, and answers questions about what they match and give.</summary>
internal sealed class CaseShapes
{
    private readonly Dictionary<Case, Entry?> entries = [];

    /// <summary>Whether a rewrite rule could return the very term it matched, which ends its rewriting.</summary>
    public static bool MayReturnItsTerm(Case rule)
    {
        var shapes = new CaseShapes();
        return shapes.Of(rule) is { } matched
            && new Unifier().Unify(matched, shapes.Instantiate(rule, rule.Result!, matched.Slot));
    }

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
        && (!Subsumes(special, general) || (special.Guard is not null && general.Guard is null));

    public Shape VariableOf(Case rule, string name) => EntryOf(rule)!.Variables[name];

    private Shape Instantiate(Case rule, Term term, Slot slot) =>
        term switch
        {
            // A value of another type may still convert to an equal one.
            Term.Use use when use.Slot!.Type == slot.Type => VariableOf(rule, use.Variable.Name),
            Term.Construct construct => new Shape(
                slot,
                new Head.Op(construct.Operator),
                [.. construct.Fields.Select((field, i) => Instantiate(rule, field, construct.Operator.Fields[i].Slot))]
            ),
            Term.Constant constant => new Shape(slot, constant.Value),
            _ => new Shape(slot),
        };

    private Entry? EntryOf(Case rule)
    {
        if (!entries.TryGetValue(rule, out Entry? entry))
        {
            var builder = new Builder();
            Shape whole = builder.Build(rule.Pattern);
            entries[rule] = entry = builder.IsConsistent
                ? new Entry(
                    builder.Unifier.Resolve(whole),
                    builder.Named.ToDictionary(pair => pair.Key, pair => builder.Unifier.Resolve(pair.Value))
                )
                : null;
        }

        return entry;
    }

    private sealed record Entry(Shape Whole, Dictionary<string, Shape> Variables);

    private sealed class Builder
    {
        public Unifier Unifier { get; } = new();

        public Dictionary<string, Shape> Named { get; } = [];

        public bool IsConsistent { get; private set; } = true;

        public Shape Build(Pattern pattern)
        {
            var shape = new Shape(pattern.Slot, pattern.Head, [.. pattern.Parts.Select(Build)]);
            foreach (Name name in pattern.Names.Where(name => !Named.TryAdd(name.Text, shape)))
            {
                IsConsistent &= Unifier.Unify(Named[name.Text], shape);
            }

            return shape;
        }
    }
}
