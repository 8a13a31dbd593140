using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.Compiler.Reading;

/// <summary>Reads a <c>.k</c> file: tells its declarations apart, and reads the directives.</summary>
internal sealed class TermFileReader
{
    private static readonly string[] Options = ["leftmost", "ordered", "overlaps"];

    private static readonly string[] CppOptions =
    [
        "yystype",
        "no-csgio",
        "no-unparse",
        "no-rewrite",
        "no-printdot",
        "no-hashtables",
        "smart-pointer",
        "weak-pointer",
    ];

    private readonly Scanner scanner;
    private readonly TermFile file;
    private readonly Diagnostics diagnostics;
    private readonly PhylumReader phyla;
    private readonly CppSkipper cpp;
    private readonly ViewReader views;
    private readonly RuleReader rules;

    /// <summary>Each is given its start and its docs. Those without a reader are read elsewhere.</summary>
    private readonly Dictionary<string, Action<Span, string?>?> directives;

    private TermFileReader(TermFile file, Diagnostics diagnostics)
    {
        (this.file, this.diagnostics) = (file, diagnostics);
        scanner = new Scanner(file.Source);
        cpp = new CppSkipper(scanner, file, diagnostics);
        phyla = new PhylumReader(scanner, file);
        views = new ViewReader(scanner, file, cpp);
        rules = new RuleReader(scanner, file, diagnostics);
        directives = new()
        {
            ["namespace"] = (_, _) => ReadNamespace(),
            ["import"] = (_, _) => EndWith(file.Imports, scanner.ExpectNames("a namespace", Region.Import)),
            ["using"] = (_, _) => file.Usings.Add(scanner.ExpectStatement("a namespace")),
            ["type"] = (_, _) => ReadTypeAlias(),
            ["storageclass"] = (_, _) => EndWith(file.StorageClasses, scanner.TakeNames()),
            ["attr"] = ReadAttribute,
            ["member"] = ReadAttribute,
            ["rview"] = (_, _) => views.ReadViews(isRewrite: true),
            ["uview"] = (_, _) => views.ReadViews(isRewrite: false),
            ["language"] = (_, _) => EndWith(file.Languages, scanner.TakeNames()),
            ["precedence"] = (_, _) => views.ReadPrecedence(),
            ["pattern"] = (_, _) => ReadNamedPattern(),
            ["function"] = (_, doc) => ReadFunction(doc),
            ["keep"] = (_, _) => EndWith(file.Kept, scanner.ExpectNames("an attribute")),
            ["constant"] = (_, _) => EndWith(file.Constants, scanner.ExpectNames("an operator", Region.Operator)),
            ["for"] = null,
            ["rewrite"] = null,
            ["unparse"] = null,
            ["option"] = (_, _) => ReadOptions(),
            ["nowarn"] = null,
            ["ctor"] = (start, _) => cpp.SkipDirective("ctor", start),
            ["dtor"] = (start, _) => cpp.SkipDirective("dtor", start),
            ["base"] = (start, _) => cpp.SkipDirective("base", start),
        };
    }

    public static TermFile Read(SourceText source, string defaultNamespace, Diagnostics diagnostics)
    {
        var reader = new TermFileReader(new TermFile(source, defaultNamespace), diagnostics);
        reader.scanner.ReadDeclarations(diagnostics, reader.ReadDeclaration);
        return reader.file;
    }

    private void ReadDeclaration()
    {
        if (scanner.Sees("%{"))
        {
            ReadCodeBlock();
        }
        else if (scanner.Sees("%") && !rules.SeesGroup())
        {
            ReadDirective();
        }
        else if (phyla.SeesPhylum())
        {
            phyla.ReadPhylum();
        }
        else if (!scanner.Take(";") && !cpp.TrySkipFunction())
        {
            rules.Read();
        }
    }

    private void ReadDirective()
    {
        string? doc = scanner.Documentation();
        Span start = scanner.Here;
        scanner.Expect("%");
        scanner.Offer(Region.Keyword, directives.Keys);
        string name = scanner.ExpectName("a directive").Text;
        Action<Span, string?> read = directives.GetValueOrDefault(name)
            ?? throw new SyntaxException(
                start,
                $"Unknown directive '%{name}'.{Spelling.Hint(name, directives.Keys)}",
                Problem.UnknownDirective
            );
        read(start, doc);
    }

