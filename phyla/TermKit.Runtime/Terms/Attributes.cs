using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: looks after stored attributes. An instance keeps alive the shared terms of one
/// specification whose attributes were set, since the collector would otherwise take the values with the term.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Attributes
{
    private const int LongestCycle = 64;

    private readonly Lock gate = new();
    private HashSet<TermNode> kept = [];

    /// <summary>The nodes whose initialisers are running on this thread, the innermost last.</summary>
    [ThreadStatic]
    private static List<TermNode>? initializing;

    /// <summary>Runs the initialisers of a new node.</summary>
    public static T Initialize<T>(T term)
        where T : TermNode
    {
        List<TermNode> open = initializing ??= [];
        if (term.PhylumInfo.IsShared && EqualAmong(open, term) is { } unfinished)
        {
            return (T)unfinished;
        }

        open.Add(term);
        try
        {
            term.InitializeAttributes();
            return term;
        }
        finally
        {
            open.RemoveAt(open.Count - 1);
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
        // Initialisers go through the setters, but a term whose values nobody has seen need not be kept.
        if (initializing is not [.., TermNode innermost] || !ReferenceEquals(term, innermost))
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

    /// <summary>Passes on a value that its initialiser might not give again, and so keeps the term.</summary>
    public T Hold<T>(TermNode term, T value)
    {
        Keep(term);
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

    /// <summary>An initial value may be the very term that is being made, which is not in the table yet.</summary>
    private static TermNode? EqualAmong(List<TermNode> open, TermNode term)
    {
        for (int i = Math.Max(0, open.Count - LongestCycle); i < open.Count; i++)
        {
            if (open[i].Hash == term.Hash && TermOrder.HaveSameFields(open[i], term))
            {
                return open[i];
            }
        }

        return null;
    }
}
