using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.Compiler.Reading;

/// <summary>
/// Reads a <c>.burg</c> file, or one that it includes: tells its declarations apart, and reads the directives.
/// </summary>
internal sealed class SelectorFileReader
{
    private readonly Scanner scanner;
    private readonly SelectorFile file;
    private readonly Diagnostics diagnostics;
    private readonly Dictionary<string, Action<Span>> directives;

    private SelectorFileReader(SourceText source, SelectorFile file, Includer includer, Diagnostics diagnostics)
    {
        (scanner, this.file, this.diagnostics) = (new Scanner(source), file, diagnostics);
        var java = new JavaSkipper(scanner, file, diagnostics);
        directives = new(StringComparer.OrdinalIgnoreCase)
        {
            ["Language"] = _ => java.ReadLanguage(),
            ["Header"] = _ => java.ReadHeader(),
            ["Pattern"] = _ => ReadNamedPattern(),
            ["Property"] = _ => ReadProperty(),
            ["BURMProperty"] = _ => ReadProperty(),
            ["ErrorHandler"] = span => ReadHook(Hook.DefaultErrorHandler, span),

            // C# is strict in any case.
            ["StrictReturnType"] = _ => scanner.Expect(";"),
            ["Members"] = _ => file.Members.Add(scanner.ExpectBracketed("{")),
            ["Implements"] = _ => ReadInterfaces(),
            ["Constant"] = _ => file.Constants.Add(ReadDefinition("a constant's name", "an integer")),
            ["NodeType"] = _ => file.NodeTypes.Add(ReadDefinition("an operator", "a C# type")),
            ["VolatileCostFunctions"] = _ => ReadNames(file.VolatileFunctions),
            ["Import"] = _ => ReadNames(file.Imports, Region.Import),
            ["Memoize"] = _ => ReadNames(file.Memoized, Region.Nonterminal),
            ["Share"] = _ => ReadNames(file.Shared, Region.Nonterminal),
            ["Complete"] = _ => ReadComplete(),
            ["For"] = span => ReadLoop(span, null),
            ["Include"] = _ => includer.Include(scanner, included => ReadAll(included, file, includer, diagnostics)),
        };
        foreach (Setting setting in Enum.GetValues<Setting>())
        {
            directives[setting.ToString()] = _ => ReadSetting(setting);
        }

        foreach (string skipped in JavaSkipper.Directives.Keys)
        {
            directives[skipped] = span => java.SkipDirective(skipped, span);
        }

        foreach (Hook hook in Enum.GetValues<Hook>())
        {
            directives[hook.ToString()] = span => ReadHook(hook, span);
        }
    }

    public static SelectorFile Read(
        SourceText source,
        string defaultNamespace,
        ISourceLoader loader,
        Diagnostics diagnostics
    )
    {
        var file = new SelectorFile(source, defaultNamespace);
        ReadAll(source, file, new Includer(file, loader, diagnostics), diagnostics);
        return file;
    }

    private static void ReadAll(SourceText source, SelectorFile file, Includer includer, Diagnostics diagnostics)
    {
        var reader = new SelectorFileReader(source, file, includer, diagnostics);
        reader.scanner.ReadDeclarations(diagnostics, reader.ReadDeclaration);
    }

    private void ReadDeclaration()
    {
        int start = scanner.Position;
        if (scanner.LookAhead(() => scanner.TakeName() is not null && scanner.Take("(") && scanner.Sees(")")))
        {
            ReadCostFunction();
        }
        else if (scanner.Take("@") || scanner.Take("JBurg.") || SeesBareDirective())
        {
            scanner.Offer(Region.Keyword, directives.Keys.Except(JavaSkipper.Directives.Keys));
            string name = scanner.ExpectName("a directive").Text;
            Action<Span> read = directives.GetValueOrDefault(name)
                ?? throw new SyntaxException(
                    scanner.From(start),
                    $"Unknown directive '@{name}'.{Spelling.Hint(name, directives.Keys)}",
                    Problem.UnknownDirective
                );
            read(scanner.From(start));
        }
        else if (scanner.Sees("{"))
        {
            file.Members.Add(scanner.ExpectBracketed("{"));
        }
        else if (!scanner.Take(";"))
        {
            file.Rules.Add(new SelectorRuleReader(scanner).ReadRule());
        }
    }

    /// <summary>JBurg 1 has no <c>@</c>. A nonterminal may have such a name, but then an equals sign follows.</summary>
    private bool SeesBareDirective() =>
        scanner.LookAhead(() =>
            scanner.TakeName() is { } name && directives.ContainsKey(name.Text) && !scanner.Sees("=")
        );

    private void ReadLoop(Span start, Loop? outer)
    {
        Loop loop = new LoopReader(scanner).ReadHeading(start, outer);
        var rules = new SelectorRuleReader(scanner);
        scanner.ReadBlock(diagnostics, () =>
        {
            Span here = scanner.Here;
            if (rules.TakeKeyword("For"))
            {
                ReadLoop(here, loop);
            }
            else if (!scanner.Take(";"))
            {
                file.Rules.Add(
                    scanner.SeesName() ? rules.ReadRule() with { Loop = loop } : throw scanner.Expected("a rule or '}'")
                );
            }
        });
    }

    private void ReadCostFunction()
    {
        Name name = scanner.ExpectName("a cost function");
        scanner.ExpectBracketed("(");
        file.CostFunctions.Add((name, scanner.ExpectBracketed("{")));
    }

