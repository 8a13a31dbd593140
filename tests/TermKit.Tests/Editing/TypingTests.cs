using System.Text.RegularExpressions;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;

namespace TermKit.Tests.Editing;

public sealed class TypingTests : IDisposable
{
    private readonly Editor editor = Folder.Open(takesSnippets: true);

    public void Dispose() => editor.Dispose();

    [Theory]
    [InlineData("Print(‸", "Num Var Add Call Zero what:")]
    [InlineData("Add(x, N‸) -> <fold: x>;", "Num Var Add Call Zero right:")]
    [InlineData("Call(_, [x, ‸", "Num Var Add Call Zero")]
    [InlineData("Add(x, Num(n)) -> <fold: ‸", "x Num Var Add Call")]
    [InlineData("Add(x, Num(n)) -> <fold: Num(‸", "n size value:")]
    [InlineData("Print(x) -> <fold: ‸", "Print Skip")]
    [InlineData("%rewrite fold { Skip() -> Skip(); Print(x) -> Print(‸", "x Num Var Add Call what:")]
    [InlineData("size(Num(n)) => ‸", "n size")]
    [InlineData("Skip() -> <‸", "fold base_rview")]
    [InlineData("Skip() -> [‸", "show base_uview")]
    [InlineData("Add(a, b) -> [show: a \"+\" ‸", "a b size")]
    [InlineData("reg = Add(‸", "reg Num Var Add Call")]
    [InlineData("reg = Num(‸", "int")]
    [InlineData("@Complete ‸", "stmt reg")]
    [InlineData("Add(a, b) -> [show:‸", "a b size")]
    [InlineData("Add(a, b) -> [show: a:‸", "show base_uview")]
    [InlineData("%uview v {‸", "smart complete ordered")]
    [InlineData("%function f(Expr): Expr {volatile, ‸", "volatile traverse ordered")]
    [InlineData("Decl {‸", "uniq !uniq")]
    [InlineData("@ReturnType ‸", "stmt reg")]
    [InlineData("Add(right: x, ‸", "Num Var Add Call Zero left:")]
    [InlineData("Add(a, b) ‸", "provided where")]
    [InlineData("(Add)(Num(1), ‸", "Num Var Add Call Zero right:")]
    [InlineData("Add(a, b) where Num(n) := a -> <fold: Num(‸", "n size value:")]
    [InlineData("%option ‸", "leftmost ordered overlaps")]
    [InlineData("Add(a, b) provided (a /* ‸", "")]
    [InlineData("%for Op in ‸", "Num Var Add Call NilExprs ConsExprs Print Skip")]
    [InlineData("// Add(‸", "")]
    [InlineData("Var(\"A‸\")", "")]
    public void Completion_offers_only_what_fits(string text, string expected) =>
        Assert.Equal(expected, string.Join(' ', Offered(text)));

    [Theory]
    [InlineData("%‸", "function rewrite pattern", "Num")]
    [InlineData("@‸", "Complete ReturnType", "reg")]
    [InlineData("Decl: Let(name: ‸", "Expr Exprs string int", "Num")]
    [InlineData("Var(s) provided (s.‸", "Length StartsWith Any", "Num IsNullOrEmpty")]
    [InlineData("Add(a=Num(_), b) provided (a.V‸) -> <fold: b>;", "Value Rewrite", "Left")]
    [InlineData("Add(a, b) provided (Helpers.‸", "IsSum Show", "a")]
    [InlineData("Add(a, b) -> <fold: { ‸", "a b Helpers Size Num", "fold")]
    [InlineData("Call(_, xs) provided (xs.Any(x => x.‸", "Rewrite Print", "Length")]
    [InlineData("%{ static int F(int n) { int G(‸) } %}", "Expr F", "fold")]
    [InlineData("%{ static int F(‸) %}", "Expr", "fold")]
    [InlineData("%attr int Add::depth => Left.‸", "Rewrite", "Left")]
    [InlineData("reg = Add(reg a, Num(int n)): 1 => a.‸", "Length", "Rewrite")]
    [InlineData("reg = Add(reg a, Num(int n)) provided (a.‸", "Rewrite", "Length")]
    [InlineData("@ReturnType stmt = ‸", "Expr Helpers", "reg")]
    [InlineData("Call(_, all) -> [show: %join(‸", "all", "Num")]
    [InlineData("%attr int ‸", "Expr", "fold")]
    [InlineData("%precedence show { left ‸", "Add Zero", "fold")]
    [InlineData("Add(x, y) -> <fold: Add(left: , right: ‸", "x y Num", "Print")]
    [InlineData("Add(, ‸", "Num", "Print")]
    [InlineData("Add(x, y) provided () -> <fold: ‸", "x y", "Print")]
    [InlineData("T: Foo(a: , b: ‸", "Expr int", "Num")]
    [InlineData("%rewrite fold {\nAdd(x, y) -> x\nAdd(x, ‸", "Num", "Print")]
    [InlineData("reg = Add(, ‸", "reg Num", "Print")]
    [InlineData("reg = Add(reg a, ): 1 => a.‸", "Length", "Rewrite")]
    [InlineData("%pattern Big(n) = Num(n) provided (n.‸", "CompareTo", "Length")]
    [InlineData("@Complete reg: ‸", "Expr Stmt", "reg")]
    [InlineData("@Complete reg: Expr except ‸", "Var Call", "reg")]
    [InlineData("@For Op in Add { reg = Op(‸", "reg Num", "Helpers")]
    [InlineData("reg = Call(_, reg xs*): 1 => xs.‸", "Count", "Length")]
    [InlineData("reg = Num(int n): (n.‸", "CompareTo", "Length")]
    [InlineData("Add(a, b) provided ($0.‸", "Left Right", "Value")]
    [InlineData("Add(a=Add(_, _), b) provided (a->left->‸", "Rewrite", "Left")]
    [InlineData("Add(a, b) -> [show: { kc_printer.‸", "Write WriteLine", "Left")]
    [InlineData("Add(a, b) -> <fold: { ‸", "a", "kc_printer __p")]
    [InlineData("reg = Var(_): 1 => #reg.‸", "Name", "Length")]
    [InlineData("reg = Var(string s): 1 Prologue { p.‸", "Name", "Length")]
    [InlineData("reg = Var(string s): 1 Prologue { } => s.‸", "Length", "Name")]
    [InlineData("reg = Var(string s): 1 @Reduction Helpers.Show(s.‸", "Length", "Name")]
    public void Completion_knows_directives_types_and_CSharp(string text, string some, string none)
    {
        HashSet<string> offered = [.. Offered(text)];
        Assert.Superset(some.Split(' ').ToHashSet(), offered);
        Assert.Empty(offered.Intersect(none.Split(' ')));
    }

