namespace TermKit;

/// <summary>
/// Limits and observers for one call of <c>Rewrite</c>. With <see cref="Counts"/>, <see cref="Trace"/> or
/// <see cref="Window"/>, every redex is built and results from earlier calls are not used, so that what is seen
/// is the same on every call. That is slower; options that are off cost nothing.
/// </summary>
/// <remarks>
/// A call without options that a rule's C# makes takes its caller's token, and what is left of its limit.
/// </remarks>
/// <example><code>
/// var counts = new Dictionary&lt;RewriteRule, long&gt;();
/// e.Rewrite(Views.Simplify, new() { Counts = counts, Trace = Console.WriteLine });
/// </code></example>
public sealed record RewriteOptions
{
    internal const long DefaultMaxSteps = 20_000_000;

    internal static RewriteOptions Default { get; } = new();

    /// <summary>How many rules may fire before a <see cref="RewriteLimitException"/>: 20,000,000 by default.</summary>
    public long MaxSteps
    {
        get;
        init => field = value >= 0 ? value : throw new ArgumentOutOfRangeException(nameof(MaxSteps));
    } = DefaultMaxSteps;

    /// <summary>Ends the rewriting with an <see cref="OperationCanceledException"/>.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>Each firing adds one to its rule's entry here.</summary>
    public IDictionary<RewriteRule, long>? Counts { get; init; }

    /// <summary>Called for each firing, in order.</summary>
    public Action<RewriteStep>? Trace { get; init; }

    /// <summary>Lets only some firings happen, for bisecting a wrong rewrite.</summary>
    public RewriteWindow? Window { get; init; }

    internal bool IsObserved => Counts is not null || Trace is not null || Window is not null;
}

/// <summary>The firings that may happen. A term whose firing falls outside is left as it is.</summary>
/// <param name="Skip">How many firings to hold back first.</param>
/// <param name="Allow">How many to allow after those.</param>
public readonly record struct RewriteWindow(long Skip, long Allow);

/// <summary>A rewrite rule, identified by where it is written.</summary>
/// <param name="File">The spec file, relative to the folder that holds all of the specification.</param>
/// <param name="Line">The line on which the rule starts.</param>
/// <param name="Text">The rule as written, on one line.</param>
public sealed record RewriteRule(string File, int Line, string Text)
{
    /// <summary>The place, as <c>file:line</c>.</summary>
    public override string ToString() => $"{File}:{Line}";
}

/// <summary>One firing of a rule.</summary>
/// <param name="Number">Its position among the firings from 1, counting those that a window held back.</param>
/// <param name="Rule">The rule.</param>
/// <param name="Before">The subterm that the rule matched.</param>
/// <param name="After">The rule's right-hand side, not yet rewritten.</param>
public sealed record RewriteStep(long Number, RewriteRule Rule, TermNode Before, TermNode After)
{
    /// <summary>One line, with long terms cut short.</summary>
    public override string ToString() => $"{Number}. {Rule}: {Before.DebuggerText} -> {After.DebuggerText}";
}
