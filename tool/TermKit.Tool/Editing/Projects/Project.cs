using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Projects;

/// <summary>A project or a folder, with what was last worked out about it.</summary>
/// <param name="key">The path of the project file, or of the folder.</param>
/// <param name="projectAt">Gives a referenced project.</param>
/// <param name="warn">Tells the user why a project is not known in full.</param>
internal sealed class Project(string key, Func<string, Project> projectAt, Action<string> warn)
{
    private readonly Lock gate = new();
    private readonly Lock codeGate = new();
    private readonly CodeCache cache = new();
    private readonly HashSet<string> adopted = [];
    private ProjectFile? file;
    private DateTime loadedAt;
    private long analysedAt = -1;
    private bool isAnalysing;
    private (Analysis Of, List<(string Path, EditorDiagnostic Item)> Found)? codeFaults;

    public string Key => key;

    public Analysis? Last { get; private set; }

    /// <summary>The C# of the last text that had no errors, which serves while a line is half written.</summary>
    public HostCode? LastCode { get; private set; }

    public bool MustReload { get; set; }

    /// <summary>Whether to see if the project has other files or settings by now, and then load it again.</summary>
    public bool MustCompare { get; set; }

    public bool IsStale => File.GetLastWriteTimeUtc(key) != loadedAt;

    public bool IsFolder => !ProjectFile.IsCSharpProject(key);

    private ProjectFile Items
    {
        get
        {
            if (file is null || MustReload || MustCompare || IsFolder)
            {
                (string? trouble, ProjectFile? known) = (file?.Trouble, MustReload ? null : file);
                (MustReload, MustCompare, loadedAt) = (false, false, File.GetLastWriteTimeUtc(key));
                file = IsFolder ? ProjectFile.OfFolder(key) : ProjectFile.Load(key, known);
                if (file.Trouble is { } news && news != trouble)
                {
                    warn($"{news} Its specs are checked without its references.");
                }
            }

            return file;
        }
    }

    /// <summary>Whether a file was one of the project's at the last look. It does not wait for a load.</summary>
    public bool Had(string path) =>
        file?.Specs.Exists(spec => spec.Path == path) == true || Last?.SourceOf(path) is not null;

    /// <summary>Whether a file is one of the project's. A new one may need another look at the project.</summary>
    public bool Takes(string path, Texts texts)
    {
        lock (gate)
        {
            MustCompare |= file is not null && !Lists(path) && File.Exists(path);
            return Lists(path)
                || Analyse(texts).SourceOf(path) is not null
                || (!File.Exists(path) && Items.Specs is not []);
        }
    }

    /// <summary>
    /// Counts a file as one of the project's, for as long as it is open, even if it is not on the disk.
    /// </summary>
    public void Adopt(string path)
    {
        lock (gate)
        {
            analysedAt =
                !Lists(path)
                && SpecFile.LanguageOf(path) is not null
                && Last?.SourceOf(path) is null
                && adopted.Add(path)
                    ? -1
                    : analysedAt;
        }
    }

    /// <summary>An analysis of these texts, or of later ones.</summary>
    public Analysis Analyse(Texts texts)
    {
        lock (gate)
        {
            if (analysedAt < texts.Time && !isAnalysing)
            {
                isAnalysing = true;
                try
                {
                    (Last, analysedAt) = (AnalyseAfresh(texts), texts.Time);
                }
                finally
                {
                    isAnalysing = false;
                }
            }

            return Last ?? throw new InvalidOperationException($"{key} references itself.");
        }
    }

    /// <summary>The errors and warnings in the spec's C#; none while the spec itself has errors.</summary>
    public List<(string Path, EditorDiagnostic Item)> CheckCode(Analysis analysis, Func<bool> isOutdated)
    {
        lock (codeGate)
        {
            if (codeFaults?.Of != analysis && !isOutdated() && Generator.OnOwnThread(() => analysis.Code) is { } code)
            {
                var found = analysis.HasErrors ? [] : Generator.OnOwnThread(() => code.Faults(isOutdated));
                codeFaults = isOutdated() ? codeFaults : (analysis, found);
                LastCode = analysis.HasErrors ? LastCode ?? code : code;
            }

            return codeFaults?.Of == analysis ? codeFaults.Value.Found : [];
        }
    }

    /// <summary>The last faults in C#, as far as their lines are unchanged; or they would blink at each key.</summary>
    public List<(string Path, EditorDiagnostic Item)> CodeFaultsThatStand(Analysis now) =>
        codeFaults is var (before, found) && !now.HasErrors
            ? found.FindAll(each => LineOf(before, each) == LineOf(now, each))
            : [];

    private static string? LineOf(Analysis analysis, (string Path, EditorDiagnostic Item) fault) =>
        analysis.SourceOf(fault.Path) is { } source ? source.LineAt(source.OffsetOf(fault.Item.Range.Start)) : null;

    private bool Lists(string path) => Items.Specs.Exists(spec => spec.Path == path);

    private Analysis AnalyseAfresh(Texts texts)
    {
        ProjectFile items = Items;
        IEnumerable<SpecFile> unsaved = adopted
            .Where(texts.Open.ContainsKey)
            .Select(path => new SpecFile(path, SpecFile.LanguageOf(path)!.Value, items.Namespace));
        Dictionary<string, Analysis> upstream = items
            .References.Where(IsTakenFromSource)
            .DistinctBy(each => each.Path)
            .ToDictionary(each => each.Path, each => projectAt(each.Project!).Analyse(texts));
        ProjectFile whole = items with { Specs = [.. items.Specs.UnionBy(unsaved, spec => spec.Path)] };
        return Last?.IsStillOf(whole, texts, upstream) == true
            ? Last
            : Generator.OnOwnThread(() => new Analysis(whole, texts, upstream, cache));
    }

    /// <summary>A project with specs may have unsaved ones, and one that was never built has no assembly.</summary>
    private static bool IsTakenFromSource(AssemblyReference reference) =>
        ProjectFile.IsCSharpProject(reference.Project)
        && !CodeCache.IsRuntime(reference.Path)
        && (!File.Exists(reference.Path) || CodeCache.LibrariesIn(reference.Path) is not []);
}
