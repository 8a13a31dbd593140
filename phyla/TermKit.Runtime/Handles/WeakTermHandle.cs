using System.Diagnostics.CodeAnalysis;
using TermKit.Handles;

namespace TermKit;

/// <summary>Watches a term's ownership without sharing it, and without keeping the term alive.</summary>
/// <typeparam name="T">The term's phylum.</typeparam>
public sealed class WeakTermHandle<T>
    where T : TermNode
{
    private readonly Ownership ownership;

    /// <summary>
    /// Its own: an ownership can outlive a weak reference, when a new owner joins one whose finalizer has yet to run.
    /// </summary>
    private readonly WeakReference<T> term;

    internal WeakTermHandle(T term, Ownership ownership) => (this.term, this.ownership) = (new(term), ownership);

    /// <summary>Whether the ownership has ended. That is for good, even if the term gets new handles.</summary>
    public bool IsExpired => ownership.Count == 0 || !term.TryGetTarget(out _);

    /// <summary>Makes a strong handle, unless this one has expired.</summary>
    public bool TryLock([NotNullWhen(true)] out TermHandle<T>? handle)
    {
        handle = term.TryGetTarget(out T? target) && ownership.TryJoin() ? new TermHandle<T>(target, ownership) : null;
        return handle is not null;
    }
}
