using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace TermKit.Tests.Editing;

public sealed class NameTests : IDisposable
{
    private readonly Editor editor = Folder.Open();

    public void Dispose() => editor.Dispose();

    [Theory]
    [InlineData("A‸dd(x, Num(0)) -> <fold: x>;", "Expr: Add(left: Expr, right: Expr)\n```\n\nThe sum of two formulas.")]
    [InlineData("Call(_, xs) -> <fold: Call(\"f\", x‸s)> ;", "xs: Exprs\n")]
    [InlineData("Var(s) provided (‸s.Length > 1) -> <fold: Num(0)>;", "s: string\n")]
    [InlineData("Add(x, y) where n := size(x) provided (n > 9) -> <fold: Num(‸n)>;", "n: int\n")]
    [InlineData("Add(x, Ze‸ro()) -> <fold: x>;", "%pattern Zero() = Num(0)")]
    [InlineData("Decl: Let(value: Ex‸pr);", "Expr: Num | Var | Add | Call\n```\n\nA formula.")]
    [InlineData(
        "Num(n) -> <fold: Var({ Helpers.Sh‸ow(n) })>;",
        "string Helpers.Show(int number)\n```\n\nA number as text."
    )]
    [InlineData("Add(x ~ Zero()) -‸> <fold: x>;", "2 forms:\n```termkit\nAdd(x, Num(0))\nAdd(Num(0), x)\n")]
    [InlineData("reg = Add(r‸eg a, Num(0)): 0 => a;", "reg: Expr => string")]
    [InlineData("reg = Add(reg a, Num(0)): 0 => ‸a;", "a: Expr, reduced to reg => string")]
    [InlineData("Add(ri‸ght: Num(0)) -> <fold: Num(0)>;", "Add.right: Expr")]
    [InlineData(
        "/// How deep.\n%attr int Expr::depth;\nPrint(x) -> [show: { _ = x->de‸pth; }];",
        "%attr int Expr::depth\n```\n\nHow deep."
    )]
    [InlineData("%for (Op, k) in (Num, 1), (Var, \"a\") { O‸p(k) -> <fold: Num(0)>; }", "Op in Num, Var")]
    [InlineData("@Pattern leaf Var(_);\nreg = @Pattern le‸af: 1 => \"\";", "@Pattern leaf Var(_);")]
    public void Hover_says_what_a_name_is(string text, string part) =>
        Assert.Contains(part, (string)editor.Typing(text).Ask("hover")["contents"]["value"]);

    [Fact]
    public void A_blank_has_no_hover() => Assert.Null(editor.Typing("\n ‸ \n").Ask("hover"));

    [Theory]
    [InlineData("A‸dd(x, Num(0)) -> <fold: x>;", "phyla.k: | «Add»(left: Expr, right: Expr)")]
    [InlineData("Add(x, Num(0)) -> <fo‸ld: x>;", "phyla.k: %rview «fold»;")]
    [InlineData("Add(x, Num(0)) -> <fold: ‸x>;", "rules.k: Add(«x», Num(0)) -> <fold: x>;")]
    [InlineData("Add(x, y) provided (Si‸ze(x) > 9) -> <fold: y>;", "phyla.k: %function «size»(e: Expr): int;")]
    [InlineData("Cons‸Exprs(Num(0), r) -> <fold: r>;", "phyla.k: «Exprs»: list Expr;")]
    [InlineData("reg = V‸ar(_): 1 => \"\";", "phyla.k: Expr: Num(value: int) | «Var»(name: string)")]
    [InlineData(
        "reg = Var(_): 1 => Helpers.S‸how(1);",
        "Helpers.cs: public static string «Show»(int number) => $\"{number}\";"
    )]
    public void Definition_crosses_files_and_languages(string text, string line) =>
        Assert.Equal([line], editor.Lines(editor.Typing(text).Ask("definition")));

