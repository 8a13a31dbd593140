using TermKit.Compiler.Model;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Planning;

/// <summary>
/// Attributes, selectors and the views that importers include are compiled into other classes than <c>Terms</c>, so the
/// members of <c>%{ %}</c> that they
/// use must be internal. The others stay private, and out of the way of the user's own names.
/// </summary>
internal static class OpenedMembers
{
    /// <summary>Each block, with the places at which such members start.</summary>
    public static IEnumerable<(Code Block, List<int> Starts)> Of(Specification spec)
    {
        List<(Code Block, List<HostMember> Members)> blocks =
        [
            .. spec.Members.Select(each => (each, HostMember.AllIn(each))),
        ];
        List<HostMember> closed =
        [
            .. blocks
                .SelectMany(block => block.Members)
                .Where(member => !member.HasAccessibility && (member.IsType || !member.Heading.Contains("partial"))),
        ];
        List<Code> outside = [.. CodeOutside(spec).OfType<Code>()];
        List<Case> borrowed =
        [
            .. spec.Views.Where(view => view.IsBorrowed).SelectMany(view => view.Cases).SelectMany(cases => cases),
        ];
        outside.AddRange(borrowed.SelectMany(rule => rule.Code.Append(new Code(rule.Rule.Span))));
        HashSet<string> used =
        [
            .. outside.SelectMany(code => code.Names.Concat(NamedAsMembers(code))),
            .. borrowed.SelectMany(rule => rule.NamesInCode),
        ];
        HashSet<string> words = [.. outside.SelectMany(code => code.Tokens).Select(token => token.Text)];

        // A signature cannot have a type that is less accessible than itself.
        HashSet<HostMember> opened =
        [
            .. Traversal.Reach(
                closed.Where(member => member.Names.Any(member.IsExtension ? words.Contains : used.Contains)),
                member => closed.Where(type => type.IsType && member.Heading.Contains(type.Names[0]))
            ),
        ];
        return blocks.Select(each =>
            (each.Block, each.Members.Where(opened.Contains).Select(member => member.Start).ToList())
        );
    }

    private static IEnumerable<string> NamedAsMembers(Code code) =>
        code.Tokens.Where((_, i) => i >= 2 && code.Tokens[i - 1].Is(".") && code.Tokens[i - 2].Is(Names.Factories))
            .Select(token => token.Text);

    private static IEnumerable<Code?> CodeOutside(Specification spec) =>
        [
            .. spec.Syntax.TermFiles.SelectMany(file => file.Attributes).Select(attribute => attribute.Value),
            .. spec.Phyla.SelectMany(phylum => phylum.Initializers),
            .. spec.Selectors.SelectMany(selector => selector.File.Code),
            .. spec.Selectors.SelectMany(selector => selector.Rules).SelectMany(rule => rule.Syntax.Code),
        ];
}
