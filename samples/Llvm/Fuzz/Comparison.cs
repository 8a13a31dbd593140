using System.Diagnostics;
using Llvm.Reading;

namespace Llvm.Fuzz;

/// <summary>Builds a C program in a folder, with clang and with this compiler, and runs each build.</summary>
internal sealed class Comparison(string folder)
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    /// <summary>Describes each build that does not print and return what clang's does.</summary>
    public List<string> FindDifferences(string program, bool opaquePointers)
    {
        File.WriteAllText(Path.Combine(folder, "program.c"), program);
        (int, string) expected = BuildAndRun("clang", "program.c");
        List<string> differences = [];
        foreach (string level in (string[])["O0", "O1"])
        {
            try
            {
                differences.AddRange(
                    Translate(level, opaquePointers)
                        .Where(build => BuildAndRun(build.Tool, build.File) != expected)
                        .Select(build => $"{build.File} behaves differently")
                );
            }
            catch (SourceException fault)
            {
                differences.Add($"{level}.ll({fault.Place.Line},{fault.Place.Column}) was refused: {fault.Message}");
            }
        }

        return differences;
    }

    private (string Tool, string File)[] Translate(string level, bool opaquePointers)
    {
        string input = $"{level}.ll";
        Require("clang", "-w", $"-{level}", "-S", "-emit-llvm", "program.c", "-o", input);
        if (opaquePointers && File.ReadAllText(Path.Combine(folder, input)).Contains("i8*"))
        {
            // Up to release 14 clang writes typed pointers, and its optimizer crashes on some opaque ones.
            Require("clang", "-S", "-emit-llvm", "-mllvm", "-opaque-pointers", input, "-o", input);
        }

        Unit unit = UnitReader.Read(File.ReadLines(Path.Combine(folder, input)));
        var compiler = new Compiler(statistics: null);
        File.WriteAllText(Path.Combine(folder, $"{level}.s"), compiler.ToAssembly(unit));
        File.WriteAllText(Path.Combine(folder, $"{level}.emitted.ll"), compiler.ToLlvm(unit));
        return [("cc", $"{level}.s"), ("clang", $"{level}.emitted.ll")];
    }

    private (int ExitCode, string Output) BuildAndRun(string tool, string file)
    {
        Require(tool, "-w", file, "-o", "program");
        return Run(Path.Combine(folder, "program"));
    }

    private void Require(string tool, params string[] arguments)
    {
        if (Run(tool, arguments).ExitCode != 0)
        {
            throw new IOException($"'{tool} {string.Join(' ', arguments)}' failed in {folder}.");
        }
    }

    private (int ExitCode, string Output) Run(string command, params string[] arguments)
    {
        var start = new ProcessStartInfo(command, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
        };
        using Process process = Process.Start(start)!;
        Task<string> output = process.StandardOutput.ReadToEndAsync();
        if (!process.WaitForExit(Patience))
        {
            process.Kill();
            process.WaitForExit();
        }

        return (process.ExitCode, output.Result);
    }
}
