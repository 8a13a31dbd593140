using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Reading;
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

                operators.FindAll(_ => Plan.HasRewriteRules).ForEach(op => new BuilderTemplate(File, op).Write());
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
}