    [Theory]
    [InlineData("%import F‸ar.Away;", "far.k: %namespace «Far.Away»; Unit: One();")]
    [InlineData("%import Far.Away, Fa‸r;", "near.k: %namespace «Far»; Bit: Off();")]
    [InlineData("@Import Far.Aw‸ay;", "far.k: %namespace «Far.Away»; Unit: One();")]
    [InlineData("%import Far;\nDecl: Let(F‸ar.Bit);", "near.k: %namespace «Far»; Bit: Off();")]
    [InlineData("@Include \"parts/F‸ar.inc\"", "parts/Far.inc: «»reg = Var(string s): 1 => s;")]
    public void Definition_follows_imports_and_includes(string text, string line)
    {
        editor.Save("far.k", "%namespace Far.Away; Unit: One();").Save("near.k", "%namespace Far; Bit: Off();");
        editor.Save("parts/Far.inc", "reg = Var(string s): 1 => s;");
        Assert.Equal([line], editor.Lines(editor.Typing(text).Ask("definition")));
    }

    [Fact]
    public void References_are_found_in_both_languages_and_in_CSharp()
    {
        editor.Typing("A‸dd(x, y) provided (y is Add && \"Add\" != null) -> <fold: x>; // Add");
        string[] found = editor.Lines(editor.Ask("references", includeDeclaration: false));
        Assert.Equal(
            ["Helpers.cs", "Helpers.cs", "costs.burg", "phyla.k", "rules.k", "rules.k"],
            found.Select(line => line.Split(':')[0])
        );
        Assert.All(found, line => Assert.Contains("«Add»", line));
        Assert.Equal(7, editor.Ask("references").AsArray().Count);
    }

    [Theory]
    [InlineData("A‸dd(x, y) provided (y is Add) -> <fold: x>;", "Add", "Plus")]
    [InlineData("Add(x, Num(0)) -> <f‸old: x>;", "fold Fold", "tidy Tidy")]
    [InlineData("Add(x, y) provided (Size(y) > 9) -> <fold: Num(s‸ize(x))>;", "size Size", "weight Weight")]
    [InlineData("Decl: Let(all: Ex‸prs);\nConsExprs(Num(0), NilExprs()) -> <fold: []>;", "Exprs", "Args")]
    [InlineData("Add(x, Ze‸ro()) -> <fold: x>;", "Zero", "Nought")]
    [InlineData("%{ static StmtTag Of(StmtVisitor<int> v) => default; %}\nDecl: Let(St‸mt);", "Stmt", "Step")]
    [InlineData("%rewrite fold { Add(‸qq, Num(0))->qq; }", "qq", "e")]
    [InlineData("Sp‸ot: Spot(line: int);\nSpot(0) -> <fold: { (Spot)Spot(1) }>;", "Spot", "Site")]
    [InlineData("%attr int Stmt::n => Match(print: _ => 1, skip: _ => 0);\nSk‸ip() -> [: ];", "Skip skip", "Pass pass")]
    [InlineData("reg = Add(r‸eg c, Num(0)): 0 => c;", "reg", "val")]
    [InlineData(
        "a=Add(le‸ft: Num(0)) provided (a.Left is Add { Left: Num } && a->left != a.With(left: a))"
            + " -> <fold: { Add(left: a->left, right: a.Right) }>;",
        "left Left",
        "first First"
    )]
    [InlineData("a=Add(_, _) provided (a.Ri‸ght is Var) -> <fold: a->right>;", "right Right", "last Last")]
    [InlineData(
        "Spot {!uniq}: Here() { int ro‸w; };\n%keep row;\n"
            + "%attr int Here::next => Row + 1;\nh=Here() -> [show: h->row];",
        "row Row",
        "line Line"
    )]
    [InlineData("%for (Q‸q, k) in (Num, 1), (Var, \"a\") { Qq(k) -> <fold: Add(Qq(k), Num(0))>; }", "Qq", "Op")]
    [InlineData(
        "%for v in { qq + 1 } { Num(‸qq) provided (qq < 0) -> <fold: Num(v)>; Print(Num(qq)) -> [show: v]; }",
        "qq",
        "m"
    )]
    [InlineData("@Pattern le‸af Var(_);\nreg = @Pattern leaf: 1 => \"\";", "leaf", "atom")]
    [InlineData("%type Ta‸g = DayOfWeek;\nDate: On(Tag);\nOn(Tag.Monday) -> [show: \"!\"];", "Tag", "Kind")]
    [InlineData("reg = Add(r‸eg c, Var(_)): 0 => c + #reg.Left;", "reg", "val")]
    [InlineData("A: A1() { int ro‸w; }; B: B1() { int row; };\n%keep row;", "row", "line")]
    [InlineData(
        "%attr int abstract_phylum::kk => 1;\n%attr int Stmt::k‸k => 2;\nSkip() -> [show: $0->kk];",
        "kk",
        "sort"
    )]
    public void Rename_changes_every_use_and_nothing_else(string text, string before, string after)
    {
        string[] files = ["phyla.k", "costs.burg", "rules.k", "Helpers.cs"];
        editor.Type("rules.k", "").Typing(text);
        var expected = files.Select(editor.TextOf).ToList();
        foreach ((string from, string to) in before.Split(' ').Zip(after.Split(' ')))
        {
            expected = expected.ConvertAll(each => each.Replace(from, to));
        }

        Assert.NotNull(editor.Ask("prepareRename"));
        editor.Apply(editor.Ask("rename", after.Split(' ')[0]));
        Assert.Equal(expected, files.Select(editor.TextOf));
    }

