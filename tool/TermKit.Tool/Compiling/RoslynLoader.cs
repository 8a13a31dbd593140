using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace TermKit.Tool.Compiling;

/// <summary>
/// Finds the C# compiler. The SDK's is compiled ahead of time for this machine, and so starts in a third of the time.
/// The one that comes with the tool is for where there is no SDK that fits.
/// </summary>
internal static class RoslynLoader
{
    private const string Core = "Microsoft.CodeAnalysis";

    private static readonly string Own = Path.Combine(AppContext.BaseDirectory, "roslyn");

    private static readonly Lazy<string> Folder = new(() =>
        Choose(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "../../../sdk"), Own)
    );

    public static void Install() =>
        AssemblyLoadContext.Default.Resolving += (context, wanted) =>
            wanted.Name is Core or $"{Core}.CSharp"
                ? context.LoadFromAssemblyPath(Path.GetFullPath($"{wanted.Name}.dll", Folder.Value))
                : null;

    /// <summary>The newest compiler. That of a later SDK would need a later runtime than this.</summary>
    public static string Choose(string sdks, string own) =>
        (Directory.Exists(sdks) ? Directory.GetDirectories(sdks, $"{Environment.Version.Major}.*") : [])
            .Select(sdk => Path.GetFullPath("Roslyn/bincore", Path.GetFullPath(sdk)))
            .Append(own)
            .MaxBy(VersionIn)!;

    private static Version? VersionIn(string folder)
    {
        try
        {
            return AssemblyName.GetAssemblyName(Path.Combine(folder, $"{Core}.CSharp.dll")).Version;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or BadImageFormatException)
        {
            return null;
        }
    }
}
