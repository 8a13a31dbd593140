using System.Runtime.CompilerServices;

namespace TermKit;

/// <summary>Tells nodes apart by reference: two equal unshared terms are two nodes.</summary>
internal sealed class NodeIdentity : IEqualityComparer<TermNode>, IEqualityComparer<(TermNode, TermNode)>
{
    public static readonly NodeIdentity Comparer = new();

    public static long WideHashOf(TermNode term) =>
        term.WideHash ^ (term.PhylumInfo.IsShared ? 0 : (long)RuntimeHelpers.GetHashCode(term) << 32);

    public bool Equals(TermNode? x, TermNode? y) => ReferenceEquals(x, y);

    // The structural hash is free, but all the copies of an unshared term have the same, and drafts have none.
    public int GetHashCode(TermNode obj) =>
        !obj.IsDraft && obj.PhylumInfo.IsShared ? obj.Hash : RuntimeHelpers.GetHashCode(obj);

    public bool Equals((TermNode, TermNode) x, (TermNode, TermNode) y) =>
        Equals(x.Item1, y.Item1) && Equals(x.Item2, y.Item2);

    public int GetHashCode((TermNode, TermNode) obj) =>
        HashCode.Combine(GetHashCode(obj.Item1), GetHashCode(obj.Item2));
}
