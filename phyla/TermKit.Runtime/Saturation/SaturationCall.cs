using TermKit.CompilerServices;

namespace TermKit.Saturation;

/// <summary>A saturation as a call, so that what its rules' C# rewrites has a limit and sees the token.</summary>
/// <param name="start">What the call starts with.</param>
/// <param name="explore">
/// What <c>Saturate</c> or <c>Prove</c> does, which has limits of its own and takes no steps. Null for <c>Rewrite</c>.
/// </param>
internal sealed class SaturationCall(in CallStart start, Action<SaturationCall>? explore = null) : CallContext(start)
{
    /// <summary>The steps taken so far, without those of the C# of matches.</summary>
    private long ownSteps = start.Budget.Spent;

    public void Refund() => Budget.Spent = ownSteps;

    /// <summary>Accounts for a firing that would unite two classes, and says whether it may.</summary>
    public bool TakesStep(int rule)
    {
        if (explore is not null || Watch?.Admits() == false)
        {
            return explore is not null;
        }

        Budget.Spend(rule);
        Budget.Spent = ++ownSteps;
        CheckBudget();
        return true;
    }

    private protected override TermNode Work()
    {
        if (explore is not null)
        {
            explore(this);
            return Root;
        }

        var run = new Saturator(CalledView, SaturateOptions.Default, keepsLog: Watch is not null);
        run.Run(this, Root);
        return new EGraph<TermNode>(run, Root).Smallest();
    }
}