    private void ReadAttribute(Span start, string? doc)
    {
        if (!cpp.TrySkipMember(start))
        {
            phyla.ReadQualifiedAttribute(doc);
        }
    }

    private void EndWith(List<Name> into, List<Name> names)
    {
        into.AddRange(names);
        scanner.Expect(";");
    }

    private void ReadNamespace()
    {
        Name name = scanner.ExpectDottedName("a namespace");
        scanner.Expect(";");
        if (file.OwnNamespace is { } first && first.Text != name.Text)
        {
            diagnostics.Error(Problem.DeclaredTwice, name.Span, $"This file already has the namespace '{first}'.");
        }

        file.OwnNamespace ??= name;
    }

    private void ReadTypeAlias()
    {
        Name name = scanner.ExpectName("a name for the type");
        scanner.Expect("=");
        file.Types.Add(new TypeAliasSyntax(name, scanner.ExpectStatement("a C# type")));
    }

    private void ReadNamedPattern()
    {
        Name name = scanner.ExpectName("a name for the pattern");
        scanner.Expect("(", "after the pattern's name");
        List<Name> parameters = scanner.ListUntil(")", () => scanner.ExpectName("a parameter"));
        scanner.Expect("=");
        Form body = new PatternReader(scanner).ReadForm();
        scanner.Expect(";");
        file.Patterns.Add(new NamedPatternSyntax(name, parameters, body) { Span = scanner.From(name.Span.Start) });
    }

    private void ReadFunction(string? doc)
    {
        Name name = scanner.ExpectName("a name for the function");
        var heading = new OperatorSyntax(name, doc, phyla.ReadFields(name, "function"));
        scanner.Expect(":", "and the type of the result");
        TypeSyntax result = phyla.ReadType();
        Marks marks = ViewReader.TakeMarks(scanner, "function");
        scanner.Expect(";");
        file.Functions.Add(new FunctionSyntax(heading, result, marks));
    }

    /// <summary>Options end with their line, or with a semicolon.</summary>
    private void ReadOptions()
    {
        do
        {
            int start = scanner.Position;
            scanner.Offer(Region.Keyword, Options);
            scanner.ExpectName("an option");
            while (!scanner.IsOnNewLine && scanner.Take("-"))
            {
                scanner.ExpectName("an option");
            }

            var option = new Name(scanner.From(start).Text, scanner.From(start));
            if (Options.Contains(option.Text))
            {
                file.IsLeftmost |= option.Text == "leftmost";
                file.IsOrdered |= option.Text == "ordered";
                file.WantsOverlaps |= option.Text == "overlaps";
            }
            else if (CppOptions.Contains(option.Text))
            {
                cpp.Report("option", option.Span);
            }
            else
            {
                diagnostics.Unknown(Problem.UnknownDirective, "option", option, [.. Options, .. CppOptions]);
            }
        } while (!scanner.IsOnNewLine && !scanner.Take(";") && (scanner.Take(",") || scanner.SeesName()));
    }

    private void ReadCodeBlock()
    {
        Span opening = scanner.Here with { End = scanner.Position + 2 };
        string text = file.Source.Text;

        // Kimwitu++ ends a block in the first column only, and C++ may mislead the C# lexer; so that comes first.
        int firstColumn = text.IndexOf("\n%}", opening.End, StringComparison.Ordinal);
        int end = new CodeLexer(file.Source, opening.End, firstColumn < 0 ? text.Length : firstColumn)
            .Tokens()
            .Where(token => token.Is("%") && !token.IsInHole && text.AsSpan(token.Span.Start).StartsWith("%}"))
            .Select(token => token.Span.Start)
            .FirstOrDefault(firstColumn + 1);
        scanner.Position = end == 0 ? text.Length : end + 2;
        if (end == 0)
        {
            scanner.OfferCode(Region.Statements, opening.End);
            throw new SyntaxException(opening, "This '%{' has no matching '%}'.");
        }

        var code = new Code(new Span(file.Source, opening.End, end));
        if (CppSkipper.IsCppBlock(code))
        {
            cpp.Report("block", opening);
        }
        else
        {
            file.Members.Add(code);
        }
    }
}
