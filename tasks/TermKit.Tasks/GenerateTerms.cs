using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using TermKit.Compiler.Sources;
using TermKit.CSharp;
using TermKit.CSharp.Hosting;

namespace TermKit.Tasks;

/// <summary>Generates the C# for a project's specs. TermKit.targets decides whether it needs to run.</summary>
public sealed class GenerateTerms : Microsoft.Build.Utilities.Task
{
    /// <summary>The <c>.k</c> and <c>.phyla.yaml</c> files.</summary>
    public ITaskItem[] Phyla { get; set; } = [];

    /// <summary>The <c>.burg</c> and <c>.jbg</c> files.</summary>
    public ITaskItem[] Selectors { get; set; } = [];

    /// <summary>The <c>Phylum</c> items.</summary>
    public ITaskItem[] InlinePhyla { get; set; } = [];

    /// <summary>The full path of the project.</summary>
    [Required]
    public string ProjectFile { get; set; } = "";

    /// <summary>Where the output goes, relative to the project.</summary>
    [Required]
    public string OutputDirectory { get; set; } = "";

    /// <summary>The namespace for specs that have none.</summary>
    public string RootNamespace { get; set; } = "";

    /// <summary><c>public</c>, <c>internal</c> or nothing.</summary>
    public string Accessibility { get; set; } = "";

    /// <summary>The codes of the warnings to drop.</summary>
    public string NoWarn { get; set; } = "";

    /// <summary>Whether warnings are errors.</summary>
    public bool TreatWarningsAsErrors { get; set; }

    /// <summary>The codes of the warnings that are errors in any case.</summary>
    public string WarningsAsErrors { get; set; } = "";

    /// <summary>The codes that <see cref="TreatWarningsAsErrors"/> leaves out.</summary>
    public string WarningsNotAsErrors { get; set; } = "";

    /// <summary>After a success, the files beside the inputs whose change calls for another run; else none.</summary>
    [Output]
    public ITaskItem[] Watched { get; set; } = [];

    /// <inheritdoc/>
    public override bool Execute()
    {
        if (Accessibility.ToUpperInvariant() is not ("" or "PUBLIC" or "INTERNAL"))
        {
            return Fail(Problem.BadSetting, $"TermKitAccessibility is 'public' or 'internal', not '{Accessibility}'.");
        }

        string directory = Path.GetDirectoryName(ProjectFile)!;
        string output = Path.GetFullPath(OutputDirectory.Replace('\\', '/'), directory);
        var loader = new DiskLoader(directory);
        Inputs inputs = new ProjectItems(ProjectFile, RootNamespace).ToInputs(Phyla, Selectors, InlinePhyla, loader);
        Generation generation = Generator.Run(
            inputs,
            new OutputOptions(output, Accessibility.Equals("internal", StringComparison.OrdinalIgnoreCase))
        );
        foreach (Diagnostic diagnostic in generation.Diagnostics)
        {
            Report(diagnostic);
        }

        try
        {
            return !Log.HasLoggedErrors
                && Save(output, generation.Files, loader.Loaded.Keys.Except(inputs.Files.Select(file => file.Path)));
        }
        catch (Exception fault) when (DiskLoader.IsFileFault(fault))
        {
            return Fail(Problem.UnwritableOutput, fault.Message);
        }
    }

    private static bool Lists(string codes, string code) =>
        codes.Split([';', ',', ' ', '\t', '\r', '\n']).Contains(code, StringComparer.OrdinalIgnoreCase);

    private bool Save(string output, IReadOnlyList<GeneratedFile> files, IEnumerable<string> included)
    {
        const string FileList = "generated.txt";
        string[] watched =
        [
            .. included.Order(StringComparer.Ordinal),
            .. files.Select(file => file.Name).Append(FileList).Select(name => Path.Combine(output, name)),
        ];
        OutputFolder.Replace(
            output,
            [.. files, List(FileList, files.Select(file => file.Name)), List("watched.txt", watched)]
        );
        Watched = [.. watched.Select(path => new TaskItem(path.Replace("%", "%25", StringComparison.Ordinal)))];
        return true;

        static GeneratedFile List(string name, IEnumerable<string> lines) =>
            new(name, string.Concat(lines.Select(line => line + "\n")));
    }

    private void Report(Diagnostic diagnostic)
    {
        (string code, Span span) = (diagnostic.Code, diagnostic.Span);
        if (!diagnostic.IsError && Lists(NoWarn, code))
        {
            return;
        }

        if (
            diagnostic.IsError
            || Lists(WarningsAsErrors, code)
            || (TreatWarningsAsErrors && !Lists(WarningsNotAsErrors, code))
        )
        {
            Log.LogError(null, code, null, span.Source.Path, span.Line, span.Column, 0, 0, "{0}", diagnostic.Message);
        }
        else
        {
            Log.LogWarning(null, code, null, span.Source.Path, span.Line, span.Column, 0, 0, "{0}", diagnostic.Message);
        }
    }

    private bool Fail(Problem problem, string message)
    {
        Log.LogError(null, Diagnostic.CodeOf(problem), null, ProjectFile, 1, 1, 0, 0, "{0}", message);
        return false;
    }
}
