using System.Diagnostics;

namespace TermKit.Tests.Harness;

/// <summary>Runs other programs in a folder.</summary>
internal sealed class Shell(string directory)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(8);

    public Dictionary<string, string> Variables { get; } = new() { ["DOTNET_CLI_UI_LANGUAGE"] = "en" };

    /// <summary>Runs a sample as it was built with the tests.</summary>
    public static Outcome Sample(string name, params string[] arguments) =>
        new Shell(Repository.Root).Run("dotnet", [Repository.Built($"samples/{name}", name), .. arguments]);

    public Outcome Run(string program, params string[] arguments)
    {
        using Process process = Start(program, arguments);
        process.StandardInput.Close();
        using var output = new MemoryStream();
        Task copying = process.StandardOutput.BaseStream.CopyToAsync(output);
        Task<string> errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill(entireProcessTree: true);
            Assert.Fail($"{program} {string.Join(' ', arguments)} did not end.");
        }

        copying.Wait();
        return new Outcome(process.ExitCode, output.ToArray(), errors.Result);
    }

    public Process Start(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = directory,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // What the MSBuild that started the tests says about itself must not reach the builds that they start.
        foreach (string name in start.Environment.Keys.ToList())
        {
            if (name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase))
            {
                start.Environment.Remove(name);
            }
        }

        foreach ((string name, string value) in Variables)
        {
            start.Environment[name] = value;
        }

        return Process.Start(start);
    }
}
