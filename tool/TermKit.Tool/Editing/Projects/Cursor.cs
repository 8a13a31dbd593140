using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.Text;
using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Typing;

namespace TermKit.Tool.Editing.Projects;

/// <summary>A place in a spec, with what is known of its project.</summary>
internal sealed record Cursor(SourceText Source, int Offset, Analysis Analysis, Texts Texts)
{
    public HostCode? LastCode { get; init; }

    /// <summary>This project, and then the others that the editor has met.</summary>
    public required Lazy<List<Analysis>> Everything { private get; init; }

    public string Path => Source.FullPath;

    public Plan? Plan => Analysis.PlanOf(Path);

    public Selector? Selector => Analysis.SelectorOf(Path);

    public Mention? Mention => Analysis.Names.At(Path, Offset);

    public Cursor MovedTo(int offset) =>
        new(Source, offset, Analysis, Texts) { LastCode = LastCode, Everything = Everything };

    /// <summary>
    /// The projects that see a symbol. An unrelated one may have a namesake, even in the same namespace.
    /// </summary>
    public IEnumerable<Analysis> Seeing(Symbol symbol)
    {
        Analysis home = Analysis
            .Upstream.Values.Prepend(Analysis)
            .FirstOrDefault(each => each.Plans.Exists(plan => plan.Spec.Namespace == symbol.Scope))
            ?? Analysis;
        return Everything.Value.Where(each =>
            each.Upstream.Values.Prepend(each).Any(seen => seen.Project.Key == home.Project.Key)
        );
    }

    /// <summary>The name that the cursor is in or just after, which may be empty.</summary>
    public Span Word
    {
        get
        {
            (int start, int end) = (Offset, Offset);
            for (; start > 0 && Characters.ContinuesName(Source.Text[start - 1]); start--) { }

            for (; end < Source.Text.Length && Characters.ContinuesName(Source.Text[end]); end++) { }

            return new Span(Source, start, end);
        }
    }

    /// <summary>What the text before the word leads one to expect.</summary>
    public Surroundings? Surroundings =>
        field ??= Plan is { } plan
            ? new Surroundings(plan.Spec, Selector, Word with { Start = 0, End = Word.Start })
            : null;

    /// <summary>The C# that the cursor is in, if it is.</summary>
    public Probe? Probe =>
        field ??= Surroundings is { Region: Region.Code } around && (LastCode ?? Analysis.Code) is { } code
            ? Probe.Of(code, this, around)
            : null;
}
