using System.Globalization;
using System.Runtime.ExceptionServices;
using TermKit.Compiler;
using TermKit.Compiler.Iburg;
using TermKit.Compiler.Linking;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;

namespace TermKit.CSharp;

/// <summary>A generated file; its name has no folder.</summary>
internal sealed record GeneratedFile(string Name, string Text);

/// <summary>How to write the C#.</summary>
/// <param name="Directory">
/// Where the files will lie, since they refer to the specs by relative paths; null for full paths.
/// </param>
/// <param name="IsInternal">Whether the generated types are internal.</param>
internal sealed record OutputOptions(string? Directory, bool IsInternal = false)
{
    public const int OldestCSharp = 12;

    /// <summary>The version of C# that the output must compile under.</summary>
    public int CSharp { get; init; } = int.MaxValue;
}

/// <summary>The files of a run, which has none if there are errors.</summary>
internal sealed record Generation(IReadOnlyList<GeneratedFile> Files, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>The specifications as importers will see them, once they are compiled.</summary>
    public IReadOnlyList<Library> Declared { get; init; } = [];

    /// <summary>The files that imports came from.</summary>
    public IReadOnlyList<string> Imported { get; init; } = [];

    public bool HasErrors => Diagnostics.Any(diagnostic => diagnostic.IsError);
}

/// <summary>The driver that the task and the tool share: sources in, files and diagnostics out.</summary>
internal static class Generator
{
    // The phases recurse over a spec's nesting, which is limited, but by more than a thread's default stack allows.
    private const int StackBytes = 256 * 1024 * 1024;

    /// <summary>Reads, expands, checks and plans; and emits too, if there are options for that.</summary>
    public static Generation Run(Inputs inputs, OutputOptions? output) =>
        OnOwnThread(() =>
        {
            var diagnostics = new Diagnostics();
            List<Plan> plans = FrontEnd.Analyze(inputs, diagnostics);
            if (output is not null)
            {
                plans.ForEach(plan => RequireExtensionProperties(plan.Spec, output, diagnostics));
            }

            bool emits = output is not null && diagnostics.ErrorCount == 0;
            return new Generation(emits ? Emitter.Emit(plans, output!) : [], diagnostics.ToList())
            {
                Declared = emits ? [.. DeclaredBy(plans, output!)] : [],
                Imported =
                [
                    .. plans
                        .SelectMany(plan => plan.Spec.Reached)
                        .Select(spec => spec.Library?.Path)
                        .OfType<string>()
                        .Distinct(),
                ],
            };
        });

    /// <summary>
    /// Turns an iburg grammar or an lcc machine description into a <c>.k</c> and a <c>.burg</c> file.
    /// </summary>
    public static Generation Import(SourceText source) =>
        OnOwnThread(() =>
        {
            var diagnostics = new Diagnostics();
            (string phyla, string selector) = Importer.Import(source, diagnostics);
            string stem = Path.GetFileNameWithoutExtension(source.Path);
            return new Generation(
                diagnostics.ErrorCount > 0 ? [] : [new($"{stem}.k", phyla), new($"{stem}.burg", selector)],
                diagnostics.ToList()
            );
        });

    /// <summary>
    /// Runs with a large stack, and with the invariant culture, so that output is the same everywhere.
    /// </summary>
    public static T OnOwnThread<T>(Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        var thread = new Thread(Run, StackBytes) { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;

        void Run()
        {
            try
            {
                CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
                result = work();
            }
            catch (Exception exception)
            {
                failure = ExceptionDispatchInfo.Capture(exception);
            }
        }
    }

    /// <summary>The specifications as importers will see them.</summary>
    public static IEnumerable<Library> DeclaredBy(List<Plan> plans, OutputOptions output, string assembly = "") =>
        from plan in plans
        where plan.Spec.Syntax.TermFiles is not []
        select new Library(plan.Spec.Namespace, assembly, DeclarationText.Of(plan.Spec))
        {
            IsPublic = !output.IsInternal,
        };

    private static void RequireExtensionProperties(Specification spec, OutputOptions output, Diagnostics diagnostics)
    {
        if (output.CSharp < 14 && spec.Extensions is [var first, ..])
        {
            diagnostics.Error(
                Problem.BadSetting,
                first.Attribute.Syntax.Name.Span,
                $"An attribute of an imported phylum needs C# 14, and LangVersion is {output.CSharp}."
            );
        }
    }
}
