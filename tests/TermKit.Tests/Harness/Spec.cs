using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.CSharp;
using TermKit.Tool.Compiling;

namespace TermKit.Tests.Harness;

/// <summary>Spec files in memory, to be checked, generated, compiled and run.</summary>
internal sealed class Spec : ISourceLoader
{
    private const string Folder = "/spec/";

    private readonly Dictionary<string, byte[]> files = [];
    private readonly List<Reference> references = [];

    public Emitter Options { get; set; } = new(Folder + "obj");

    public bool IsDebug { get; set; }

    private CSharpParseOptions Language =>
        new(
            Options.CSharp == int.MaxValue ? LanguageVersion.Default : (LanguageVersion)(Options.CSharp * 100),
            DocumentationMode.Diagnose
        );

    public static Spec Of(string name, string text) => new Spec().With(name, text);

    /// <summary>Reads term text by the phyla of a compiled spec.</summary>
    public static TermNode Parse(LoadedSpec spec, string text, string phylum = null) =>
        TermKit
            .Formats.TermStorage.ReadAll(new MemoryStream(Encoding.UTF8.GetBytes(text)), spec.Expect(phylum))
            .Single();

    public Spec With(string name, string text) => With(name, Encoding.UTF8.GetBytes(text));

    public Spec With(string name, byte[] content)
    {
        files[name] = content;
        return this;
    }

    public Spec Referencing(params Reference[] libraries)
    {
        references.AddRange(libraries);
        return this;
    }

    /// <summary>Compiles to an assembly that another spec can reference.</summary>
    public Reference Library(string name, bool isInternal = false)
    {
        Options = Options with { IsInternal = isInternal };
        return new Reference($"/lib/{name}.dll", name, Image(Compilation().WithAssemblyName(name)), []);
    }

    public Generation Generate() => Generator.Run(Inputs(), Options);

    public List<string> Check() => [.. Generator.Run(Inputs(), null).Diagnostics.Select(each => each.ToString())];

    /// <summary>Whether a rule or a selector has C# of the user's.</summary>
    public bool HasCSharpInRules() =>
        Generator.OnOwnThread(() => FrontEnd.Analyze(Inputs(), new Diagnostics())).Exists(plan =>
            plan.Spec.Selectors is not []
            || plan.Spec.Views.SelectMany(view => view.Cases.SelectMany(cases => cases))
                .Concat(plan.Spec.Functions.Values.SelectMany(function => function.Cases))
                .Any(rule =>
                    rule.Code.Any()
                    || rule.Terms.Any(term => term is TermKit.Compiler.Model.Term.Call)
                    || rule.Items.Any(item => item is TermKit.Compiler.Model.Item.Statements)
                )
        );

    /// <summary>The codes of the diagnostics, with blanks between them.</summary>
    public string Codes() => string.Join(' ', Generator.Run(Inputs(), null).Diagnostics.Select(each => each.Code));

    /// <summary>
    /// The generated C# and the <c>.cs</c> files, under the strictest settings that a project can have.
    /// </summary>
    public CSharpCompilation Compilation(NullableContextOptions nullable = NullableContextOptions.Enable)
    {
        Generation generation = Generate();
        Assert.False(generation.HasErrors, string.Join('\n', generation.Diagnostics.Where(each => each.IsError)));
        CSharpCompilation compilation = CSharpCompiler.Create([
            .. generation.Files.Select(file =>
                CSharpCompiler.Parse($"{Folder}obj/{file.Name}", file.Text, DocumentationMode.Diagnose)
            ),
            .. files
                .Where(file => file.Key.EndsWith(".cs", StringComparison.Ordinal))
                .Select(file => CSharpCompiler.Parse(Folder + file.Key, Load(file.Key).Text)),
        ], references);
        if (Options.CSharp != int.MaxValue)
        {
            compilation = compilation
                .RemoveAllSyntaxTrees()
                .AddSyntaxTrees(
                    compilation.SyntaxTrees.Select(tree =>
                        CSharpSyntaxTree.ParseText(tree.GetText(), Language, tree.FilePath)
                    )
                );
        }

        return compilation.WithOptions(
            compilation
                .Options.WithNullableContextOptions(nullable)
                .WithOptimizationLevel(IsDebug ? OptimizationLevel.Debug : OptimizationLevel.Release)
        );
    }

    /// <summary>Compiles, which must give no warning; but the members that a test itself writes need no docs.</summary>
    public LoadedSpec Compile(NullableContextOptions nullable = NullableContextOptions.Enable)
    {
        var context = new SpecContext(references);
        List<(Assembly, string)> libraries = context.LoadLibraries();
        return new LoadedSpec(context.LoadFromStream(new MemoryStream(Image(Compilation(nullable)))), libraries);
    }

    private static byte[] Image(CSharpCompilation compilation)
    {
        bool isProgram = compilation.SyntaxTrees.Any(tree =>
            tree.GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement)
        );
        (byte[] image, var diagnostics) = Generator.OnOwnThread(() =>
            CSharpCompiler.Emit(
                isProgram
                    ? compilation.WithOptions(compilation.Options.WithOutputKind(OutputKind.ConsoleApplication))
                    : compilation
            )
        );
        diagnostics.RemoveAll(each => each.Id == "CS1591" && each.Location.GetMappedLineSpan().HasMappedPath);
        Assert.True(diagnostics is [], string.Join('\n', diagnostics.Take(20)));
        return image;
    }

    /// <summary>Compiles with top-level statements, runs them, and gives what they write to the console.</summary>
    public string Run(string program)
    {
        const string Console = """
            global using Console = Recorder;
            static class Recorder
            {
                public static readonly StringWriter Out = new() { NewLine = "\n" };
                public static void Write(object? value) => Out.Write(value);
                public static void WriteLine(object? value = null) => Out.WriteLine(value);
            }
            """;
        Assembly assembly = With("Program.cs", program).With("Recorder.cs", Console).Compile().Assembly;
        assembly.EntryPoint.Invoke(null, BindingFlags.DoNotWrapExceptions, null, [Array.Empty<string>()], null);
        return assembly.GetType("Recorder").GetField("Out").GetValue(null).ToString().TrimEnd('\n');
    }

    public SourceText Load(string path)
    {
        string name = Path.GetRelativePath(Folder, Path.GetFullPath(path, Path.GetFullPath(Folder))).Replace('\\', '/');
        return files.TryGetValue(name, out byte[] content)
            ? SourceText.Decode(name, Folder + name, content)
            : throw new IOException("The file does not exist.");
    }

    private Inputs Inputs() =>
        new(
            [
                .. files
                    .Keys.Where(name => SpecFile.LanguageOf(name) is not null)
                    .Select(name => new SpecFile(name, SpecFile.LanguageOf(name).Value, "Generated")),
            ],
            [],
            this
        )
        {
            Libraries = new(() => [.. references.SelectMany(each => each.Libraries)]),
        };
}
