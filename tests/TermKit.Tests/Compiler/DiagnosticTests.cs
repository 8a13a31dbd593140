using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using TermKit.Compiler.Sources;

namespace TermKit.Tests.Compiler;

/// <summary>Every file in Cases/fail is a test by being there: what the tool says of it stands beside it.</summary>
public partial class DiagnosticTests
{
    public static TheoryData<string> Cases =>
        [
            .. Repository
                .FilesIn($"{Repository.Cases}/fail")
                .Where(name => !name.EndsWith(".txt", StringComparison.Ordinal)),
        ];

    [Theory]
    [MemberData(nameof(Cases))]
    public Task Each_fault_has_its_code_place_and_text(string name)
    {
        using var scratch = new Scratch();
        string call = name.EndsWith(".brg", StringComparison.Ordinal) ? "import" : "generate phyla.k";
        Outcome outcome = new ToolCall(Repository.Cases).Run($"{call} fail/{name} -o", scratch.Root);
        bool hasErrors = outcome.Errors.Contains(": error ", StringComparison.Ordinal);
        Assert.Equal((hasErrors ? 1 : 0, hasErrors), (outcome.Code, scratch.List("") is []));
        return Verify(outcome.Errors.Replace("fail\\", "fail/", StringComparison.Ordinal))
            .UseDirectory("../Cases/fail")
            .UseFileName(name);
    }

    [Theory]
    [InlineData("a.k", "%rewrite v {\n  N(0) -> A();\n%function f(E): int;\nf(_) => { 1 };\nN(n) -> [show: n];")]
    [InlineData("a.k", "%unparse v {\n  N(n) -> n;\nF: B();\n%rewrite w {\n  A() -> N(0);\n}")]
    [InlineData("a.k", "%for k in 1, 2 {\n  %rewrite v {\n    N(k) -> A();\n}\n%function f(E): int;\nf(_) => 1;")]
    [InlineData("a.k", "%for k in 1, 2 {\n  N(k) -> <v: A()>;\n%function f(E): int;\nf(_) => 1;")]
    [InlineData("a.burg", "@For k in 1, 2 {\n  r = N(k): 1;\n@Start r;\nr = A(void): 1;")]
    public void A_block_without_its_closing_brace_is_one_error(string name, string text) =>
        Assert.EndsWith(
            "error TK1002: This '{' has no matching '}'.",
            Assert.Single(Spec.Of("e.k", "E: A() | N(int);").With(name, text).Check()),
            StringComparison.Ordinal
        );

    [Fact]
    public void Every_code_has_a_test_and_an_entry_in_the_docs()
    {
        string[] codes = [.. Enum.GetValues<Problem>().Select(TermKit.Compiler.Sources.Diagnostic.CodeOf)];
        string tested = string.Concat(
            Repository
                .FilesIn(Repository.Tests)
                .Where(name =>
                    name.EndsWith(".verified.txt", StringComparison.Ordinal)
                    || name.EndsWith(".cs", StringComparison.Ordinal)
                )
                .Select(name => File.ReadAllText(Path.Combine(Repository.Tests, name)))
        );
        Assert.Empty(codes.Except(Reported().Matches(tested).Select(match => match.Groups[1].Value)));
        Assert.Equal(
            ["TK0000", .. codes],
            Documented().Matches(Repository.Read("docs/diagnostics.md")).Select(match => match.Groups[1].Value)
        );
    }

    [Theory]
    [InlineData("a.k", "%{\n  static int F() => Wrong;\n%}")]
    [InlineData("a.k", "N(n) provided (n->value > Wrong) -> <: A()>;")]
    [InlineData("a.k", "N(n) -> <: N({ n +\n\t Wrong })>;")]
    [InlineData("a.k", "N(n) -> <: N(Wrong(n))>;")]
    [InlineData("a.k", "P(a, b) -> [: \"(\" { var c = a; } %text(c->size + Wrong)];")]
    [InlineData("a.k", "P(a, b) -> [: a {\n  var c = $1;\n  Wrong(c);\n}];")]
    [InlineData("a.k", "%attr int E::other => 1 + Wrong;")]
    [InlineData("a.k", "%attr Wrong E::other;")]
    [InlineData("a.k", "%using Wrong;")]
    [InlineData("a.k", "%type T = Wrong;")]
    [InlineData("a.k", "%type Day = DayOfWeek; D: Due(Day); Due(Day.Wrong) -> [: \"x\"];")]
    [InlineData("a.k", "%type Day = DayOfWeek; N(n) where Day.Wrong := { (DayOfWeek)n } -> <: A()>;")]
    [InlineData("a.k", "%type Day = DayOfWeek; D: Due(Day); %rview s {saturate}; Due(Day.Wrong) -> <s: $0>;")]
    [InlineData("a.k", "N(n) where Wrong.Name := { n } -> <: A()>;")]
    [InlineData("a.burg", "r = N(int n) provided (n > Wrong);")]
    [InlineData("a.burg", "r = N(int n): (n + Wrong);")]
    [InlineData("a.burg", "reg = N(int n): 1 { Equals(#reg, Wrong); }")]
    [InlineData("a.burg", "r = N(int n): 1 { Equals(#r, #r ?? Wrong); }")]
    [InlineData("a.k", "%rview v; P(a, b) provided (a->rewrite(v) == Wrong) -> <v: b>;")]
    [InlineData("a.burg", "@Members { int x = Wrong; }\nr = A(void);")]
    [InlineData("a.burg", "@ReturnType Wrong;\nr = A(void) => null;")]
    [InlineData("a.k", "%for v in { 1 },\n  { n + Wrong } { N(n) provided (n == v) -> <: A()>; }")]
    [InlineData(
        "a.k",
        "%for v in LongerThanV { %for w in { 1 + 2 } { N(n) provided (nameof(N) == \"v\" && w == Wrong) -> <: A()>; } }"
    )]
    [InlineData("a.k", "%pattern Big() = N(n) provided (n > n + Wrong);\nP(Big() ~ _) -> <: A()>;")]
    [InlineData("a.k", "N(n) where k := { n + Wrong } -> <: N(k)>;")]
    [InlineData("a.k", "%function f(E): int; f(P(a, b)) => { F(a) + F(b) + Wrong }; f(_) => 0;")]
    [InlineData("a.burg", "@For c in 100 { r = N(int n): (c + Wrong); }")]
    public void An_error_in_embedded_CSharp_points_into_the_spec(string name, string text)
    {
        string[] lines = text[..text.IndexOf("Wrong", StringComparison.Ordinal)].Split('\n');
        IEnumerable<FileLinePositionSpan> places = Spec.Of("e.k", "E: A() | N(int) | P(E, E); %attr int E::size => 1;")
            .With(name, text)
            .Compilation()
            .GetDiagnostics()
            .Where(each => each.Severity == DiagnosticSeverity.Error)
            .Select(each => each.Location.GetMappedLineSpan());
        Assert.Equal(
            [$"{name}({lines.Length - 1},{lines[^1].Length})"],
            places.Select(place => $"{Path.GetFileName(place.Path)}({place.StartLinePosition})").Distinct()
        );
    }

    [GeneratedRegex(@"(?:error|warning) (TK\d{4}): \S")]
    private static partial Regex Reported();

    [GeneratedRegex(@"^\| (TK\d{4}) ", RegexOptions.Multiline)]
    private static partial Regex Documented();
}
