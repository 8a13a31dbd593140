using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Reading;

/// <summary>Reads the rules of a <c>.k</c> file, and the blocks and loops around them.</summary>
internal sealed class RuleReader(Scanner scanner, TermFile file, Diagnostics diagnostics)
{
    private readonly TermReader terms = new(scanner);

    private Loop? Loop { get; init; }

    private (bool IsRewrite, List<Name> Views)? Block { get; init; }

    public bool SeesGroup() => scanner.SeesWord("%for") || scanner.SeesWord("%rewrite") || scanner.SeesWord("%unparse");

    /// <summary>Reads a rule, or a loop or a block of them.</summary>
    public void Read()
    {
        Span start = scanner.Here;
        if (scanner.TakeWord("%for"))
        {
            Loop loop = new LoopReader(scanner).ReadHeading(start, Loop);
            ReadInside(loop, Block);
        }
        else if (SeesGroup() && Block is null)
        {
            bool isRewrite = scanner.TakeWord("%rewrite") || !scanner.TakeWord("%unparse");
            ReadInside(Loop, (isRewrite, scanner.TakeNames(ViewReader.RegionOf(isRewrite))));
        }
        else if (!scanner.Take(";"))
        {
            file.Rules.Add(ReadRule());
        }
    }

    private void ReadInside(Loop? loop, (bool, List<Name>)? block) =>
        scanner.ReadBlock(diagnostics, new RuleReader(scanner, file, diagnostics) { Loop = loop, Block = block }.Read);

    private RuleSyntax ReadRule()
    {
        int start = scanner.Position;
        bool isAtTop = Loop is null && Block is null;
        scanner.Offer(Region.Rule);
        if (!scanner.SeesName() && scanner.Peek() is not ('*' or '('))
        {
            throw scanner.Expected(isAtTop ? "a phylum, a rule or a directive" : "a rule or '}'");
        }

        var forms = new List<Form>();
        do
        {
            forms.Add(new PatternReader(scanner).ReadForm());
        } while (scanner.Take(","));

        if (scanner.IsPastHole)
        {
            return new RuleSyntax(forms, [], scanner.From(start)) { Loop = Loop };
        }

        bool isOfFunction = Block is null && scanner.Take("=>");
        if (!isOfFunction && !scanner.Take("->"))
        {
            bool mayBePhylum = isAtTop && forms is [{ Pattern: PatternSyntax.Word, Conditions: [] }];
            throw scanner.Expected(mayBePhylum ? "':' for a phylum or '->' for a rule" : "'->'");
        }

        List<ClauseSyntax> clauses = isOfFunction ? [new([], terms.ReadTerm(), [])] : ReadRightSide();
        if (Block is not { IsRewrite: false })
        {
            scanner.Expect(";", "at the end of the rule");
        }

        return new RuleSyntax(forms, clauses, scanner.From(start)) { IsOfFunction = isOfFunction, Loop = Loop };
    }

    private List<ClauseSyntax> ReadRightSide() =>
        Block switch
        {
            (true, var views) => [new(views, terms.ReadTerm(), [])],
            (false, var views) => [new(views, null, new ItemReader(scanner).ReadUntil(";"))],
            null => ReadClauses(),
        };

    private List<ClauseSyntax> ReadClauses()
    {
        var clauses = new List<ClauseSyntax>();
        string opener = scanner.Peek() is '<' or '[' ? $"{scanner.Peek()}" : throw scanner.Expected("'<' or '['");
        for (; scanner.Take(opener); scanner.Take(","))
        {
            List<Name> views = scanner.TakeNames(ViewReader.RegionOf(opener == "<"));
            scanner.Expect(":", "after the views");
            clauses.Add(
                opener == "<"
                    ? new ClauseSyntax(views, terms.ReadTerm(), [])
                    : new ClauseSyntax(views, null, new ItemReader(scanner).ReadUntil("]"))
            );
            if (opener == "<")
            {
                scanner.Expect(">", "after the term; C# needs braces around it");
            }
        }

        return clauses;
    }
}
