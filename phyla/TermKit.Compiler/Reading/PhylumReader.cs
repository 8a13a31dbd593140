using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Reading;

/// <summary>
/// Reads phyla and attributes, from a <c>.k</c> file or from the parts of a <c>&lt;Phylum&gt;</c> item.
/// </summary>
internal sealed class PhylumReader(Scanner scanner, TermFile file)
{
    public static TermFile ReadInline(InlinePhylum item, Diagnostics diagnostics)
    {
        var file = new TermFile(item.Name, item.Namespace);
        try
        {
            Name name = Whole(item.Name, file, reader => reader.ReadName());
            file.Phyla.Add(
                (item.Operators, item.List) switch
                {
                    ({ } operators, null) => new PhylumSyntax(
                        name,
                        Whole(operators, file, reader => reader.ReadOperators()),
                        null
                    ),
                    (null, { } list) => new PhylumSyntax(name, [], Whole(list, file, reader => reader.ReadType())),
                    _ => throw new SyntaxException(
                        name.Span,
                        $"The Phylum item '{name}' needs either Operators or List.",
                        Problem.BadSetting
                    ),
                }
            );
        }
        catch (SyntaxException fault)
        {
            fault.ReportTo(diagnostics);
            diagnostics.Damage(new Scanner(item.Operators ?? item.Name).SkipDeclaration(0).Append(item.Name.Text));
        }

        return file;
    }

    public bool SeesPhylum() =>
        scanner.LookAhead(() =>
            scanner.SkipDottedName() && (scanner.Sees("{") || (scanner.Sees(":") && !scanner.Sees("::")))
        );

    public void ReadPhylum()
    {
        string? doc = scanner.Documentation();
        Name name = ReadName();
        StorageSyntax? storage = ReadStorage();
        scanner.Expect(":");
        bool isList =
            scanner.LookAhead(() => scanner.TakeWord("list") && scanner.SeesName()) && scanner.TakeWord("list");
        TypeSyntax? element = isList ? ReadType() : null;
        List<OperatorSyntax> operators = isList || scanner.Peek() is ';' or '{' ? [] : ReadOperators();
        Code? initializer = scanner.Take("{") ? ReadAttributeBlock(name) : null;
        if (!scanner.Take(";"))
        {
            throw scanner.Expected(isList ? "';'" : "'|' or ';'");
        }

        file.Phyla.Add(
            new PhylumSyntax(name, operators, element)
            {
                Doc = doc,
                Storage = storage,
                Initializer = initializer,
            }
        );
    }

    /// <summary>Reads <c>T owner::name [= value | => value];</c>.</summary>
    public void ReadQualifiedAttribute(string? doc)
    {
        scanner.Offer(Region.Type);
        List<CodeToken> head = [.. scanner.CodeTokens().TakeWhile(token => token.Text is not (";" or "=" or "=>"))];
        int colons = head.FindLastIndex(token => token.Is("::"));
        colons =
            head.FindIndex(token => token.Is("(")) is > 2 and int call && head[call - 2].Is("::") ? call - 2 : colons;
        if (colons < 2)
        {
            if (head is [_, .., { Text: Hole.Word } word])
            {
                scanner.Source.Hole?.Note(Region.Type, word.Span.Start);
            }

            throw new SyntaxException(scanner.Here, "Expected a type and then 'phylum::name'.");
        }

        int ownerStart = colons - 1;
        while (ownerStart > 2 && head[ownerStart - 1].Is("."))
        {
            ownerStart -= 2;
        }

        Code type = TakeThrough(head[ownerStart - 1]);
        Name owner = scanner.ExpectDottedName("a phylum");
        scanner.Expect("::");
        ReadAttributeRest(owner, type, doc);
    }

    public TypeSyntax ReadType()
    {
        scanner.Offer(Region.Type);
        Name name = scanner.ExpectDottedName("a type");
        Multiplicity multiplicity =
            scanner.Take("?") ? Multiplicity.Optional
            : scanner.Take("*") ? Multiplicity.Many
            : Multiplicity.One;
        return scanner.Peek() is '?' or '*' or '['
            ? throw new SyntaxException(
                scanner.Here,
                "A type is 'T', 'T?' or 'T*'. For anything more, declare a phylum."
            )
            : new TypeSyntax(name, multiplicity);
    }

    private static T Whole<T>(SourceText source, TermFile file, Func<PhylumReader, T> read)
    {
        var scanner = new Scanner(source);
        T result = read(new PhylumReader(scanner, file));
        return scanner.IsAtEnd ? result : throw scanner.Expected("nothing more");
    }

    private Name ReadName() => scanner.ExpectDottedName("a phylum's name");

    private StorageSyntax? ReadStorage()
    {
        if (!scanner.Take("{"))
        {
            return null;
        }

        scanner.Offer(Region.Keyword, ["uniq", "!uniq"]);
        bool isNegated = scanner.Take("!");
        var storage = new StorageSyntax(scanner.ExpectName("a storage class such as 'uniq'"), isNegated);
        scanner.Expect("}");
        return storage;
    }

    private List<OperatorSyntax> ReadOperators()
    {
        var operators = new List<OperatorSyntax>();
        string? doc = scanner.Documentation();
        scanner.Take("|");
        do
        {
            // A comment may stand before the bar or after it.
            doc = scanner.Documentation() ?? doc;
            Name name = scanner.ExpectName("an operator");
            operators.Add(new OperatorSyntax(name, doc, ReadFields(name)));
            doc = scanner.Documentation();
        } while (scanner.Take("|"));
        return operators;
    }

    public List<FieldSyntax> ReadFields(Name op, string kind = "operator")
    {
        var fields = new List<FieldSyntax>();
        scanner.Expect("(", $"after the {kind} '{op}'");
        while (!scanner.Take(")"))
        {
            if (!((fields.Count > 0 && scanner.Take(",")) || scanner.SeesName()))
            {
                throw scanner.Expected("a field or ')'");
            }

            Name? name = scanner.LookAhead(() => scanner.TakeName() is not null && scanner.Sees(":"))
                ? scanner.TakeName()
                : null;
            scanner.Take(":");
            fields.Add(new FieldSyntax(name, ReadType()));
        }

        return fields;
    }

    /// <summary>Reads the attributes after the operators, and gives the statements that may end them.</summary>
    private Code? ReadAttributeBlock(Name phylum)
    {
        while (scanner.Peek() is not ('}' or '{'))
        {
            string? doc = scanner.Documentation();
            List<CodeToken> head =
            [
                .. scanner.CodeTokens().TakeWhile(token => token.Text is not (";" or "=" or "=>" or "}")),
            ];
            Code type =
                head.Count >= 2 ? TakeThrough(head[^2]) : throw scanner.Expected("an attribute's type and name");
            ReadAttributeRest(phylum, type, doc);
        }

        Code? initializer = scanner.Sees("{") ? scanner.ExpectBracketed("{") : null;
        scanner.Expect("}");
        return initializer;
    }

    private void ReadAttributeRest(Name owner, Code type, string? doc)
    {
        Name name = scanner.ExpectName("the attribute's name");
        bool isComputed = scanner.Take("=>");
        Code? value =
            isComputed || scanner.Take("=") || scanner.Sees("(")
                ? scanner.ExpectCodeUntil("a C# expression", ";")
                : null;
        scanner.Expect(";");
        file.Attributes.Add(new AttributeSyntax(owner, name, type, value, isComputed, doc));
    }

    private Code TakeThrough(CodeToken last)
    {
        int start = scanner.Position;
        scanner.Position = last.Span.End;
        return new Code(scanner.From(start));
    }
}
