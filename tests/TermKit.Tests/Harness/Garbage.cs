using System.Runtime.CompilerServices;

namespace TermKit.Tests.Harness;

/// <summary>Lets tests see what the collector takes.</summary>
internal static class Garbage
{
    /// <summary>Watches an object that no frame of the caller holds.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static WeakReference Watch(Func<object> make) => new(make(), trackResurrection: true);

    public static void Collect()
    {
        for (int round = 0; round < 3; round++)
        {
            GC.Collect();
            GC.WaitForPendingFinalizers();
        }
    }
}
