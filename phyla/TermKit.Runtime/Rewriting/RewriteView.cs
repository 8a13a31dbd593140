using System.Numerics;
using System.Runtime.CompilerServices;
using TermKit.CompilerServices;
using TermKit.Rewriting;

namespace TermKit;

/// <summary>A set of rewrite rules, declared by <c>%rview</c> and found in the generated class <c>Views</c>.</summary>
public sealed class RewriteView
{
    private const int Bits = 16;

    private static readonly Lock Placing = new();

    private readonly Schema schema;
    private readonly Lazy<RewriteRule[]> rules;
    private volatile bool isPlaced;

    internal RewriteView(
        Schema schema,
        string name,
        bool isVolatile,
        Func<Rewriter, TermNode, TermNode> step,
        Func<RewriteRule[]> rules
    )
    {
        this.schema = schema;
        this.rules = new Lazy<RewriteRule[]>(rules);
        Name = name;
        IsVolatile = isVolatile;
        Step = step;
        MemoryKey = this;
        MayMeetUnshared = schema.AllPhyla.Any(phylum => !phylum.IsShared);
    }

    /// <summary>The name as the specification spells it.</summary>
    public string Name { get; }

    /// <summary>The rules of this view, in written order.</summary>
    public IReadOnlyList<RewriteRule> Rules => rules.Value.AsReadOnly();

    internal bool IsVolatile { get; }

    internal Strategy Strategy { get; init; }

    /// <summary>For the outermost strategy: how deep the rules for a term's operator look into a field.</summary>
    internal Func<TermNode, int, int>? PatternDepth { get; init; }

    /// <summary>The compiled rules of a view that saturates.</summary>
    internal Lazy<Equalities>? Equalities { get; init; }

    internal Schema Schema => schema;

    internal bool MayMeetUnshared { get; }

    /// <summary>The compiled rules: rewrites the children of a term, and then the term.</summary>
    internal Func<Rewriter, TermNode, TermNode> Step { get; }

    /// <summary>This view's bit in <see cref="TermNode.NormalBits"/>, or 0 if those have run out.</summary>
    internal ushort NormalBit { get; private set; }

    internal object? MemoryKey { get; private set; }

    /// <summary>
    /// How much stack one rewriting may use; tests lower it. The collector walks every frame on every collection,
    /// so a deeper stack would make deep recursion quadratic.
    /// </summary>
    internal uint MostStackBytes { get; set; } = 768 * 1024;

    /// <summary>When the <see cref="RedexTable"/> is first tried; tests lower it.</summary>
    internal int StepsBeforeSharing { get; set; } = RedexTable.StepsBeforeFirstTrial;

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    internal RewriteRule RuleAt(int index) => rules.Value[index];

    internal bool Knows(TermNode term) => schema.Knows(term);

    /// <summary>Whether a term has nodes that this view could rewrite.</summary>
    internal bool Reaches(TermNode term) => Knows(term) || term.PhylumInfo.Schema.Reached.Any(schema.Reaches);

    /// <summary>Makes ready to rewrite a term.</summary>
    internal void Admit(TermNode term)
    {
        schema.RequireRelated(term, Name);
        if (!isPlaced)
        {
            Place();
        }
    }

    internal TermNode Run(TermNode term, RewriteOptions? options)
    {
        Admit(term);
        options?.CancellationToken.ThrowIfCancellationRequested();

        // Conditional rules ask for the same normal form again and again.
        return (options is { IsObserved: true } ? null : Recall(term)) ?? CallContext.Call(this, term, options);
    }

    /// <summary>The normal form that a node has kept. None has one for a volatile view.</summary>
    internal TermNode? Recall(TermNode term) =>
        IsVolatile ? null
        : !Knows(term) ? Unsafe.As<TermNode?>(Memory.Find(term, this))
        : (term.NormalBits & NormalBit) != 0 ? term
        : Unsafe.As<TermNode?>(Memory.Find(term, MemoryKey));

    internal void MarkNormal(TermNode term)
    {
        // Read first: a needless write would take the cache line from other threads.
        if ((term.NormalBits & NormalBit) != NormalBit)
        {
            term.NormalBits |= NormalBit;
        }
        else if (NormalBit == 0 && !ReferenceEquals(Memory.Find(term, MemoryKey), term))
        {
            Memory.Keep(term, MemoryKey, term);
        }
    }

    /// <summary>
    /// Takes a bit that is free in every phylum that this view can mark. Importers know nothing of each other, so only
    /// the running program can hand those out. The lowest bit comes with the cheapest place for results.
    /// </summary>
    private void Place()
    {
        lock (Placing)
        {
            int free = BitOperations.TrailingZeroCount(
                ~schema.Reached.Aggregate(0, (all, each) => all | each.TakenBits)
            );
            if (!isPlaced && !IsVolatile && Strategy == Strategy.Innermost && free < Bits)
            {
                (NormalBit, MemoryKey) = ((ushort)(1 << free), free == 0 ? null : this);
                foreach (Schema each in schema.Reached)
                {
                    each.TakenBits |= NormalBit;
                }
            }

            isPlaced = true;
        }
    }
}
