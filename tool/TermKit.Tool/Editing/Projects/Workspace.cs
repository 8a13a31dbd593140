using System.Collections.Concurrent;
using TermKit.Compiler.Sources;
using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Projects;

/// <summary>How fresh the analysis for a request must be.</summary>
internal enum Needs
{
    /// <summary>The last one, so that typing never waits.</summary>
    Anything,

    /// <summary>One of the text as it is now.</summary>
    Current,

    /// <summary>One of the disk as it is now too, since a client need not report a change there.</summary>
    Disk,
}

/// <summary>The open documents and their projects. It keeps the diagnostics of those projects up to date.</summary>
internal sealed class Workspace(Publisher publisher, TextWriter log)
{
    // Keys come faster than this when one is held down.
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(15);

    private readonly ConcurrentDictionary<string, Lazy<Project>> projects = [];
    private readonly ConcurrentDictionary<string, Lazy<Task<Project>>> owners = [];
    private volatile Texts texts = new(0, []);

    public Neighbourhood Neighbourhood { private get; set; } = new([]);

    /// <summary>Takes a document's new text, or null when it is closed.</summary>
    public void Edit(Document document, string? text)
    {
        if (Places.PathOf(document.Uri) is { } path)
        {
            Texts before = texts;
            string uri = before.Open.GetValueOrDefault(path)?.Uri ?? document.Uri;
            texts = new(
                before.Time + 1,
                text is null ? before.Open.Remove(path) : before.Open.SetItem(path, new(uri, document.Version, text))
            );
            _ = CheckAsync(texts, path);
        }
    }

    /// <summary>Takes up changes on the disk.</summary>
    public void Refresh(bool reloads)
    {
        foreach (Project project in Loaded().Where(project => reloads || project.IsStale).ToList())
        {
            project.MustReload = true;
            owners.Clear();
        }

        texts = texts with { Time = texts.Time + 1 };
        _ = CheckAsync(texts, null);
    }

    public async Task<Cursor?> CursorAt(string uri, Position position, Needs needs)
    {
        if (needs == Needs.Disk)
        {
            Loaded().ToList().ForEach(each => each.MustCompare = true);
            owners.Clear();
            Refresh(reloads: false);
        }

        Texts now = texts;
        if (Places.PathOf(uri) is not { } path || IsCSharp(path))
        {
            return null;
        }

        await (needs == Needs.Disk ? OwnersOfOpenSpecs() : Task.CompletedTask);
        Project project = await OwnerOf(path);
        Analysis analysis = (needs == Needs.Anything ? project.Last : null)
            ?? await Task.Run(() => project.Analyse(now));
        SourceText source =
            needs != Needs.Anything && analysis.SourceOf(path) is { } analysed
                ? analysed
                : new EditorLoader(now).Load(path);
        return new Cursor(source, source.OffsetOf(position), analysis, now)
        {
            LastCode = project.LastCode,
            Everything = new(() => [.. AnalyseAll(now).Prepend(analysis).Distinct()]),
            LoadUsers = LoadUsersOf,
        };
    }

    private static bool IsCSharp(string path) => path.EndsWith(".cs", StringComparison.OrdinalIgnoreCase);

    private IEnumerable<Project> Loaded() =>
        projects.Values.Where(each => each.IsValueCreated).Select(each => each.Value);

    private Project ProjectAt(string key) =>
        projects.GetOrAdd(key, _ => new Lazy<Project>(() => new Project(key, ProjectAt, publisher.Warn))).Value;

    /// <summary>Side by side, since each may wait for MSBuild.</summary>
    private List<Analysis> AnalyseAll(Texts now) =>
        [.. Loaded().ToList().AsParallel().AsOrdered().Select(each => each.Analyse(now))];

    private List<Neighbour> LoadUsersOf(List<string> files)
    {
        List<Neighbour> users = Neighbourhood.UsersOf(files);
        users.FindAll(each => each.MayLoad).ForEach(each => ProjectAt(each.Key));
        return users;
    }

    /// <summary>A file leaves its folder for any project that turns out to have it.</summary>
    private async Task<Project> OwnerOf(string path)
    {
        Project first = await FirstOwnerOf(path);
        return first.IsFolder ? ProjectWith(path) ?? first : first;
    }

    private Project? ProjectWith(string path) => Loaded().FirstOrDefault(each => !each.IsFolder && each.Had(path));

    private Task<Project> FirstOwnerOf(string path) =>
        owners.GetOrAdd(path, _ => new(() => Task.Run(() => FindOwner(path)))).Value;

    private Task<Project[]> OwnersOfOpenSpecs() =>
        Task.WhenAll(texts.Open.Keys.Where(path => !IsCSharp(path)).Select(FirstOwnerOf));

    /// <summary>A file that no project has goes with the other files of its folder.</summary>
    private Project FindOwner(string path)
    {
        Project? owner = ProjectFile
            .Nearest(path)
            .Concat(Neighbourhood.Listing(path))
            .Select(ProjectAt)
            .FirstOrDefault(project => project.Takes(path, texts));
        owner ??= ProjectAt(Places.Normal(Path.GetDirectoryName(path)!));
        owner.Adopt(path);
        return owner;
    }

    private async Task CheckAsync(Texts now, string? edited)
    {
        try
        {
            await Task.Delay(Pause);
            await OwnersOfOpenSpecs();
            IEnumerable<string> paths = now.Open.Keys.Append(edited).OfType<string>().OrderBy(path => path != edited);
            var owned = new OrderedDictionary<Project, List<Document>>();
            foreach (string path in paths.Where(path => !IsCSharp(path)))
            {
                Project project = await OwnerOf(path);
                owned.TryAdd(project, []);
                if (now.Open.TryGetValue(path, out Document? document))
                {
                    owned[project].Add(document);
                }
            }

            await Task.Run(() => Check(now, owned));
        }
        catch (Exception fault)
        {
            await log.WriteLineAsync($"termkit: {fault}");
        }
    }

    /// <summary>The spec's own faults come first, since they are known long before those of its C#.</summary>
    private void Check(Texts now, OrderedDictionary<Project, List<Document>> owned)
    {
        // What was wrong in a folder need not be in the project that has taken its specs.
        Loaded()
            .Where(each => each.IsFolder && !owned.ContainsKey(each))
            .Where(folder => folder.Last?.Files.Any(path => ProjectWith(path) is not null) == true)
            .ToList()
            .ForEach(folder => publisher.Withdraw(folder.Key));
        foreach (bool withCode in (bool[])[false, true])
        {
            foreach ((Project project, List<Document> open) in owned.TakeWhile(_ => now == texts))
            {
                Analysis analysis = project.Analyse(now);
                var found = withCode
                    ? project.CheckCode(analysis, () => now != texts)
                    : project.CodeFaultsThatStand(analysis);
                var byUri = analysis.Faults.Concat(found).ToLookup(each => now.UriOf(each.Path), each => each.Item);
                lock (publisher)
                {
                    if (now == texts)
                    {
                        publisher.Show(project.Key, byUri, open);
                    }
                }
            }
        }
    }
}
