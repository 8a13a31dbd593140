using Arith;

namespace TermKit.Benchmarks.Workloads;

/// <summary>The same rules and the same selector over a specification's own phyla, or over imported ones.</summary>
internal static class ImportWorkloads
{
    public static void Rewrite(bool isImported)
    {
        RewriteView view = isImported ? Importer.Views.Again : Views.Simplify;
        Clock.WarmUp(seed => Array.ForEach(TermWorkloads.Forest(new Xorshift(seed), 50), tree => tree.Rewrite(view)));
        Expr[] trees = TermWorkloads.Forest(new Xorshift(), TermWorkloads.Trees);
        Expr[] results = [];
        double time = Clock.Milliseconds(() => results = Array.ConvertAll(trees, tree => tree.Rewrite(view)));
        Clock.Report("rewrite", time, results.Sum(tree => tree.Print(Views.Infix).Length + 1));
    }

    public static void Select()
    {
        var selector = new ImportedMachine.ImportedSelector();
        SelectionWorkloads.RunLate(each => selector.CostOf(each, 0)!.Value, selector.ReduceStmt);
    }
}
