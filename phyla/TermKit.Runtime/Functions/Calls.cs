using System.ComponentModel;
using System.Runtime.CompilerServices;
using TermKit.Functions;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: the state of one outermost call of a function, which its rules pass along.
/// </summary>
/// <remarks>
/// Functions run as a plain recursion within an allowance of calls. When that is used up or the stack is deep, a call
/// is deferred: a <see cref="Driver"/> runs it from the heap. Without an allowance it keeps every result, and new
/// results earn another. So plain calls never outnumber the distinct ones by more than a constant factor, and a small
/// term needs no table at all.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Calls : IDisposable
{
    private const int LargestBatch = 4_096;
    private const int LapsForLookUp = 64;

    /// <summary>The collector walks every frame on every collection, so a deeper stack would be quadratic.</summary>
    private const uint MostStackBytes = 512 * 1024;

    private const uint StackBytesForHelpers = 8 * 1024;

    [ThreadStatic]
    private static Calls? current;

    private StackProbe stack = new();
    private nuint lowestAddress;
    private int entries;

    /// <summary>The calls that are left of a batch; only between batches is anything else looked at.</summary>
    private int fuel;

    private int batch;
    private long allowance;
    private int laps;
    private Driver? driver;

    private Calls() { }

    /// <summary>Counts a call, and says whether it must be deferred.</summary>
    public bool Defers
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (--fuel < 0 || stack.IsPastKnown) && MustDefer();
    }

    /// <summary>The calls that need no table; tests lower it, for their own thread.</summary>
    internal int FirstAllowance { get; set; } = LargestBatch;

    internal bool HasAllowance => allowance > 0;

    internal Driver Driver => driver ??= new Driver(this);

    /// <summary>Joins the call that is under way on this thread, or starts an outermost one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Calls Enter()
    {
        Calls calls = current ??= new Calls();
        if (calls.entries++ == 0)
        {
            (calls.allowance, calls.lowestAddress) = (calls.FirstAllowance, StackProbe.Here() - MostStackBytes);
            calls.StartBatch();
        }

        return calls;
    }

    /// <summary>What a complete function throws where C# has given it a value that its type does not have.</summary>
    public static InvalidOperationException NoRule(string function) =>
        new($"No rule of '{function}' takes its arguments.");

    /// <summary>
    /// Whether a deferred call may run its own tail call in place. Now and then one is looked up instead.
    /// </summary>
    public bool TryLoop()
    {
        CallContext? context = CallContext.Running;
        bool loops = ++laps % LapsForLookUp != 0 && context is not { Budget.StepsLeft: <= 0 };
        context?.Budget.Spent += loops ? 1 : 0;
        return loops;
    }

    /// <summary>Ends what <see cref="Enter"/> started.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispose()
    {
        if (--entries == 0)
        {
            driver = null;
            CallContext.Running?.Budget.Spent += batch - fuel;
        }
    }

    /// <summary>Takes some calls from the allowance, as far as it goes.</summary>
    internal void Spend(long calls) => allowance = Math.Max(0, allowance - calls);

    internal void Allow(long calls) => allowance += calls;

    internal object? Run(Request request)
    {
        if (!DeepRecursion.IsNeeded)
        {
            // What the driver runs may call its helpers plainly.
            nuint outer = lowestAddress;
            lowestAddress = Math.Min(outer, StackProbe.Here() - StackBytesForHelpers);
            try
            {
                return Driver.Run(request);
            }
            finally
            {
                lowestAddress = outer;
            }
        }

        // The user's C# stands between the levels, and has used up the stack.
        return stack.Continue(() =>
        {
            (Calls? other, nuint lowest) = (current, lowestAddress);
            (current, lowestAddress) = (this, StackProbe.Here() - MostStackBytes);
            try
            {
                return Driver.Run(request);
            }
            finally
            {
                (current, lowestAddress) = (other, lowest);
            }
        });
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StartBatch()
    {
        long stepsLeft = CallContext.Running?.Budget.StepsLeft ?? LargestBatch;
        fuel = batch = (int)Math.Clamp(Math.Min(allowance, stepsLeft), 0, LargestBatch);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private bool MustDefer()
    {
        int used = batch - fuel - 1;
        (allowance, batch, fuel) = (allowance - used, 0, 0);
        CallContext.Running?.Budget.Spent += used;
        CallContext.Poll();
        StartBatch();
        if (fuel == 0 || (stack.IsPastKnown && (StackProbe.Here() < lowestAddress || !stack.TryExtend(lowestAddress))))
        {
            return true;
        }

        fuel--;
        return false;
    }
}
