using System.CommandLine;
using TermKit.Formats;
using TermKit.Saturation;
using TermKit.Tool.Compiling;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Commands;

internal sealed class RewriteCommand : TermCommand
{
    private readonly Option<string[]> views = new("--view")
    {
        Description = "A rewrite view. Several apply in turn.",
        HelpName = "V",
        Required = true,
    };
    private readonly Option<bool> stats = new("--stats")
    {
        Description = "Show how often each rule fired, and how each saturation ended.",
    };
    private readonly Option<bool> trace = new("--trace") { Description = "Show each step." };
    private readonly Option<long?> maxSteps = new("--max-steps")
    {
        Description = "The most steps for one term under one view. [default: 20000000]",
        HelpName = "N",
    };
    private readonly Option<bool> dot = new("--dot")
    {
        Description = "Print the graph of the last view, which must saturate, for Graphviz.",
    };

    private readonly SaturationLimits limits;
    private readonly Dictionary<RewriteRule, long> counts = [];

    public RewriteCommand(Terminal terminal)
        : base(
            "rewrite",
            "Print the normal form of each term; under a saturating view, the smallest equal term.",
            "Calc.k --view simplify --term \"Add(Num(1), Num(2))\"",
            terminal
        )
    {
        Add(views);
        Add(stats);
        Add(trace);
        Add(maxSteps);
        Add(dot);
        limits = new SaturationLimits(this);
    }

    protected override int Run(ParseResult call)
    {
        try
        {
            return base.Run(call);
        }
        finally
        {
            // After a failure too: the counts are how one finds the rules that loop.
            ShowCounts(call.GetValue(stats));
        }
    }

    protected override void Validate(ParseResult call)
    {
        limits.OptionsOf(call);
        if (call.GetValue(maxSteps) < 0)
        {
            throw new UsageException("--max-steps cannot be negative.");
        }
    }

    protected override Action<TermNode> Prepare(ParseResult call, LoadedSpec spec)
    {
        Func<TermNode, RewriteView>[] inTurn = Array.ConvertAll(call.GetRequiredValue(views), name =>
            spec.View<RewriteView>(name, "rewrite view")
        );
        var options = new RewriteOptions
        {
            MaxSteps = call.GetValue(maxSteps) ?? RewriteOptions.DefaultMaxSteps,
            Counts = call.GetValue(stats) ? counts : null,
            Trace = call.GetValue(trace) ? step => Terminal.Errors.WriteLine(step) : null,
        };
        SaturateOptions saturation = limits.OptionsOf(call) with { Counts = options.Counts, Trace = options.Trace };
        return term =>
        {
            EGraph<TermNode>? graph = null;
            foreach ((int i, Func<TermNode, RewriteView> viewFor) in inTurn.Index())
            {
                RewriteView view = viewFor(term);
                bool saturates = view.Equalities is not null || (call.GetValue(dot) && i == inTurn.Length - 1);
                graph = saturates ? Saturate(term, view, saturation) : null;
                term = graph?.Smallest() ?? Normalize(term, view, options);
            }

            if (call.GetValue(dot))
            {
                Terminal.Results.Write(graph!.ToDot());
            }
            else
            {
                TermText.WriteLine(term, Terminal.Results);
            }
        };
    }

    private TermNode Normalize(TermNode term, RewriteView view, RewriteOptions options) =>
        options.Trace is null
            ? Progress.While(Terminal, "Rewriting", () => view.Run(term, options))
            : view.Run(term, options);

    private EGraph<TermNode> Saturate(TermNode term, RewriteView view, SaturateOptions options)
    {
        EGraph<TermNode> graph = SaturationLimits.Explore(term, view, options, Terminal);
        if (options.Counts is not null || (Terminal.IsInteractive && graph.StopReason != StopReason.Saturated))
        {
            Terminal.Errors.WriteLine(graph);
        }

        return graph;
    }

    private static string Row(long count, string what) => $"{count}".PadLeft(12) + "  " + what;

    private void ShowCounts(bool isWanted)
    {
        if (!isWanted)
        {
            return;
        }

        foreach (
            (RewriteRule rule, long count) in counts
                .OrderByDescending(each => each.Value)
                .ThenBy(each => each.Key.File, StringComparer.Ordinal)
                .ThenBy(each => each.Key.Line)
        )
        {
            Terminal.Errors.WriteLine(Row(count, $"{rule}  {rule.Text}"));
        }

        Terminal.Errors.WriteLine(Row(counts.Values.Sum(), "steps in all"));
    }
}
