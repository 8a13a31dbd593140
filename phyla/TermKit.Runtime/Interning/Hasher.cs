using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: works out a node's hash from its operator and its fields.</summary>
/// <remarks>
/// A node keeps 48 bits. Where each level of a term uses the one below twice, as in <c>x = x*2 + x*3</c>, each hash is
/// a random function of the last, and with 32 bits the hashes would fall into a cycle within 100,000 levels.
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Hasher
{
    private const ulong Golden = 0x9E3779B97F4A7C15;

    private readonly ulong state;

    /// <summary>Starts with a number that stands for the operator.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Hasher(int seed) => state = ((ulong)seed + 1) * 0xD6E8FEB86659FD93;

    private Hasher(ulong state) => this.state = state;

    internal long Value => (long)state;

    /// <summary>Takes in a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Hasher Add(int field) => AddBits(field);

    /// <summary>Takes in a subterm.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Hasher AddTerm(TermNode? field) => AddBits(field?.WideHash ?? 0);

    /// <summary>Takes in an array of subterms.</summary>
    public Hasher AddTerms<T>(TermArray<T> field)
        where T : TermNode
    {
        Hasher hasher = Add(field.Count);

        // A node is about to hold it, and must not keep a larger array alive.
        foreach (T term in field.Items)
        {
            hasher = hasher.AddBits(term.WideHash);
        }

        return hasher;
    }

    /// <summary>The finished hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stamp ToStamp() => new((uint)state <= Stamp.PendingDraft ? Value + 2 : Value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Hasher AddBits(long bits)
    {
        UInt128 product = Math.BigMul(state ^ (ulong)bits, Golden);
        return new Hasher((ulong)(product >> 64) ^ (ulong)product);
    }
}
