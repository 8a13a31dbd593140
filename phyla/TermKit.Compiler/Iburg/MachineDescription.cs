using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Iburg;

/// <summary>A terminal with its children, or a nonterminal.</summary>
internal sealed record BurgTree(Name Name, IReadOnlyList<BurgTree> Children);

/// <summary>
/// A rule of iburg, which has a number, or of lburg, which has a template. A cost that is no number is C.
/// </summary>
internal sealed record BurgRule(Name Goal, BurgTree Pattern, string? Number, string? Template, string Cost);

/// <summary>Reads the grammar in an iburg, burg or lburg file, and passes over its C.</summary>
internal sealed class MachineDescription
{
    private readonly Scanner scanner;
    private readonly Diagnostics diagnostics;
    private bool isInRules;

    public MachineDescription(SourceText source, Diagnostics diagnostics)
    {
        (scanner, this.diagnostics) = (new Scanner(source) { SkipsHashLines = true }, diagnostics);
        while (!scanner.IsAtEnd && !(isInRules && scanner.Sees("%%")) && !diagnostics.IsFull)
        {
            int start = scanner.Position;
            try
            {
                ReadLine();
            }
            catch (SyntaxException fault)
            {
                fault.ReportTo(diagnostics);
                scanner.Position = EndOfLine(start);
            }
        }
    }

    public Name? Start { get; private set; }

    public OrderedDictionary<string, Name> Terminals { get; } = [];

    public List<BurgRule> Rules { get; } = [];

    private int EndOfLine(int from) =>
        scanner.Source.Text.IndexOf('\n', from) is >= 0 and int end ? end : scanner.Source.Text.Length;

    private void ReadLine()
    {
        Span start = scanner.Here;
        if (scanner.Take("%{"))
        {
            int end = scanner.Source.Text.IndexOf("\n%}", start.Start, StringComparison.Ordinal);
            scanner.Position = end >= 0 ? end + 3 : throw new SyntaxException(start, "This '%{' has no matching '%}'.");
        }
        else if (isInRules)
        {
            Rules.Add(ReadRule());
        }
        else if (scanner.TakeWord("%start"))
        {
            Start = scanner.ExpectName("a nonterminal");
        }
        else if (scanner.TakeWord("%term"))
        {
            ReadTerminals();
        }
        else
        {
            isInRules = scanner.Take("%%") ? true : throw scanner.Expected("'%term', '%start' or '%%'");
        }
    }

    private void ReadTerminals()
    {
        while (scanner.TakeName() is { } name)
        {
            scanner.Expect("=");
            ExpectNumber();
            if (!Terminals.TryAdd(name.Text, name))
            {
                diagnostics.Twice("terminal", name, Terminals[name.Text].Span);
            }
        }
    }

    private BurgRule ReadRule()
    {
        Name goal = scanner.ExpectName("a rule");
        scanner.Expect(":");
        BurgTree pattern = ReadTree();
        if (scanner.Sees("\""))
        {
            string template = scanner.ExpectQuoted();
            int start = scanner.From(0).End;
            scanner.Position = EndOfLine(start);
            return new BurgRule(
                goal,
                pattern,
                null,
                template,
                scanner.From(start).Text.Trim() is [_, ..] cost ? cost : "0"
            );
        }

        scanner.Expect("=", "and a rule number, or a template");
        string number = ExpectNumber();

        // burg allows several costs, and by default counts the first.
        List<string> costs = scanner.Take("(") ? scanner.ListUntil(")", ExpectNumber) : [];
        scanner.Expect(";");
        return new BurgRule(goal, pattern, number, null, costs.FirstOrDefault("0"));
    }

    private BurgTree ReadTree() =>
        scanner.Nested(() =>
            new BurgTree(
                scanner.ExpectName("a terminal or a nonterminal"),
                scanner.Take("(") ? scanner.ListUntil(")", ReadTree) : []
            )
        );

    private string ExpectNumber() =>
        scanner.LookAhead(() =>
            char.IsAsciiDigit(scanner.Peek()) && scanner.TakeLiteral()!.Value.All(char.IsAsciiDigit)
        )
            ? scanner.TakeLiteral()!.Value
            : throw scanner.Expected("a whole number");
}
