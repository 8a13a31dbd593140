using System.CodeDom.Compiler;
using System.Reflection;

namespace TermKit.Tests.Compiler;

/// <summary>The output fits the tools that a project has: an older C#, and code coverage.</summary>
public class OutputSettingTests
{
    private const BindingFlags Declared =
        BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static
        | BindingFlags.DeclaredOnly;

    [Theory]
    [InlineData(12)]
    [InlineData(13)]
    public void The_output_compiles_as_an_older_CSharp(int version)
    {
        var spec = new Spec();
        spec.Options = spec.Options with { CSharp = version };
        foreach (
            string file in Repository.FilesIn("samples/Mini").Where(name => Path.GetExtension(name) is ".k" or ".burg")
        )
        {
            spec.With(file, Repository.Read($"samples/Mini/{file}"));
        }

        spec.With(
            "More.k",
            "%namespace More; %import Mini; E: A(int, E?, E*) { int n = 1; }; Es: list E; ConsEs(a, [_]) -> <v: [a]>;"
        );
        Assert.Equal("[]", spec.Run("Console.Write(More.Es.Create().Rewrite(More.Views.V));"));
    }

    [Fact]
    public void An_attribute_of_an_imported_phylum_needs_CSharp_14()
    {
        Spec spec = Spec.Of("a.k", "%namespace A; E: X();").With("b.k", "%import A; %attr int E::n => 1;");
        spec.Options = spec.Options with { CSharp = 13 };
        Assert.StartsWith("b.k(1,25): error TK1008: ", $"{Assert.Single(spec.Generate().Diagnostics)}");
    }

    [Fact]
    public void Generated_members_are_marked_and_the_users_are_not()
    {
        Assembly assembly = Spec.Of(
                "a.k",
                "E: N(int) | P(E, E); %attr int E::size => 1; P(a, a) -> <v: a>; %{ public static int Own() => 1; %}"
            )
            .With("a.burg", "r = N(_); r = P(r, r);")
            .With("Part.cs", "namespace Generated; partial class N { internal int Mine() => 1; }")
            .Compile()
            .Assembly;
        IEnumerable<string> unmarked =
            from type in assembly.GetExportedTypes()
            where !IsMarked(type)
            from member in type.GetMembers(Declared)
            where
                member is PropertyInfo or MethodInfo { IsSpecialName: false }
                && !IsMarked(member)
                && member.Name[0] != '<'
            select member.Name;
        Assert.Equal(["Mine", "Own"], unmarked.Order());

        static bool IsMarked(MemberInfo member) => member.IsDefined(typeof(GeneratedCodeAttribute), inherit: false);
    }
}
