using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: what a node is made with. It is a hash, or else marks a draft.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Stamp
{
    /// <summary>A draft that is in normal form.</summary>
    internal const int NormalDraft = 0;

    /// <summary>A draft that is still to be rewritten.</summary>
    internal const int PendingDraft = 1;

    internal Stamp(int value) => Value = value;

    internal int Value { get; }
}

/// <summary>
/// For generated code only: works out a node's hash from its operator and its fields' hashes.
/// Each step is one-to-one, so that the hashes along a chain such as <c>S(S(S(...)))</c> do not fall into a short
/// cycle.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Hasher(int seed)
{
    /// <summary>Takes in one more field.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Hasher Add(int field) => new((int)BitOperations.RotateLeft((uint)(seed ^ field) * 0x9E3779B1, 15));

    /// <summary>The finished hash.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Stamp ToStamp()
    {
        uint hash = (uint)seed * 0x85EBCA6B;
        hash ^= hash >> 16;
        return new Stamp((int)(hash <= Stamp.PendingDraft ? hash + 2 : hash));
    }
}
