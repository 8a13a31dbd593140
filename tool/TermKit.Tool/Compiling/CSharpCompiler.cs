using System.Runtime.InteropServices;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;

namespace TermKit.Tool.Compiling;

/// <summary>
/// Compiles C# in memory as an SDK project would: the framework, TermKit's runtime, and the implicit usings.
/// </summary>
internal static class CSharpCompiler
{
    public const string AssemblyName = "TermKit.Spec";

    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly Lazy<MetadataReference[]> References = new(() =>
        [
            .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
                .Split(Path.PathSeparator)
                .Where(path => path.StartsWith(RuntimeEnvironment.GetRuntimeDirectory(), StringComparison.Ordinal))
                .Append(typeof(TermNode).Assembly.Location)
                .Select(path => MetadataReference.CreateFromFile(path)),
        ]
    );

    public static SyntaxTree Parse(string path, string text, DocumentationMode docs = DocumentationMode.None) =>
        CSharpSyntaxTree.ParseText(text, new CSharpParseOptions(documentationMode: docs), path, Encoding.UTF8);

    public static CSharpCompilation Create(IEnumerable<SyntaxTree> sources, params List<Reference> references) =>
        CSharpCompilation.Create(
            AssemblyName,
            sources.Append(Parse("ImplicitUsings.g.cs", ImplicitUsings)),
            [.. References.Value, .. references.Select(each => MetadataReference.CreateFromImage(each.Image))],
            new CSharpCompilationOptions(
                OutputKind.DynamicallyLinkedLibrary,
                optimizationLevel: OptimizationLevel.Release,
                nullableContextOptions: NullableContextOptions.Annotations,
                warningLevel: 9999,
                allowUnsafe: true
            )
        );

    /// <summary>
    /// The assembly, with its symbols inside so that an exception can name a line of the spec; null on errors.
    /// </summary>
    public static (byte[]? Assembly, List<Diagnostic> Diagnostics) Emit(CSharpCompilation compilation)
    {
        using var image = new MemoryStream();
        EmitResult result = compilation.Emit(
            image,
            options: new EmitOptions(debugInformationFormat: DebugInformationFormat.Embedded)
        );
        return (
            result.Success ? image.ToArray() : null,
            [.. result.Diagnostics.Where(each => each.Severity >= DiagnosticSeverity.Warning)]
        );
    }
}
