using System.CommandLine;
using TermKit.CompilerServices;
using TermKit.Formats;
using TermKit.Tool.Compiling;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Commands;

internal sealed class PrintCommand : TermCommand
{
    private readonly Option<string> view = new("--view")
    {
        Description = "An unparse view. Without one, term text is laid out to fit.",
        HelpName = "V",
    };
    private readonly Option<int?> width = new("--width")
    {
        Description = "The width to fit. [default: 80]",
        HelpName = "N",
    };
    private readonly Option<string> language = new("--language")
    {
        Description = "The %language whose items are printed.",
        HelpName = "L",
    };

    public PrintCommand(Terminal terminal)
        : base(
            "print",
            "Print each term under an unparse view, or as indented term text.",
            "Calc.k --view infix --input terms.txt",
            terminal
        )
    {
        Add(view);
        Add(width);
        Add(language);
    }

    protected override void Validate(ParseResult call)
    {
        if (call.GetValue(width) < 0 || (call.GetValue(language) is not null && call.GetValue(view) is null))
        {
            throw new UsageException(
                call.GetValue(width) < 0 ? "--width cannot be negative." : "--language needs a --view."
            );
        }
    }

    protected override Action<TermNode> Prepare(ParseResult call, LoadedSpec spec)
    {
        Func<TermNode, UnparseView>? chosen = call.GetValue(view) is { } name
            ? spec.View<UnparseView>(name, "unparse view")
            : null;
        (int columns, string? spoken) = (call.GetValue(width) ?? TermNode.DefaultWidth, call.GetValue(language));
        return term =>
        {
            if (chosen?.Invoke(term) is not { } rules)
            {
                var printer = Printer.Start(Terminal.Results, columns, language: null);
                PrettyText.Write(term, printer);
                printer.Finish();
            }
            else if (spoken is null || rules.CompiledRules.Languages.Contains(spoken))
            {
                term.Print(rules, Terminal.Results, columns, spoken);
            }
            else
            {
                throw UsageException.Unknown("language", spoken, rules.CompiledRules.Languages);
            }

            Terminal.Results.WriteLine();
        };
    }
}
