using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;
using TermKit.CSharp;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Compiling;

/// <summary>An assembly with the warnings that making it gave.</summary>
internal sealed record BuiltSpec(byte[] Assembly, List<Report> Warnings);

/// <summary>Generates the same C# that a build would get, and compiles it.</summary>
internal sealed class SpecBuilder(SpecPaths paths, DiskLoader loader)
{
    /// <exception cref="FaultException">The spec, or its C#, has errors.</exception>
    public BuiltSpec Build()
    {
        Generation generation = Generator.Run(paths.ToInputs(loader), new Emitter(Directory: null));
        List<Report> reports = [.. generation.Diagnostics.Select(Report.Of)];
        if (generation.HasErrors)
        {
            throw new FaultException(reports);
        }

        (byte[]? assembly, List<Microsoft.CodeAnalysis.Diagnostic> diagnostics) = Generator.OnOwnThread(() =>
            Compile(generation)
        );
        reports.AddRange(diagnostics.Select(ReportOf).Distinct());
        return assembly is null ? throw new FaultException(reports) : new BuiltSpec(assembly, reports);
    }

    /// <summary>
    /// A folder's C# may be a whole program with packages of its own. If it does not compile, the spec may not need it.
    /// </summary>
    private (byte[]?, List<Microsoft.CodeAnalysis.Diagnostic>) Compile(Generation generation)
    {
        List<SyntaxTree> needed =
        [
            .. generation.Files.Select(file => CSharpCompiler.Parse(file.Name, file.Text)),
            .. paths.CSharp.Select(Parse),
        ];
        List<SyntaxTree> found =
        [
            .. paths
                .FoundCSharp.Select(Parse)
                .Where(tree => DeclaresAnything(tree) && !needed.Exists(other => other.FilePath == tree.FilePath)),
        ];
        (byte[]? assembly, List<Microsoft.CodeAnalysis.Diagnostic> diagnostics) = CSharpCompiler.Emit(
            CSharpCompiler.Create([.. needed, .. found], paths.References)
        );
        return
            assembly is null
            && found.Count > 0
            && CSharpCompiler.Emit(CSharpCompiler.Create(needed, paths.References)) is (not null, _) alone
            ? alone
            : (assembly, diagnostics);
    }

    // What is left of a program may be only the usings of its statements, which can name packages.
    private static bool DeclaresAnything(SyntaxTree tree) =>
        tree.GetCompilationUnitRoot() is var root
        && (root.Members.Count > 0 || root.Usings.Any(each => each.GlobalKeyword != default));

    /// <summary>
    /// A program's file may declare types that the spec needs. Its statements turn to blanks, so that places stay.
    /// </summary>
    private static SyntaxTree WithoutStatements(SyntaxTree tree)
    {
        if (!tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement))
        {
            return tree;
        }

        char[] text = tree.ToString().ToCharArray();
        foreach (var statement in tree.GetCompilationUnitRoot().Members.OfType<GlobalStatementSyntax>())
        {
            foreach (ref char c in text.AsSpan(statement.Span.Start, statement.Span.Length))
            {
                c = char.IsWhiteSpace(c) ? c : ' ';
            }
        }

        return CSharpCompiler.Parse(tree.FilePath, new string(text));
    }

    private SyntaxTree Parse(string path)
    {
        SourceText source = FaultException.Reading(path, loader.Load);
        var found = new Diagnostics();
        return ForeignText.Check(source, isYaml: false, found)
            ? WithoutStatements(CSharpCompiler.Parse(source.FullPath, source.Text))
            : throw new FaultException(found.ToList().Select(Report.Of));
    }

    private Report ReportOf(Microsoft.CodeAnalysis.Diagnostic diagnostic)
    {
        FileLinePositionSpan place = diagnostic.Location.GetMappedLineSpan();
        (bool isError, string message) = (
            diagnostic.Severity == DiagnosticSeverity.Error,
            diagnostic.GetMessage(CultureInfo.InvariantCulture)
        );
        (int line, int column) = (place.StartLinePosition.Line + 1, place.StartLinePosition.Character + 1);
        if (!Path.IsPathRooted(place.Path))
        {
            return new Report($"{place.Path}({line},{column})", isError, diagnostic.Id, message);
        }

        SourceText source = loader.Load(loader.Relative(place.Path));
        int start = source.OffsetOf(line, column);
        return Report.At(
            new Span(source, start, Math.Min(source.Text.Length, start + diagnostic.Location.SourceSpan.Length)),
            isError,
            diagnostic.Id,
            message
        );
    }
}
