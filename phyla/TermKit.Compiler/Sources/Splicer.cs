using System.Text;

namespace TermKit.Compiler.Sources;

/// <summary>From an offset on, a spliced text stands for a stretch that the user wrote.</summary>
internal readonly record struct Splice(int Start, Span Written);

/// <summary>
/// Puts a text together from stretches of others, so that each part still knows where it was written.
/// </summary>
internal sealed class Splicer(SourceText first)
{
    private readonly StringBuilder text = new();
    private readonly List<Splice> splices = [];

    public void Copy(Span span)
    {
        foreach (Span part in span.Parts())
        {
            Put(part.Text, part);
        }
    }

    /// <summary>Adds some text that stands for a span.</summary>
    public void Put(string replacement, Span span)
    {
        Span written = span.Written;
        if (splices is [.., var last] && IsContinuedBy(last, written))
        {
            splices[^1] = last with { Written = last.Written with { End = written.End } };
        }
        else
        {
            splices.Add(new Splice(text.Length, written));
        }

        text.Append(replacement);
    }

    public Span Finish() =>
        new(new SourceText(first.Path, first.FullPath, text.ToString()) { Splices = [.. splices] }, 0, text.Length);

    private bool IsContinuedBy(Splice last, Span next) =>
        last.Written.Source == next.Source
        && last.Written.End == next.Start
        && text.Length - last.Start == last.Written.End - last.Written.Start;
}
