using Llvm;
using Llvm.Reading;
using TermKit.Benchmarks.Reports;
using Plain = TermKit.Benchmarks.Workloads.RecordIr;

namespace TermKit.Benchmarks.Workloads;

/// <summary>
/// The LLVM sample's value numbering and folding, run until nothing changes, on what clang made of the sample's
/// programs. Each copy of a program has names of its own, so that no result is known from an earlier one.
/// </summary>
internal static class LlvmWorkload
{
    private const int Copies = 100;

    private static readonly Llvm.Passes Passes = new(new RewriteOptions());

    public static void Run(bool usesRecords)
    {
        Unit[] programs =
        [
            .. Directory
                .GetFiles(Path.Combine(Bench.Repository, "samples/Llvm/Programs"), "*.ll")
                .Order(StringComparer.Ordinal)
                .Select(path => UnitReader.Read(File.ReadLines(path)).Rewrite(Views.Expand)),
        ];
        Clock.WarmUp(seed => Pass([.. programs.Select(each => Renamed(each, $"w{seed}"))], usesRecords));
        (double time, List<Plain.Stmt[]> blocks) = Pass(
            [.. Enumerable.Range(0, Copies).SelectMany(copy => programs.Select(each => Renamed(each, $"c{copy}")))],
            usesRecords
        );
        Clock.Report("optimize", time, $"{blocks.Sum(block => block.Length)}/{blocks.Sum(DistinctNodes)}");
    }

    private static (double Time, List<Plain.Stmt[]> Blocks) Pass(Unit[] units, bool usesRecords)
    {
        Plain.Stmt[][][] functions = usesRecords ? [.. units.SelectMany(AsRecords)] : [];
        units = usesRecords ? [] : units;

        // Neither side is to pay for the garbage of reading.
        GC.Collect();
        double time = Clock.Milliseconds(() =>
            (functions, units) = (Array.ConvertAll(functions, Plain.BlockOptimizer.Run), Array.ConvertAll(units, Fix))
        );
        return (time, [.. functions.Concat(units.SelectMany(AsRecords)).SelectMany(blocks => blocks)]);
    }

    private static Unit Fix(Unit unit) => Passes.Simplify(unit) is var next && next == unit ? unit : Fix(next);

    private static Unit Renamed(Unit unit, string prefix) =>
        unit.Transform<TermNode>(node => node switch
        {
            Variable variable => variable.With(name: prefix + variable.Name),
            Global global => global.With(prefix + global.Name),
            Slot slot => slot.With(name: prefix + slot.Name),
            Label label => label.With(prefix + label.Name),
            _ => node,
        });

    private static int DistinctNodes(Plain.Stmt[] block)
    {
        var seen = new HashSet<Plain.Expr>(ReferenceEqualityComparer.Instance);
        foreach (Plain.Expr operand in block.SelectMany(statement => statement.Operands))
        {
            Plain.BlockOptimizer.Visit(operand, seen, _ => { });
        }

        return seen.Count;
    }

    private static IEnumerable<Plain.Stmt[][]> AsRecords(Unit unit)
    {
        Dictionary<Expr, Plain.Expr> made = [];
        return unit.Definitions.OfType<Function>()
            .Select(function => function.Blocks.Select(block => block.Body.Select(StatementOf).ToArray()).ToArray());

        Plain.Stmt StatementOf(Stmt statement) =>
            new(
                statement is Let let ? new Plain.Use(let.Target.Bits, let.Target.Name) : null,
                statement.EndsEpoch,
                [.. statement.GetChildren().Select(each => (each as Argument)?.Value ?? each).OfType<Expr>().Select(Of)]
            );

        Plain.Expr Of(Expr e) => made.GetValueOrDefault(e) ?? (made[e] = Convert(e));

        Plain.Expr Convert(Expr e) =>
            e switch
            {
                Const(var bits, var value) => new Plain.Const(bits, value),
                Use(var variable) => new Plain.Use(variable.Bits, variable.Name),
                Global or Extern or Slot => new Plain.Address($"{e}"),
                Load(var bits, var address, var epoch) => new Plain.Load(bits, Of(address), epoch),
                Compare(var predicate, var a, var b) => new Plain.Compare(predicate, Of(a), Of(b)),
                Select(var condition, var a, var b) => new Plain.Select(Of(condition), Of(a), Of(b)),
                _ when e.GetChildren() is [Expr a, Expr b] => new Plain.Binary(OpOf(e), Of(a), Of(b)),
                _ => new Plain.Unary(OpOf(e), e.Bits, Of((Expr)e.GetChildren()[0])),
            };

        static Plain.Op OpOf(Expr e) => Enum.Parse<Plain.Op>($"{e.Tag}");
    }
}
