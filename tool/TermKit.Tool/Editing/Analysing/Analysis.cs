using TermKit.Compiler.Driving;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Analysing;

/// <summary>What the compiler's front end makes of one project at one moment. It runs none of the spec's C#.</summary>
internal sealed class Analysis
{
    private readonly EditorLoader loader;
    private readonly Lazy<HostCode?> code;
    private readonly Lazy<NameIndex> names;
    private readonly List<string> versions;
    private readonly Texts texts;

    public Analysis(ProjectFile project, Texts texts, Dictionary<string, Analysis> upstream, CodeCache cache)
    {
        (Project, Upstream, loader, versions) = (
            project,
            upstream,
            new EditorLoader(texts),
            VersionsOfCode(project, texts)
        );
        this.texts = texts;
        var found = new Diagnostics { Mentions = [] };
        Plans = FrontEnd.Analyze(
            new Inputs(project.Specs, project.Phyla, loader) { Libraries = new(Libraries) },
            found
        );
        List<(Name, object)> mentions = found.Mentions;
        found.Mentions = null;
        Diagnostics = [.. found.ToList().Where(each => each.IsError || !project.Silences(each.Code))];
        names = new(() => new NameIndex(Plans, mentions));
        code = new(() => HostCode.Of(this, texts, cache));
    }

    public ProjectFile Project { get; }

    /// <summary>The referenced projects that are taken from source, by the path of their assembly.</summary>
    public Dictionary<string, Analysis> Upstream { get; }

    public IEnumerable<Analysis> WithUpstream => Upstream.Values.Prepend(this);

    public List<Plan> Plans { get; }

    public List<Diagnostic> Diagnostics { get; }

    public bool HasErrors => Diagnostics.Exists(each => each.IsError) || Upstream.Values.Any(each => each.HasErrors);

    public IEnumerable<(string Path, EditorDiagnostic Item)> Faults =>
        Diagnostics.Select(each => (each.Span.Source.FullPath, Publisher.Describe(each)));

    /// <summary>The specifications that could be imported.</summary>
    public IEnumerable<string> Namespaces =>
        Plans
            .Select(plan => plan.Spec.Namespace)
            .Union(Libraries().Where(each => each.IsPublic).Select(each => each.Namespace));

    public NameIndex Names => names.Value;

    /// <summary>Null if the spec is too broken for any C# to be written.</summary>
    public HostCode? Code => code.Value;

    /// <summary>The paths of the specs and their includes.</summary>
    public IEnumerable<string> Files => loader.Loaded.Keys;

    public SourceText? SourceOf(string path) => loader.Loaded.GetValueOrDefault(path);

    /// <summary>
    /// Whether a span is in a file as it stands, and not in an item of the project or in replaced text.
    /// </summary>
    public bool CanEdit(Span span) =>
        span.Source.FullPath != Project.Key && SourceOf(span.Source.FullPath)?.Text == span.Source.Text;

    /// <summary>All errors: in the specs, in their C#, and in C# files with one of some words.</summary>
    public List<(string Path, EditorDiagnostic Item)> Errors(string[] words) =>
        [
            .. Faults
                .Concat(HasErrors || Code is null ? [] : Code.Faults(() => false).Concat(Code.FaultsAround(words)))
                .Where(each => each.Item.Severity == EditorDiagnostic.Error),
        ];

    /// <summary>What the project would be after some edits, by path.</summary>
    public Analysis After(ILookup<string, TextEdit> edits)
    {
        var files = new EditorLoader(texts);
        Texts edited = texts with
        {
            Open = texts.Open.SetItems(
                edits.ToDictionary(file => file.Key, file => new Document("", Text: files.Load(file.Key).With(file)))
            ),
        };
        return new Analysis(
            Project,
            edited,
            Upstream.ToDictionary(each => each.Key, each => each.Value.After(edits)),
            new CodeCache()
        );
    }

    public Selector? SelectorOf(string path) =>
        Plans
            .SelectMany(plan => plan.Spec.Selectors)
            .FirstOrDefault(each => each.File.Source.FullPath == path || each.File.Included.Contains(path));

    public Plan? PlanOf(string path) =>
        Plans.Find(plan =>
            plan.Spec.Syntax.TermFiles.Any(file => file.Source.FullPath == path)
            || plan.Spec.Selectors.Contains(SelectorOf(path)!)
        );

    /// <summary>Whether nothing has changed that this was made from, as when another project is being edited.</summary>
    public bool IsStillOf(ProjectFile project, Texts texts, Dictionary<string, Analysis> upstream)
    {
        var now = new EditorLoader(texts);
        try
        {
            return project.Specs.SequenceEqual(Project.Specs)
                && ReferenceEquals(project.Properties, Project.Properties) == (project.Properties.Count > 0)
                && upstream.SequenceEqual(Upstream)
                && !Diagnostics.Exists(each => each.Problem is Problem.UnreadableFile or Problem.BadInclude)
                && loader.Loaded.All(file => now.Load(file.Key).Text == file.Value.Text)
                && VersionsOfCode(project, texts).SequenceEqual(versions);
        }
        catch (IOException)
        {
            return false;
        }
    }

    private static List<string> VersionsOfCode(ProjectFile project, Texts texts) =>
        [
            .. project
                .CSharp.Concat(project.References.Select(each => each.Path))
                .Select(path =>
                    texts.Open.GetValueOrDefault(path)?.Text ?? $"{path} {File.GetLastWriteTimeUtc(path).Ticks}"
                ),
        ];

    private List<Library> Libraries() =>
        [
            .. Project.References.SelectMany(reference =>
                Upstream.TryGetValue(reference.Path, out Analysis? source) ? source.Declared()
                : File.Exists(reference.Path) ? CodeCache.LibrariesIn(reference.Path)
                : []
            ),
        ];

    private IEnumerable<Library> Declared() =>
        Generator.DeclaredBy(Plans, Project.Output, Project.Property("AssemblyName"));
}
