using TermKit.Compiler.Driving;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.CSharp.Classes;
using TermKit.CSharp.Functions;
using TermKit.CSharp.Rules;
using TermKit.CSharp.Saturating;
using TermKit.CSharp.Selectors;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp;

/// <summary>The last phase: decides which files there are, and has each written by its template.</summary>
/// <param name="Directory">
/// Where the files will lie, since they refer to the specs by relative paths; null for full paths.
/// </param>
/// <param name="IsInternal">Whether the generated types are internal.</param>
internal sealed record Emitter(string? Directory, bool IsInternal = false) : IEmitter
{
    public const int OldestCSharp = 12;

    // File systems allow 255 bytes, and a character may take three.
    private const int LongestStem = 76;

    /// <summary>The version of C# that the output must compile under.</summary>
    public int CSharp { get; init; } = int.MaxValue;

    public void Check(Specification spec, Diagnostics diagnostics)
    {
        if (CSharp < 14 && spec.Extensions is [var first, ..])
        {
            diagnostics.Error(
                Problem.BadSetting,
                first.Attribute.Syntax.Name.Span,
                $"An attribute of an imported phylum needs C# 14, and LangVersion is {CSharp}."
            );
        }
    }

    public List<GeneratedFile> Emit(IEnumerable<Plan> plans)
    {
        var files = new List<GeneratedFile>();

        // Names that differ only in case are one file on Windows and macOS.
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        foreach (Plan plan in plans)
        {
            foreach ((string subject, Selector? selector, Action<SourceFile> write) in Parts(plan))
            {
                string stem = $"{plan.Spec.Namespace}.{subject}";
                string name =
                    Identifiers.Claim(taken, stem[Math.Max(0, stem.Length - LongestStem)..].TrimStart('.')) + ".g.cs";
                files.Add(new GeneratedFile(name, SourceFile.TextOf(name, plan, this, selector, write)));
            }
        }

        return files;
    }

    private static IEnumerable<(string Subject, Selector? Selector, Action<SourceFile> Write)> Parts(Plan plan)
    {
        (Specification spec, Names names) = (plan.Spec, plan.Names);
        if (spec.Syntax.TermFiles.Count > 0)
        {
            yield return (Names.Factories, null, file => new TermsTemplate(file).Write());
            yield return (Names.Views, null, file => new ViewsTemplate(file).Write());
        }

        if (spec.Syntax.TermFiles.Count + spec.Imports.Count > 0)
        {
            yield return ("Terms.Schema", null, file => new SchemaTemplate(file).Write());
        }

        if (spec.Extensions.Count > 0)
        {
            yield return ("Terms.Attributes", null, file => new ExtensionsTemplate(file).Write());
        }

        foreach (Phylum phylum in spec.Phyla)
        {
            yield return (names.Of(phylum), null, file => new PhylumTemplate(file, phylum).Write());
        }

        foreach (View view in spec.Views.Where(view => view.Cases.Count > 0))
        {
            yield return (
                $"Views.{names.Of(view)}",
                null,
                view.Saturates ? file => new SaturateViewTemplate(file, view).Write()
                : view.IsRewrite ? file => new RewriteViewTemplate(file, view).Write()
                    : file => new UnparseViewTemplate(file, view).Write()
            );
        }

        if (spec.Functions.Count > 0)
        {
            yield return ("Terms.Functions", null, FunctionTemplate.WriteAll);
        }

        foreach (Selector selector in spec.Selectors)
        {
            yield return (names.Of(selector), selector, file => new SelectorTemplate(file, selector).Write());
        }
    }
}