    [Fact]
    public void Replaced_text_is_never_edited()
    {
        editor.Save("part.inc", "TARGET = Var(_): 1 => \"\";");
        editor.Typing("@Include \"part.inc\" TARGET=\"reg\";\nreg = Add(r‸eg a, Num(0)): 0 => a;");
        Assert.Contains("include with replacements", (string)editor.Try("rename", "val")["error"]["message"]);
    }

    [Fact]
    public void A_rename_that_would_break_a_CSharp_file_is_refused()
    {
        editor.Save("Parts.cs", "namespace Generated; partial class Add { public int First => 1; }");
        editor.Typing("Add(le‸ft: Num(0)) -> <fold: Num(0)>;");
        Assert.StartsWith("That would leave", (string)editor.Try("rename", "first")["error"]["message"]);
    }

    [Theory]
    [InlineData("Add(v=Var(«na‸me»: \"\"), c=Call(name: n)) provided (v->«name» == c->name) -> <fold: v>;")]
    [InlineData("Var(«na‸me»: s) -> [show: $0->«name» s->name $1->name];\nCall(_, _) -> [show: $0->name];")]
    [InlineData("Num(«val‸ue»: n) -> [show: %text(n->value) $0->«value»->value];")]
    public void A_field_is_told_from_its_namesakes(string text) =>
        Assert.Equal(
            Regex.Replace(text, "«.*?»", "id"),
            editor.Typing(Regex.Replace(text, "[«»]", "")).Apply(editor.Ask("rename", "id")).TextOf("rules.k")
        );

    [Fact]
    public void A_namesake_in_an_unrelated_folder_is_left_alone()
    {
        editor.Save("other/a.k", "").Type("other/a.k", "Expr: Add(Expr, Expr) | One();").Shows("other/a.k");
        editor.Typing("A‸dd(x, Num(0)) -> <fold: x>;").Apply(editor.Ask("rename", "One"));
        Assert.StartsWith("One(x", editor.TextOf("rules.k"));
        Assert.Equal("Expr: Add(Expr, Expr) | One();", editor.TextOf("other/a.k"));
    }

    [Fact]
    public void A_variable_is_renamed_in_its_rule_alone()
    {
        editor.Typing("Add(‸x, x) provided ($\"{x}\".Length > \"x\".Length) -> <fold: x>;\nPrint(x) -> [show: x];");
        Assert.Equal(
            "Add(e, e) provided ($\"{e}\".Length > \"x\".Length) -> <fold: e>;\nPrint(x) -> [show: x];",
            editor.Apply(editor.Ask("rename", "e")).TextOf("rules.k")
        );
    }

