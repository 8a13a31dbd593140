using System.Reflection;
using System.Runtime.Loader;
using TermKit.CompilerServices;
using TermKit.CSharp.Hosting;
using TermKit.Formats;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Compiling;

/// <summary>
/// A compiled spec in this process, with its phyla, views and selectors by the names that the spec gives them.
/// </summary>
internal sealed class LoadedSpec(Assembly assembly)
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
        return new LoadedSpec(new AssemblyLoadContext("spec").LoadFromStream(image));

        BuiltSpec Build() =>
            Progress.While(terminal, "Compiling the spec", () => new SpecBuilder(paths, loader).Build());
    }

    /// <summary>What the terms of the input may be.</summary>
    public Expectation Expect(string? phylum)
    {
        var schemas = new List<Schema>();
        foreach (Type type in types)
        {
            if (type.Name == "_Schema" && type.GetField("_all", Statics)?.GetValue(null) is Schema schema)
            {
                schemas.Add(schema);
            }
        }

        return schemas.Count == 0 ? throw new UsageException("The spec has no phyla, so there are no terms to read.")
            : phylum is null ? new Expectation(schemas, null)
            : Expectation.Of(
                schemas.SelectMany(schema => schema.Phyla).FirstOrDefault(each => each.Name == phylum)
                    ?? throw UsageException.Unknown(
                        "phylum",
                        phylum,
                        [.. schemas.SelectMany(schema => schema.Phyla).Select(each => each.Name)]
                    )
            );
    }

    /// <summary>
    /// Finds a view for each term, since each namespace has its own, and a view with state starts afresh.
    /// </summary>
    public Func<TermNode, T> View<T>(string name, string kind)
        where T : class
    {
        var known = new List<string>();
        var byNamespace = new Dictionary<string, PropertyInfo>();
        foreach (
            PropertyInfo property in Array
                .FindAll(types, type => type is { Name: "Views", IsNested: false })
                .SelectMany(type => type.GetProperties(Statics))
        )
        {
            if (property.PropertyType.IsAssignableTo(typeof(T)) && NameOf(property) is { } own)
            {
                known.Add(own);
                if (own == name)
                {
                    byNamespace[property.DeclaringType!.Namespace!] = property;
                }
            }
        }

        return byNamespace.Count == 0
            ? throw UsageException.Unknown(kind, name, known)
            : term =>
                (T?)
                    byNamespace
                        .GetValueOrDefault(term.GetType().Namespace!)
                        ?.GetValue(null, BindingFlags.DoNotWrapExceptions, null, null, null)
                ?? throw new UsageException($"The namespace {term.GetType().Namespace} has no {kind} '{name}'.");
    }

    public FunctionInfo Function(string name)
    {
        List<(string Namespace, FunctionInfo Info)> all =
        [
            .. from type in types
            where type is { Name: "_Functions", IsNested: false }
            from property in type.GetProperties(Statics)
            select (type.Namespace!, (FunctionInfo)property.GetValue(null)!),
        ];
        return all.FindAll(each =>
            name == each.Info.Signature.Name || name == $"{each.Namespace}.{each.Info.Signature}"
        ) switch
        {
            [var only] => only.Info,
            [var first, ..] => throw new UsageException(
                $"Several namespaces have '{name}'. Write '{first.Namespace}.{name}'."
            ),
            _ => throw UsageException.Unknown("function", name, [.. all.Select(each => each.Info.Signature.Name)]),
        };
    }

    // A view with state may have no constructor that the tool could call, so it is not made just to learn its name.
    private static string? NameOf(PropertyInfo view) =>
        (view.PropertyType.GetField("__rules", Statics)?.GetValue(null) ?? view.GetValue(null))?.ToString();
}
