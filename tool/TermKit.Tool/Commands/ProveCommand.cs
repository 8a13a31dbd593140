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
    private (TermNode Term, string Origin)? first;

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
            if (first is not var (left, origin))
            {
                first = (term, Origin);
                return;
            }

            first = null;
            RequireOnePhylum(left, origin, term);
            Print(
                Prove(left, term, SaturationLimits.Require(viewFor(left)), limits.OptionsOf(call)),
                call.GetValue(explain)
            );
        };
    }

    protected override void Finish()
    {
        if (first is var (term, origin))
        {
            throw BadPair(origin, $"The terms are proved in pairs, and {term.DebuggerText} has no partner.");
        }
    }

    private static FaultException BadPair(string origin, string message) =>
        new(Report.Error(origin, Problem.BadTerm, message));

    private void RequireOnePhylum(TermNode left, string origin, TermNode right)
    {
        if (left.PhylumInfo != right.PhylumInfo)
        {
            throw BadPair(
                origin,
                $"{left.DebuggerText} is of phylum {left.PhylumInfo}, "
                    + $"but its partner at {Origin} is of phylum {right.PhylumInfo}."
            );
        }
    }

    private Proof? Prove(TermNode left, TermNode right, RewriteView rules, SaturateOptions options) =>
        SaturationLimits.Watched(options, Terminal, watched => SaturationExtensions.Meet(left, right, rules, watched));

    private void Print(Proof? proof, bool withSteps)
    {
        Terminal.Results.WriteLine(proof is null ? "unknown" : "equal");
        if (withSteps && proof?.Steps is [_, ..])
        {
            Terminal.Results.WriteLine(proof);
        }
    }
}
