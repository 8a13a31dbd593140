using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.Compiler.Reading;

/// <summary>Reads the items of an unparse rule.</summary>
internal sealed class ItemReader(Scanner scanner)
{
    private static readonly Dictionary<string, Wrapper> Wrappers = Enum.GetValues<Wrapper>()
        .Where(kind => kind != Wrapper.Block)
        .ToDictionary(kind => $"{kind}".ToLowerInvariant());

    private static readonly string[] Directives = [.. Wrappers.Keys, "text", "line", "softline", "join", "uviewvar"];

    /// <summary>Items up to and with a closing bracket.</summary>
    public List<ItemSyntax> ReadUntil(string closer)
    {
        var items = new List<ItemSyntax>();
        while (!scanner.Take(closer))
        {
            items.Add(ReadItem(closer));
        }

        return items;
    }

    private ItemSyntax ReadItem(string closer) =>
        scanner.Nested(() =>
            scanner.Peek() switch
            {
                '"' => ReadText(),
                '{' => new ItemSyntax.Statements(scanner.ExpectBracketed("{")),
                '<' => ReadLanguageItem(closer),
                '%' => ReadDirective(),
                _ when scanner.Take("${") => new ItemSyntax.Wrapped(Wrapper.Block, ReadUntil("$}")),
                _ when SeesCall() => ReadCall(),
                _ => new ItemSyntax.Operand(ReadOperand($"an item or '{closer}'")),
            }
        );

    private bool SeesCall() => scanner.LookAhead(() => scanner.SkipDottedName() && scanner.Sees("("));

    private ItemSyntax.Call ReadCall()
    {
        Name name = scanner.ExpectDottedName("a function");
        List<TermSyntax> arguments = new TermReader(scanner).TakeArguments(name)!;
        return new(new TermSyntax.Application(name, arguments, scanner.From(name.Span.Start)), TakeView());
    }

    private ItemSyntax.Text ReadText()
    {
        var text = new ItemSyntax.Text(scanner.ExpectQuoted(maySpanLines: true));

        // Kimwitu++ hands a view to its printer with the text. Here, text is text under any view.
        TakeView();
        return text;
    }

    private ItemSyntax.InLanguage ReadLanguageItem(string closer)
    {
        scanner.Expect("<");
        List<Name> languages = scanner.ExpectNames("a language");
        scanner.Expect(">");
        scanner.Expect(":");
        return new ItemSyntax.InLanguage(languages, ReadItem(closer));
    }

    private ItemSyntax ReadDirective()
    {
        Span start = scanner.Here;
        scanner.Expect("%");
        scanner.Offer(Region.Keyword, Directives);
        string name = scanner.ExpectName("an item such as %group").Text;
        if (name == "join" || Wrappers.ContainsKey(name))
        {
            scanner.Expect("(");
        }

        return name switch
        {
            "text" => new ItemSyntax.Expression(scanner.ExpectBracketedExpression("(")),
            _ when Wrappers.TryGetValue(name, out Wrapper kind) => ReadWrapped(kind),
            "line" or "softline" => new ItemSyntax.Line(IsSoft: name == "softline"),
            "join" => ReadJoin(),
            "uviewvar" => ReadViewVariable(),
            _ => throw new SyntaxException(
                start,
                $"Unknown item '%{name}'.{Spelling.Hint("%" + name, Directives.Select(each => "%" + each))}",
                Problem.UnknownDirective
            ),
        };
    }

    private ItemSyntax.Wrapped ReadWrapped(Wrapper kind)
    {
        LiteralSyntax? blanks = null;
        if (kind == Wrapper.Nest && (char.IsAsciiDigit(scanner.Peek()) || scanner.Sees("-")))
        {
            blanks = scanner.TakeLiteral();
            scanner.Expect(",", "after the number of blanks");
        }
        else if (kind == Wrapper.Nest && scanner.LookAhead(() => scanner.TakeName() is not null && scanner.Sees(",")))
        {
            Name variable = scanner.ExpectName("the variable of a loop");
            blanks = new LiteralSyntax(LiteralKind.Constant, variable.Text, variable.Span);
            scanner.Expect(",");
        }

        return new ItemSyntax.Wrapped(kind, ReadUntil(")"), blanks);
    }

    private ItemSyntax.Join ReadJoin()
    {
        OperandSyntax list =
            SeesCall() && ReadCall() is var (call, view)
                ? new OperandSyntax(call.Name, new Code(call.Span), view) { Call = call }
                : ReadOperand("a list");
        scanner.Expect(",", "after the list");
        return new ItemSyntax.Join(list, ReadUntil(")"));
    }

    private ItemSyntax.ViewVariable ReadViewVariable()
    {
        Name view = ReadView();
        Name name = scanner.ExpectName("a name for the variable");
        Code? arguments = scanner.Sees("(") ? scanner.ExpectBracketed("(") : null;
        Code? value = arguments is null && scanner.Take("=") ? scanner.ExpectCodeUntil("a C# expression", ";") : null;
        scanner.Expect(";");
        return new ItemSyntax.ViewVariable(view, name, arguments, value);
    }

    private OperandSyntax ReadOperand(string what)
    {
        // Kimwitu++ needs "(phylum) name" for a C++ variable; C# knows the type.
        if (scanner.Take("("))
        {
            scanner.ExpectName("a phylum");
            scanner.Expect(")");
        }

        int start = scanner.Position;
        scanner.Offer(Region.Item);
        Name name = TermReader.TakeVariable(scanner) ?? throw scanner.Expected(what);
        while (scanner.Take("->"))
        {
            scanner.ExpectName("an attribute");
        }

        return new OperandSyntax(name, new Code(scanner.From(start)), TakeView());
    }

    private Name? TakeView() => scanner.Take(":") ? ReadView() : null;

    private Name ReadView()
    {
        scanner.Offer(Region.UnparseView);
        return scanner.ExpectDottedName("a view");
    }
}
