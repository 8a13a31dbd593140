using TextMateSharp.Grammars;
using TextMateSharp.Internal.Grammars.Reader;
using TextMateSharp.Internal.Types;
using TextMateSharp.Registry;
using TextMateSharp.Themes;
using Repository = TermKit.Tests.Harness.Repository;

namespace TermKit.Tests.Editing;

/// <summary>The TextMate grammars of the VS Code extension.</summary>
public sealed class GrammarTests
{
    private const string Terms = "source.termkit";
    private const string Selectors = "source.termkit-selector";

    // The tests of a class run in turn, so they can share the compiled expressions.
    private static readonly Registry Grammars = new(new Sources());

    public static TheoryData<string> Samples =>
        [.. Repository.FilesIn("samples").Where(path => Path.GetExtension(path) is ".k" or ".burg")];

    [Theory]
    [InlineData("%{« static int F() { return 1 % 2; } »%} E: A();")]
    [InlineData("%{«\nstring s = \"%}\"; // %}\n»%}\nE: A();")]
    [InlineData("%{«\nvoid Unfinished() { F(\n»%}\nE: A();")]
    [InlineData("A(x) -> <v: B({« x switch { 1 => '}', _ => '{' } »}, x)>;")]
    [InlineData("""A(x) -> <v: B({« $"{{{x}\"}}" + @"\" + "}" /* } */ »}, x)>;""")]
    [InlineData("A(x) -> <v: B({« \"\"\"a\"}\"\"\" + $\"\"\"a\"{x}b\"\"\" »}, x)>;")]
    [InlineData("A(x) provided («F(x, \")\") is { Y: 1 }») where y := {« x »} -> <: y>;")]
    [InlineData("A(x) provided\n  («x») -> <: x>;")]
    [InlineData("A(x) -> [v: {« if (x) »} ${ \"{\" x:w $} {« else »} %text(«x ? \"(\" : \"\"») %group(x)];")]
    [InlineData("E {!uniq}: A() {« int line = 1; »};\nF {shared}: B();")]
    [InlineData("%rview v {topdown, volatile}: w;\n%function f(e: E): E {traverse};\nf(x) => {« x »};")]
    [InlineData("%rewrite v, w\n{\n  A(x) -> {« x »};\n}\n%unparse u { A(x) -> x; }")]
    [InlineData("%for (Op, v) in (Add, {« a + b »}),\n (Sub,\n {« a - b »}) { Op(a, b) -> <: Num(v)>; }")]
    [InlineData("%for v in {« 1 »}, {« 2 »} { %for X in A, B { X(v) -> <: {« v »}>; } }")]
    [InlineData("%precedence v { left Add; prefix Num(n) provided («n < 0»); }\nE: A();")]
    [InlineData("%precedence v\n{\n  left Bin('}', _, _);\n}")]
    [InlineData("%attr« int E::size => Sum(x => { return 1; })»; E: A();")]
    [InlineData("%using« System.Text»; %type« Day = System.DayOfWeek»; E: A();")]
    [InlineData("/* { /* { */ { */ // {\n/* src/*.k */ A('{', \"\\\"{\") -> <: {« 1 »}>;")]
    public void CSharp_in_the_term_language_is_just_what_is_marked(string marked) =>
        Assert.Equal(marked, Mark(Terms, marked));

    [Theory]
    [InlineData("reg = Add(reg a, reg b): 1 {« if (a) { Emit($\"{a}}}\"); } return #reg; »}\nreg = imm;")]
    [InlineData("reg = Num(int n): («n == 0 ? 1 : 2») =>« F(\";\", () => { return n; })»;\nreg = imm;")]
    [InlineData("reg = Num(int n) provided («n is > 0»):\n  («F(n)»)\n  =>« n»;")]
    [InlineData("reg = Num(int n) provided volatile («On»): volatile («Price»);")]
    [InlineData("reg = (Add | Sub)(reg a ~ (reg | imm) b): Costs.Of(«a») Prologue Begin(«p») @Reduction« End(a)»;")]
    [InlineData("reg = imm: 1 JBurg.Reduction« Load(imm)»;")]
    [InlineData("@For (Op, c) in (Add, {« 1 + 1 »}), (Sub, 2) {\n  reg = Op(reg a): c {« F(); »}\n}")]
    [InlineData("@Members\n{«\n  int P { get; } = 1;\n»}\n@Complete s: S except A, B;\n@GetINodeCount(e) =>« e.N»;")]
    public void CSharp_in_a_selector_is_just_what_is_marked(string marked) =>
        Assert.Equal(marked, Mark(Selectors, marked));

