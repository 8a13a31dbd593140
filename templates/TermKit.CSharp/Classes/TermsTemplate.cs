using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Functions;
using TermKit.CSharp.Rules;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Classes;

/// <summary>Writes the class <c>Terms</c>: the factories, and the members from <c>%{ %}</c>.</summary>
internal sealed class TermsTemplate(SourceFile file) : Template(file)
{
    public void Write() =>
        File.Member(
            $"""
            /// <summary>The factories. With <c>using static</c>, building a term looks like matching one.</summary>
            {File.Access} static partial class {Names.Factories}
            """,
            () =>
            {
                List<Operator> operators = [.. Spec.Phyla.SelectMany(phylum => phylum.Operators)];
                operators.ForEach(op => new FactoryTemplate(File, op).Write());
                File.Paragraph(
                    $"""
                    /// <summary>Resets the stored attributes of shared terms, and lets those terms go.</summary>
                    public static void {Names.ResetAttributes}() => _Schema._attributes.Reset();
                    """
                );
                foreach ((Code block, List<int> starts) in OpenedMembers.Of(Spec))
                {
                    WriteMembers(block, starts);
                }

                WriteKeeping();
                IEnumerable<Function> traversals = Spec.Functions.Values.Where(function => function.Traverses);
                foreach (Phylum phylum in traversals.Select(function => function.Result.Phylum!).Distinct())
                {
                    new MapTemplate(File, phylum).Write();
                }

                Plan.BuiltOperators().ToList().ForEach(op => new BuilderTemplate(File, op).Write());
            }
        );

    /// <summary>Writes a block, with <c>internal</c> at some places.</summary>
    private void WriteMembers(Code block, List<int> opened)
    {
        int start = block.Span.Start;
        string modifier = "";
        foreach (int next in opened.Append(block.Span.End))
        {
            var part = new Code(block.Span with { Start = start, End = next });
            if (!string.IsNullOrWhiteSpace(part.Text))
            {
                File.Paragraph(modifier + Embed(part, CodeScope.Plain, isExpression: false));
            }

            (start, modifier) = (next, "internal ");
        }
    }

    /// <summary>
    /// Writes how a new node gets the attributes in <c>%keep</c> from another, as far as both have them.
    /// </summary>
    private void WriteKeeping()
    {
        if (Spec.Kept.Count == 0)
        {
            return;
        }

        var owners = Spec
            .AllPhyla.SelectMany(
                phylum =>
                    phylum
                        .Operators.Select(op => (Class: ClassOf(op), op.Attributes))
                        .Prepend((ClassOf(phylum), phylum.Attributes)),
                (phylum, each) => (Phylum: phylum, Class: each.Item1, Attributes: each.Item2)
            )
            .SelectMany(each => Spec.KeptOf(each.Attributes), (each, attribute) => (each.Phylum, each.Class, attribute))
            .ToLookup(
                each => each.attribute.Name,
                each => (each.Phylum.IsShared, each.Class, Property: Names.Of(each.Phylum, each.attribute))
            );
        File.Member("private static _T _Keep<_T>(_T made, tk::TermNode? from) where _T : tk::TermNode", () =>
        {
            foreach ((int i, var kept) in owners.Index().Where(each => each.Item.Any(owner => !owner.IsShared)))
            {
                string reads = string.Concat(
                    kept.Select(owner => $"{owner.Class} node => (true, node.{owner.Property}), ")
                );
                File.Block($"if (from switch {{ {reads}_ => default }} is (true, var value{i}))", () =>
                {
                    foreach ((_, string owner, string property) in kept.Where(owner => !owner.IsShared))
                    {
                        File.Write($"if (made is {owner}) (({owner})(object)made).{property} = value{i};");
                    }
                });
            }

            File.Paragraph("return made;");
        });
    }
}
