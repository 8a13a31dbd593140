using System.Globalization;
using System.Runtime.ExceptionServices;
using TermKit.Compiler.Checking;
using TermKit.Compiler.Expanding;
using TermKit.Compiler.Importing;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.CSharp;

/// <summary>A generated file; its name has no folder.</summary>
internal sealed record GeneratedFile(string Name, string Text);

/// <summary>How to write the C#.</summary>
/// <param name="Directory">
/// Where the files will lie, since they refer to the specs by relative paths; null for full paths.
/// </param>
/// <param name="IsInternal">Whether the generated types are internal.</param>
internal sealed record OutputOptions(string? Directory, bool IsInternal = false);

/// <summary>The files of a run, which has none if there are errors.</summary>
internal sealed record Generation(IReadOnlyList<GeneratedFile> Files, IReadOnlyList<Diagnostic> Diagnostics)
{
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
            List<SpecSyntax> syntax = Reader.Read(inputs, diagnostics);
            syntax.ForEach(each => Expander.Expand(each, diagnostics));
            List<Specification> specs = syntax.ConvertAll(each => Checker.Check(each, diagnostics));
            List<Plan> plans = specs.ConvertAll(spec => new Plan(spec, diagnostics));
            return new Generation(
                output is null || diagnostics.ErrorCount > 0 ? [] : Emitter.Emit(plans, output),
                diagnostics.ToList()
            );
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
}
