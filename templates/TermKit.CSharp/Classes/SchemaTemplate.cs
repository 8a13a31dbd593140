using TermKit.Compiler.Model;
using TermKit.CompilerServices;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Classes;

/// <summary>Writes the description of the phyla, on which the runtime's traversals and formats work.</summary>
internal sealed class SchemaTemplate(SourceFile file) : Template(file)
{
    public void Write() => File.Member($"{Hidden}\ninternal static class _Schema", () =>
        {
            File.Write(
                "internal static readonly rt::Schema _all = new();\n"
                    + "internal static readonly rt::Attributes _attributes = new();"
            );
            foreach (Selector selector in Spec.Selectors.Where(selector => selector.Foreign is null))
            {
                File.Write(
                    "internal static readonly rt::TransitionTable "
                        + $"{PhylumTemplate.LabelFieldOf(selector, Names)} = new();"
                );
            }

            foreach (Phylum phylum in Spec.Phyla)
            {
                AllowName(ClassOf(phylum));
                File.Paragraph(
                    $"""
                    internal static readonly tk::PhylumInfo {ClassOf(phylum)} = _all.Phylum<{ClassOf(phylum)}>(
                        "{phylum}", isShared: {Bool(phylum.IsShared)}, isList: {Bool(
                        phylum.Element is not null
                    )}, static () =>
                    """
                );
                File.Block(null, () => phylum.Operators.ForEach(WriteOperator), "]);", "[");
            }
        });

    private void WriteOperator(Operator op)
    {
        string create = Factory(op, op.Fields.Select((field, i) => Unboxed($"_f[{i}]", field.Slot)));
        string fields = string.Concat(op.Fields.Select(field => $",\n    {Describe(Names.KeyOf(field), field.Slot)}"));
        File.Write($"rt::Schema.Operator(\"{op}\", static _f => {create}{fields}),");
    }

    public string Describe(string key, Slot slot)
    {
        string name = Quote(key);
        string multiplicity = $", rt::Multiplicity.{slot.Multiplicity}";
        string unlessOne = slot.Multiplicity == Multiplicity.One ? "" : multiplicity;
        return "rt::Schema."
            + slot.Type switch
            {
                Phylum phylum => $"Field({name}, _Schema.{ClassOf(phylum)}{unlessOne})",
                Atom { Runtime: null } atom => $"CustomField<{TypeOf(atom)}>({name}, \"{atom}\"{multiplicity})",
                var atom when atom == Atom.NoCaseString => $"NoCaseField({name}{unlessOne})",
                var atom => $"Field<{TypeOf(atom)}>({name}{unlessOne})",
            };
    }
}
