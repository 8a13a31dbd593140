using System.Runtime.InteropServices;

namespace TermKit.Tests.Harness;

/// <summary>Says why a test that needs more than the SDK is skipped here, if it is.</summary>
internal static class Needs
{
    public static string Program(string name) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator)
            .Any(folder => File.Exists(Path.Combine(folder, name)))
            ? null
            : $"{name} is not on the PATH.";

    public static string Linker =>
        OperatingSystem.IsLinux() && RuntimeInformation.OSArchitecture == Architecture.X64
            ? Program("cc")
            : "The assembly is for x86-64 Linux.";
}

internal sealed class LinkerFactAttribute : FactAttribute
{
    public LinkerFactAttribute() => Skip = Needs.Linker;
}

internal sealed class LinkerTheoryAttribute : TheoryAttribute
{
    public LinkerTheoryAttribute() => Skip = Needs.Linker;
}
