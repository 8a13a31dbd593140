using TermKit.CompilerServices;

namespace TermKit.Stepping;

/// <summary>
/// Chooses where the rules are tried, one whole step at a time and from a stack in the heap. It runs the same compiled
/// rules as the engine does on its own.
/// </summary>
internal abstract class Stepper(Rewriter rules)
{
    protected Rewriter Rules => rules;

    public static Stepper For(Rewriter rules) =>
        rules.Strategy switch
        {
            Strategy.Innermost => new InnermostStepper(rules),
            Strategy.Once or Strategy.Outermost => new OutermostStepper(rules),
            _ => new PassStepper(rules),
        };

    public abstract TermNode Run(TermNode term);

    /// <summary>Takes a step at the root, if a rule changes the term and the watchers allow it.</summary>
    protected (bool HasFired, TermNode After) StepOnce(TermNode term)
    {
        (int rule, TermNode after) = rules.TryRoot(term);
        if (rule < 0)
        {
            return (false, term);
        }

        bool isSame = after == term;
        if (isSame || rules.Watch?.Admits() == false)
        {
            rules.Budget.Spent--;
            return (false, isSame ? after : term);
        }

        rules.CheckBudget();
        rules.Watch?.Show(rules.CalledView.RuleAt(rule), term, after);
        return (true, after);
    }

    /// <summary>A node on the way down. Its children are replaced by their results, one after another.</summary>
    protected class Visit(TermNode term)
    {
        public TermNode Term { get; set; } = term;

        public TermNode[] Children { get; set; } = TermKit.Children.ToArray(term);

        public int Next { get; set; }

        public TermNode Rebuilt => TermKit.Children.Replace(Term, Children);
    }
}
