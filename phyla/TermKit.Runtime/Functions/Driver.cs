using System.Diagnostics;
using TermKit.CompilerServices;

namespace TermKit.Functions;

/// <summary>
/// Runs deferred calls from a stack in the heap, and remembers their results until the outermost call ends.
/// </summary>
internal sealed class Driver(Calls calls)
{
    private const int PlainCallsForResult = 64;

    private readonly RecentResults<Request, Frame> known = new(null, request => request.Hash, room: 1 << 15);
    private readonly ArgumentHashes hashes = new();
    private long earned;
    private long due = PlainCallsForResult;

    /// <summary>The call that the rule which has just stopped is waiting for, or has ended with.</summary>
    public Request? Wanted { get; set; }

    /// <summary>The result for the rule that is being resumed.</summary>
    public object? Result { get; private set; }

    public object? Run(Request request)
    {
        Frame? top = null;
        try
        {
            for (top = Start(request, new Frame(null)); top is not null;)
            {
                top = Resume(top);
            }

            return Result;
        }
        finally
        {
            // The user's C# may catch the exception, and ask again.
            for (; top is not null; top = top.Caller)
            {
                top.IsAbandoned = true;
            }
        }
    }

    /// <summary>Runs a frame until it stops, and gives the one to go on with.</summary>
    private Frame? Resume(Frame frame)
    {
        Resumable rules = frame.Rules ??= frame.Request!.Rules(calls, frame.Request.Arguments);
        rules.Resume();
        Debug.Assert(rules.IsDone || Wanted is not null, "Rules stop only to wait for a call.");
        (Request? wanted, Wanted) = (Wanted, null);
        return wanted is null ? Finish(frame, rules.Result) : Start(wanted, rules.IsDone ? frame : new Frame(frame));
    }

    private Frame? Start(Request request, Frame frame)
    {
        CallContext.Running?.Charge(request.Name);
        if (!request.IsVolatile)
        {
            request.Hash = hashes.Of(request);
            if (known.Find(request) is { IsAbandoned: false } earlier)
            {
                return earlier.Request is null
                    ? Finish(frame, earlier.Result)
                    : throw new InvalidOperationException($"The call {request} needs its own result.");
            }

            known.Add(request, frame);
            if (frame.First is null)
            {
                (frame.First, frame.Generation) = (request, known.Generation);
            }
        }

        Earn();
        (frame.Request, frame.Rules) = (request, null);
        return frame;
    }

    /// <summary>
    /// Earnings are paid out in sums that double, and until then every call is looked up. Were they paid at once, a
    /// helper that is given new unshared terms would pay for ever for a caller that repeats itself.
    /// </summary>
    private void Earn()
    {
        if (!calls.TrySpend() && (earned += PlainCallsForResult) >= due)
        {
            calls.Allow(earned);
            (earned, due) = (0, 2 * due);
        }
    }

    private Frame? Finish(Frame frame, object? result)
    {
        // Long work may have crowded the call out of the table, just when a sibling is about to ask.
        if (frame.First is { } first && frame.Generation != known.Generation)
        {
            known.Add(first, frame);
        }

        Frame? caller = frame.Caller;
        (frame.Caller, frame.First, frame.Request, frame.Rules) = (null, null, null, null);
        Result = frame.Result = result;
        return caller;
    }

    /// <summary>A call, with the tail calls that have taken its place. It is finished when it has no request.</summary>
    private sealed class Frame(Frame? caller)
    {
        public Frame? Caller { get; set; } = caller;

        public Request? First { get; set; }

        /// <summary>That of the table, when the first request went in.</summary>
        public int Generation { get; set; }

        public Request? Request { get; set; }

        public Resumable? Rules { get; set; }

        public object? Result { get; set; }

        public bool IsAbandoned { get; set; }
    }
}