    [Theory]
    [InlineData("A‸dd(x, Num(0)) -> <fold: x>;", "Num", "The name 'Num' is taken.")]
    [InlineData("Add(‸x, y) -> <fold: x>;", "y", "The name 'y' is taken.")]
    [InlineData("%{ const int most = 9; %} Num(‸n) provided (n > most) -> <fold: Num(9)>;", "most", "The name")]
    [InlineData("%for k in 0, 1 { Add(Num(‸n), Num(k)) -> <fold: Num(n)>; }", "k", "The name 'k' is taken.")]
    [InlineData("%{ static int Weight(Add e) => 1; %} s‸ize(Var(_)) => 2;", "weight", "The name")]
    [InlineData("Add(le‸ft: Num(0)) -> <fold: Num(0)>;", "right", "The name 'right' is taken.")]
    [InlineData("Add(le‸ft: Num(0)) -> <fold: Num(0)>;", "Right", "That would leave")]
    [InlineData("A‸dd(x, Num(0)) -> <fold: x>;", "expr", "The name 'expr' is taken.")]
    [InlineData("A‸dd(x, Num(0)) -> <fold: x>;", "a b", "'a b' is not a name.")]
    [InlineData("A‸dd(x, Num(0)) -> <fold: x>;\nAdd(", "Plus", "Mend the errors in the spec first")]
    [InlineData("Cons‸Exprs(Num(0), r) -> <fold: r>;", "More", "'ConsExprs' is not declared by this name")]
    [InlineData("%rewrite fold { %for O‸p in Add { Op(x, _) -> Var(\"\"); } }", "Var", "The name 'Var' is taken.")]
    [InlineData("%attr int Expr::label => 1;\nVar(na‸me: \"\") -> [show: ];", "label", "The name 'label' is taken.")]
    [InlineData("%attr int Expr::la‸bel => 1;\n%attr int Stmt::kind => 2;", "kind", "The name 'kind' is taken.")]
    [InlineData("%{ const int Limit = 9; %}\nNum(val‸ue: 0) -> [show: ];", "limit", "The name 'limit' is taken.")]
    public void Rename_refuses_what_it_cannot_do_whole(string text, string name, string reason) =>
        Assert.StartsWith(reason, (string)editor.Typing(text).Try("rename", name)["error"]["message"]);

    [Fact]
    public void The_outline_has_operators_under_their_phyla()
    {
        Assert.Equal(
            "Expr(Num() Var() Add() Call()) Exprs() Stmt(Print() Skip()) fold() show() Zero() size()",
            Names(editor.Type("phyla.k", Folder.Phyla).Ask("documentSymbol"))
        );
        Assert.Equal("stmt() reg()", Names(editor.Type("costs.burg", Folder.Selector).Ask("documentSymbol")));

        static string Names(JsonNode all) =>
            string.Join(' ', all.AsArray().Select(each => $"{each["name"]}({Names(each["children"])})"));
    }

    [Fact]
    public void Semantic_tokens_give_each_name_its_kind()
    {
        string[] lines = ["// 😀", "Add(x, Zero()) ->", "  <fold: Num(size(x))>;"];
        var kinds = editor.Welcome["capabilities"]["semanticTokensProvider"]["legend"]["tokenTypes"];
        var data = editor.Typing(string.Join('\n', lines)).Ask("semanticTokens/full")["data"].AsArray();
        (int line, int column, List<string> found) = (0, 0, []);
        foreach (int[] token in data.GetValues<int>().Chunk(5))
        {
            (line, column) = (line + token[0], (token[0] == 0 ? column : 0) + token[1]);
            found.Add($"{lines[line].Substring(column, token[2])}:{kinds[token[3]]}");
        }

        Assert.Equal(
            "Add:enumMember x:variable Zero:macro fold:namespace Num:enumMember size:function x:variable",
            string.Join(' ', found)
        );
    }
}
