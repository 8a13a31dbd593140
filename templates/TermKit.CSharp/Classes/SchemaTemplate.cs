using TermKit.Compiler.Linking;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.CompilerServices;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Classes;

/// <summary>Writes the description of the phyla, on which the runtime's traversals and formats work.</summary>
internal sealed class SchemaTemplate(SourceFile file) : Template(file)
{
    public void Write() =>
        File.Member($"{Hidden}\n{Declarations()}internal static class _Schema", () =>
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

            Spec.Phyla.ForEach(WritePhylum);
            foreach (Phylum phylum in Spec.AllPhyla.Skip(Spec.Phyla.Count))
            {
                File.Paragraph(
                    $"internal static readonly tk::PhylumInfo {Names.StemOf(phylum)} =\n"
                        + $"    _all.Import<{ClassOf(phylum)}>({FingerprintOf(phylum)}, {Quote(Spec.Namespace)});"
                );
            }
        });

    private static string FingerprintOf(Phylum phylum) => $"0x{DeclarationText.FingerprintOf(phylum):X8}";

    /// <summary>The attribute from which importers read. Of an internal specification, they learn only that.</summary>
    private string Declarations()
    {
        if (Spec.Syntax.TermFiles is [])
        {
            return "";
        }

        bool isPublic = !File.Options.IsInternal;
        List<string> lines = isPublic ? DeclarationText.Of(Spec) : [];
        IEnumerable<string> types = DeclarationText.TypesOf(Spec).Where(_ => isPublic)
            .Select(atom => $"typeof({(atom.Definition!.Canonical == "dynamic" ? "object" : TypeOf(atom))})");
        return $"[rt::Declarations({Library.Version}, isPublic: {Bool(isPublic)}, "
            + $"checksum: 0x{Library.ChecksumOf(lines):X8},\n"
            + $"    [{string.Concat(lines.Select(line => $"\n        {Quote(line)},"))}\n    ],\n"
            + $"    [{Commas(types)}])]\n";
    }

    private void WritePhylum(Phylum phylum)
    {
        AllowName(ClassOf(phylum));

        // C# takes the phyla that come later for null, but the operators are made only when they are asked for.
        File.Silence("CS8604");
        string kind = $"isShared: {Bool(phylum.IsShared)}, isList: {Bool(phylum.Element is not null)}";
        File.Paragraph(
            $"""
            internal static readonly tk::PhylumInfo {ClassOf(phylum)} = _all.Phylum<{ClassOf(phylum)}>(
                "{phylum.Name}", {kind}, fingerprint: {FingerprintOf(phylum)}, static () =>
            """
        );
        File.Block(null, () => phylum.Operators.ForEach(WriteOperator), "]);", "[");
    }

    private void WriteOperator(Operator op)
    {
        string create = Factory(op, op.Fields.Select((field, i) => Unboxed($"_f[{i}]", field.Slot)));
        string fields = Wrapped(op.Fields.Select(field => Describe(Names.KeyOf(field), field.Slot)));
        File.Write($"rt::Schema.Operator(\"{op}\", static _f => {create}{(fields is "" ? "" : ",")}{fields}),");
    }

    public string Describe(string key, Slot slot)
    {
        string name = Quote(key);
        string multiplicity = $", rt::Multiplicity.{slot.Multiplicity}";
        string unlessOne = slot.Multiplicity == Multiplicity.One ? "" : multiplicity;
        return "rt::Schema."
            + slot.Type switch
            {
                Phylum phylum => $"Field({name}, _Schema.{Names.StemOf(phylum)}{unlessOne})",
                Atom { Runtime: null } atom => $"CustomField<{TypeOf(atom)}>({name}, \"{atom.Name}\"{multiplicity})",
                var atom when atom == Atom.NoCaseString => $"NoCaseField({name}{unlessOne})",
                var atom => $"Field<{TypeOf(atom)}>({name}{unlessOne})",
            };
    }
}
