using TermKit.Compiler.Model;
using TermKit.CSharp.Classes;

namespace TermKit.CSharp.Saturating;

// Adds right-hand sides to the graph.
internal sealed partial class SearchTemplate
{
    private static bool IsHost(Term term) => term is not (Term.Use or Term.Constant or Term.Construct or Term.Array);

    /// <summary>Writes what C# has to work out of a term, and gives the expressions that add the term.</summary>
    private Built Build(Term term, Field field)
    {
        switch (term)
        {
            case Term.Use use
                when use.Slot!.Type == field.Slot.Type && places.TryGetValue(use.Variable.Name, out var named):
                return new Built(named[0].Id, TermOf(named[0]), field.Slot.IsArray ? named[0].Elements : null);
            case Term.Constant constant:
                string literal = Literal(constant.Value, constant.Type);
                return new Built(constant.Value == Head.Null ? "rt::Search.Null" : Added(literal, field.Slot), literal);
            case Term.Construct { Operator: var op } construct:
                List<Built> fields = construct.InOrder((part, i) => Build(part, op.Fields[i]));
                string ids = Commas(fields.Select(each => each.Id));
                return new Built(
                    $"_s.Node({view.KindOf(op)}, {(fields.Count == 2 ? ids : $"[{ids}]")})",
                    Factory(op, fields.Select(each => each.Term))
                );
            case Term.Array array:
                return BuildArray(array, field);
            default:
                string value = Local(TypeOf(field.Slot), AsWritten(term, bindings));
                if (
                    FactoryTemplate.Admitted(value, field, field.Name ?? field.Slot.Type.Name) is var fit
                    && fit != value
                )
                {
                    File.Write($"{value} = {fit};");
                }

                string added = Added(value, field.Slot);
                return field.Slot.IsArray ? new Built($"_s.Pack({added})", value, added) : new Built(added, value);
        }
    }

    private Built BuildArray(Term.Array array, Field field)
    {
        List<(Built Value, string Spread)> elements =
        [
            .. array.Elements.Select(each =>
                each.IsSpread
                    ? (Build(each.Term, field), ".. ")
                    : (Build(each.Term, field.Holding(field.Slot.Single)), "")
            ),
        ];
        string ids = $"[{Commas(elements.Select(each => each.Spread + (each.Value.Elements ?? each.Value.Id)))}]";
        string terms = Commas(elements.Select(each => each.Spread + each.Value.Term));
        return new Built($"_s.Pack({ids})", $"({TypeOf(field.Slot)})[{terms}]", $"(int[]){ids}");
    }

    private string Added(string value, Slot slot) =>
        slot.Type is Phylum
            ? $"_s.{(slot.IsArray ? "Terms" : "Term")}({value})"
            : $"_s.{(slot.IsArray ? $"Values<{TypeOf(slot.Single)}>" : $"Value<{TypeOf(slot)}>")}({value})";

    /// <param name="Id">Adds it, and gives its number.</param>
    /// <param name="Term">Builds it as a term, for a proof.</param>
    /// <param name="Elements">For an array: adds its elements, and gives their numbers.</param>
    private sealed record Built(string Id, string Term, string? Elements = null);
}
