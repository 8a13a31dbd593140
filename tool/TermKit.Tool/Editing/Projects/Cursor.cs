using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.Text;
using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Typing;

namespace TermKit.Tool.Editing.Projects;

/// <summary>Where a symbol may be used.</summary>
/// <param name="Places">One for each project that compiles a file with it, and so has a symbol of its own.</param>
/// <param name="Projects">All that are loaded.</param>
/// <param name="Users">Those that seem to share a spec with its project, or to depend on that; loaded or not.</param>
internal sealed record Reach(List<Cursor> Places, List<Analysis> Projects, List<Neighbour> Users);

/// <summary>A place in a spec, with what is known of its project.</summary>
internal sealed record Cursor(SourceText Source, int Offset, Analysis Analysis, Texts Texts)
{
    public HostCode? LastCode { get; init; }

    /// <summary>This project, and then the others that the editor has met.</summary>
    public required Lazy<List<Analysis>> Everything { private get; init; }

    /// <summary>Finds the projects that use some files, and has the editor meet those that it may load.</summary>
    public required Func<List<string>, List<Neighbour>> LoadUsers { private get; init; }

    public string Path => Source.FullPath;

    public Plan? Plan => Analysis.PlanOf(Path);

    public Selector? Selector => Analysis.SelectorOf(Path);

    public Mention? Mention => Analysis.Names.At(Path, Offset);

    public Cursor MovedTo(int offset) => MovedTo(Source, offset, Analysis) with { LastCode = LastCode };

    /// <summary>
    /// The projects that see a symbol. An unrelated one may have a namesake, even in the same namespace.
    /// </summary>
    public IEnumerable<Analysis> Seeing(Symbol symbol)
    {
        string home = HomeOf(symbol).Project.Key;
        return Everything.Value.Where(each => each.WithUpstream.Any(seen => seen.Project.Key == home));
    }

    /// <summary>Searches for all that could use a symbol. It comes before any other look at the projects.</summary>
    public Reach ReachOf(Symbol symbol)
    {
        Analysis home = HomeOf(symbol);
        List<Neighbour> users = symbol.Kind == SymbolKind.Variable ? [] : LoadUsers([.. home.Files, home.Project.Key]);

        // A folder with errors is likely to hold mere parts of a project.
        List<Analysis> projects = Everything.Value.FindAll(each =>
            each == Analysis || !(each.Project.IsFolder && each.HasErrors)
        );
        IEnumerable<Cursor> twins =
            from other in projects
            where other != Analysis && other != home && symbol.Kind != SymbolKind.Variable
            from shared in home.Names.All.Where(each => each.Symbol == symbol && other.CanEdit(each.Span)).Take(1)
            select MovedTo(shared.Span.Source, shared.Span.Start, other);
        return new Reach([this, .. twins], projects, users);
    }

    /// <summary>The name that the cursor is in or just after, which may be empty.</summary>
    public Span Word
    {
        get
        {
            (int start, int end) = (Offset, Offset);
            for (; start > 0 && Characters.ContinuesName(Source.Text[start - 1]); start--) { }

            for (; end < Source.Text.Length && Characters.ContinuesName(Source.Text[end]); end++) { }

            return new Span(Source, start, end);
        }
    }

    /// <summary>What the text before the word leads one to expect.</summary>
    public Unfinished? Unfinished => field ??= Plan is { } plan ? new Unfinished(this, plan.Spec) : null;

    /// <summary>The C# that the cursor is in, if it is.</summary>
    public Probe? Probe =>
        field ??=
            Unfinished is { Hole.Region: Region.Expression or Region.Statements } around
            && (LastCode ?? Analysis.Code) is { } code
            ? Probe.Of(code, this, around)
            : null;

    private Cursor MovedTo(SourceText source, int offset, Analysis analysis) =>
        new(source, offset, analysis, Texts) { Everything = Everything, LoadUsers = LoadUsers };

    private Analysis HomeOf(Symbol symbol) =>
        Analysis.WithUpstream.FirstOrDefault(each => each.Plans.Exists(plan => plan.Spec.Namespace == symbol.Scope))
        ?? Analysis;
}
