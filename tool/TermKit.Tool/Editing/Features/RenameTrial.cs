using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Projects;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Features;

/// <summary>One symbol, as the project of a cursor sees it, and its new name.</summary>
internal sealed record RenameStep(Cursor At, Symbol Symbol, string Name);

/// <summary>Finds the reasons why the edits of a rename may not be whole.</summary>
internal sealed class RenameTrial(Reach reach, List<RenameStep> steps, ILookup<string, TextEdit> edits)
{
    private readonly List<Analysis> seeing = [.. steps.SelectMany(step => step.At.Seeing(step.Symbol)).Distinct()];

    /// <summary>Where a use could be that the server cannot see. A variable has none outside its own file.</summary>
    public IEnumerable<string> Gaps(string path) =>
        steps[0].Symbol.Kind == SymbolKind.Variable
            ? []
            : UnknownProjects(path).Concat(steps.SelectMany(DoubtsAbout, (_, doubt) => $"{doubt}"));

    /// <summary>Only the compiler knows every way in which a name can be used, or clash.</summary>
    public IEnumerable<string> NewErrors(string[] words) =>
        seeing.Union(reach.Projects.Where(IsEdited)).SelectMany(project => NewErrorsIn(project, words));

    /// <summary>A rename keeps each line in its place, but not the wording of its errors.</summary>
    private static (string, int, string) KeyOf((string Path, EditorDiagnostic Item) error) =>
        (error.Path, error.Item.Range.Start.Line, error.Item.Code);

    private List<string> NewErrorsIn(Analysis project, string[] words)
    {
        var errors = project.After(edits).Errors(words);
        var before = (errors is [] ? [] : project.Errors(words)).ConvertAll(KeyOf);
        return errors
            .FindAll(error => !before.Remove(KeyOf(error)))
            .ConvertAll(error => $"That would leave an error: {error.Item.Message}");
    }

    private bool IsEdited(Analysis each) =>
        !each.Project.IsFolder && each.Files.Concat(each.Project.CSharp).Any(edits.Contains);

    private Analysis? Loaded(string key) => reach.Projects.Find(each => each.Project.Key == key);

    /// <summary>Only MSBuild could tell what else goes with an edited spec there.</summary>
    private IEnumerable<string> UnknownProjects(string path)
    {
        List<string> listing =
        [
            .. reach.Users.Where(user => edits.Any(file => user.Names(file.Key))).Select(user => user.Key),
        ];
        IEnumerable<string> unreadable = listing
            .Concat(ProjectFile.Nearest(path))
            .Select(key => Loaded(key)?.Project is { Evaluation: [] } project ? project.Trouble : null)
            .OfType<string>();
        return listing
            .Where(key => Loaded(key) is null)
            .Select(key => $"{key} has this spec too. Open one of its own specs first, or a folder that has both.")
            .Concat(unreadable);
    }

    private IEnumerable<Doubt> DoubtsAbout(RenameStep step)
    {
        List<Doubts> finders =
        [
            .. step.At.Seeing(step.Symbol)
                .Select(each => each.Code)
                .OfType<HostCode>()
                .Select(code => new Doubts(code, step.Symbol, step.At.Texts)),
        ];
        IEnumerable<Doubt> outside =
            from user in reach.Users
            let loaded = Loaded(user.Key)
            where loaded is null || (loaded.Project.Trouble is not null && !seeing.Contains(loaded))
            let why = loaded is null ? "is not a C# project of the open folder" : "is not restored, or does not build"
            from doubt in finders.Take(1).SelectMany(finder => finder.In(user.Sources, $"{user.Key} {why}"))
            select doubt;
        return finders.SelectMany(finder => finder.InProject()).Concat(outside);
    }
}
