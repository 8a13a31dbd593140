using System.Xml.Linq;
using CsCheck;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TermKit.Text;
using TermKit.Tool.Compiling;
using Spec = TermKit.Tests.Harness.Spec;

namespace TermKit.Tests.Compiler;

/// <summary>Any name works in every position, and any text stays text.</summary>
public class NameTests
{
    private static readonly string[] Awkward =
    [
        .. SyntaxFacts.GetKeywordKinds().Select(SyntaxFacts.GetText).Where(word => word[0] != '_'),
        .. """
            System Object String List Type Term Terms Views View Equals With Match Tag Accept Visitor Parse Print
            Pretty Read Write Rewrite Transform Deconstruct GetHashCode ToString GetType Count Head Tail Create Item
            Value Length Func Action Attribute Nullable Math Linq TermKit TermNode TermArray Cover Goal Reduce
            Explain CostOf TResult OnReleased ResetAttributes Main Finalize Hash Memo ns rt sys tk node term index
            label original visitor stamp result goal first second op error p größe 名前 Start NoRule value__ x_ Phylum
            Schema Nil Cons Generated concat WithChildren left right head hole
            """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary>
    /// What the two languages themselves give a meaning, in the place of a type, a variable or a nonterminal.
    /// </summary>
    private static readonly string[] Reserved = ["null", "true", "false", "default", "void"];

    private static readonly string[] BuiltInTypes = ["int", "long", "bool", "char", "double", "decimal", "string"];

    public static TheoryData<string, string, string> Positions =>
        new()
        {
            {
                "phylum",
                "NAME: A() | B(NAME, NAME*) | C(Es); Es: list NAME; B(x, _) -> <: x>; B(x, _) -> [: x];",
                "r = B(r, r*); r = A(void);"
            },
            { "one class", "NAME: NAME(int, NAME?); NAME(0, x) -> <: NAME(1, x)>;", "r = NAME(_, _);" },
            { "list", "E: A() | B(NAME); NAME: list E; B([x]) -> <: B([])>;", "r = B(r*);" },
            {
                "operator",
                "E: A() | NAME(E, int); NAME(NAME(x, 0), n) -> <: NAME(x, n)>; NAME(x, _) -> [: x];",
                "r = NAME(NAME(r, _), 1); r = A(void);"
            },
            { "nullary", "E: NAME() | B(E); B(NAME()) -> <: NAME()>;", "r = NAME(void);" },
            {
                "field",
                "E: A() | B(NAME: E, z: int); F {!uniq}: C(NAME: E?); B(B(x, 0), 1) -> <: x>; C(null) -> <: C(A())>;",
                "r = B(r, _); r = A(void);"
            },
            {
                "attribute",
                "E: A() | B(E) { int NAME = 1; }; F: C(); %attr int F::NAME => 1; B(x) -> [: x->NAME];",
                "r = A(void);"
            },
            {
                "variable",
                "E: A() | B(E, E); B(NAME, A()) -> <: B(A(), NAME)>; B(NAME, NAME) -> [: NAME];",
                "@ReturnType int; r = B(r NAME, _) => @NAME; r = A(void) => 1;"
            },
            { "rewrite view", "E: A() | B(E); %rview NAME; B(x) -> <NAME: x>;", "r = A(void);" },
            { "unparse view", "E: A() | B(E); %uview (NAME); B(x) -> [NAME: x:NAME];", "r = A(void);" },
            { "nonterminal", "E: A() | B(E);", "@Memoize NAME; r = B(NAME); NAME = A(void); r = NAME;" },
            {
                "type",
                "%type NAME = global::System.Guid; E: A(NAME, NAME?, NAME*); A(x, _, [x]) -> [: x];",
                "r = A(NAME x, _, _);"
            },
        };

    [Theory]
    [MemberData(nameof(Positions))]
    public void Keywords_and_framework_names_compile_without_a_warning(string position, string phyla, string selector)
    {
        // Each name has a namespace of its own, which is itself named after the next one.
        var spec = new Spec();
        string[] names = [.. Awkward.Distinct().Where(name => IsAllowed(name, position))];
        foreach ((int i, string name) in names.Index())
        {
            string space = $"N{i}.{names[(i + 1) % names.Length]}";
            spec.With($"{name}{i}.k", $"%namespace {space}; {phyla.Replace("NAME", name, StringComparison.Ordinal)}");
            spec.With(
                $"{name}{i}.burg",
                $"@Package {space}; {selector.Replace("NAME", name, StringComparison.Ordinal)}"
            );
        }

        Assert.Empty(
            spec.Compilation()
                .GetDiagnostics()
                .Where(each => each.Severity >= DiagnosticSeverity.Warning)
                .Select(each => $"{each}")
                .Take(12)
        );
    }

    [Fact]
    public void Names_follow_the_documented_rules() =>
        Assert.Equal(
            "ExprPhylum 1 2 2 x 3 4 sealed",
            Spec.Of(
                    "a.k",
                    """
                    expr: Expr(int, int) | pair_of(expr expr) | Many(expr*, string) | Taken(tag: int, Taken: int);
                    only: Only();
                    """
                )
                .Run(
                    """
                    using Generated;
                    Expr e = Terms.Expr(value1: 1, value2: 2);
                    Many many = Terms.Many(exprs: [e, Terms.PairOf(e, e).Expr2], value: "x");
                    Console.Write($"{typeof(PairOf).BaseType!.Name} {e.Value1} {e.Value2} ");
                    Console.Write($"{many.Exprs.Count} {many.Value} ");
                    Console.Write($"{Terms.Taken(3, 4).Tag_} {Terms.Taken(3, 4).Taken_} ");
                    Console.Write(typeof(Only).IsSealed ? "sealed" : "");
                    """
                )
        );

    [Fact]
    public void Text_in_a_spec_stays_text()
    {
        Gen<string> texts = Gen.OneOfConst(
                "\"",
                "\"\"\"",
                "'",
                "\\",
                "*/",
                "/*",
                "//",
                "<b>",
                "&amp;",
                "]]>",
                "{0}",
                "$1",
                "%}",
                "\u2028",
                "\u0085",
                "\u0001",
                "#line 1",
                "\t",
                "a"
            )
            .Array[1, 6]
            .Select(parts => $"<{string.Concat(parts)}>");
        texts.Array[20].Sample(Check, iter: 4, threads: 1);

        static void Check(string[] texts)
        {
            string[] quoted = [.. texts.Distinct().Select(text => Characters.Quote(text))];
            Spec spec = Spec.Of(
                    "a.k",
                    $"/// {string.Join(' ', quoted)}\nE: S(string) | T(string);\n"
                        + string.Concat(
                            quoted.Select(text => $"S({text}) -> <: T({text})>;\nT({text}) -> [: {text}];\n")
                        )
                )
                .With("a.burg", string.Concat(quoted.Select(text => $"r = S({text}): 1;\n")));
            LoadedSpec loaded = spec.Compile();
            foreach (string text in texts)
            {
                TermNode term = Spec.Parse(loaded, $"S({Characters.Quote(text)})");
                term = loaded.View<RewriteView>("base_rview", "view")(term).Run(term, options: null);
                Assert.Equal(text, term.Print(loaded.View<UnparseView>("base_uview", "view")(term)));
            }

            string doc = spec.Compilation().GetTypeByMetadataName("Generated.E").GetDocumentationCommentXml(null);
            Assert.Equal(string.Join(' ', quoted), XElement.Parse(doc).Element("summary").Value);
        }
    }

    private static bool IsAllowed(string name, string position) =>
        position switch
        {
            "phylum" or "one class" or "list" or "type" => !Reserved.Contains(name) && !BuiltInTypes.Contains(name),
            "operator" or "nullary" or "variable" or "nonterminal" => !Reserved.Contains(name),
            _ => true,
        };
}
