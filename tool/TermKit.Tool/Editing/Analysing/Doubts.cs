using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using TermKit.Compiler.Sources;
using TermKit.Tool.Editing.Projects;

namespace TermKit.Tool.Editing.Analysing;

/// <summary>A word that looks like a use of a symbol, and why it is not known whether it is one.</summary>
internal sealed record Doubt(string Path, int Line, string Word, string Reason)
{
    public override string ToString() => $"'{Word}' at {Path}:{Line} may be a use of this name, but {Reason}.";
}

/// <summary>Finds, by their spelling, the uses of a symbol that no compiler here can confirm or rule out.</summary>
internal sealed partial class Doubts(HostCode code, Symbol symbol, Texts texts)
{
    private readonly HostNames names = new(code);

    /// <summary>Those in the project's C#, and in what it compiles besides.</summary>
    public IEnumerable<Doubt> InProject()
    {
        Regex use = Uses(code.Compilation.SyntaxTrees.Select(tree => tree.ToString()));
        return code
            .Compilation.SyntaxTrees.SelectMany(tree => In(tree, use))
            .Concat(In(code.Analysis.Project.Unread, "the server reads no Razor, and only one framework's files"));
    }

    /// <summary>Those in files that are not compiled here.</summary>
    public IEnumerable<Doubt> In(IEnumerable<string> paths, string reason)
    {
        var loader = new EditorLoader(texts);
        List<(string Path, string Text)> files =
        [
            .. paths.Where(File.Exists).Select(path => (path, loader.Load(path).Text)),
        ];
        Regex use = Uses(files.Select(file => file.Text).Concat(code.Compilation.SyntaxTrees.Select(t => $"{t}")));
        return
            from file in files
            let text = CodeOf(file.Path, file.Text)
            let isSpec = SpecFile.LanguageOf(file.Path) is not null
            from Match word in isSpec ? Regex.Matches(text, $@"\b{symbol.Name}\b|{use}") : use.Matches(text)
            select new Doubt(file.Path, text.AsSpan(0, word.Index).Count('\n') + 1, word.Value, reason);
    }

    /// <summary>A text without what is surely no code, but with all its lines.</summary>
    private static string CodeOf(string path, string text)
    {
        IEnumerable<TextSpan> prose =
            ProjectFile.IsPage(path) ? Prose().Matches(text).Select(each => new TextSpan(each.Index, each.Length))
            : path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase) ? StringsAndComments(text)
            : [];
        char[] kept = text.ToCharArray();
        foreach (int i in prose.SelectMany(span => Enumerable.Range(span.Start, span.Length)))
        {
            kept[i] = kept[i] == '\n' ? '\n' : ' ';
        }

        return new string(kept);
    }

    private static IEnumerable<TextSpan> StringsAndComments(string text)
    {
        SyntaxNode root = CSharpSyntaxTree.ParseText(text).GetRoot();
        return root.DescendantTrivia()
            .Where(each => each.Kind() is SyntaxKind.SingleLineCommentTrivia or SyntaxKind.MultiLineCommentTrivia)
            .Select(each => each.Span)
            .Concat(
                root.DescendantNodes(descendIntoTrivia: true)
                    .Where(node => node is LiteralExpressionSyntax or InterpolatedStringTextSyntax or XmlTextSyntax)
                    .Select(node => node.Span)
            );
    }

    /// <summary>A comment of Razor, or plain text up to an end tag.</summary>
    [GeneratedRegex(@"@\*[\s\S]*?\*@|(?<=[\w""/]>)[^<>@{}();]*(?=</)")]
    private static partial Regex Prose();

    [GeneratedRegex(@"\busing\s+(\w+)\s*=")]
    private static partial Regex Alias();

    private static string? ReasonAt(int position, SemanticModel model)
    {
        SyntaxNode root = model.SyntaxTree.GetRoot();
        SyntaxToken token = root.FindToken(position, findInsideTrivia: true);
        return token.Parent switch
        {
            _ when root.FindTrivia(position).IsKind(SyntaxKind.DisabledTextTrivia) => "an #if leaves it out",
            XmlTextAttributeSyntax { Name.LocalName.Text: "cref" } => "its cref is a mere string",
            _ when !token.IsKind(SyntaxKind.IdentifierToken) || !token.Span.Contains(position) => null,
            XmlNameSyntax or { Parent: XmlNameAttributeSyntax } => null,
            { } node when node.FirstAncestorOrSelf<DirectiveTriviaSyntax>() is not null => null,
            _ => HostNames.Meanings(model, token).Any() ? null : "an error, or a dynamic value, hides what it means",
        };
    }

    private IEnumerable<Doubt> In(SyntaxTree tree, Regex use)
    {
        SemanticModel model = code.Compilation.GetSemanticModel(tree);
        foreach (SyntaxNode part in code.PartsOf(tree))
        {
            foreach (Match word in use.Matches(part.ToFullString()))
            {
                var span = new TextSpan(part.FullSpan.Start + word.Index, word.Length);
                if (
                    HostCode.Written(tree.GetLocation(span)) is var (path, range)
                    && names.IsWrittenAt(word.Value, path, range)
                    && ReasonAt(span.Start, model) is { } reason
                )
                {
                    yield return new Doubt(path, range.Start.Line + 1, word.Value, reason);
                }
            }
        }
    }

    /// <summary>
    /// A parameter is named before a colon. After a dot, a static name follows only its container or an alias,
    /// so <c>items.Add</c> is no use of an operator.
    /// </summary>
    private Regex Uses(IEnumerable<string> sources)
    {
        List<string> aliases = [.. sources.SelectMany(text => Alias().Matches(text), (_, it) => it.Groups[1].Value)];
        IEnumerable<string> forms = names.NamesOf(symbol).Select(name =>
            name.IsParameter ? $@"{name.Word}(?=\s*:)"
            : !name.IsStatic ? name.Word
            : $@"((?<![^.]\.)|(?<=\b({string.Join('|', aliases.Append(name.Container))})\s*\.)){name.Word}"
        );
        return new Regex($@"\b({string.Join('|', forms.DefaultIfEmpty("(?!)"))})\b");
    }
}
