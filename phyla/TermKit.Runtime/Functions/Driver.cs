using System.Runtime.InteropServices;
using TermKit.CompilerServices;

namespace TermKit.Functions;

/// <summary>
/// Runs deferred calls from a stack in the heap, and remembers their results until the outermost call ends.
/// </summary>
internal sealed class Driver(Calls calls)
{
    // A chain of tail calls is remembered ever more thinly, so that a long loop takes bounded memory.
    private const int DenseTail = 1 << 16;
    private const int SparseTail = 1 << 22;
    private const int SparseStep = 64;

    private readonly Dictionary<Request, Frame> known = new(new RequestComparer());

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
        Resumable rules = frame.Rules!;
        rules.Machine.MoveNext();
        rules.Failure?.Throw();
        (Request? wanted, Wanted) = (Wanted, null);
        return wanted is { } next ? Start(next, rules.IsDone ? frame : new Frame(frame)) : Finish(frame, rules.Result);
    }

    private Frame? Start(Request request, Frame frame)
    {
        calls.Count();
        Frame? earlier = request.IsVolatile ? null : Note(request, frame);
        if (earlier is { Rules: not null })
        {
            throw new InvalidOperationException($"The call {request} needs its own result.");
        }

        if (earlier is not null)
        {
            return Finish(frame, earlier.Result);
        }

        calls.Earn();
        frame.Rules = request.Rules(calls, request.Arguments);
        return frame;
    }

    /// <summary>Gives the frame that has had the same request, or else notes this one for it.</summary>
    private Frame? Note(Request request, Frame frame)
    {
        long step = frame.TailCalls++;
        if (step >= DenseTail && !(step < SparseTail && step % SparseStep == 0) && !long.IsPow2(step))
        {
            return known.GetValueOrDefault(request) is { IsAbandoned: false } found ? found : null;
        }

        ref Frame? entry = ref CollectionsMarshal.GetValueRefOrAddDefault(known, request, out _);
        if (entry is { IsAbandoned: false })
        {
            return entry;
        }

        entry = frame;
        return null;
    }

    private Frame? Finish(Frame frame, object? result)
    {
        (frame.Rules, frame.Result, Result) = (null, result, result);
        return frame.Caller;
    }

    /// <summary>A call, with the tail calls that have taken its place. It is finished when it has no rules.</summary>
    private sealed class Frame(Frame? caller)
    {
        public Frame? Caller => caller;

        public Resumable? Rules { get; set; }

        public object? Result { get; set; }

        public long TailCalls { get; set; }

        public bool IsAbandoned { get; set; }
    }
}
