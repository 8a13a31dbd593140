using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Classes;

/// <summary>Writes the computed attributes of imported phyla, as extension properties.</summary>
internal sealed class ExtensionsTemplate(SourceFile file) : Template(file)
{
    public void Write()
    {
        File.Member($"{File.Access} static partial class {Names.Factories}", () =>
            Spec.Extensions.ForEach(WriteProperty)
        );
        File.Member("internal static class _Attributes", () => Spec.Extensions.ForEach(WriteValue));
    }

    private string OwnerOf(Extension extension) =>
        extension.Operator is { } op ? ClassOf(op) : ClassOf(extension.Phylum);

    private string NameOf(Extension extension) => Names.Of(extension.Phylum, extension.Attribute);

    private string StoreOf(Extension extension) =>
        $"{(extension.Operator is { } op ? Names.StemOf(op) : Names.StemOf(extension.Phylum))}_{NameOf(extension)}";

    private string TypeOf(TermAttribute attribute) =>
        attribute.Slot is { } slot ? TypeOf(slot) : TypeOf(attribute.Syntax.Type);

    private void WriteProperty(Extension extension) =>
        File.Member($"extension({OwnerOf(extension)} term)", () =>
            File.Write(
                $"""
                {Summary(extension.Attribute.Syntax.Doc, $"The computed attribute {extension.Attribute.Name}.")}
                {CodeWriter.Generated}
                public {TypeOf(extension.Attribute)} {NameOf(extension)} => _Attributes.{StoreOf(extension)}.Of(term);
                """
            )
        );

    private void WriteValue(Extension extension)
    {
        var scope = new CodeScope
        {
            Self = "_self",
            MembersOfSelf = Names.MembersOf(extension.Phylum, extension.Operator, Spec),
        };
        File.Paragraph(
            $"internal static readonly rt::ImportedAttribute<{OwnerOf(extension)}, {TypeOf(extension.Attribute)}> "
                + $"{StoreOf(extension)} =\n"
                + $"    new(static _self => {Embed(extension.Attribute.Syntax.Value!, scope)});"
        );
    }
}
