using TermKit.Compiler.Model;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Functions;

/// <summary>
/// Writes the quick way through a phylum, which all its functions with <c>{traverse}</c> share. It gives null for an
/// operator that has such terms in an array, in an option or in another phylum, and leaves that to the runtime's walk.
/// </summary>
internal sealed class MapTemplate(SourceFile file, Phylum phylum) : Template(file)
{
    private readonly HashSet<Phylum> around = file.Plan.Around(phylum);

    public string Method => $"_Map{Names.StemOf(phylum)}";

    public bool IsComplete => phylum.Operators.TrueForAll(IsQuick);

    public void Write()
    {
        string type = ClassOf(phylum);
        File.Switch(
            $"private static {type}{(IsComplete ? "" : "?")} {Method}<_S>({type} _term, _S _state, "
                + $"sys::Func<{type}, _S, {type}> _map) => {TagOf("_term", phylum)}",
            phylum.Operators.Where(op => Entered(op).Any()).Select(op => $"{TagOf(op)} {ArmOf(op)}"),
            "_term"
        );
    }

    private IEnumerable<Field> Entered(Operator op) =>
        op.Fields.Where(field => field.Slot.Type is Phylum inner && around.Contains(inner));

    private bool IsQuick(Operator op) => Entered(op).All(field => field.Slot == new Slot(phylum));

    private string ArmOf(Operator op)
    {
        if (!IsQuick(op))
        {
            return "=> null";
        }

        List<Field> fields = [.. Entered(op)];
        string LocalOf(Field field) => $"_{fields.IndexOf(field) + 1}";
        string calls = string.Concat(fields.Select(f => $" && _map(_n.{Names.Of(f)}, _state) is var {LocalOf(f)}"));
        string same = string.Join(" && ", fields.Select(f => Identical(LocalOf(f), $"_n.{Names.Of(f)}", f.Slot)));
        string made = Factory(op, op.Fields.Select(f => fields.Contains(f) ? LocalOf(f) : $"_n.{Names.Of(f)}"));
        return $"when ({ClassOf(op)})_term is var _n{calls} =>\n"
            + $"    {same} ? _n : {(phylum.IsShared ? made : $"rt::Attributes.Copy({made}, _n)")}";
    }
}
