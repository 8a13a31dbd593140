using Humanizer;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

/// <summary>Reads what declares and describes views: <c>%rview</c>, <c>%uview</c> and <c>%precedence</c>.</summary>
internal sealed class ViewReader(Scanner scanner, TermFile file, CppSkipper cpp)
{
    public static Region RegionOf(bool isRewrite) => isRewrite ? Region.RewriteView : Region.UnparseView;

    /// <summary>The marks that <c>rview</c>, <c>uview</c> or <c>function</c> can have, by their words.</summary>
    private static Dictionary<string, Marks> MarksOf(string directive)
    {
        Marks allowed = Marks.Ordered | directive switch
        {
            "rview" => Marks.Volatile | Marks.Strategies,
            "uview" => Marks.Smart | Marks.Complete,
            _ => Marks.Volatile | Marks.Traverse,
        };
        return Enum.GetValues<Marks>()
            .Where(mark => int.IsPow2((int)mark) && allowed.HasFlag(mark))
            .ToDictionary(mark => $"{mark}".ToLowerInvariant());
    }

    /// <summary>Reads <c>{a, b}</c>, if it follows.</summary>
    public static Marks TakeMarks(Scanner scanner, string directive)
    {
        Dictionary<string, Marks> known = MarksOf(directive);
        Marks marks = Marks.None;
        int start = scanner.Position;
        foreach (string word in scanner.Take("{") ? scanner.ListUntil("}", ReadWord) : [])
        {
            marks |= known[word];
        }

        return int.PopCount((int)(marks & Marks.Strategies)) <= 1
            ? marks
            : throw new SyntaxException(scanner.From(start), "A view can have only one strategy.");

        string ReadWord()
        {
            scanner.Offer(Region.Keyword, known.Keys);
            return known.Keys.FirstOrDefault(scanner.TakeWord)
                ?? throw scanner.Expected(known.Keys.Humanize(word => $"'{word}'", "or"));
        }
    }

    public void ReadViews(bool isRewrite)
    {
        ViewSyntax first = ReadView(isRewrite);
        if (scanner.Take(":"))
        {
            file.Views.Add(first with { Included = scanner.ExpectNames("a view", RegionOf(isRewrite)) });
            scanner.Expect(";");
            return;
        }

        file.Views.Add(first);
        while (scanner.Take(",") || scanner.Sees("(") || scanner.SeesName())
        {
            file.Views.Add(ReadView(isRewrite));
        }

        if (scanner.Sees(":"))
        {
            throw new SyntaxException(scanner.Here, "A view that includes others needs a declaration of its own.");
        }

        scanner.Expect(";");
    }

    public void ReadPrecedence()
    {
        scanner.Offer(Region.UnparseView);
        Name view = scanner.ExpectDottedName("a view's name");
        var levels = new List<(Associativity, List<Form>)>();
        scanner.Expect("{");
        while (!scanner.Take("}"))
        {
            Associativity kind = Enum.GetValues<Associativity>()
                .Cast<Associativity?>()
                .FirstOrDefault(kind => scanner.TakeWord($"{kind}".ToLowerInvariant()))
                ?? throw scanner.Expected("'left', 'right', 'nonassoc', 'prefix', 'postfix' or '}'");
            var entries = new List<Form>();
            for (; scanner.SeesName() || scanner.Sees("("); scanner.Take(","))
            {
                entries.Add(ReadEntry());
            }

            levels.Add((kind, entries));
            scanner.Expect(";");
        }

        file.Precedences.Add(new PrecedenceSyntax(view, levels));
    }

    private ViewSyntax ReadView(bool isRewrite)
    {
        Span start = scanner.Here;
        bool hasState = scanner.Take("(");
        Name name = scanner.ExpectName("a view's name");
        if (hasState)
        {
            scanner.Expect(")");
        }

        if (hasState && isRewrite)
        {
            cpp.Report("rview", start);
        }

        Marks marks = TakeMarks(scanner, isRewrite ? "rview" : "uview");
        return new ViewSyntax(name, isRewrite, hasState && !isRewrite, marks);
    }

    // A name by itself is always an operator, even one that is called "null" or "where".
    private Form ReadEntry()
    {
        bool isPattern = scanner.LookAhead(() =>
            !scanner.SkipDottedName() || scanner.Peek() is '(' or '=' or '|'
            || (scanner.TakeWord("provided") && scanner.Sees("("))
        );
        if (isPattern)
        {
            return new PatternReader(scanner).ReadForm();
        }

        scanner.Offer(Region.Entry);
        Name name = scanner.ExpectDottedName("an operator");
        return new Form(new PatternSyntax.Word(name), [], name.Span);
    }
}
