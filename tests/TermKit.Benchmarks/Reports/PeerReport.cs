using System.Text.RegularExpressions;

namespace TermKit.Benchmarks.Reports;

/// <summary>TermKit beside Kimwitu++, iburg and Maude, on the same work with the same checksums.</summary>
internal sealed partial class PeerReport(Bench bench)
{
    public static readonly string[] Columns = ["Workload", "TermKit", "Peer", "Faster by", "Target"];

    public void Terms()
    {
        Series?[] runs = Series.TurnAbout(bench.Worker("terms"), Kimwitu(), bench.Worker("records"));
        Table.Start("Terms, beside Kimwitu++", Columns);
        Compare("build", "2920904590", runs[0]!, runs[1], 2.5);
        Compare("rebuild", "2920904590", runs[0]!, runs[1], 4);
        Compare("rewrite", "4294906473", runs[0]!, runs[1], 3);
        Compare("print", "5870178", runs[0]!, runs[1], 1.5);
        Table.Start("Terms, beside C# records in a ConcurrentDictionary", Columns);
        Compare("build", "2920904590", runs[0]!, runs[2], 2.5);
        Compare("rebuild", "2920904590", runs[0]!, runs[2], null);
    }

    public void Selection()
    {
        Series?[] runs = Series.TurnAbout(bench.Worker("selection"), Iburg(), bench.Worker("selection", "late"));
        Table.Start("Selection, beside iburg", Columns);
        Compare("label", "3366364330", runs[0]!, runs[1], 2);
        Compare("reduce", "2530061", runs[0]!, runs[1], 1.5);
        Table.Start("The same, on terms that were made before the selector first ran", Columns);
        Compare("label", "3366364330", runs[2]!, runs[1], null);
        string slower = Table.Times(runs[0]!.Over(runs[2]!, "make"));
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
        Compare("sort", "Yes", runs[0]!, runs[1], 2);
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
            Compare(name, "Yes()", runs[0]!, runs[1], null);
        }
    }

    public static void Compare(string name, string checksum, Series own, Series? peer, double? target)
    {
        own.Check(name, checksum);
        peer?.Check(name, checksum);
        double? ratio = peer?.Over(own, name);
        Table.Row(
            name,
            Table.Ms(own.Median(name)),
            peer is null ? "absent" : Table.Ms(peer.Median(name)),
            ratio is null ? "" : Table.Times(ratio.Value),
            target is null ? "" : Table.Verdict(Table.Times(target.Value), !(ratio < target))
        );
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
