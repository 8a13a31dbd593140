using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: looks after stored attributes. An instance keeps alive the shared terms of one
/// specification whose attributes were set, since the collector would otherwise take the values with the term.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Attributes
{
    private readonly Lock gate = new();
    private HashSet<TermNode> kept = [];

    // Initialisers go through the setters, but a term with initial values only need not be kept.
    [ThreadStatic]
    private static TermNode? initializing;

    /// <summary>Runs the initialisers of a new node.</summary>
    public static T Initialize<T>(T term)
        where T : TermNode
    {
        TermNode? outer = initializing;
        initializing = term;
        try
        {
            term.InitializeAttributes();
            return term;
        }
        finally
        {
            initializing = outer;
        }
    }

    /// <summary>Gives a rebuilt unshared node the attributes of the one it replaces, if any.</summary>
    public static T Copy<T>(T rebuilt, T? original)
        where T : TermNode
    {
        if (original is not null)
        {
            rebuilt.CopyAttributesFrom(original);
        }

        return rebuilt;
    }

    /// <summary>Keeps a shared term alive until the next <see cref="Reset"/>.</summary>
    public void Keep(TermNode term)
    {
        if (!ReferenceEquals(term, initializing))
        {
            lock (gate)
            {
                kept.Add(term);
            }
        }
    }

    /// <summary>
    /// Passes on a value that is read. One that can be changed in place, such as a list, keeps the term.
    /// </summary>
    public T Lend<T>(TermNode term, T value)
    {
        if (!typeof(T).IsValueType && value is not (null or string or TermNode))
        {
            Keep(term);
        }

        return value;
    }

    /// <summary>Gives every kept term its initial attributes again, and lets it go.</summary>
    public void Reset()
    {
        HashSet<TermNode> terms;
        lock (gate)
        {
            (terms, kept) = (kept, []);
        }

        foreach (TermNode term in terms)
        {
            Initialize(term);
        }
    }
}
