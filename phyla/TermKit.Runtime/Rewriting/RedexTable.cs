namespace TermKit.Rewriting;

/// <summary>
/// The results of the redexes that right-hand sides have made, and the account of whether keeping them pays.
/// </summary>
/// <remarks>
/// Rules that meet one redex by many ways take exponential time unless its result is kept. But a look-up costs as much
/// as a hundred steps, and most rules never meet an expensive redex twice. So the table is tried now and then, for a
/// number of look-ups that is a small part of the steps so far. Each hit allows more, by the steps that it saved.
/// Trials double in length, so one is in the end long enough for any repetition to show.
/// </remarks>
internal sealed class RedexTable
{
    /// <summary>A prime, so that the rules that are noted at such steps are a fair sample.</summary>
    public const int StepsBetweenTries = 8_191;

    public const int StepsBeforeFirstTrial = 8 * StepsBetweenTries;

    private const int FirstLength = 32;
    private const int StepsForTrialLookUp = 8_192;
    private const int StepsForLookUp = 128;

    /// <summary>Savings double with each level of a shared term, and would overflow.</summary>
    private const long LargestSaving = 1 << 22;

    private RecentTerms<Entry>? entries;
    private long trialLength = FirstLength;
    private long lookUpsLeft = FirstLength;
    private long lookUps;

    public bool IsPaying => lookUpsLeft >= 0;

    /// <summary>The steps that hits have spared.</summary>
    public long Saved { get; private set; }

    /// <summary>Makes ready for the next trial, and says how many steps must come before it.</summary>
    public long EndTrial() => (lookUpsLeft = trialLength *= 2) * StepsForTrialLookUp;

    /// <summary>Pays for a look-up, or for interning one node.</summary>
    public bool TryPay()
    {
        lookUps++;
        return --lookUpsLeft >= 0;
    }

    public Entry? Find(TermNode key) => entries?.Find(key);

    public void Add(TermNode key, Entry entry) => (entries ??= new()).Add(key, entry);

    /// <summary>What is earned has a cap, so that work without repeats does not live on old savings for ever.</summary>
    public void Earn(Entry hit)
    {
        long saving = Math.Min(hit.Steps, LargestSaving);
        Saved += saving;
        long earned = Math.Min(lookUpsLeft + (saving / StepsForLookUp), trialLength + (2 * lookUps));
        lookUpsLeft = Math.Max(lookUpsLeft, earned);
    }

    /// <summary>A draft that comes to hold its result.</summary>
    public sealed class Entry(TermNode redex)
    {
        public TermNode Redex => redex;

        /// <summary>The steps that it would take without the table. One that was unwound counts as dear.</summary>
        public long Steps { get; set; } = LargestSaving;
    }
}
