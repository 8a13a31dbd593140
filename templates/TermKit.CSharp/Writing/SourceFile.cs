using TermKit.Compiler.Driving;
using TermKit.Compiler.Linking;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.CSharp.Writing;

/// <summary>One generated file: it starts with the header that they all share.</summary>
internal sealed class SourceFile : CodeWriter
{
    private static readonly string[] StandardUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.Linq",
        "TermKit",
    ];

    private readonly SortedSet<string> silenced = new(StringComparer.Ordinal);
    private readonly HashSet<Atom> usedTypes = [];
    private readonly HashSet<Span> usedCode = [];

    private SourceFile(Plan plan, Emitter options)
        : base(options.Directory) => (Plan, Options) = (plan, options);

    public Plan Plan { get; }

    public Emitter Options { get; }

    /// <summary>The accessibility of the generated types.</summary>
    public string Access => Options.IsInternal ? "internal" : "public";

    public static string TextOf(
        string name,
        Plan plan,
        Emitter options,
        Selector? selector,
        Action<SourceFile> write
    )
    {
        var file = new SourceFile(plan, options);
        file.Write($"{GeneratedFile.Banner(name)}\n#nullable enable annotations\n#nullable restore warnings");
        file.Precede(
            () =>
            {
                file.WriteUsings(selector);
                file.Precede(() => write(file), file.WriteAliases);
            },
            () => $"#pragma warning disable {string.Join(", ", file.silenced)}"
        );
        return file.ToString();
    }

    /// <summary>Turns a warning off for this file, since what is being written may draw it through no fault.</summary>
    public void Silence(params string[] codes) => silenced.UnionWith(codes);

    public bool IsFirstUse(Code code) => usedCode.Add(code.Span);

    /// <summary>The C# name of a <c>%type</c>.</summary>
    public string AliasOf(Atom atom)
    {
        usedTypes.Add(atom);
        return $"{Plan.Names.PrefixOf(atom.Home)}{atom.Name}_type";
    }

    /// <summary>What stands before the name of a generated type, so that nothing can hide it.</summary>
    public static string RootOf(Specification? home, Specification user) =>
        user.IsOwn(home) ? "ns::" : $"global::{NamespaceOf(home!)}.";

    /// <summary>
    /// How rules name their file at run time: relative to the folder that holds the whole specification.
    /// </summary>
    public string PathOf(Span span)
    {
        SpecSyntax syntax = Plan.Spec.Syntax;
        Root ??= syntax
            .TermFiles.Select(file => file.Source)
            .Concat(syntax.Selectors.Select(file => file.Source))
            .Select(source => source.FullPath[..(source.FullPath.LastIndexOf('/') + 1)])
            .Aggregate((a, b) => a[..(a.AsSpan(0, a.AsSpan().CommonPrefixLength(b)).LastIndexOf('/') + 1)]);
        return Root is ""
            ? span.Source.FullPath
            : Path.GetRelativePath(Root, span.Source.FullPath).Replace(Path.DirectorySeparatorChar, '/');
    }

    private string? Root { get; set; }

    private static string NamespaceOf(Specification spec) =>
        string.Join('.', spec.Namespace.Split('.').Select(Identifiers.Escape));

    private static IEnumerable<string> Enclosing(Specification spec) =>
        NamespaceOf(spec).Split('.').Select((_, i) => string.Join('.', NamespaceOf(spec).Split('.')[..(i + 1)]));

    private void WriteUsings(Selector? selector)
    {
        Specification spec = Plan.Spec;
        string space = NamespaceOf(spec);

        // The C# of these is compiled here too, and finds its names as it would at home.
        List<Specification> lenders =
        [
            .. spec
                .BorrowedViews.Select(view => view.Home)
                .Union(
                    spec.Reached.Where(each =>
                        each.Library?.IsResolved != true && each.Types.Values.OfType<Atom>().Any()
                    )
                ),
        ];
        List<Specification> opened = [.. spec.Imports.Union(spec.BorrowedViews.SelectMany(view => view.Home.Visible))];
        List<Code> own =
        [
            .. spec
                .Usings.Concat(selector?.File.Usings ?? [])
                .Concat(lenders.SelectMany(each => each.Usings))
                .DistinctBy(code => code.Canonical),
        ];
        string[] standard =
        [
            .. StandardUsings,
            "static global::TermKit.CompilerServices.Kimwitu",
            .. opened
                .Prepend(spec)
                .Where(each => each.Syntax.TermFiles is not [])
                .Select(each => $"static global::{NamespaceOf(each)}.{Names.Factories}"),
            .. lenders
                .SelectMany(Enclosing)
                .Union(spec.Types.Values.OfType<Atom>().Any() ? spec.Imports.Select(NamespaceOf) : [])
                .Except(StandardUsings)
                .Select(each => $"global::{each}"),
        ];
        Write(string.Join('\n', standard.Select(each => $"using {each};")));
        foreach (Code directive in own.Where(code => !standard.Any(each => Plain(each) == Plain(code.Canonical))))
        {
            Write($"using {Locate(directive.Span, directive.Text)};");
        }

        // Names after "alias::" are looked up nowhere else, so no name in a spec can get in their way.
        Silence("CS8981");
        Write(
            $"""
            using ns = global::{space};
            using rt = global::TermKit.CompilerServices;
            using sys = global::System;
            using tk = global::TermKit;
            using __Generated = global::System.CodeDom.Compiler.GeneratedCodeAttribute;
            """
        );
        Paragraph($"namespace {space};");
        if (opened is not [])
        {
            // Nearer than the factories, so that a name which is not called is a class, as one's own is.
            Paragraph(string.Join('\n', opened.Select(each => $"using global::{NamespaceOf(each)};")));
        }

        static string Plain(string directive) =>
            directive.Replace(" ", "", StringComparison.Ordinal).Replace("global::", "", StringComparison.Ordinal);
    }

    /// <summary>An imported type gets its name only where it is used, since it may be out of reach from here.</summary>
    private void WriteAliases()
    {
        Specification spec = Plan.Spec;
        foreach (Atom atom in spec.Reached.Prepend(spec).SelectMany(DeclarationText.TypesOf))
        {
            if (atom.Home == spec || usedTypes.Contains(atom))
            {
                Paragraph($"using {AliasOf(atom)} = {Locate(atom.Definition!.Span, atom.Definition.Text)};");
            }
        }
    }
}
