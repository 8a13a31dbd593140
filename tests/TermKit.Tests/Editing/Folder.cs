namespace TermKit.Tests.Editing;

/// <summary>The files that most tests of the editor start from.</summary>
internal static class Folder
{
    public const string Phyla = """
        /// A formula.
        Expr: Num(value: int) | Var(name: string)
            /// The sum of two formulas.
            | Add(left: Expr, right: Expr)
            | Call(name: string, arguments: Exprs);
        Exprs: list Expr;
        Stmt: Print(what: Expr) | Skip();
        %rview fold;
        %uview show;
        %pattern Zero() = Num(0);
        %function size(e: Expr): int;
        size(Add(a, b)) => { Size(a) + Size(b) };
        size(_) => 1;
        """;

    public const string Selector = """
        @ReturnType reg = string;
        stmt = Print(reg r): 1 { }
        reg = Num(int n): 1 => Helpers.Show(n);
        reg = Add(reg a, reg b): 1 => a + b;
        """;

    public const string Code = """
        namespace Generated;
        static class Helpers
        {
            /// <summary>A number as text.</summary>
            public static string Show(int number) => $"{number}";

            public static bool IsSum(Expr e) => e is Add || e == Terms.Add(e, e).Rewrite(Views.Fold);
        }
        """;

    public static Editor Open(bool takesSnippets = false) =>
        new Editor(takesSnippets: takesSnippets)
            .Save("phyla.k", Phyla)
            .Save("costs.burg", Selector)
            .Save("Helpers.cs", Code);

    /// <summary>Types after a sound text was there, as a user does; rules with a goal go into the selector.</summary>
    public static Editor Typing(this Editor editor, string text)
    {
        bool isSelector = text.Split(' ')[0] is ['@', ..] or "reg";
        (string name, string before) = isSelector ? ("costs.burg", Selector + "\n") : ("rules.k", "");
        editor.Type(name, before).Ask("documentSymbol");
        return editor.Shows(name).Type(name, before + text);
    }
}
