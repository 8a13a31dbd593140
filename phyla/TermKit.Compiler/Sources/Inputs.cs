namespace TermKit.Compiler.Sources;

/// <summary>The languages that TermKit reads.</summary>
internal enum SpecLanguage
{
    Terms,
    Yaml,
    Selector,
}

/// <summary>A spec file to read.</summary>
/// <param name="Path">The path as the user knows it.</param>
/// <param name="Language">What it is written in.</param>
/// <param name="Namespace">The namespace for a file that names none itself.</param>
internal sealed record SpecFile(string Path, SpecLanguage Language, string Namespace)
{
    /// <summary>The language that a file's name implies, if any.</summary>
    public static SpecLanguage? LanguageOf(string path) =>
        EndsWith(path, ".k") ? SpecLanguage.Terms
        : EndsWith(path, ".phyla.yaml") || EndsWith(path, ".phyla.yml") ? SpecLanguage.Yaml
        : EndsWith(path, ".burg") || EndsWith(path, ".jbg") || EndsWith(path, ".jburg") ? SpecLanguage.Selector
        : null;

    /// <summary>The file of a <c>Phyla</c> or a <c>Selector</c> item, which may have any name.</summary>
    public static SpecFile OfItem(string path, bool isSelector, string space) =>
        new(
            path,
            isSelector ? SpecLanguage.Selector
                : EndsWith(path, ".yaml") || EndsWith(path, ".yml") ? SpecLanguage.Yaml
                : SpecLanguage.Terms,
            space
        );

    /// <summary>A project's <c>RootNamespace</c> as C# can have it, since it comes from a file's name.</summary>
    public static string NamespaceFor(string rootNamespace) =>
        rootNamespace.Length == 0 ? "Generated" : string.Join('.', rootNamespace.Split('.').Select(Identifier));

    private static string Identifier(string part) =>
        (part is [] || char.IsDigit(part[0]) ? "_" : "")
        + string.Concat(part.Select(c => char.IsLetterOrDigit(c) ? c : '_'));

    private static bool EndsWith(string path, string ending) =>
        path.EndsWith(ending, StringComparison.OrdinalIgnoreCase);
}

/// <summary>A <c>&lt;Phylum&gt;</c> item of a project.</summary>
internal sealed record InlinePhylum(SourceText Name, SourceText? Operators, SourceText? List, string Namespace);

/// <summary>Everything that one run compiles.</summary>
internal sealed record Inputs(IReadOnlyList<SpecFile> Files, IReadOnlyList<InlinePhylum> Phyla, ISourceLoader Loader)
{
    /// <summary>The specifications of the referenced assemblies, which are read only if something needs them.</summary>
    public Lazy<IReadOnlyList<Library>> Libraries { get; init; } = new([]);
}

/// <summary>Gives the compiler its files, so that it touches no disk itself.</summary>
internal interface ISourceLoader
{
    /// <summary>A file's text.</summary>
    /// <exception cref="IOException">It cannot be had; the message says why, for the user.</exception>
    SourceText Load(string path);
}

/// <summary>The stated limits of a spec.</summary>
internal static class Limits
{
    public const int FileBytes = 16 * 1024 * 1024;
    public const int Nesting = 2_000;
    public const int IncludeDepth = 32;
    public const int Includes = 1_000;
    public const int Forms = 1_024;

    /// <summary>The most parts that named patterns may add to one form.</summary>
    public const int AddedParts = 10_000;

    /// <summary>
    /// The most rules that loops, and the most forms that choices, may add to one specification or selector.
    /// </summary>
    public const int AddedRules = 100_000;

    public const int OperatorsInPhylum = ushort.MaxValue;
    public const int Phyla = short.MaxValue;

    /// <summary>After this many errors, more would only hide the first.</summary>
    public const int Errors = 200;
}
