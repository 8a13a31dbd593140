using System.Runtime.CompilerServices;

namespace TermKit.Calling;

/// <summary>
/// The limit and the token of a rewriting, with the steps that it has taken and the last rules. A firing only counts
/// down to the next step that needs attention, since in a tight loop anything more would show.
/// </summary>
internal struct StepBudget(long limit, long spent, CancellationToken token)
{
    private const int RulesKept = 16;
    private const int StepsBetweenPolls = 16;

    /// <summary>
    /// The rules at the steps that got attention, which all do near the limit. Each is a position plus one.
    /// </summary>
    private Ring notedRules;

    private int notes;
    private int lastRule = -1;
    private long due = spent;
    private long left;

    public long Spent
    {
        readonly get => due - left;
        set => left = due - value;
    }

    public readonly long Limit => limit;

    public readonly long StepsLeft => limit - Spent;

    public readonly bool IsOverdrawn => Spent > limit;

    public readonly CancellationToken Token => token;

    /// <summary>Counts a firing, and says whether there is more to do about it. Mostly there is not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Spend(int rule)
    {
        lastRule = rule;
        return --left < 0;
    }

    public void NoteLastRule() => notedRules[notes++ & (RulesKept - 1)] = (ushort)(lastRule + 1);

    /// <summary>Lets firings pass up to a given step, or until the limit or the token must be looked at.</summary>
    public void PassUntil(long step)
    {
        long now = Spent;
        due = Math.Min(Math.Min(step, limit - RulesKept), token.CanBeCanceled ? now + StepsBetweenPolls : step);
        Spent = now;
    }

    /// <summary>What a nested call starts with.</summary>
    public readonly StepBudget Rest() => new(limit, Spent, token);

    /// <summary>The positions of the rules that fired last, the latest last.</summary>
    public readonly int[] LastRules()
    {
        var rules = new List<int>();
        for (int i = 0; i < RulesKept; i++)
        {
            rules.Add(notedRules[(notes + i) & (RulesKept - 1)] - 1);
        }

        return [.. rules.Append(lastRule).Where(rule => rule >= 0)];
    }

    [InlineArray(RulesKept)]
    private struct Ring
    {
        private ushort first;
    }
}
