using System.Diagnostics.CodeAnalysis;
using TermKit.Handles;

namespace TermKit;

/// <summary>Watches a term's ownership without sharing it, and without keeping the term alive.</summary>
/// <typeparam name="T">The term's phylum.</typeparam>
public sealed class WeakTermHandle<T>
    where T : TermNode
{
    private readonly Ownership ownership;

    internal WeakTermHandle(Ownership ownership) => this.ownership = ownership;

    /// <summary>Whether the ownership has ended. That is for good, even if the term gets new handles.</summary>
    public bool IsExpired => ownership.Count == 0 || ownership.Term is null;

    /// <summary>Makes a strong handle, unless this one has expired.</summary>
    public bool TryLock([NotNullWhen(true)] out TermHandle<T>? handle)
    {
        handle = ownership.Term is T term && ownership.TryJoin() ? new TermHandle<T>(term, ownership) : null;
        return handle is not null;
    }
}
