using System.Reflection;
using TermKit.Compiler.Driving;
using TermKit.CompilerServices;
using TermKit.Formats;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Compiling;

/// <summary>
/// A compiled spec in this process, with its phyla, views and selectors by the names that the spec gives them.
/// </summary>
internal sealed class LoadedSpec(Assembly assembly, params List<(Assembly Assembly, string Namespace)> libraries)
{
    private const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;

    private readonly Type[] types = assembly.GetTypes();

    public Assembly Assembly => assembly;

    public IEnumerable<Type> Selectors =>
        types.Where(type => !type.IsAbstract && type.IsAssignableTo(typeof(ISelector)));

    /// <summary>Compiles a spec, or takes it from the cache, and shows its warnings either way.</summary>
    public static LoadedSpec Load(SpecPaths paths, Terminal terminal, HashSet<string> silenced)
    {
        var loader = new DiskLoader(terminal.Directory);
        BuiltSpec built = terminal.CacheDirectory is { } directory
            ? new CompileCache(directory, loader).GetOrBuild(paths, Build)
            : Build();
        built.Warnings.FindAll(warning => !silenced.Contains(warning.Code)).ForEach(warning => warning.Show(terminal));
        using var image = new MemoryStream(built.Assembly);
        var context = new SpecContext(paths.References);
        List<(Assembly, string)> libraries = context.LoadLibraries();
        return new LoadedSpec(context.LoadFromStream(image), libraries);

        BuiltSpec Build() =>
            Progress.While(terminal, "Compiling the spec", () => new SpecBuilder(paths, loader).Build());
    }

    /// <summary>What the terms of the input may be.</summary>
    public Expectation Expect(string? phylum)
    {
        List<Schema> schemas = [.. Own("_Schema").Select(SchemaBeside).OfType<Schema>()];
        return schemas.Count == 0 ? throw new UsageException("The spec has no phyla, so there are no terms to read.")
            : phylum is null ? new Expectation(schemas, null)
            : Expectation.Of(PhylumNamed(phylum, [.. schemas.SelectMany(schema => schema.AllPhyla).Distinct()]));
    }

    /// <summary>
    /// Finds a view for each term, since each namespace has its own, and a view with state starts afresh.
    /// </summary>
    public Func<TermNode, T> View<T>(string name, string kind)
        where T : class
    {
        var known = new List<string>();
        var named = new List<(PropertyInfo Property, Schema Schema)>();
        foreach (Type views in Own("Views").Concat(Referenced("Views")))
        {
            foreach (PropertyInfo property in views.GetProperties(Statics))
            {
                if (property.PropertyType.IsAssignableTo(typeof(T)) && NameOf(property) is { } own)
                {
                    known.Add(own);
                    named.AddRange(
                        name == own || name == $"{views.Namespace}.{own}" ? [(property, SchemaBeside(views)!)] : []
                    );
                }
            }
        }

        return named.Count == 0
            ? throw UsageException.Unknown(kind, name, [.. known.Distinct()])
            : term =>
                (T)
                    ViewFor(term, named, $"{kind} '{name}'")
                        .GetValue(null, BindingFlags.DoNotWrapExceptions, null, null, null)!;
    }

    public FunctionInfo Function(string name)
    {
        List<(Type Owner, FunctionInfo Info)> all =
        [
            .. from type in Own("_Functions").Concat(Referenced("_Functions"))
            from property in type.GetProperties(Statics)
            select (type, (FunctionInfo)property.GetValue(null)!),
        ];
        var named = all.FindAll(each =>
            name == each.Info.Signature.Name || name == $"{each.Owner.Namespace}.{each.Info.Signature}"
        );
        return Nearest(named, each => each.Info.Schema) switch
        {
            [var only] => only.Info,
            [var first, ..] => throw new UsageException(
                $"Several namespaces have '{name}'. Write '{first.Owner.Namespace}.{name}'."
            ),
            _ => throw UsageException.Unknown("function", name, [.. all.Select(each => each.Info.Signature.Name)]),
        };
    }

    /// <summary>Those that no other imports: as in a spec, one's own wins.</summary>
    private static List<T> Nearest<T>(List<T> found, Func<T, Schema> schemaOf) =>
        found.FindAll(each =>
            !found.Exists(other => schemaOf(other) != schemaOf(each) && schemaOf(other).Reaches(schemaOf(each)))
        );

    private static Schema? SchemaBeside(Type type) =>
        type.Assembly.GetType($"{type.Namespace}._Schema")?.GetField("_all", Statics)?.GetValue(null) as Schema;

    private static PhylumInfo PhylumNamed(string name, List<PhylumInfo> phyla) =>
        Nearest(phyla.FindAll(each => each.Name == name || each.FullName == name), each => each.Schema) switch
        {
            [var first, var second, ..]
                when !first.Class.Assembly.Equals(second.Class.Assembly)
                    || first.Class.Assembly.GetName().Name != CSharpCompiler.AssemblyName => throw new UsageException(
                $"Several namespaces have '{name}'. Write '{first.FullName}' or '{second.FullName}'."
            ),
            [var first, ..] => first,
            _ => throw UsageException.Unknown("phylum", name, phyla.ConvertAll(each => each.Name)),
        };

    private static PropertyInfo ViewFor(TermNode term, List<(PropertyInfo Property, Schema Schema)> named, string what)
    {
        var fitting = named.FindAll(each => each.Schema.Knows(term)) is [_, ..] knowing
            ? knowing
            : named.FindAll(each => term.PhylumInfo.Schema.Reached.Any(each.Schema.Reaches));
        return Nearest(fitting, each => each.Schema) switch
        {
            [var only] => only.Property,
            [var first, ..] => throw new UsageException(
                $"Several namespaces have the {what}. "
                    + $"Put one before it, such as '{first.Property.DeclaringType!.Namespace}.'."
            ),
            _ => throw new UsageException($"The namespace {term.GetType().Namespace} has no {what}."),
        };
    }

    private IEnumerable<Type> Own(string name) => types.Where(type => type.Name == name && !type.IsNested);

    private IEnumerable<Type> Referenced(string name) =>
        libraries.Select(each => each.Assembly.GetType($"{each.Namespace}.{name}")).OfType<Type>();

    // A view with state may have no constructor that the tool could call, so it is not made just to learn its name.
    private static string? NameOf(PropertyInfo view) =>
        (view.PropertyType.GetField("__rules", Statics)?.GetValue(null) ?? view.GetValue(null))?.ToString();
}
