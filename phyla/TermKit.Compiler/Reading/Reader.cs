using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.Compiler.Reading;

/// <summary>The first phase: reads every input, and groups them by namespace.</summary>
internal static class Reader
{
    public static List<SpecSyntax> Read(Inputs inputs, Diagnostics diagnostics)
    {
        var termFiles = new List<TermFile>();
        var selectors = new List<(SelectorFile File, Diagnostics Found)>();
        foreach ((SpecFile file, SourceText source) in Load(inputs, diagnostics))
        {
            if (file.Language == SpecLanguage.Selector)
            {
                var found = new Diagnostics();
                selectors.Add((SelectorFileReader.Read(source, file.Namespace, inputs.Loader, found), found));
            }
            else
            {
                termFiles.Add(
                    file.Language == SpecLanguage.Yaml
                        ? YamlPhylaReader.Read(source, file.Namespace, diagnostics)
                        : TermFileReader.Read(source, file.Namespace, diagnostics)
                );
            }
        }

        termFiles.AddRange(inputs.Phyla.Select(item => PhylumReader.ReadInline(item, diagnostics)));
        var own = selectors.FindAll(selector => !selectors.Exists(other => IsPartOf(selector.File, other.File)));
        own.ForEach(selector => diagnostics.Absorb(selector.Found));
        return Group(
            [.. termFiles.OrderBy(file => file.Source.FullPath, StringComparer.Ordinal)],
            own.ConvertAll(selector => selector.File),
            diagnostics
        );
    }

    public static bool IsNamespace(string text) => text.Split('.').All(part => Characters.IsName(part));

    // Files that include each other both stay, so that the cycle is reported.
    private static bool IsPartOf(SelectorFile part, SelectorFile whole) =>
        whole.Included.Contains(part.Source.FullPath) && !part.Included.Contains(whole.Source.FullPath);

    private static IEnumerable<(SpecFile File, SourceText Source)> Load(Inputs inputs, Diagnostics diagnostics)
    {
        var loaded = new List<(SpecFile File, SourceText Source)>();
        foreach (SpecFile file in inputs.Files)
        {
            try
            {
                loaded.Add((file, inputs.Loader.Load(file.Path)));
            }
            catch (IOException fault)
            {
                diagnostics.Error(
                    Problem.UnreadableFile,
                    new SourceText(file.Path, file.Path, "").Start,
                    fault.Message
                );
            }
        }

        return loaded
            .DistinctBy(each => each.Source.FullPath)
            .Where(each => ForeignText.Check(each.Source, each.File.Language == SpecLanguage.Yaml, diagnostics))
            .OrderBy(each => each.Source.FullPath, StringComparer.Ordinal);
    }

    private static List<SpecSyntax> Group(
        List<TermFile> termFiles,
        List<SelectorFile> selectors,
        Diagnostics diagnostics
    )
    {
        var namespaces = termFiles
            .Select(file => (file.Namespace, file.Source))
            .Concat(selectors.Select(file => (file.Namespace, file.Source)))
            .DistinctBy(each => each.Namespace)
            .OrderBy(each => each.Namespace, StringComparer.Ordinal)
            .ToList();
        foreach ((string name, SourceText source) in namespaces.Where(each => !IsNamespace(each.Namespace)))
        {
            diagnostics.Error(Problem.BadSetting, source.Start, $"'{Characters.Excerpt(name)}' is not a C# namespace.");
        }

        return namespaces.ConvertAll(each => new SpecSyntax(
            each.Namespace,
            termFiles.FindAll(file => file.Namespace == each.Namespace),
            selectors.FindAll(file => file.Namespace == each.Namespace)
        ));
    }
}
