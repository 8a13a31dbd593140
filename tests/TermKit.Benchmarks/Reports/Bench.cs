using System.Diagnostics;
using System.Reflection;

namespace TermKit.Benchmarks.Reports;

/// <summary>A scratch folder, and the programs that are run in it.</summary>
internal sealed class Bench : IDisposable
{
    public static string Repository { get; } =
        typeof(Bench)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(each => each.Key == "Repository")
            .Value!;

    public static string ToolPath =>
        Path.Combine(Repository, "tool/TermKit.Tool/bin/Release/net10.0/dotnet-termkit.dll");

    public string Folder { get; } = Directory.CreateTempSubdirectory("termkit-bench-").FullName;

    public static string Own(string path) => Path.Combine(Repository, "tests/TermKit.Benchmarks", path);

    /// <summary>Whether a peer is on the PATH. If not, this says so.</summary>
    public static bool Has(string peer)
    {
        bool isThere = (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, peer)));
        Console.Error.Write(isThere ? "" : $"{peer} is not on the PATH, so it is left out.\n");
        return isThere;
    }

    public string Write(string name, string text)
    {
        string path = Path.Combine(Folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    public Func<string> Worker(params string[] workload) =>
        () => Run("dotnet", [typeof(Bench).Assembly.Location, "worker", .. workload]);

    public string Tool(params string[] arguments) => Run("dotnet", [ToolPath, .. arguments]).Trim();

    /// <exception cref="InvalidDataException">The program failed.</exception>
    public string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["TERMKIT_CACHE"] = Path.Combine(Folder, "cache") },
        };
        using Process process = Process.Start(start)!;
        process.StandardInput.Close();
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidDataException($"{program} failed:\n{output}{errors.Result}");
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);
}
