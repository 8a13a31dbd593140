using TermKit.CompilerServices;

namespace TermKit.Saturation;

/// <summary>One run of a saturating view: its rounds, and which rules each round holds back.</summary>
internal sealed class Saturator
{
    // A rule with more new matches than this sits out some rounds. Each time, both numbers double.
    private const long FirstAllowance = 1_000;
    private const long FirstPause = 5;
    private const int MostDoublings = 48;

    private readonly RewriteView view;
    private readonly SaturateOptions options;
    private readonly Equality[] rules;
    private readonly Turn[] turns;
    private readonly Graph graph;
    private readonly Constants? constants;
    private SaturationCall call = null!;
    private int goal;

    public Saturator(RewriteView view, SaturateOptions options, bool keepsLog)
    {
        (this.view, this.options, Log) = (view, options, keepsLog ? [] : null);
        Equalities compiled = view.Equalities!.Value;
        constants = compiled.ConstantKinds is [] ? null : new Constants(compiled.ConstantKinds);
        Terms = new TermGraph(compiled.OperatorsIn(view.Schema), constants);
        (graph, rules) = (Terms.Graph, compiled.Rules);
        turns = new Turn[rules.Length];
        Snapshot = new Snapshot(graph);
        Smallest = new SmallestTerms(Terms, Snapshot);
    }

    public TermGraph Terms { get; }

    public Snapshot Snapshot { get; }

    public SmallestTerms Smallest { get; }

    /// <summary>The firings that united two classes, if a proof or a trace needs them.</summary>
    public List<Firing>? Log { get; }

    public int Root { get; private set; }

    public int Rounds { get; private set; }

    public StopReason StopReason { get; private set; }

    public bool HasReachedGoal => goal != Graph.None && graph.Find(goal) == graph.Find(Root);

    public bool MustStop => graph.IsFull || constants?.Conflict is not null || HasReachedGoal;

    /// <summary>Runs the rules as a part of a call, until they stop or the term meets another.</summary>
    /// <exception cref="UnsoundRulesException">Two constants became equal.</exception>
    public void Run(SaturationCall within, TermNode term, TermNode? other = null)
    {
        if (!term.PhylumInfo.IsShared)
        {
            throw new ArgumentException(
                $"The view '{view}' saturates, which needs shared terms, but the phylum {term.PhylumInfo} is unshared.",
                nameof(term)
            );
        }

        (call, Root, goal) = (within, Terms.Add(term), other is null ? Graph.None : Terms.Add(other));
        graph.Limit(options.MaxNodes);
        StopReason = RunRounds(new Search(this, call));
        if (constants?.Conflict is var (first, second))
        {
            throw Unsound(term, other, ConstantAt(first), ConstantAt(second));
        }

        Root = graph.Find(Root);
    }

    /// <summary>Makes <see cref="Snapshot"/> show the whole of the finished graph.</summary>
    public void Finish()
    {
        Terms.Forget();
        Snapshot.Take(hiding: null);
    }

    public void Count(int rule)
    {
        if (options.Counts is { } counts)
        {
            counts[view.RuleAt(rule)] = counts.TryGetValue(view.RuleAt(rule), out long count) ? count + 1 : 1;
        }
    }

    public void Record(int rule, TermNode before, TermNode after)
    {
        Log!.Add(new Firing(view.RuleAt(rule), before, after));
        call.Watch?.Show(view.RuleAt(rule), before, after);
        options.Trace?.Invoke(new RewriteStep(Log.Count, view.RuleAt(rule), before, after));
    }

    private StopReason RunRounds(Search search)
    {
        bool needsTerms = Log is not null || Array.Exists(rules, rule => rule.SeesTerms);
        while (Rounds < options.MaxRounds && !MustStop)
        {
            call.ThrowIfCancelled();
            Rounds++;
            options.OnRound?.Invoke(Rounds, graph.NodeCount);
            Terms.Forget();
            Snapshot.Take(hiding: constants);
            if (needsTerms)
            {
                Smallest.Update();
            }

            bool hasGrown = RunRound(search);
            graph.Rebuild();
            if (!hasGrown && !graph.IsFull)
            {
                return StopReason.Saturated;
            }
        }

        return graph.IsFull ? StopReason.NodeLimit : StopReason.RoundLimit;
    }

    /// <summary>Says whether the graph has changed. While it has not, the rules that sit out are called back.</summary>
    private bool RunRound(Search search)
    {
        long before = graph.Changes;
        while (true)
        {
            for (int i = 0; i < rules.Length && !MustStop; i++)
            {
                if (turns[i].ResumesAt <= Rounds && turns[i].LastRun < Snapshot.Time)
                {
                    TakeTurn(search, rules[i], ref turns[i]);
                }
            }

            long[] resumptions = [.. turns.Where(turn => turn.LastRun < Snapshot.Time).Select(turn => turn.ResumesAt)];
            if (graph.Changes != before || MustStop || resumptions is [])
            {
                return graph.Changes != before;
            }

            long skipped = resumptions.Min() - Rounds;
            foreach (ref Turn turn in turns.AsSpan())
            {
                turn.ResumesAt -= skipped;
            }
        }
    }

    private void TakeTurn(Search search, Equality rule, ref Turn turn)
    {
        int since = rule.IsRepeated || view.IsVolatile ? 0 : turn.LastRun;
        if (search.HasAtMost(FirstAllowance << turn.Pauses, rule, since))
        {
            search.Fire(rule, since);
            turn.LastRun = Snapshot.Time;
        }
        else
        {
            turn.ResumesAt = Rounds + (FirstPause << turn.Pauses);
            turn.Pauses = Math.Min(turn.Pauses + 1, MostDoublings);
        }
    }

    private TermNode ConstantAt(int node)
    {
        Snapshot.Take(hiding: null);
        OperatorInfo op = Terms.OperatorOf(node);
        return op.Create([.. graph.FieldsOf(node).ToArray().Zip(op.Fields, Smallest.ValueOf)]);
    }

    /// <summary>A log slows every run, so one that turns out to need it is done again.</summary>
    private UnsoundRulesException Unsound(TermNode term, TermNode? other, TermNode first, TermNode second)
    {
        if (Log is null)
        {
            new Saturator(view, options with { Counts = null }, keepsLog: true).Run(call, term, other);
        }

        return new UnsoundRulesException(view, first, second, Log is null ? null : new Proof(Log, first, second));
    }

    private struct Turn
    {
        /// <summary>The time of the snapshot whose matches the rule has all had.</summary>
        public int LastRun;
        public int Pauses;
        public long ResumesAt;
    }
}

/// <summary>An instance of a rule.</summary>
internal readonly record struct Firing(RewriteRule Rule, TermNode Before, TermNode After);
