using TermKit.Calling;

namespace TermKit.Rewriting;

/// <summary>
/// The results of the redexes that right-hand sides have made, and the account of whether keeping them pays.
/// </summary>
/// <remarks>
/// Rules that meet one redex by many ways take exponential time unless its result is kept. But a look-up costs as much
/// as hundreds of steps, and most rules never meet an expensive redex twice. So the table is tried now and then, on a
/// credit that is a small part of the work so far. Each look-up is paid from the credit, and each hit adds what it
/// saved. Trials double in length, so one is in the end long enough for any repetition to show.
/// </remarks>
internal sealed class RedexTable(long firstTrial)
{
    /// <summary>The steps between two tries. A prime, so that the rules noted then are a fair sample.</summary>
    public const int StepsBetweenTries = 8_191;

    /// <summary>The work before the first trial.</summary>
    public const int FirstTrial = FirstLength * WorkForTrialLookUp;

    private const int FirstLength = 32;
    private const int WorkForTrialLookUp = 32_768;
    private const int WorkForLookUp = 512;
    private const int BytesForWork = 8;

    /// <summary>Savings double with each level of a shared term, and would overflow.</summary>
    private const long LargestSaving = 1 << 22;

    private RecentTerms<Entry>? entries;
    private long trialLength = FirstLength;
    private long nextTrial = firstTrial;
    private long saved;
    private long credit;
    private long lookUps;

    public bool HasCredit => credit >= 0;

    /// <summary>A clock that goes by steps and by what they allocate, since that makes a step dear.</summary>
    public static long WorkOf(in StepBudget budget) =>
        budget.Spent + (GC.GetAllocatedBytesForCurrentThread() / BytesForWork);

    /// <summary>The same, with what hits have saved.</summary>
    public long FullWorkOf(in StepBudget budget) => WorkOf(budget) + saved;

    public bool TryStartTrial(in StepBudget budget)
    {
        credit = trialLength;
        return WorkOf(budget) >= nextTrial;
    }

    public void EndTrial(in StepBudget budget) =>
        nextTrial = WorkOf(budget) + ((trialLength *= 2) * WorkForTrialLookUp);

    /// <summary>Pays for a look-up, or for interning one node.</summary>
    public bool TryPay()
    {
        lookUps++;
        return --credit >= 0;
    }

    public Entry? Find(TermNode key) => entries?.Find(key);

    public void Add(TermNode key, Entry entry) => (entries ??= new()).Add(key, entry);

    /// <summary>The credit is capped, so that work without repeats does not live on old savings for ever.</summary>
    public void Earn(Entry hit)
    {
        long saving = Math.Min(hit.Work, LargestSaving);
        saved += saving;
        credit = Math.Max(credit, Math.Min(credit + (saving / WorkForLookUp), trialLength + (2 * lookUps)));
    }

    /// <summary>A draft that comes to hold its result.</summary>
    public sealed class Entry(TermNode redex)
    {
        public TermNode Redex => redex;

        /// <summary>The work that it would take without the table. One that was unwound counts as dear.</summary>
        public long Work { get; set; } = LargestSaving;
    }
}
