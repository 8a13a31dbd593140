using TermKit.Compiler.Model;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.Compiler.Linking;

/// <summary>The second phase: finds what each specification imports, in this run or in a referenced assembly.</summary>
internal sealed class Linker(List<SpecSyntax> own, Lazy<IReadOnlyList<Library>> libraries, Diagnostics diagnostics)
{
    /// <summary>By syntax or library. It is null for one that has a faulty import, at any remove.</summary>
    private readonly Dictionary<object, Specification?> linked = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Library, (SpecSyntax Syntax, bool IsSound)> read = [];
    private readonly List<(object Key, string Namespace)> path = [];
    private readonly List<Specification> ordered = [];

    /// <summary>
    /// Specifications with nothing checked yet, each after its imports. Those with a faulty import are left out.
    /// </summary>
    public List<Specification> Link()
    {
        own.ForEach(syntax => Link(syntax, null, null));
        return ordered;
    }

    /// <summary>The one error for declarations that cannot be used.</summary>
    public static void ReportDamaged(Library library, Span import, string why, Diagnostics diagnostics) =>
        diagnostics.Error(
            Problem.BadDeclarations,
            import,
            $"'{library.Namespace}' cannot be imported: the assembly '{library.Assembly}' {why}"
        );

    private Specification? Link(SpecSyntax syntax, Library? library, Span? import)
    {
        if (linked.TryGetValue(syntax, out Specification? known))
        {
            return known;
        }

        if (path.FindIndex(each => ReferenceEquals(each.Key, syntax)) is >= 0 and int start)
        {
            string cycle = string.Join(
                " -> ",
                path.Skip(start).Select(each => each.Namespace).Append(syntax.Namespace)
            );
            string advice = start == path.Count - 1 ? " An importer needs a namespace of its own." : "";
            diagnostics.Error(Problem.BadImport, import!.Value, $"The imports form a cycle: {cycle}.{advice}");
            return null;
        }

        path.Add((syntax, syntax.Namespace));
        List<Specification?> imports =
        [
            .. ImportsOf(syntax).DistinctBy(name => name.Text).Select(name => Find(name, library)),
        ];
        path.RemoveAt(path.Count - 1);
        if (imports.Contains(null))
        {
            return linked[syntax] = null;
        }

        ordered.Add(
            new Specification(syntax)
            {
                Library = library,
                Imports = imports!,
                Elsewhere = name => Elsewhere(name, syntax),
            }
        );
        return linked[syntax] = ordered[^1];
    }

    /// <summary>A selector whose namespace has its phyla in a reference needs no <c>@Import</c>.</summary>
    private IEnumerable<Name> ImportsOf(SpecSyntax syntax)
    {
        SelectorFile? selector = syntax.Selectors.FirstOrDefault(file => !file.Settings.ContainsKey(Setting.INodeType));
        if (
            syntax.TermFiles is []
            && selector is not null
            && libraries.Value.Any(each => each.Namespace == syntax.Namespace)
        )
        {
            Span place = selector.Settings.GetValueOrDefault(Setting.Package)?.Span ?? selector.Source.Start;
            return syntax.Imports.Append(new Name(syntax.Namespace, place));
        }

        return syntax.Imports;
    }

    /// <param name="name">What is imported.</param>
    /// <param name="importer">The library that imports it, which can only mean another library.</param>
    private Specification? Find(Name name, Library? importer)
    {
        if (importer is null && own.Find(each => each.Namespace == name.Text && each.TermFiles is not []) is { } syntax)
        {
            return Link(syntax, null, name.Span);
        }

        string? assembly = importer is null ? null : DeclarationText.AssemblyOf(name.Text, importer);
        List<Library> named = [.. libraries.Value.Where(each => each.Namespace == name.Text)];
        named = Preferring(Preferring(named, each => each.Assembly == assembly), each => each.IsPublic);
        if (named is [{ IsPublic: true } only])
        {
            return Load(only, name.Span);
        }

        diagnostics.Error(
            Problem.BadImport,
            name.Span,
            named switch
            {
                [] when importer is not null =>
                    $"'{importer.Namespace}' imports '{name}' from the assembly '{assembly}', which is not referenced.",
                [] =>
                    $"Neither this project nor an assembly that it references "
                        + $"has a specification '{name}'.{AdviceFor(name)}",
                [{ IsPublic: false } first, ..] =>
                    $"The specification '{name}' is internal to the assembly '{first.Assembly}'; "
                        + $"see its TermKitAccessibility.",
                _ =>
                    $"The assemblies '{named[0].Assembly}' and '{named[1].Assembly}' "
                        + $"both have a specification '{name}'.",
            }
        );
        return null;

        static List<Library> Preferring(List<Library> all, Predicate<Library> test) =>
            all.Exists(test) ? all.FindAll(test) : all;
    }

    private string AdviceFor(Name name)
    {
        IEnumerable<string> known = own.Where(each => each.TermFiles is not [])
            .Select(each => each.Namespace)
            .Concat(libraries.Value.Select(each => each.Namespace));
        return Spelling.Hint(name.Text, known) is [_, ..] hint ? hint
            : libraries.Value.FirstOrDefault(each => each.Namespace is "") is { } unread
                ? $" The assembly '{unread.Assembly}' {unread.Fault}"
            : libraries.Value.FirstOrDefault(each => each.Assembly == name.Text) is { } namesake
                ? $" The assembly '{name}' has '{namesake.Namespace}'."
            : "";
    }

    private Specification? Load(Library library, Span import)
    {
        (SpecSyntax syntax, bool isSound) = Read(library);
        if (library.Fault is null && isSound)
        {
            syntax.TermFiles[0].Source.StandIn ??= import.Written;
            return Link(syntax, library, import);
        }

        if (linked.TryAdd(library, null))
        {
            ReportDamaged(library, import, library.Fault ?? LibraryReader.Damaged, diagnostics);
        }

        return null;
    }

    private (SpecSyntax Syntax, bool IsSound) Read(Library library)
    {
        if (!read.TryGetValue(library, out (SpecSyntax, bool) entry))
        {
            var found = new Diagnostics();
            var source = new SourceText(library.Path, library.Path, string.Join('\n', library.Lines));
            TermFile file = TermFileReader.Read(source, library.Namespace, found);

            // Its own build has checked it, and may have allowed what only C++ allows.
            file.HasCpp = true;
            bool isSound = found.ErrorCount == 0 && file.Rules is [] && Reader.IsNamespace(library.Namespace);
            read[library] = entry = (new SpecSyntax(library.Namespace, [file], []), isSound);
        }

        return entry;
    }

    private string? Elsewhere(string name, SpecSyntax asking) =>
        own.Concat(libraries.Value.Where(each => each.IsPublic).Select(each => Read(each).Syntax))
            .Where(other =>
                !ReferenceEquals(other, asking) && !asking.Imports.Any(each => each.Text == other.Namespace)
            )
            .FirstOrDefault(other => other.Declares(name))
            ?.Namespace;
}