    [Theory]
    [InlineData(Terms, "/// Doc.", "Doc", "comment.line.documentation.termkit")]
    [InlineData(Terms, "expr {!uniq}: A();", "expr", "entity.name.type.termkit")]
    [InlineData(Terms, "expr {!uniq}: A();", "uniq", "storage.modifier.termkit")]
    [InlineData(Terms, "%rview v {once};", "once", "storage.modifier.termkit")]
    [InlineData(Terms, "%rewrite v { Neg(x) -> x; }", "%rewrite", "keyword.control.directive.termkit")]
    [InlineData(Terms, "%rewrite v { Neg(x) -> x; }", "Neg", "entity.name.function.termkit")]
    [InlineData(Terms, "E: Num(value: int);", "int", "storage.type.termkit")]
    [InlineData(Terms, "E: Add(left: E);", "left", "variable.other.termkit")]
    [InlineData(Terms, "%precedence v { left Add; }", "left", "keyword.other.termkit")]
    [InlineData(Terms, "A(0xFF) where y := x -> <: y>;", "0xFF", "constant.numeric.termkit")]
    [InlineData(Terms, "A(0xFF) where y := x -> <: y>;", "where", "keyword.control.termkit")]
    [InlineData(Terms, "A() -> [: \"a\\n\"];", "\\n", "constant.character.escape.termkit")]
    [InlineData(Terms, "A() -> [: { if (c) } x];", "if", "keyword.control.cs")]
    [InlineData(Terms, "%{ string s = \"text\"; %}", "text", "string.quoted.double.cs")]
    [InlineData(Selectors, "@returntype string;", "@returntype", "keyword.control.directive.termkit")]
    [InlineData(Selectors, "ReturnType string;", "ReturnType", "keyword.control.directive.termkit")]
    [InlineData(Selectors, "reg = Num(int n): 12;", "reg", "entity.name.type.termkit")]
    [InlineData(Selectors, "reg = Num(int n): 12;", "12", "constant.numeric.termkit")]
    [InlineData(Selectors, "reg = A(_): volatile(N);", "volatile", "keyword.control.termkit")]
    [InlineData(Selectors, "reg = imm => Emit(imm);", "Emit", "entity.name.function.cs")]
    public void A_word_has_its_scope(string language, string line, string word, string scope)
    {
        int start = line.IndexOf(word, StringComparison.Ordinal);

        Assert.All(Scopes(language, line).GetRange(start, word.Length), scopes => Assert.Equal(scope, scopes[^1]));
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void A_sample_ends_at_the_top_level_with_no_rule_taken_for_CSharp(string path)
    {
        string language = Path.GetExtension(path) == ".k" ? Terms : Selectors;

        string marked = Mark(language, Repository.Read($"samples/{path}"));

        Assert.DoesNotMatch(@"«[^»]*(\) +-> |\n *[%@]\w|\n\w+ += )", marked);
    }

    /// <summary>Takes the guillemets out, and puts them back around what the grammar takes for C#.</summary>
    private static string Mark(string language, string marked)
    {
        string text = marked.Replace("«", "").Replace("»", "");
        List<bool> isCSharp = Scopes(language, text).ConvertAll(scopes => scopes.Contains("meta.embedded.cs"));
        return string.Concat(
            text.Select((c, i) => (isCSharp[i] == (i > 0 && isCSharp[i - 1]) ? "" : isCSharp[i] ? "«" : "»") + c)
        );
    }

    /// <summary>The scopes of each character, outermost first. The text must leave no rule open.</summary>
    private static List<List<string>> Scopes(string language, string text)
    {
        IGrammar grammar = Grammars.LoadGrammar(language);
        List<List<string>> scopes = [];
        IStateStack state = null;
        foreach (string line in text.Split('\n'))
        {
            // The blank stands for the line break, which gets no token.
            ITokenizeLineResult result = grammar.TokenizeLine(line + " ", state, TimeSpan.MaxValue);
            state = result.RuleStack;
            scopes.AddRange(
                Enumerable.Range(0, line.Length + 1).Select(i => result.Tokens.Last(t => t.StartIndex <= i).Scopes)
            );
        }

        Assert.Equal(1, state.Depth);
        return scopes;
    }

    /// <summary>The extension's grammars, over those that come with VS Code.</summary>
    private sealed class Sources : IRegistryOptions
    {
        private readonly RegistryOptions standard = new(ThemeName.DarkPlus);

        public IRawGrammar GetGrammar(string scopeName)
        {
            if (!scopeName.StartsWith(Terms, StringComparison.Ordinal))
            {
                return standard.GetGrammar(scopeName);
            }

            using var file = File.OpenText(Repository.PathOf($"tool/vscode/syntaxes/{scopeName.Split('.')[1]}.json"));
            return GrammarReader.ReadGrammarSync(file);
        }

        public ICollection<string> GetInjections(string scopeName) => [];

        public IRawTheme GetTheme(string scopeName) => standard.GetTheme(scopeName);

        public IRawTheme GetDefaultTheme() => standard.GetDefaultTheme();
    }
}