    private void ReadNamedPattern()
    {
        file.Patterns.Add((scanner.ExpectName("a pattern's name"), new SelectorPatternReader(scanner).Read()));
        scanner.Expect(";");
    }

    private void ReadProperty()
    {
        Code both = ReadType(";");
        if (both.Tokens is not [_, .., { Kind: CodeTokenKind.Name } name])
        {
            throw new SyntaxException(both.Span, "Expected a type and then the property's name.");
        }

        scanner.Expect(";");
        var type = new Code(both.Span with { End = both.Tokens[^2].Span.End });
        file.Properties.Add((new Name(name.Text, name.Span), type));
    }

    private void ReadSetting(Setting setting)
    {
        if (setting is Setting.ReturnType or Setting.Start)
        {
            scanner.Offer(Region.Nonterminal);
        }

        if (
            setting == Setting.ReturnType
            && scanner.LookAhead(() => scanner.TakeName() is not null && scanner.Sees("="))
        )
        {
            file.ReturnTypes.Add(ReadDefinition("a nonterminal", "a C# type"));
            return;
        }

        Code value = setting switch
        {
            Setting.Package => new Code(scanner.ExpectDottedName("a namespace").Span),
            Setting.Class or Setting.Start or Setting.WildcardState or Setting.ReducerNodeName => new Code(
                scanner.ExpectName("a name").Span
            ),
            _ => ReadType(";"),
        };
        scanner.Expect(";");

        // A file may be included more than once, so saying the same again is no fault.
        if (!file.Settings.TryAdd(setting, value) && file.Settings[setting].Canonical != value.Canonical)
        {
            diagnostics.Error(
                Problem.DeclaredTwice,
                value.Span,
                $"@{setting} is already given at {file.Settings[setting].Span}."
            );
        }
    }

    /// <summary>Stopping at what no type has keeps a missing semicolon from swallowing the next declaration.</summary>
    private Code ReadType(params string[] stops)
    {
        Code type = scanner.ExpectCodeUntil("a C# type", [.. stops, "=", "{"]);
        return
            type.Tokens.Skip(1).FirstOrDefault(token => token.Text[0] == '@' && token.Span.Column == 1)
                is { Span.Source: not null } next
            ? throw new SyntaxException(next.Span, $"Expected ';', but found '{next.Text}'.")
            : type;
    }

    private (Name, Code) ReadDefinition(string name, string value)
    {
        Name defined = scanner.ExpectName(name);
        scanner.Expect("=");
        Code code = scanner.Sees(";") ? throw scanner.Expected(value) : ReadType(";");
        scanner.Expect(";");
        return (defined, code);
    }

    private void ReadInterfaces()
    {
        Code all = ReadType(";");
        scanner.Expect(";");
        int nesting = 0;
        int start = all.Span.Start;
        foreach (CodeToken token in all.Tokens)
        {
            nesting +=
                token.Is("<") ? 1
                : token.Is(">") ? -1
                : token.Nesting;
            if (nesting == 0 && token.Is(","))
            {
                file.Interfaces.Add(new Code(all.Span with { Start = start, End = token.Span.Start }));
                start = token.Span.End;
            }
        }

        file.Interfaces.Add(new Code(all.Span with { Start = start }));
    }

    private void ReadNames(List<Name> names, Region? region = null)
    {
        names.AddRange(scanner.ExpectNames("a name", region));
        scanner.Expect(";");
    }

    private void ReadComplete()
    {
        scanner.Offer(Region.Nonterminal);
        Name goal = scanner.ExpectName("a nonterminal");
        scanner.Expect(":");
        scanner.Offer(Region.Type);
        List<Name> excepted = [];
        file.Completeness.Add((goal, scanner.ExpectDottedName("a phylum"), excepted));
        if (scanner.TakeWord("except"))
        {
            ReadNames(excepted, Region.Operator);
        }
        else
        {
            scanner.Expect(";");
        }
    }

    private void ReadHook(Hook hook, Span span)
    {
        int wanted = hook switch
        {
            Hook.DefaultErrorHandler => 0,
            Hook.GetINodeChild or Hook.SetAnnotation => 2,
            _ => 1,
        };

        // JBurg gives the annotation a type, which here is always object.
        List<string> parameters = wanted > 0 && scanner.Take("(") ? scanner.ListUntil(")", ReadParameter) : [];
        if (parameters.Count != wanted || parameters.Distinct().Count() != wanted)
        {
            throw new SyntaxException(
                span,
                $"@{hook} takes {Diagnostics.Count(wanted, "parameter")}.",
                Problem.BadDirective
            );
        }

        var syntax = new HookSyntax(
            span,
            parameters,
            SelectorRuleReader.TakeBody(scanner) ?? throw scanner.Expected("'{' or '=>'")
        );
        if (!file.Hooks.TryAdd(hook, syntax) && file.Hooks[hook].Body.Code.Canonical != syntax.Body.Code.Canonical)
        {
            diagnostics.Error(Problem.DeclaredTwice, span, $"@{hook} is already given at {file.Hooks[hook].Span}.");
        }
    }

    private string ReadParameter() =>
        scanner.ExpectCodeUntil("a parameter", ",").Tokens[^1] is { Kind: CodeTokenKind.Name } last
            ? last.Text.TrimStart('@')
            : throw scanner.Expected("a parameter's name");
}
