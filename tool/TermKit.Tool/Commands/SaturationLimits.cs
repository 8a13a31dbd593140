using System.CommandLine;
using TermKit.Saturation;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Commands;

/// <summary>The options that every command has which can saturate.</summary>
internal sealed class SaturationLimits
{
    private readonly Option<int?> maxNodes = new("--max-nodes")
    {
        Description = "The most nodes in the graph of a saturating view. [default: 100000]",
        HelpName = "N",
    };

    private readonly Option<int?> maxRounds = new("--max-rounds")
    {
        Description = "The most rounds of a saturating view. [default: 100]",
        HelpName = "N",
    };

    public SaturationLimits(Command command)
    {
        command.Add(maxNodes);
        command.Add(maxRounds);
    }

    public static RewriteView Require(RewriteView view) =>
        view.Equalities is null
            ? throw new UsageException($"The view '{view}' is not declared with {{saturate}}.")
            : view;

    /// <summary>Saturates a term, with a count of the nodes for a person who waits.</summary>
    public static EGraph<TermNode> Explore(
        TermNode term,
        RewriteView view,
        SaturateOptions options,
        Terminal terminal
    ) => Watched(options, terminal, watched => SaturationExtensions.Explore<TermNode>(term, Require(view), watched));

    public static T Watched<T>(SaturateOptions options, Terminal terminal, Func<SaturateOptions, T> work)
    {
        string activity = "Saturating";
        SaturateOptions watched = options with
        {
            OnRound = (round, nodes) => activity = $"Saturating: round {round}, {nodes} nodes",
        };
        return options.Trace is null ? Progress.While(terminal, () => activity, () => work(watched)) : work(options);
    }

    public bool AreGiven(ParseResult call) => (call.GetValue(maxNodes) ?? call.GetValue(maxRounds)) is not null;

    public SaturateOptions OptionsOf(ParseResult call) =>
        call.GetValue(maxNodes) < 0 || call.GetValue(maxRounds) < 0
            ? throw new UsageException("--max-nodes and --max-rounds cannot be negative.")
            : new SaturateOptions
            {
                MaxNodes = call.GetValue(maxNodes) ?? SaturateOptions.Default.MaxNodes,
                MaxRounds = call.GetValue(maxRounds) ?? SaturateOptions.Default.MaxRounds,
            };
}
