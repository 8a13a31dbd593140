namespace TermKit.Tests.Editing;

public sealed class DiagnosticTests : IDisposable
{
    private readonly Editor editor = Folder.Open();

    public void Dispose() => editor.Dispose();

    [Fact]
    public void Errors_come_and_go_with_unsaved_text() =>
        editor
            .Type("rules.k", "Add(x, Nun(0)) -> <fold: x>;")
            .Shows("rules.k", "TK3001 Nun")
            .Type("rules.k", "Add(x, Num(0)) -> <fold: x>;")
            .Shows("rules.k");

    [Fact]
    public void An_edit_shows_in_other_files_until_it_is_dropped() =>
        editor
            .Type("phyla.k", Folder.Phyla.Replace("Print(", "Echo("))
            .Shows("costs.burg", "TK3001 Print")
            .Close("phyla.k")
            .Shows("costs.burg");

    [Fact]
    public void A_half_written_line_hides_no_later_error() =>
        editor
            .Type("rules.k", "Add(x, ;\nAdd(x, Nun(0)) -> <fold: x>;")
            .Shows("rules.k", "TK1002 ;", "TK3001 Nun");

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Positions_are_right_after_emoji_and_with_any_line_ends(string end)
    {
        editor.Type("rules.k", $"// é{end}{end}Var(\"😀😀\") -> <fold: Nun(0)>;{end}").Shows("rules.k", "TK3001 Nun");
        editor
            .Type("rules.k", $"// é{end}Var(\"😀\") -> <fold: N‸um({{ \"😀\".Size }})>;{end}")
            .Shows("rules.k", "CS1061 Size");
        Assert.Equal("Num", editor.Marked("rules.k", editor.Ask("hover")["range"]));
    }

    [Fact]
    public void Embedded_code_is_checked_with_the_unsaved_code_beside_it() =>
        editor
            .Type("rules.k", "Add(x, y) provided (Helpers.IsOdd(x)) -> <fold: y>;")
            .Shows("rules.k", "CS0117 IsOdd")
            .Type("Helpers.cs", Folder.Code.Replace("IsSum", "IsOdd"))
            .Shows("rules.k");

    [Fact]
    public void Actions_are_checked() =>
        editor.Typing("reg = Var(string s): 1 => s.Lenght;").Shows("costs.burg", "CS1061 Lenght");

    [Fact]
    public void The_code_of_a_spec_never_runs()
    {
        using var scratch = new Scratch();
        string touch = $"System.IO.File.Create(@\"{scratch.PathOf("ran")}\")";
        editor.Type("rules.k", $$"""
            Add(x, y) provided ({{touch}} is null) -> <fold: Num(1)>;
            Add(Num(1), y) provided (Missing) -> <fold: ‸y>;
            """);
        editor.Shows("rules.k", "CS0103 Missing").Ask("completion");
        Assert.Empty(scratch.List(""));
    }

    [Theory]
    [InlineData("Add(x, Nu‸n(0)) -> <fold: x>;", "Change to 'Num'", "Add(x, Num(0)) -> <fold: x>;")]
    [InlineData(
        "%function i‸dle(s: Stmt): bool;\nidle(Skip()) => true;\n",
        "Add the rule 'idle(Print(_))'",
        "%function idle(s: Stmt): bool;\nidle(Skip()) => true;\n"
            + "idle(Print(_)) => { throw new System.NotImplementedException() };\n"
    )]
    public void A_quick_fix_mends_its_error(string text, string title, string mended)
    {
        var fix = Assert.Single(editor.Type("rules.k", text).Ask("codeAction").AsArray());
        Assert.Equal(title, (string)fix["title"]);
        Assert.Equal(mended, editor.Apply(fix["edit"]).Shows("rules.k").TextOf("rules.k"));
    }

    [Theory]
    [InlineData("%using static System.Math;\nAdd(x, Num(0)) -> <fold: Nu‸n(0)>;", "CS0103 Nun", "Nun", "Num")]
    [InlineData("Var(s) provided (s.Lengh‸t > 1) -> <fold: Num(0)>;", "CS1061 Lenght", "Lenght", "Length")]
    [InlineData("Num(n) -> <fold: Var({ Helper‸.Show(n) })>;", "CS0103 Helper", "Helper", "Helpers")]
    public void A_quick_fix_mends_a_name_in_CSharp(string text, string error, string wrong, string right)
    {
        var fix = Assert.Single(editor.Type("rules.k", text).Shows("rules.k", error).Ask("codeAction").AsArray());
        Assert.Equal(
            text.Replace("‸", "").Replace(wrong, right),
            editor.Apply(fix["edit"]).Shows("rules.k").TextOf("rules.k")
        );
    }

    [Theory]
    [InlineData("Day.Mondey", "CS0117 Mondey")]
    [InlineData("Dya.Monday", "CS0103 Dya")]
    public void A_wrong_constant_is_blamed_where_it_stands(string constant, string error) =>
        editor
            .Type("rules.k", $"%type Day = DayOfWeek;\nDate: On(Day);\nOn({constant}) -> [show: \"!\"];")
            .Shows("rules.k", error);

    [Fact]
    public void A_base_class_is_checked() => editor.Typing("@Extends Missing;").Shows("costs.burg", "CS0246 Missing");

    [Theory]
    [InlineData("reg: Expr")]
    [InlineData("stmt: Stmt except Skip")]
    public void Quick_fixes_complete_a_selector(string demand)
    {
        List<string> titles = [];
        editor.Typing($"@Complete ‸{demand};");
        while (titles.Count < 5 && editor.Ask("codeAction").AsArray() is [var fix])
        {
            titles.Add((string)fix["title"]);
            editor
                .Apply(fix["edit"])
                .Type("costs.burg", editor.TextOf("costs.burg").Replace("@Complete ", "@Complete ‸"));
        }

        Assert.Equal(["Add the rule 'reg = Var(_)'", "Add the rule 'reg = Call(_, _)'"], titles);
        editor.Shows("costs.burg");
    }
}
