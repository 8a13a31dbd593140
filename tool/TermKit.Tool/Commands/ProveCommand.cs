using System.CommandLine;
using TermKit.Compiler.Sources;
using TermKit.Saturation;
using TermKit.Tool.Compiling;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Commands;

internal sealed class ProveCommand : TermCommand
{
    private readonly Option<string> view = new("--view")
    {
        Description = "A saturating view.",
        HelpName = "V",
        Required = true,
    };

    private readonly Option<bool> explain = new("--explain") { Description = "Print the steps of each proof." };
    private readonly SaturationLimits limits;
    private TermNode? first;

    public ProveCommand(Terminal terminal)
        : base(
            "prove",
            "Print 'equal' or 'unknown' for each pair of terms.",
            "Algebra.k --view algebra --explain --term \"Add(Num(1), Num(2)) Add(Num(2), Num(1))\"",
            terminal
        )
    {
        Add(view);
        Add(explain);
        limits = new SaturationLimits(this);
    }

    protected override void Validate(ParseResult call) => limits.OptionsOf(call);

    protected override Action<TermNode> Prepare(ParseResult call, LoadedSpec spec)
    {
        Func<TermNode, RewriteView> viewFor = spec.View<RewriteView>(call.GetRequiredValue(view), "rewrite view");
        return term =>
        {
            TermNode? left = first;
            first = left is null ? term : null;
            if (left is not null)
            {
                Print(
                    Prove(left, term, SaturationLimits.Require(viewFor(left)), limits.OptionsOf(call)),
                    call.GetValue(explain)
                );
            }
        };
    }

    protected override void Finish()
    {
        if (first is not null)
        {
            throw BadPair($"The terms are proved in pairs, and {first.DebuggerText} has no partner.");
        }
    }

    private static FaultException BadPair(string message) => new(Report.Error("<input>", Problem.BadTerm, message));

    private Proof? Prove(TermNode left, TermNode right, RewriteView rules, SaturateOptions options) =>
        left.PhylumInfo == right.PhylumInfo
            ? SaturationLimits.Watched(options, Terminal, watched =>
                SaturationExtensions.Meet(left, right, rules, watched)
            )
            : throw BadPair(
                $"{left.DebuggerText} is of phylum {left.PhylumInfo}, but its partner is of phylum {right.PhylumInfo}."
            );

    private void Print(Proof? proof, bool withSteps)
    {
        Terminal.Results.WriteLine(proof is null ? "unknown" : "equal");
        if (withSteps && proof?.Steps is [_, ..])
        {
            Terminal.Results.WriteLine(proof);
        }
    }
}
