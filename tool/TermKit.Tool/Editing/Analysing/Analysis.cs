using TermKit.Compiler;
using TermKit.Compiler.Linking;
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

    public Analysis(ProjectFile project, Texts texts, Dictionary<string, Analysis> upstream, CodeCache cache)
    {
        (Project, Upstream, loader, versions) = (
            project,
            upstream,
            new EditorLoader(texts),
            VersionsOfCode(project, texts)
        );
        var found = new Diagnostics { Mentions = [] };
        Plans = FrontEnd.Analyze(
            new Inputs(project.Specs, project.Phyla, loader) { Libraries = new(Libraries) },
            found
        );
        List<(Name, object)> mentions = found.Mentions;
        found.Mentions = null;
        Diagnostics = [.. found.ToList().Where(each => each.IsError || !project.Silenced.Contains(each.Code))];
        names = new(() => new NameIndex(Plans, mentions));
        code = new(() => HostCode.Of(this, texts, cache));
    }

    public ProjectFile Project { get; }

    /// <summary>The referenced projects that are taken from source, by the path of their assembly.</summary>
    public Dictionary<string, Analysis> Upstream { get; }

    public List<Plan> Plans { get; }

    public List<Diagnostic> Diagnostics { get; }

    public bool HasErrors => Diagnostics.Exists(each => each.IsError) || Upstream.Values.Any(each => each.HasErrors);

    public IEnumerable<(string Path, EditorDiagnostic Item)> Faults =>
        Diagnostics.Select(each => (each.Span.Source.FullPath, Publisher.Describe(each)));

    public NameIndex Names => names.Value;

    /// <summary>Null if the spec is too broken for any C# to be written.</summary>
    public HostCode? Code => code.Value;

    public SourceText? SourceOf(string path) => loader.Loaded.GetValueOrDefault(path);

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
        from plan in Plans
        where plan.Spec.Syntax.TermFiles is not []
        select new Library(plan.Spec.Namespace, Project.Property("AssemblyName"), DeclarationText.Of(plan.Spec))
        {
            IsPublic = !Project.IsInternal,
        };
}
