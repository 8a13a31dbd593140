using System.Reflection;
using System.Runtime.Loader;
using TermKit.Tool.Compiling;

namespace TermKit.Tests.Compiler;

/// <summary>
/// Each folder in Cases/released has a spec with every feature of a release, a program over it, the C# that the release
/// generated, and what the program then wrote. None of those files ever changes.
/// </summary>
public class ReleaseTests
{
    private static readonly string Root = $"{Repository.Cases}/released";

    public static TheoryData<string> Releases => [.. Directory.GetDirectories(Root).Select(Path.GetFileName)];

    [Theory]
    [MemberData(nameof(Releases))]
    public void What_a_release_generated_runs_on_this_runtime(string release)
    {
        (byte[] image, var diagnostics) = CSharpCompiler.Emit(
            CSharpCompiler.Create(
                Repository
                    .FilesIn($"{Root}/{release}", "*.cs")
                    .Select(name => CSharpCompiler.Parse(name, Read(release, name)))
            )
        );

        Assert.Empty(diagnostics);
        Assert.Equal(
            Read(release, "expected.txt"),
            Run(new AssemblyLoadContext(release).LoadFromStream(new MemoryStream(image)))
        );
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void What_was_written_for_a_release_builds_and_does_the_same(string release)
    {
        Spec spec = Repository
            .FilesIn($"{Root}/{release}")
            .Where(name => !name.StartsWith("Generated/", StringComparison.Ordinal))
            .Aggregate(new Spec(), (all, name) => all.With(name, Read(release, name)));

        Assert.Equal(Read(release, "expected.txt"), Run(spec.Compile().Assembly));
    }

    private static string Read(string release, string name) => File.ReadAllText($"{Root}/{release}/{name}");

    private static string Run(Assembly assembly) =>
        assembly.GetType("Old.Program").GetMethod("Run").CreateDelegate<Func<string>>()();
}