    [Theory]
    [InlineData("%import ‸", "Far.Away")]
    [InlineData("%import Far.‸", "Away")]
    [InlineData("@Import F‸", "Far.Away")]
    public void An_import_offers_the_other_specifications(string text, string expected)
    {
        editor.Save("far.k", "%namespace Far.Away; Unit: One();");
        Assert.Equal([expected], Offered(text));
    }

    [Fact]
    public void An_operator_comes_with_its_fields_and_docs()
    {
        var add = editor.Typing("Print(‸").Ask("completion").AsArray().Single(item => (string)item["label"] == "Add");
        Assert.Equal("Add(${1:left}, ${2:right})", (string)add["insertText"]);
        Assert.Equal("Expr: Add(left: Expr, right: Expr)", (string)add["detail"]);
        Assert.Equal("The sum of two formulas.", (string)add["documentation"]);
    }

    [Theory]
    [InlineData("Add(Num(1), ‸", "Add(left: Expr, right: Expr)", "right: Expr")]
    [InlineData("Add(Num(‸", "Num(value: int)", "value: int")]
    [InlineData("Call(arguments: ‸", "Call(name: string, arguments: Exprs)", "arguments: Exprs")]
    [InlineData("Print(e) -> <fold: Print(Num(size(‸", "size(e: Expr)", "e: Expr")]
    [InlineData("reg = Add(reg a, ‸", "Add(left: Expr, right: Expr)", "right: Expr")]
    [InlineData("Num(n) provided (Helpers.Show(‸", "Show(int number)", "int number")]
    public void Signature_help_marks_the_field(string text, string signature, string field)
    {
        var help = editor.Typing(text).Ask("signatureHelp");
        var shown = help["signatures"][(int)help["activeSignature"]];
        var place = shown["parameters"][(int)help["activeParameter"]]["label"];
        Assert.Equal((signature, field), ((string)shown["label"], signature[(int)place[0]..(int)place[1]]));
    }

    private IEnumerable<string> Offered(string text) =>
        editor.Typing(text).Ask("completion").AsArray().Select(item => (string)item["label"]);

    [Fact]
    public async Task Reading_ends_wherever_a_word_is_missing_and_wherever_the_cursor_is()
    {
        var random = new Random(7);
        string[] paths = Directory.GetFiles(Repository.Root + "/samples/Mini").Where(IsSpec).Order().ToArray();
        await Task.Run(() => paths.ToList().ForEach(ReadDamaged)).WaitAsync(TimeSpan.FromMinutes(5));

        static bool IsSpec(string path) => Path.GetExtension(path) is ".k" or ".burg";

        void ReadDamaged(string path)
        {
            for (int round = 0; round < 300; round++)
            {
                string text = Regex.Replace(File.ReadAllText(path), @"\w+|\S", each =>
                    random.Next(12) == 0 ? "" : each.Value
                );
                var source = new SourceText(path, path, text[..random.Next(text.Length)] + Hole.Word) { Hole = new() };
                Assert.NotNull(
                    path.EndsWith('k')
                        ? TermFileReader.Read(source, "N", new())
                        : (object)SelectorFileReader.Read(source, "N", new Spec(), new())
                );
            }
        }
    }
}
