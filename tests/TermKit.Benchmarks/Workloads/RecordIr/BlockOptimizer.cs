using System.Runtime.CompilerServices;

namespace TermKit.Benchmarks.Workloads.RecordIr;

/// <summary>Local value numbering and folding in one pass, as the sample's ValueNumbering and Fold.k do them.</summary>
internal sealed partial class BlockOptimizer
{
    private readonly Dictionary<Use, Expr> values = [];
    private readonly Dictionary<Expr, Expr> done = new(ReferenceEqualityComparer.Instance);
    private readonly HashSet<Expr> known = new(new ShallowComparer());
    private int epoch;

    /// <summary>Repeats the pass until it changes nothing.</summary>
    public static Stmt[][] Run(Stmt[][] blocks)
    {
        var optimizer = new BlockOptimizer();
        for (bool hasChanged = true; hasChanged;)
        {
            HashSet<Use> exported = Imports(blocks);
            Stmt[][] before = blocks;
            blocks = Array.ConvertAll(blocks, block => optimizer.Optimize(block, exported));
            hasChanged = before.Zip(blocks).Any(pair => !pair.First.SequenceEqual(pair.Second));
        }

        return blocks;
    }

    /// <summary>Visits each distinct node below one that has not been seen yet.</summary>
    public static void Visit(Expr e, HashSet<Expr> seen, Action<Use> onUse)
    {
        if (!seen.Add(e))
        {
            return;
        }

        (Expr? first, Expr? second, Expr? third) = e switch
        {
            Load x => (x.From, null, null),
            Unary x => (x.Operand, null, null),
            Binary x => (x.Left, x.Right, null),
            Compare x => (x.Left, x.Right, null),
            Select x => (x.Condition, x.WhenTrue, x.WhenFalse),
            _ => default((Expr?, Expr?, Expr?)),
        };
        foreach (Expr? child in (ReadOnlySpan<Expr?>)[first, second, third])
        {
            if (child is not null)
            {
                Visit(child, seen, onUse);
            }
        }

        if (e is Use use)
        {
            onUse(use);
        }
    }

    private static HashSet<Use> Imports(Stmt[][] blocks)
    {
        (HashSet<Use> imports, HashSet<Use> defined) = ([], []);
        var seen = new HashSet<Expr>(ReferenceEqualityComparer.Instance);
        Action<Use> note = use => _ = defined.Contains(use) || imports.Add(use);
        foreach (Stmt[] block in blocks)
        {
            foreach (Stmt statement in block)
            {
                foreach (Expr operand in statement.Operands)
                {
                    Visit(operand, seen, note);
                }

                _ = statement.Target is { } target && defined.Add(target);
            }

            defined.Clear();
            seen.Clear();
        }

        return imports;
    }

    private Stmt[] Optimize(Stmt[] block, HashSet<Use> exported)
    {
        List<Stmt> body = [];
        foreach (Stmt statement in block)
        {
            Expr[] operands = Array.ConvertAll(statement.Operands, Resolve);
            if (statement.Target is { } target)
            {
                values[target] = operands[0];
            }

            if (statement.Target is null || exported.Contains(statement.Target))
            {
                bool isSame = operands.SequenceEqual(statement.Operands, ReferenceEqualityComparer.Instance);
                body.Add(isSame ? statement : statement with { Operands = operands });
            }

            if (statement.EndsEpoch)
            {
                epoch++;
                done.Clear();
            }
        }

        epoch = 0;
        values.Clear();
        done.Clear();
        known.Clear();
        return [.. body];
    }

    private Expr Resolve(Expr e) =>
        done.TryGetValue(e, out Expr? result)
            ? result
            : done[e] = Keep(e, e switch
            {
                Use use => values.GetValueOrDefault(use) ?? use,
                Load x => new Load(x.Bits, Resolve(x.From), epoch),
                Unary x => FoldCast(x.Op, x.Bits, Resolve(x.Operand)),
                Binary x => Fold(x.Op, Resolve(x.Left), Resolve(x.Right)),
                Compare x => FoldCompare(x.Predicate, Resolve(x.Left), Resolve(x.Right)),
                Select x => FoldSelect(Resolve(x.Condition), Resolve(x.WhenTrue), Resolve(x.WhenFalse)),
                _ => e,
            });

    private Expr Keep(Expr before, Expr after) => Number(known.Comparer.Equals(before, after) ? before : after);

    /// <summary>The one node for a value. Rules number their operands, and their callers the result.</summary>
    private Expr Number(Expr e) => known.TryGetValue(e, out Expr? same) || !known.Add(e) ? same! : e;

    /// <summary>A record's own equality would go through the whole expression each time.</summary>
    private sealed class ShallowComparer : IEqualityComparer<Expr>
    {
        public bool Equals(Expr? x, Expr? y) =>
            (x, y) switch
            {
                (Load a, Load b) => (a.Bits, a.Epoch) == (b.Bits, b.Epoch) && Same(a.From, b.From),
                (Unary a, Unary b) => (a.Op, a.Bits) == (b.Op, b.Bits) && Same(a.Operand, b.Operand),
                (Binary a, Binary b) => a.Op == b.Op && Same(a.Left, b.Left) && Same(a.Right, b.Right),
                (Compare a, Compare b) => a.Predicate == b.Predicate && Same(a.Left, b.Left) && Same(a.Right, b.Right),
                (Select a, Select b) =>
                    Same(a.Condition, b.Condition) && Same(a.WhenTrue, b.WhenTrue) && Same(a.WhenFalse, b.WhenFalse),
                _ => x == y,
            };

        public int GetHashCode(Expr e) =>
            e switch
            {
                Load x => HashCode.Combine(x.Epoch, Id(x.From)),
                Unary x => HashCode.Combine(x.Op, x.Bits, Id(x.Operand)),
                Binary x => HashCode.Combine(x.Op, Id(x.Left), Id(x.Right)),
                Compare x => HashCode.Combine(Id(x.Left), Id(x.Right)),
                Select x => HashCode.Combine(Id(x.Condition), Id(x.WhenTrue), Id(x.WhenFalse)),
                _ => e.GetHashCode(),
            };

        private static int Id(Expr e) => RuntimeHelpers.GetHashCode(e);
    }
}
