namespace TermKit;

/// <summary>Structural order and equality, at any depth and in time by distinct pairs of nodes.</summary>
internal static class TermOrder
{
    // Small terms are not worth a set of visited pairs.
    private const int PairsWithoutSet = 64;

    public static int Compare(TermNode? left, TermNode? right) =>
        ReferenceEquals(left, right) ? 0 : Walk(left, right, forEquality: false);

    public static bool AreEqual(TermNode left, TermNode right) => Walk(left, right, forEquality: true) == 0;

    /// <summary>Equality for nodes whose subterms are shared, and so are equal only if they are one object.</summary>
    public static bool HaveSameFields(TermNode left, TermNode right)
    {
        OperatorInfo op = left.GetOperator();
        bool same = left.WideHash == right.WideHash && op == right.GetOperator();
        for (int i = 0; same && i < op.Arity; i++)
        {
            (object? a, object? b, AtomType? atom) = (left.FieldAt(i), right.FieldAt(i), op.FieldAt(i).Type.Atom);
            same = op.FieldAt(i).IsArray ? HaveSameElements((Array)a!, (Array)b!, atom) : IsSame(a, b, atom);
        }

        return same;
    }

    private static bool HaveSameElements(Array left, Array right, AtomType? atom) =>
        left.Length == right.Length
        && Enumerable.Range(0, left.Length).All(i => IsSame(left.GetValue(i), right.GetValue(i), atom));

    private static bool IsSame(object? left, object? right, AtomType? atom) =>
        ReferenceEquals(left, right) || (left is not null && right is not null && atom?.Same(left, right) == true);

    private static int Walk(TermNode? left, TermNode? right, bool forEquality)
    {
        var work = new Stack<Pair>();
        HashSet<(TermNode, TermNode)>? entered = null;
        int pairs = 0;
        work.Push(new Pair(left, right, Atom: null));
        while (work.TryPop(out Pair pair))
        {
            int order = pair switch
            {
                _ when ReferenceEquals(pair.Left, pair.Right) => 0,
                { Left: null } => -1,
                { Right: null } => 1,
                { Left: TermNode a, Right: TermNode b } => Enter(a, b),
                { Left: Array a, Right: Array b } => PushElements(work, a, b, pair.Atom),
                _ when forEquality => pair.Atom!.Same(pair.Left, pair.Right) ? 0 : 1,
                _ => pair.Atom!.Compare(pair.Left, pair.Right),
            };
            if (order != 0)
            {
                return Math.Sign(order);
            }
        }

        return 0;

        int Enter(TermNode a, TermNode b)
        {
            if (forEquality && a.WideHash != b.WideHash)
            {
                return 1;
            }

            // A pair that was entered before turned out equal, or the walk would have ended.
            bool isKnown =
                ++pairs > PairsWithoutSet
                && !a.PhylumInfo.IsShared
                && !(entered ??= new(NodeIdentity.Comparer)).Add((a, b));
            return isKnown ? 0 : PushFields(work, a, b);
        }
    }

    private static int PushFields(Stack<Pair> work, TermNode left, TermNode right)
    {
        if (left.PhylumInfo != right.PhylumInfo)
        {
            return left.PhylumInfo.CompareTo(right.PhylumInfo);
        }

        if (left.OperatorIndex != right.OperatorIndex)
        {
            return left.OperatorIndex - right.OperatorIndex;
        }

        OperatorInfo op = left.GetOperator();
        for (int i = op.Arity - 1; i >= 0; i--)
        {
            work.Push(new Pair(left.FieldAt(i), right.FieldAt(i), op.FieldAt(i).Type.Atom));
        }

        return 0;
    }

    private static int PushElements(Stack<Pair> work, Array left, Array right, AtomType? atom)
    {
        // Lengths decide only when one array starts with the other, as in a dictionary.
        work.Push(new Pair(left.Length, right.Length, AtomType.Int));
        for (int i = Math.Min(left.Length, right.Length) - 1; i >= 0; i--)
        {
            work.Push(new Pair(left.GetValue(i), right.GetValue(i), atom));
        }

        return 0;
    }

    private readonly record struct Pair(object? Left, object? Right, AtomType? Atom);
}
