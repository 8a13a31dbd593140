using System.Runtime.CompilerServices;

namespace TermKit;

/// <summary>
/// Tells recursive code when the stack runs low, at the price of one comparison: it remembers an address down to which
/// the stack is known to be safe, and asks the runtime only on going past that. Valid on one thread at a time.
/// </summary>
internal struct StackProbe()
{
    // The runtime vouches for at least 64 KB below the caller; half of that is left for whatever a rule calls.
    private const int Stride = 32 * 1024;

    private nuint floor = nuint.MaxValue;

    /// <summary>Whether <see cref="TryExtend"/> must be asked before going deeper.</summary>
    public readonly bool IsPastKnown
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Here() < floor;
    }

    public bool IsLow
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsPastKnown && !TryExtend();
    }

    /// <summary>
    /// The top of the stack, as a number that falls as it grows. Under WebAssembly the address rises.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    [SkipLocalsInit]
    public static unsafe nuint Here()
    {
        byte local;
        return OperatingSystem.IsBrowser() || OperatingSystem.IsWasi() ? ~(nuint)(&local) : (nuint)(&local);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool TryExtend(nuint lowest = 0)
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            return false;
        }

        Assume(lowest);
        return true;
    }

    /// <summary>Takes it as known that the stack has room here, though not below a given address.</summary>
    public void Assume(nuint lowest) => floor = Math.Max(lowest, Here() - Stride);

    /// <summary>Goes on with some work on another stack, and comes back to this one.</summary>
    public T Continue<T>(Func<T> work)
    {
        nuint saved = floor;
        floor = nuint.MaxValue;
        try
        {
            return CompilerServices.DeepRecursion.Run(work);
        }
        finally
        {
            floor = saved;
        }
    }
}
