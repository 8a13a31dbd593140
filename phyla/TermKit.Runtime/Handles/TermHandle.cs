using TermKit.Handles;

namespace TermKit;

/// <summary>
/// Ownership of a term that ends at a known moment. When the last strong handle to a term is disposed, its weak
/// handles expire and its phylum's <c>OnReleased</c> runs. A forgotten handle is disposed when it is collected.
/// </summary>
/// <example><code>
/// using TermHandle&lt;Expr&gt; owner = e.ToHandle();
/// using TermHandle&lt;Expr&gt; second = owner.Share();   // owner.UseCount == 2
/// </code></example>
/// <typeparam name="T">The term's phylum.</typeparam>
public sealed class TermHandle<T> : IDisposable
    where T : TermNode
{
    private readonly Ownership ownership;
    private T? term;

    internal TermHandle(T term, Ownership ownership) => (this.term, this.ownership) = (term, ownership);

    /// <summary>Gives up the ownership of a handle that was never disposed.</summary>
    ~TermHandle() => Release();

    /// <summary>The term.</summary>
    /// <exception cref="ObjectDisposedException">This handle is disposed.</exception>
    public T Term => Volatile.Read(ref term) ?? throw Disposed();

    /// <summary>How many strong handles share the ownership that this one has, or had.</summary>
    public int UseCount => ownership.Count;

    /// <summary>Another strong handle to the same term.</summary>
    /// <exception cref="ObjectDisposedException">This handle is disposed.</exception>
    public TermHandle<T> Share()
    {
        T shared = Term;
        bool hasJoined = ownership.TryJoin();

        // Or the finalizer could bring the count to zero just before it is raised.
        GC.KeepAlive(this);
        return hasJoined ? new TermHandle<T>(shared, ownership) : throw Disposed();
    }

    /// <summary>A handle that is not counted and keeps nothing alive.</summary>
    /// <exception cref="ObjectDisposedException">This handle is disposed.</exception>
    public WeakTermHandle<T> Weak() => new(Term, ownership);

    /// <summary>Gives up the ownership. Doing so twice is harmless.</summary>
    public void Dispose()
    {
        GC.SuppressFinalize(this);
        Release();
    }

    private static ObjectDisposedException Disposed() => new($"TermHandle<{typeof(T).Name}>");

    private void Release()
    {
        if (Interlocked.Exchange(ref term, null) is { } owned)
        {
            ownership.Leave(owned);
        }
    }
}
