using System.Reflection;
using System.Runtime.Loader;
using TermKit.Tool.Compiling;

namespace TermKit.Tests.Compiler;

/// <summary>
/// Each folder in Cases/released has a spec with every feature of a release, a program over it, and what the release
/// made of those. The README there says how.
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

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_library_that_a_release_built_runs_on_this_runtime(string release) =>
        Assert.Equal(
            Read(release, "expected.txt"),
            Run(new AssemblyLoadContext(release).LoadFromStream(new MemoryStream(LibraryOf(release).Image)))
        );

    [Fact]
    public void A_library_of_the_second_release_can_be_imported()
    {
        const string Rules = """
            %import Old, Old.Ir;
            Stmt: Print(value: Expr) | Emit(code: Code);
            Emit(Plus(x ~ Nothing())) -> <own: Emit(x)>;
            Print(e) where code := lower(e->rewrite(fold), ["x"]) -> <own: Emit(code)>;
            Emit(code) -> [show: "emit " code:text];

            %function depth(e: Expr): long;
            depth(Neg(a)) => { Size(Num(0)) + Depth(a) };
            depth(_)      => 0;

            %function shifted(e: Expr): Expr {traverse};
            shifted(All([_, ..rest])) => All(rest);
            """;
        const string Program = """
            using Generated;
            using static Generated.Terms;
            var print = Print(Old.Expr.Parse("Add(Var(\"x\"), Sub(Num(3), Num(1)))"));
            Console.WriteLine(print.Rewrite(Old.Views.Fold));
            Console.WriteLine(print.Rewrite(Views.Own).Print(Views.Show));
            Console.WriteLine(new CountSelector().CostOf(print.Value, CountSelector.Goal.R));
            Old.Expr deep = Old.Terms.All([.. Enumerable.Range(0, 100).Select(Old.Terms.Num)]);
            for (int i = 0; i < 100_000; i++) deep = Old.Terms.Neg(deep);
            Console.WriteLine($"{Depth(deep)} {Old.Terms.Size(Shifted(deep))}");
            """;
        string output = Spec.Of("a.k", Rules)
            .With("Count.burg", "@Import Old; r = (Num | Var)(_): 1; r = (Add | Sub)(r, r): 1;")
            .Referencing(LibraryOf("0.2.0"))
            .Run(Program);
        Assert.Equal("Print(Add(Var(\"x\"), Num(2)))\nemit r0 + 2\n5\n100000 100100", output);
    }

    [Fact]
    public void A_library_of_the_first_release_has_no_declarations_and_is_used_from_CSharp()
    {
        Reference library = LibraryOf("0.1.0");
        Assert.Matches("TK1014", Assert.Single(Spec.Of("a.k", "%import Old;").Referencing(library).Check()));
        string output = Spec.Of("a.k", "%type Expr = Old.Expr; S: Say(Expr); Say(e) -> [show: %text(e.Size)];")
            .Referencing(library)
            .Run("""Console.Write(Generated.Terms.Say(Old.Expr.Parse("Neg(Zero)")).Print(Generated.Views.Show));""");
        Assert.Equal("2", output);
    }

    private static Reference LibraryOf(string release) =>
        Assert.Single(Reference.ReadAll(["Old.dll"], $"{Root}/{release}"));

    private static string Read(string release, string name) => File.ReadAllText($"{Root}/{release}/{name}");

    private static string Run(Assembly assembly) =>
        assembly.GetType("Old.Program").GetMethod("Run").CreateDelegate<Func<string>>()();
}
