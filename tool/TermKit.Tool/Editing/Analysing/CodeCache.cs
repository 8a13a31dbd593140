using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TermKit.Compiler.Linking;
using TermKit.Compiler.Sources;

namespace TermKit.Tool.Editing.Analysing;

/// <summary>
/// The latest form of each C# file and assembly, since an edit leaves nearly all of them as they were.
/// </summary>
internal sealed class CodeCache
{
    private static readonly ConcurrentDictionary<
        string,
        (DateTime Written, Lazy<MetadataReference> Code, Lazy<List<Library>> Specs)
    > Assemblies = [];

    private Dictionary<string, (string Text, SyntaxTree Tree)> trees = [];

    public static bool IsRuntime(string assembly) =>
        Path.GetFileName(assembly) == Path.GetFileName(typeof(TermNode).Assembly.Location);

    public static MetadataReference ReferenceTo(string assembly) => Read(assembly).Code.Value;

    public static List<Library> LibrariesIn(string assembly) => Read(assembly).Specs.Value;

    public List<SyntaxTree> Parse(IEnumerable<(string Path, string Text)> files, CSharpParseOptions options)
    {
        Dictionary<string, (string Text, SyntaxTree Tree)> before = trees;
        var now = files
            .DistinctBy(file => file.Path)
            .ToDictionary(
                file => file.Path,
                file =>
                    before.TryGetValue(file.Path, out var known)
                    && known.Text == file.Text
                    && known.Tree.Options == options
                        ? known
                        : (file.Text, Tree: CSharpSyntaxTree.ParseText(file.Text, options, file.Path))
            );
        trees = now;
        return [.. now.Values.Select(each => each.Tree)];
    }

    private static (DateTime Written, Lazy<MetadataReference> Code, Lazy<List<Library>> Specs) Read(string path)
    {
        DateTime written = File.GetLastWriteTimeUtc(path);
        return Assemblies.TryGetValue(path, out var known) && known.Written == written
            ? known
            : Assemblies[path] = (
                written,
                new(() => MetadataReference.CreateFromFile(path)),
                new(() => LibraryReader.Read(path, () => File.OpenRead(path)))
            );
    }
}
