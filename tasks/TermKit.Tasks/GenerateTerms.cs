using System.Text.Json;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.CSharp;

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

    /// <summary>The referenced assemblies, without the framework's.</summary>
    public ITaskItem[] References { get; set; } = [];

    /// <summary>In a design-time build, the files in which referenced projects have left their declarations.</summary>
    public ITaskItem[] Declarations { get; set; } = [];

    /// <summary>The name of the project's assembly.</summary>
    public string AssemblyName { get; set; } = "";

    /// <summary>The project's <c>LangVersion</c>.</summary>
    public string LangVersion { get; set; } = "";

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

    /// <summary>Words such as <c>latest</c> and <c>preview</c> mean the SDK's newest.</summary>
    private int CSharpVersion =>
        LangVersion.StartsWith("ISO", StringComparison.OrdinalIgnoreCase) ? 1
        : int.TryParse(LangVersion.Split('.')[0], out int major) ? major
        : int.MaxValue;

    /// <inheritdoc/>
    public override bool Execute()
    {
        if (Accessibility.ToUpperInvariant() is not ("" or "PUBLIC" or "INTERNAL"))
        {
            return Fail(Problem.BadSetting, $"TermKitAccessibility is 'public' or 'internal', not '{Accessibility}'.");
        }

        if (CSharpVersion < Emitter.OldestCSharp)
        {
            return Fail(
                Problem.BadSetting,
                $"TermKit needs C# {Emitter.OldestCSharp} or later, and LangVersion is {LangVersion}."
            );
        }

        string directory = Path.GetDirectoryName(ProjectFile)!;
        string output = Path.GetFullPath(OutputDirectory.Replace('\\', '/'), directory);
        var loader = new DiskLoader(directory);
        Inputs inputs = new ProjectItems(ProjectFile, RootNamespace).ToInputs(
            Phyla,
            Selectors,
            InlinePhyla,
            loader
        ) with
        {
            Libraries = new(() => ProjectLibraries.Read(References, Declarations)),
        };
        bool isInternal = Accessibility.Equals("internal", StringComparison.OrdinalIgnoreCase);
        Generation generation = Generator.Run(inputs, new Emitter(output, isInternal) { CSharp = CSharpVersion });
        List<BuildMessage> messages = [.. generation.Diagnostics.Select(MessageFor).OfType<BuildMessage>()];
        messages.ForEach(message => message.WriteTo(Log));
        try
        {
            IEnumerable<string> included = loader.Loaded.Keys.Except(inputs.Files.Select(file => file.Path));
            return !Log.HasLoggedErrors
                && Save(output, generation, messages, [.. included.Order(StringComparer.Ordinal)]);
        }
        catch (Exception fault) when (DiskLoader.IsFileFault(fault))
        {
            return Fail(Problem.UnwritableOutput, fault.Message);
        }
    }

    private bool Save(string output, Generation generation, List<BuildMessage> warnings, List<string> included)
    {
        GeneratedFile[] files =
        [
            .. generation.Files,
            List("generated.txt", generation.Files.Select(file => file.Name)),
            List("included.txt", included),
            List("warnings.txt", warnings.Select(each => JsonSerializer.Serialize(each))),
            ProjectLibraries.Write(generation.Declared, AssemblyName),
        ];
        string[] watched =
        [
            .. included,
            .. generation.Imported,
            .. files.Select(file => Path.Combine(output, file.Name)),
        ];
        OutputFolder.Replace(output, [.. files, List("watched.txt", watched)]);
        Watched = [.. watched.Select(path => new TaskItem(path.Replace("%", "%25", StringComparison.Ordinal)))];
        return true;

        static GeneratedFile List(string name, IEnumerable<string> lines) =>
            new(name, string.Concat(lines.Select(line => line + "\n")));
    }

    private BuildMessage? MessageFor(Diagnostic diagnostic)
    {
        (string code, Span span) = (diagnostic.Code, diagnostic.Span);
        bool isError =
            diagnostic.IsError
            || Diagnostic.IsListed(code, WarningsAsErrors)
            || (TreatWarningsAsErrors && !Diagnostic.IsListed(code, WarningsNotAsErrors));
        return !diagnostic.IsError && Diagnostic.IsListed(code, NoWarn)
            ? null
            : new BuildMessage(isError, code, span.Written.Source.Path, span.Line, span.Column, diagnostic.Message);
    }

    private bool Fail(Problem problem, string message)
    {
        new BuildMessage(IsError: true, Diagnostic.CodeOf(problem), ProjectFile, 1, 1, message).WriteTo(Log);
        return false;
    }
}
