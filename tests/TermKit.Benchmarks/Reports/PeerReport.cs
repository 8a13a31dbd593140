using System.Text.RegularExpressions;

namespace TermKit.Benchmarks.Reports;

/// <summary>TermKit beside Kimwitu++, iburg and Maude, on the same work with the same checksums.</summary>
internal sealed partial class PeerReport(Bench bench)
{
    public static readonly string[] Columns = ["Workload", "TermKit", "Peer", "Faster by", "Checksum"];

    public void Terms()
    {
        Series?[] runs = Series.TurnAbout(bench.Worker("terms"), Kimwitu());
        Table.Start("Terms, beside Kimwitu++", Columns);
        Compare("build", "2920904590", runs[0]!, runs[1]);
        Compare("rebuild", "2920904590", runs[0]!, runs[1]);
        Compare("rewrite", "4294906473", runs[0]!, runs[1]);
        Compare("print", "5870178", runs[0]!, runs[1]);
    }

    public void Records()
    {
        string[] kinds = ["shared", "unshared", "records"];
        Series[] runs = Series.TurnAbout([.. kinds.Select(kind => bench.Worker("total", kind))])!;
        string[] phases = ["build", "rewrite", "print", "total"];
        Table.Start("Terms, beside records and a switch", ["Nodes", .. phases, "Times as long", "Checksum"]);
        foreach ((string kind, Series run) in kinds.Zip(runs))
        {
            run.Check("total", "4294906473");
            string ratio = Table.Times(run.Over(runs[^1], "total"));
            Table.Row([kind, .. phases.Select(phase => Table.Ms(run.Median(phase))), ratio, "4294906473"]);
        }
    }

    public void Llvm()
    {
        Series?[] runs = Series.TurnAbout(bench.Worker("llvm", "terms"), bench.Worker("llvm", "records"));
        Table.Start("The LLVM sample's passes, beside records", Columns);
        Compare("optimize", runs[1]!.ChecksumOf("optimize"), runs[0]!, runs[1]);
    }

    public void Selection()
    {
        Series?[] runs = Series.TurnAbout(
            Iburg(),
            bench.Worker("selection", "late"),
            bench.Worker("selection", "guarded"),
            bench.Worker("selection")
        );
        Table.Start("Selection, beside iburg", Columns);
        Compare("label", "3366364330", runs[1]!, runs[0]);
        Compare("label", "3366364330", runs[2]!, runs[0], "guarded");
        Compare("reduce", "2530061", runs[1]!, runs[0]);
        Compare("label", "3366364330", runs[3]!, runs[0], "label, once the factories do it");
        string slower = Table.Times(runs[3]!.Over(runs[1]!, "make"));
        Console.WriteLine($"\nWith factories that label, making the terms takes {slower} as long.");
    }

    /// <summary>Sort leaves out start-up on both sides. The other programs are timed as whole processes.</summary>
    public void Programs()
    {
        bool hasMaude = Bench.Has("maude");
        Table.Start("Rules as programs, beside Maude", Columns);
        Series?[] runs = Series.TurnAbout(
            bench.Worker("sort"),
            hasMaude ? () => Maude("Peers/sort.maude").Result("sort ${time} ${answer}") : null
        );
        Compare("sort", "Yes", runs[0]!, runs[1]);
        var ratios = new List<double?>();
        foreach (string path in Directory.GetFiles(Bench.Own("Programs"), "*.k").Order())
        {
            string name = Path.GetFileNameWithoutExtension(path);
            string Rewrite() =>
                bench.Tool("rewrite", path, "--view", "run", "--term", "Main", "--max-steps", "9000000000");

            // The first call compiles the spec.
            Rewrite();
            runs = Series.TurnAbout(
                () => Series.Timed(name, Rewrite),
                hasMaude ? () => Series.Timed(name, () => Maude($"Programs/{name}.maude").Result("${answer}()")) : null
            );
            ratios.Add(Compare(name, "Yes()", runs[0]!, runs[1]));
        }

        if (hasMaude)
        {
            Console.WriteLine(
                $"\nThe geometric mean is {Table.Times(Math.Exp(ratios.Average(ratio => Math.Log(ratio!.Value))))}."
            );
        }
    }

    public static double? Compare(string name, string checksum, Series own, Series? peer, string? title = null)
    {
        own.Check(name, checksum);
        peer?.Check(name, checksum);
        double? ratio = peer?.Over(own, name);
        Table.Row(
            title ?? name,
            Table.Ms(own.Median(name)),
            peer is null ? "absent" : Table.Ms(peer.Median(name)),
            ratio is null ? "" : Table.Times(ratio.Value),
            checksum
        );
        return ratio;
    }

    [GeneratedRegex(@"in (?<time>\d+)ms cpu.*\nresult \w+: (?<answer>\w+)")]
    private static partial Regex MaudeResult();

    private Func<string>? Kimwitu()
    {
        if (!Bench.Has("kc++"))
        {
            return null;
        }

        File.Copy(Bench.Own("Specs/arith.k"), Path.Combine(bench.Folder, "arith.k"));
        File.Copy(Bench.Own("Peers/arith_host.k"), Path.Combine(bench.Folder, "arith_host.k"));
        bench.Run("kc++", "--no-csgio", "--no-printdot", "arith.k", "arith_host.k");
        string[] sources = [Bench.Own("Peers/arith_driver.cc"), .. Directory.GetFiles(bench.Folder, "*.cc")];

        // What Kimwitu++ generates is C++98, and older versions of it leave out this header.
        bench.Run("g++", ["-O2", "-std=gnu++98", "-w", "-include", "cstring", "-I.", .. sources, "-o", "arith"]);
        return () => bench.Run(Path.Combine(bench.Folder, "arith"));
    }

    private Func<string>? Iburg()
    {
        if (!Bench.Has("iburg"))
        {
            return null;
        }

        bench.Run("iburg", "-I", Bench.Own("Peers/machine.brg"), "machine.c");
        bench.Run("gcc", "-O2", "-DNDEBUG", "-w", "-I.", Bench.Own("Peers/machine_driver.c"), "-o", "machine");
        return () => bench.Run(Path.Combine(bench.Folder, "machine"));
    }

    // Maude recurses on the C stack.
    private Match Maude(string file) =>
        MaudeResult()
            .Match(bench.Run("sh", "-c", "ulimit -s unlimited; exec maude -no-banner < \"$0\"", Bench.Own(file)));
}
