namespace TermKit.Tests.Editing;

/// <summary>A rename in a plain folder changes every use, or is refused.</summary>
public sealed class WholeRenameTests : IDisposable
{
    public const string Phyla = "Expr: Num(value: int) | A‸dd(left: Expr, right: Expr);";
    public const string Rules = "%rview v; Add(Num(0), x) -> <v: x>;";

    private const string Use = "class U { object F(Generated.Expr e) => Generated.Terms.Add(e, e); }";

    private readonly Editor editor = new Editor().Plant("Expr.k", Phyla.Replace("‸", "")).Type("Expr.k", Phyla);

    public void Dispose() => editor.Dispose();

    [Theory]
    [InlineData("Rules.k", Rules, false)]
    [InlineData("Rules.k", Rules, true)]
    [InlineData("Use.cs", Use, false)]
    [InlineData("Use.cs", Use, true)]
    public void A_change_on_the_disk_counts_though_nobody_reports_it(string name, string text, bool wasThere)
    {
        (wasThere ? editor.Save(name, "") : editor).Shows("Expr.k").Ask("hover");
        Assert.Equal(2, editor.Plant(name, text).Ask("references").AsArray().Count);
        Assert.Equal(["Expr.k", name, "Z.cs"], editor.Plant("Z.cs", $"namespace Z; {Use}").Rename("Plus"));
    }

    [Fact]
    public void A_client_that_can_watch_files_is_asked_to()
    {
        const string Offer = """{ "workspace": { "didChangeWatchedFiles": { "dynamicRegistration": true } } }""";
        using var watching = new Editor(capabilities: Offer);
        var registration = watching.Asked("client/registerCapability")["registrations"][0];
        Assert.Equal("workspace/didChangeWatchedFiles", (string)registration["method"]);
        Assert.StartsWith("**/*.{k,", (string)registration["registerOptions"]["watchers"][0]["globPattern"]);
    }

    [Theory]
    [InlineData("class U { int F() => Load().Match(num: n => 0, add: a => 2); }", "add", 1)]
    [InlineData("class U { object F(Generated.Expr e) =>\nTerms.Add(e, e); }", "Add", 2)]
    [InlineData("class U { bool F(object e) => e is Add; }", "Add", 1)]
    [InlineData("class U { int F(dynamic e) => e.Match(num: 0, add: 2); }", "add", 1)]
    [InlineData("class V : ExprVisitor { public override void VisitAdd(Generated.Add a) { } }", "VisitAdd", 1)]
    [InlineData("using T = Lost.Terms; class U { object F() => T.Add(null, null); }", "Add", 1)]
    [InlineData("#if NEVER\nclass U { Generated.Add a; }\n#endif", "Add", 2)]
    [InlineData("/// <see cref=\"Add\"/>\nclass U;", "Add", 1)]
    [InlineData("/// <see cref=\"T:Generated.Add\"/>\nclass U;", "Add", 1)]
    public void A_word_whose_meaning_is_hidden_is_a_reason_to_refuse(string code, string word, int line) =>
        Assert.Matches($"^'{word}' at .*/Use.cs:{line} may be a use", editor.Save("Use.cs", code).Refusal("Plus"));

    [Fact]
    public void So_is_one_in_the_code_of_a_spec() =>
        Assert.Contains(
            "Rules.k:2 may be a use",
            editor.Save("Rules.k", "%{\nstatic int F() => Load().Match(add: a => 2); %}").Refusal("Plus")
        );

    [Theory]
    [InlineData("class U { object F() => Generated.Terms.«Add»(Load(), 1); }")]
    [InlineData("class U { void F() { Load().Add(1); add.Up(); _ = \"Add\"; } } // Add")]
    [InlineData("#if Add\nclass U { void F() => items.Add(1); }\n#endif")]
    [InlineData("using Add = Generated.«Add»; class U { Add a; }")]
    [InlineData("/// <summary>Add <see cref=\"Generated.«Add»\"/></summary>\nclass U;")]
    [InlineData("using Generated;\n/** <see cref=\"Terms.«Add»(Expr, Expr)\"/> */\nclass U;")]
    [InlineData("/// <see cref=\"Generated.ExprVisitor{T}.Visit«Add»\"/>\nclass U;")]
    [InlineData(
        """
            using Generated;
            class V : ExprVisitor<int>
            {
                public override int Visit«Add»(«Add» a) => 2;
                public override int VisitNum(Num a) => new V().Visit«Add»(null);
            }
            class W : V { public override int Visit«Add»(«Add» a) => base.Visit«Add»(a); }
            class Other { int VisitAdd() => VisitAdd(); }
            """
    )]
    public void Just_the_uses_are_renamed(string marked)
    {
        editor.Save("Use.cs", marked.Replace("«Add»", "Add")).Rename("Plus");
        Assert.Equal(marked.Replace("«Add»", "Plus"), editor.TextOf("Use.cs"));
    }

    [Fact]
    public void So_is_a_cref_in_the_code_of_a_spec()
    {
        editor.Save("Rules.k", "%{\n/// <see cref=\"Add.Left\"/>\nstatic int F() => 1;\n%}").Rename("Plus");
        Assert.Contains("Plus.Left", editor.TextOf("Rules.k"));
    }

    [Fact]
    public void A_new_error_is_not_made_up_for_by_one_that_goes()
    {
        editor.Save("Use.cs", "class U { Generated.Plus a; }");
        editor.Save("Names.cs", "class N { int F() => new { Generated.ExprTag.Add }.Add.GetHashCode(); }");
        Assert.StartsWith("That would leave an error", editor.Refusal("Plus"));
    }
}
