using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TermKit.Compiler.Driving;
using TermKit.Tool.Compiling;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Analysing;

/// <summary>
/// A project's C#, with what its specs generate, as Roslyn sees it. Nothing is emitted, loaded or run.
/// </summary>
internal sealed class HostCode(Analysis analysis, CSharpCompilation compilation, List<SyntaxTree> generated)
{
    public Analysis Analysis => analysis;

    public CSharpCompilation Compilation => compilation;

    public List<SyntaxTree> Generated => generated;

    public static HostCode? Of(Analysis analysis, Texts texts, CodeCache cache)
    {
        ProjectFile project = analysis.Project;
        if (Emit(analysis) is not { } files)
        {
            return null;
        }

        var options = new CSharpParseOptions(
            LanguageVersionFacts.TryParse(project.Property("LangVersion"), out LanguageVersion version)
                ? version
                : default,
            preprocessorSymbols: MSBuild.Split(project.Property("DefineConstants"))
        );
        var loader = new EditorLoader(texts);
        List<SyntaxTree> trees = cache.Parse(
            [
                .. files.Select(file => (Path.Combine(project.Folder, file.Name), file.Text)),
                .. project
                    .CSharp.Where(path => File.Exists(path) || texts.Open.ContainsKey(path))
                    .Select(path => (path, loader.Load(path).Text)),
            ],
            options
        );
        return new HostCode(analysis, Compile(analysis, trees, options), trees[..files.Count]);
    }

    /// <summary>
    /// Where some C# was written: in a spec, in a file of the project, or, if it is TermKit's, nowhere.
    /// </summary>
    public static (string Path, TextRange Range)? Written(Microsoft.CodeAnalysis.Location location)
    {
        FileLinePositionSpan place = location.GetMappedLineSpan();
        bool isOwn =
            location.SourceTree is { } tree
            && tree.GetText().Lines[0].ToString() != GeneratedFile.Banner(Path.GetFileName(tree.FilePath));
        return place.HasMappedPath || isOwn
            ? (
                Places.Normal(Path.Combine(Path.GetDirectoryName(location.SourceTree!.FilePath)!, place.Path)),
                place.Span.ToRange()
            )
            : null;
    }

    /// <summary>Only the members that have a spec's C# in them are bound, which is a small part of the whole.</summary>
    public List<(string Path, EditorDiagnostic Item)> Faults(Func<bool> isOutdated)
    {
        return
        [
            .. (
                from tree in generated.AsParallel().AsOrdered()
                let model = compilation.GetSemanticModel(tree)
                from part in WrittenParts(tree).TakeWhile(_ => !isOutdated())
                from fault in model.GetDiagnostics(part.FullSpan)
                where fault.Severity >= DiagnosticSeverity.Warning && !analysis.Project.Silences(fault.Id)
                let place = Written(fault.Location)
                where place is not null
                select (place.Value.Path, Describe(fault, place.Value.Range))
            ).Distinct(),
        ];
    }

    /// <summary>The faults in those of the project's own files that have one of some words.</summary>
    public IEnumerable<(string Path, EditorDiagnostic Item)> FaultsAround(string[] words) =>
        from tree in compilation.SyntaxTrees.Except(generated)
        let text = tree.ToString()
        where words.Any(word => text.Contains(word, StringComparison.OrdinalIgnoreCase))
        from fault in compilation.GetSemanticModel(tree).GetDiagnostics()
        select (tree.FilePath, Describe(fault, fault.Location.GetLineSpan().Span.ToRange()));

    /// <summary>What the user has written of a file: all, or some parts if it is generated.</summary>
    public IEnumerable<SyntaxNode> PartsOf(SyntaxTree tree) =>
        generated.Contains(tree) ? WrittenParts(tree) : [tree.GetRoot()];

    /// <summary>The members and directives of a generated file that have some of a spec's C# in them.</summary>
    public static IEnumerable<SyntaxNode> WrittenParts(SyntaxTree tree) =>
        tree.GetRoot()
            .DescendantNodes(node =>
                node is CompilationUnitSyntax or BaseNamespaceDeclarationSyntax or TypeDeclarationSyntax
                && node.ContainsDirectives
            )
            .Where(node =>
                node is (MemberDeclarationSyntax or UsingDirectiveSyntax or BaseListSyntax)
                    and not BaseNamespaceDeclarationSyntax
            )
            .Where(node => node is TypeDeclarationSyntax { Parent: TypeDeclarationSyntax } or not TypeDeclarationSyntax)
            .Where(node => node.ContainsDirectives || tree.GetMappedLineSpan(node.Span).HasMappedPath);

    private static EditorDiagnostic Describe(Diagnostic fault, TextRange range) =>
        new(
            range,
            fault.Severity == DiagnosticSeverity.Error ? EditorDiagnostic.Error : EditorDiagnostic.Warning,
            fault.Id,
            fault.GetMessage(CultureInfo.InvariantCulture)
        );

    private static List<GeneratedFile>? Emit(Analysis analysis)
    {
        try
        {
            return analysis.Project.Output.Emit(analysis.Plans);
        }
        catch (Exception) when (analysis.HasErrors)
        {
            // The templates take a sound spec for granted. Mostly they do well enough on a faulty one to complete C#.
            return null;
        }
    }

    private static CSharpCompilation Compile(Analysis analysis, List<SyntaxTree> trees, CSharpParseOptions options)
    {
        ProjectFile project = analysis.Project;
        if (project.References is [])
        {
            return CSharpCompiler.Create([]) is var plain && plain.SyntaxTrees is [var usings]
                ? plain
                    .RemoveAllSyntaxTrees()
                    .AddSyntaxTrees([.. trees, usings.WithRootAndOptions(usings.GetRoot(), options)])
                : plain;
        }

        IEnumerable<MetadataReference?> references = project.References.Select(reference =>
            analysis.Upstream.TryGetValue(reference.Path, out Analysis? source)
                ? source.Code?.Compilation.ToMetadataReference()
            : CodeCache.IsRuntime(reference.Path) ? CodeCache.ReferenceTo(typeof(TermNode).Assembly.Location)
            : File.Exists(reference.Path) ? CodeCache.ReferenceTo(reference.Path)
            : null
        );
        return CSharpCompilation.Create(
            project.Property("AssemblyName"),
            trees,
            references.OfType<MetadataReference>(),
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                allowUnsafe: true,
                nullableContextOptions: NullableContextOptions.Annotations
            )
        );
    }
}
