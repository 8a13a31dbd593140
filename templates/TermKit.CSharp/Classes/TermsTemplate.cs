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
                HashSet<string> usedOutside = NamesUsedOutside();
                foreach (Code block in Spec.Members)
                {
                    WriteMembers(block, usedOutside);
                }

                operators.FindAll(_ => Plan.HasRewriteRules).ForEach(op => new BuilderTemplate(File, op).Write());
            }
        );

    /// <summary>Attributes and selectors are compiled into other classes, which cannot see a private member.</summary>
    private HashSet<string> NamesUsedOutside()
    {
        IEnumerable<Code?> attributes = Spec.Syntax.TermFiles.SelectMany(each =>
            each.Attributes.Select(attribute => attribute.Value).Concat(each.Phyla.Select(phylum => phylum.Initializer))
        );
        IEnumerable<Code?> selectors = Spec.Selectors.SelectMany(selector =>
            selector
                .Rules.Select(rule => rule.Syntax)
                .SelectMany(rule => new[] { rule.Guard?.Code, rule.Cost?.Code, rule.Prologue?.Code, rule.Action?.Code })
                .Concat(selector.File.Members)
        );
        return [.. attributes.Concat(selectors).OfType<Code>().SelectMany(code => code.Names)];
    }

    /// <summary>
    /// Writes a block, with <c>internal</c> before each member that needs it and has no accessibility.
    /// </summary>
    private void WriteMembers(Code block, HashSet<string> usedOutside)
    {
        int start = block.Span.Start;
        string modifier = "";
        foreach (int next in MembersToOpen(block.Tokens, usedOutside).Append(block.Span.End))
        {
            var part = new Code(block.Span with { Start = start, End = next });
            if (!string.IsNullOrWhiteSpace(part.Text))
            {
                File.Paragraph(modifier + Embed(part, CodeScope.Plain, isExpression: false));
            }

            (start, modifier) = (next, "internal ");
        }
    }

    private static IEnumerable<int> MembersToOpen(IReadOnlyList<CodeToken> tokens, HashSet<string> usedOutside)
    {
        int nesting = 0;
        for (int i = 0; i < tokens.Count; nesting += tokens[i++].Nesting)
        {
            if (
                nesting == 0
                && (i == 0 || tokens[i - 1].Text is ";" or "}" or "]")
                && tokens[i].Text is "static" or "const"
            )
            {
                string[] head =
                [
                    .. tokens
                        .Skip(i)
                        .Select(token => token.Text)
                        .TakeWhile(text => text is not ("=" or "=>" or "{" or ";")),
                ];
                bool isNamed = head.Index()
                    .Any(word =>
                        usedOutside.Contains(word.Item)
                        && word.Index > 1
                        && head.ElementAtOrDefault(word.Index + 1) is null or "(" or "<"
                    );
                if (isNamed && !head.Intersect(["public", "internal", "private", "partial"]).Any())
                {
                    yield return tokens[i].Span.Start;
                }
            }
        }
    }
}
