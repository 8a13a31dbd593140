namespace TermKit.Benchmarks.Reports;

/// <summary>The files as they are now, beside earlier commits: by default, the releases.</summary>
internal sealed class ReleaseReport(Bench bench, IReadOnlyList<string> commits)
{
    public static readonly string[] Releases = ["7af9f42", "4526307"];

    private const int Runs = 11;

    /// <summary>The workloads that every release can compile.</summary>
    private static readonly string[] Sources =
    [
        "Specs/arith.k",
        "Specs/arith_host.k",
        "Workloads/Clock.cs",
        "Workloads/TermWorkloads.cs",
        "Workloads/Trees.cs",
        "Workloads/Xorshift.cs",
    ];

    private int edits;

    private List<Checkout> All =>
        field ??= [new Checkout(bench, null), .. commits.Select(commit => new Checkout(bench, commit))];

    public void Terms()
    {
        List<string> programs = All.ConvertAll(BuildWorker);
        string[] phases = ["build", "rewrite", "print", "total"];
        Table.Start("Terms, beside earlier commits", ["Nodes", "Commit", .. phases, "Now takes"]);
        foreach (string kind in (string[])["shared", "unshared"])
        {
            Series[] runs = Series.TurnAbout(
                Runs,
                [.. programs.Select(program => (Func<string>)(() => bench.Run("dotnet", program, kind)))]
            )!;
            foreach ((Checkout checkout, Series run) in All.Zip(runs))
            {
                run.Check("total", "4294906473");
                string ratio = Table.Times(runs[0].Over(run, "total"));
                Table.Row([kind, checkout.Name, .. phases.Select(phase => Table.Ms(run.Median(phase))), ratio]);
            }
        }
    }

    public void EditLoop()
    {
        Table.Start("After an edit of one rule of samples/Mini", "Command", "Commit", "Time", "Now takes");
        Compare("dotnet build, in the repository", each => Editing(MiniOf(each), "build"));
        Compare("dotnet build, with the package", each =>
            Editing(each.WriteProject("Mini", Directory.GetFiles(MiniOf(each)).Where(IsSource)), "build")
        );
        Compare("dotnet termkit rewrite", each =>
            Editing(MiniOf(each), each.ToolPath, "rewrite", "--view", "fold", "--term", "Num(1)")
        );

        static bool IsSource(string file) => Path.GetExtension(file) != ".csproj";
    }

    private static string MiniOf(Checkout checkout) => $"{checkout.Folder}/samples/Mini";

    private void Compare(string command, Func<Checkout, Func<string>> prepare)
    {
        List<Checkout> fitting = All.FindAll(each => Directory.Exists(MiniOf(each)));
        Series[] runs = Series.TurnAbout(Runs, [.. fitting.Select(prepare)])!;
        foreach ((Checkout checkout, Series run) in fitting.Zip(runs))
        {
            Table.Row(command, checkout.Name, Table.Ms(run.Median("run")), Table.Times(runs[0].Over(run, "run")));
        }
    }

    /// <summary>Each run first gives one rule a constant that it has not had before.</summary>
    private Func<string> Editing(string folder, params string[] command)
    {
        string rules = File.ReadAllText($"{folder}/Fold.k");
        string Run()
        {
            File.WriteAllText($"{folder}/Fold.k", $"{rules}\nNum(-{++edits}) -> <fold: Num(0)>;\n");
            return Series.Timed("run", () => bench.Run("dotnet", [.. command, folder])[..0]);
        }

        // The first starts the build servers.
        Run();
        return Run;
    }

    private string BuildWorker(Checkout checkout)
    {
        string folder = checkout.WriteProject(
            "Terms",
            Sources.Select(Bench.Own),
            """<Phyla Update="arith*.k" Namespace="Arith" /><Phyla Update="unshared.k" Namespace="Unshared" />"""
        );
        string spec = File.ReadAllText($"{folder}/arith.k") + File.ReadAllText($"{folder}/arith_host.k");
        bench.Write($"{folder}/unshared.k", spec.Replace("{uniq}", "{!uniq}", StringComparison.Ordinal));
        bench.Write(
            $"{folder}/Program.cs",
            """
            using TermKit.Benchmarks.Workloads;
            if (args is ["shared"]) TermWorkloads.Run<SharedTrees, Arith.Expr>(rebuilds: false);
            else TermWorkloads.Run<UnsharedTrees, Unshared.Expr>(rebuilds: false);
            """
        );
        bench.Run("dotnet", "build", folder, "-c", "Release");
        return $"{folder}/bin/Release/net10.0/App.dll";
    }
}
