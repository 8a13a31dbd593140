using System.Collections;
using System.CommandLine;
using TermKit.CompilerServices;
using TermKit.Saturation;
using TermKit.Tool.Compiling;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Commands;

internal sealed class SelectCommand : TermCommand
{
    private readonly Option<string> goal = new("--goal")
    {
        Description = "The nonterminal to reduce to. [default: the @Start]",
        HelpName = "G",
    };
    private readonly Option<string> className = new("--selector")
    {
        Description = "The selector's class, if the spec has several.",
        HelpName = "S",
    };
    private readonly Option<bool> cost = new("--cost")
    {
        Description = "Print the least cost, or 'none', instead of running the actions.",
    };
    private readonly Option<bool> explain = new("--explain") { Description = "Print the cover as a tree of rules." };
    private readonly Option<bool> dot = new("--dot") { Description = "Print the cover for Graphviz." };

    private readonly Option<string> saturate = new("--saturate")
    {
        Description = "A saturating view. The cheapest equal term takes the place of each term.",
        HelpName = "V",
    };

    private readonly SaturationLimits limits;

    public SelectCommand(Terminal terminal)
        : base(
            "select",
            "Find the least-cost cover of each term, and print what its actions return.",
            "Calc.k X86.burg --explain --term \"Add(Num(1), Num(2))\"",
            terminal
        )
    {
        Add(goal);
        Add(className);
        Add(cost);
        Add(explain);
        Add(dot);
        Add(saturate);
        limits = new SaturationLimits(this);
    }

    protected override void Validate(ParseResult call)
    {
        limits.OptionsOf(call);
        if (limits.AreGiven(call) && call.GetValue(saturate) is null)
        {
            throw new UsageException("--max-nodes and --max-rounds need --saturate.");
        }

        if (new[] { cost, explain, dot }.Count(call.GetValue) > 1)
        {
            throw new UsageException("Give only one of --cost, --explain and --dot.");
        }
    }

    protected override Action<TermNode> Prepare(ParseResult call, LoadedSpec spec)
    {
        Type type = Choose([.. spec.Selectors], call.GetValue(className));
        ISelector first = Create(type);
        Grammar grammar = first.Grammar.Schema is null
            ? throw new UsageException($"{type.Name} has an @INodeType, and the tool reads only terms.")
            : first.Grammar;
        int wanted =
            call.GetValue(goal) is not { } name ? first.Start
            : Array.IndexOf(grammar.Goals, name) is >= 0 and int index ? index
            : throw UsageException.Unknown("nonterminal", name, grammar.Goals);
        Func<TermNode, RewriteView>? viewFor = call.GetValue(saturate) is { } view
            ? spec.View<RewriteView>(view, "rewrite view")
            : null;
        return term =>
        {
            if (viewFor is not null)
            {
                EGraph<TermNode> graph = SaturationLimits.Explore(
                    term,
                    viewFor(term),
                    limits.OptionsOf(call),
                    Terminal
                );
                TermNode? best = Progress.While(Terminal, "Selecting", () => graph.CheapestFor(Create(type), wanted));
                Terminal.Errors.Write(
                    best is null && !call.GetValue(cost) ? "No equal term has a cover either.\n" : ""
                );
                term = best ?? term;
            }

            // A new instance, so that the result for a term does not depend on the terms before it.
            Selection? none = null;
            var selection = Selection.Start(ref none, Create(type), grammar);
            Print(
                call.GetValue(cost) ? selection.CostOf(term, wanted) ?? (object)"none"
                : call.GetValue(explain) ? selection.Explain(term, wanted)
                : call.GetValue(dot) ? selection.Explain(term, wanted).ToDot()
                : selection.Reduce(term, wanted)
            );
        };
    }

    private static Type Choose(List<Type> selectors, string? name) =>
        name is not null
            ? selectors.Find(type => type.Name == name || type.Name == name + "Selector" || type.FullName == name)
                ?? throw UsageException.Unknown("selector", name, selectors.ConvertAll(type => type.Name))
        : selectors is [Type only] ? only
        : throw new UsageException(
            selectors is []
                ? "The spec has no selector."
                : $"Choose one of {string.Join(", ", selectors.Select(type => type.Name))} with --selector."
        );

    private static ISelector Create(Type type) =>
        type.GetConstructor([]) is { } constructor
            ? (ISelector)constructor.Invoke([])
            : throw new UsageException(
                $"{type.Name} has no constructor without parameters, so the tool cannot make one."
            );

    /// <summary>A line for a result, or for each element of a collection; nothing for void or null.</summary>
    private void Print(object? result)
    {
        foreach (object? item in result is IEnumerable items and not (string or TermNode) ? items : new[] { result })
        {
            if (item is not null && Values.Text(item) is var text)
            {
                Terminal.Results.Write(text.EndsWith('\n') ? text : text + "\n");
            }
        }
    }
}
