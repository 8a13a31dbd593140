using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: what a node is made with. It is a hash, or else marks a draft.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Stamp
{
    /// <summary>A draft that is in normal form.</summary>
    internal const int NormalDraft = 0;

    /// <summary>A draft that is still to be rewritten.</summary>
    internal const int PendingDraft = 1;

    private readonly long bits;

    internal Stamp(long bits) => this.bits = bits;

    internal int Value => (int)bits;

    internal ushort Extension => (ushort)(bits >> 32);
}
