using System.Globalization;
using BenchmarkDotNet.Running;
using TermKit.Benchmarks;
using TermKit.Benchmarks.Reports;
using TermKit.Benchmarks.Workloads;

if (args is ["worker", .. var workload])
{
    Worker.Run(workload);
    return 0;
}

CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
using var bench = new Bench();
string[] against = [.. args.SkipWhile(each => each != "--against").Skip(1)];
args = [.. args.TakeWhile(each => each != "--against")];
var releases = new ReleaseReport(bench, against is [] ? ReleaseReport.Releases : against);
var groups = new OrderedDictionary<string, Action>
{
    ["terms"] = new PeerReport(bench).Terms,
    ["records"] = new PeerReport(bench).Records,
    ["llvm"] = new PeerReport(bench).Llvm,
    ["releases"] = releases.Terms,
    ["edit"] = releases.EditLoop,
    ["selection"] = new PeerReport(bench).Selection,
    ["programs"] = new PeerReport(bench).Programs,
    ["functions"] = new FunctionReport(bench).Run,
    ["imports"] = new ImportReport(bench).Run,
    ["saturate"] = new SaturateReport(bench).Run,
    ["table"] = new TableReport(bench).Sharing,
    ["tools"] = new ToolReport(bench).Run,
    ["editor"] = () => new EditorReport(bench).RunAsync().GetAwaiter().GetResult(),
    ["growth"] = new TableReport(bench).Growth,
    ["small"] = () => BenchmarkRunner.Run<SmallCosts>(),
};
if (args.Except(groups.Keys).Any() || !AppContext.BaseDirectory.Contains("Release", StringComparison.Ordinal))
{
    Console.Error.WriteLine(
        $"Usage: dotnet run -c Release --project tests/TermKit.Benchmarks [{string.Join('|', groups.Keys)}]..."
            + " [--against COMMIT...]"
    );
    return 2;
}

try
{
    Array.ForEach(args is [] ? [.. groups.Keys] : args, name => groups[name]());
    return 0;
}
catch (InvalidDataException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}
