using System.Runtime.CompilerServices;
using TermKit.Rewriting;

namespace TermKit.CompilerServices;

// While the RedexTable pays, functions hand over the redexes that right-hand sides give them, to be looked up.
public sealed partial class Rewriter
{
    private RedexTable? redexes;
    private bool isSharing;
    private long nextTrial;

    /// <summary>Whether a function must give its redex to <see cref="Defer"/> instead of matching it.</summary>
    /// <param name="original">The node that is being visited, or null for a call from a right-hand side.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Defers(TermNode? original) =>
        entryCheck.IsPastKnown && (MustUnwind() || (isSharing && original is null));

    /// <summary>The normal form of a shared redex over normal fields; or, while unwinding, the redex.</summary>
    public T Defer<T>(T redex)
        where T : TermNode => isUnwinding ? redex : Unsafe.As<T>(redex.IsDraft ? Share(redex) : Visit(redex));

    private void StartSharing()
    {
        redexes ??= new RedexTable();
        (isSharing, nextTrial) = (true, long.MaxValue);
        UpdateEntryCheck();
    }

    private void StopSharing()
    {
        (isSharing, nextTrial) = (false, Budget.Spent + redexes!.EndTrial());
        PassSteps();
        UpdateEntryCheck();
    }

    private void PassSteps() => Budget.PassUntil(Math.Min(nextTrial, Budget.Spent + RedexTable.StepsBetweenTries));

    private TermNode Share(TermNode redex)
    {
        redex.Hash = Stamp.PendingDraft;
        RedexTable table = redexes!;
        if (!table.TryPay() || !TryInternBelow(redex, table))
        {
            StopSharing();
            return Visit(redex);
        }

        TermNode key = redex.InternDraft(this);
        if (table.Find(key) is { } earlier && Settled(earlier.Redex) is { } known)
        {
            table.Earn(earlier);
            return known;
        }

        var entry = new RedexTable.Entry(redex);
        table.Add(key, entry);
        long start = Budget.Spent + table.Saved;
        TermNode result = Visit(redex);
        entry.Steps = isUnwinding ? entry.Steps : Budget.Spent + table.Saved - start;
        return result;
    }
}
