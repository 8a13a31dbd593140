using System.Xml;
using System.Xml.Linq;
using Microsoft.Build.Framework;
using TermKit.Compiler.Sources;

namespace TermKit.Tasks;

/// <summary>Turns a project's items into the compiler's inputs.</summary>
internal sealed class ProjectItems(string projectFile, string rootNamespace)
{
    private readonly Dictionary<string, ILookup<string, XElement>> elements = [];

    /// <summary>
    /// A project's name may be no namespace, as in my-app; the SDK's templates then write my_app too.
    /// </summary>
    private string DefaultNamespace =>
        SpecFile.NamespaceFor(rootNamespace);

    public Inputs ToInputs(ITaskItem[] phyla, ITaskItem[] selectors, ITaskItem[] inline, ISourceLoader loader) =>
        new(
            [.. Files(phyla, isSelector: false), .. Files(selectors, isSelector: true)],
            [.. inline.Select(Inline)],
            loader
        );

    private static string? Metadata(ITaskItem item, string name) =>
        item.GetMetadata(name) is [_, ..] value ? value : null;

    /// <summary>Naming a file again only sets its metadata.</summary>
    private IEnumerable<SpecFile> Files(ITaskItem[] items, bool isSelector) =>
        items
            .GroupBy(item => Path.GetFullPath(item.ItemSpec, Path.GetDirectoryName(projectFile)!))
            .Select(same => SpecFile.OfItem(
                same.Key,
                isSelector,
                same.Select(item => Metadata(item, "Namespace")).LastOrDefault(name => name is not null)
                    ?? DefaultNamespace
            ));

    private InlinePhylum Inline(ITaskItem item)
    {
        string file = Metadata(item, "DefiningProjectFullPath") ?? projectFile;
        XElement? element = ElementsOf(file)[item.ItemSpec]
            .OrderByDescending(each => (string?)each.Attribute("Operators") == Metadata(item, "Operators"))
            .FirstOrDefault();
        return new InlinePhylum(
            Part("Include", item.ItemSpec)!,
            Part("Operators", Metadata(item, "Operators")),
            Part("List", Metadata(item, "List")),
            Metadata(item, "Namespace") ?? DefaultNamespace
        );

        SourceText? Part(string name, string? text) =>
            text is null ? null : new SourceText(file, file, text) { Origin = OriginOf(element, name) };
    }

    /// <summary>Where a metadata value starts in the project, which MSBuild does not tell a task.</summary>
    private static (int Line, int Column) OriginOf(XElement? item, string name) =>
        (item?.Attribute(name), item?.Element(item.Name.Namespace + name)) switch
        {
            (IXmlLineInfo attribute, _) => (attribute.LineNumber, attribute.LinePosition + name.Length + "=\"".Length),
            (_, IXmlLineInfo child) => (child.LineNumber, child.LinePosition + name.Length + ">".Length),
            _ => (1, 1),
        };

    private ILookup<string, XElement> ElementsOf(string file)
    {
        if (!elements.TryGetValue(file, out ILookup<string, XElement>? found))
        {
            elements[file] = found = Load(file)
                .Where(element => element.Name.LocalName == "Phylum")
                .ToLookup(element => (string?)element.Attribute("Include") ?? "");
        }

        return found;
    }

    // A project need not be a file that can be read, as when it stands in a C# file; then places are just less exact.
    private static IEnumerable<XElement> Load(string file)
    {
        try
        {
            using FileStream stream = File.OpenRead(file);
            return XDocument.Load(stream, LoadOptions.SetLineInfo).Descendants();
        }
        catch (Exception fault) when (fault is IOException or XmlException or UnauthorizedAccessException)
        {
            return [];
        }
    }
}
