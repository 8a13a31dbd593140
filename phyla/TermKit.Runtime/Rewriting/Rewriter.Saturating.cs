using TermKit.Saturation;

namespace TermKit.CompilerServices;

// A saturation runs as a call too, so that what its rules' C# rewrites or computes has a limit and sees the token.
public sealed partial class Rewriter
{
    /// <summary>What runs here in place of <c>Rewrite</c>. It has limits of its own, and takes no steps.</summary>
    private Action<Rewriter>? guest;

    /// <summary>The steps taken so far, without those of the C# of matches.</summary>
    private long ownSteps;

    internal CancellationToken Token => budget.Token;

    /// <param name="view">The saturating view.</param>
    /// <param name="term">The term that it starts from.</param>
    /// <param name="token">Null for the caller's.</param>
    /// <param name="saturate">The work.</param>
    internal static void Host(RewriteView view, TermNode term, CancellationToken? token, Action<Rewriter> saturate)
    {
        var budget = new Rewriting.StepBudget(RewriteOptions.DefaultMaxSteps, 0, token ?? running?.Token ?? default);
        new Rewriter(view, term, running, budget, null) { guest = saturate }.Run();
    }

    internal void Refund() => budget.Spent = ownSteps;

    /// <summary>Accounts for a firing that would unite two classes, and says whether it may.</summary>
    internal bool TakesStep(int rule)
    {
        if (guest is not null || watch?.Admits() == false)
        {
            return guest is not null;
        }

        budget.Spend(rule);
        budget.Spent = ++ownSteps;
        CheckBudget();
        return true;
    }

    internal void Show(int rule, TermNode before, TermNode after) => watch?.Show(view.RuleAt(rule), before, after);

    private TermNode Saturate()
    {
        ownSteps = budget.Spent;
        if (guest is not null)
        {
            guest(this);
            return root;
        }

        var run = new Saturator(view, SaturateOptions.Default, keepsLog: watch is not null);
        run.Run(this, root);
        return new EGraph<TermNode>(run, root).Smallest();
    }
}
