using System.Runtime.InteropServices;
using TermKit.CompilerServices;

namespace TermKit.Interning;

/// <summary>
/// Gives memory back after each full collection. It is an object that nobody holds, and that brings itself back to
/// life in its finalizer.
/// </summary>
internal sealed class Housekeeping
{
    /// <summary>This dies only when the runtime is unloaded, which an immortal object would prevent.</summary>
    private static object? anchor;

    private readonly WeakGCHandle<object> runtime;
    private int fullCollections = GC.CollectionCount(GC.MaxGeneration);

    private Housekeeping(object anchor) => runtime = new WeakGCHandle<object>(anchor);

    ~Housekeeping()
    {
        if (!runtime.TryGetTarget(out _))
        {
            runtime.Dispose();
            return;
        }

        GC.ReRegisterForFinalize(this);
        int count = GC.CollectionCount(GC.MaxGeneration);
        if (count != fullCollections)
        {
            fullCollections = count;
            Tidy();
        }
    }

    /// <summary>The caller holds the pool's lock.</summary>
    public static void Start() => _ = anchor is null ? new Housekeeping(anchor = new object()) : null;

    private static void Tidy()
    {
        try
        {
            Memory.LoosenChains(HandlePool.Terms());
            HandlePool.Trim();
            TermTable.Trim();
        }
        catch (OutOfMemoryException)
        {
            // An exception in a finalizer would end the process, and the next collection brings another chance.
        }
    }
}
