namespace TermKit.Benchmarks.Reports;

/// <summary>
/// How long users wait: for the generator, for a build with nothing to do, and for the tool to start.
/// </summary>
internal sealed class ToolReport(Bench bench)
{
    public void Run()
    {
        Table.Start("The generator, the build and the tool", "Workload", "Figure");
        Series?[] generating = Series.TurnAbout(Generate(1_000), Generate(10_000));
        (double time, double growth) = (generating[0]!.Median("run"), generating[1]!.Over(generating[0]!, "run"));
        Table.Row(
            "Generating from 1,000 operators and 2,000 rules",
            Table.Ms(time)
        );
        Table.Row("The same at ten times the size", Table.Times(growth));

        string[] call = ["rewrite", Bench.Own("Specs/sort.k"), "--view", "run", "--term", "Leq(Z, Z)"];
        bench.Tool(call);
        time = Series.Of(() => Series.Timed("run", () => bench.Tool(call))).Median("run");
        Table.Row("A cached rewrite of one term", Table.Ms(time));

        var checkout = new Checkout(bench, commit: null);
        Series?[] builds = Series.TurnAbout(Series.ManyRuns, Build(checkout, "with"), Build(checkout, "without"));
        double overhead = 100 * (builds[0]!.Over(builds[1]!, "run") - 1);
        Table.Row(
            "A build with nothing to do, beside one without TermKit",
            $"{overhead:+0.0;-0.0}%"
        );
    }

    /// <summary>
    /// Phyla of 50 operators, each operator with a rewrite rule and a rule that prints or selects it.
    /// </summary>
    private Func<string> Generate(int operators)
    {
        IEnumerable<int> all = Enumerable.Range(0, operators);
        bench.Write(
            $"spec{operators}/big.k",
            "%rview simplify;\n%uview show;\n"
                + string.Concat(
                    all.Select(i =>
                        i % 50 == 0 ? $"P{i / 50}: O{i}(int);\n" : $"P{i / 50}: O{i}(P{i / 50}, P{i / 100});\n"
                    )
                )
                + string.Concat(
                    all.Select(i =>
                        i % 50 == 0
                            ? $"O{i}(0) -> <simplify: O{i}(1)>;\n"
                            : $"O{i}(O{i}(a, _), b) -> <simplify: O{i}(a, b)>;\n"
                    )
                )
                + string.Concat(all.Where(i => i % 2 == 1).Select(i => $"O{i}(a, b) -> [show: a \" {i} \" b];\n"))
        );
        bench.Write(
            $"spec{operators}/big.burg",
            string.Concat(
                all.Reverse()
                    .Where(i => i % 2 == 0)
                    .Select(i => $"n{i / 50} = O{i}({(i % 50 == 0 ? "_" : $"n{i / 50}, n{i / 100}")}): 1;\n")
            )
        );
        return () =>
            Series.Timed("run", () => bench.Tool("generate", $"spec{operators}", "-o", $"out{Guid.NewGuid():N}"));
    }

    private Func<string> Build(Checkout checkout, string name)
    {
        string items = name == "with" ? "" : """<PackageReference Remove="TermKit" />""";
        string folder = checkout.WriteProject(name, [Bench.Own("Specs/sort.k")], items);
        bench.Write($"{folder}/Program.cs", "return;");
        bench.Run("dotnet", "build", folder);
        return () => Series.Timed("run", () => bench.Run("dotnet", "build", folder)[..0]);
    }
}
