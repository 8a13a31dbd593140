namespace Llvm;

/// <summary>How often each rule fired.</summary>
internal sealed class Statistics
{
    private const int LongestRule = 90;

    private readonly List<(string File, int Line, string Text)> selections = [];

    public Dictionary<RewriteRule, long> Rewrites { get; } = [];

    public void Count(Cover root)
    {
        var pending = new Stack<Cover>([root]);
        while (pending.TryPop(out Cover? cover))
        {
            selections.Add((cover.File, cover.Line, cover.Rule));
            cover.Children.ToList().ForEach(pending.Push);
        }
    }

    public void WriteTo(TextWriter output)
    {
        var rewritten = Rewrites.Select(pair =>
            (Rule: (pair.Key.File, pair.Key.Line, pair.Key.Text), Count: pair.Value)
        );
        var selected = selections.CountBy(rule => rule).Select(pair => (Rule: pair.Key, Count: (long)pair.Value));
        foreach (((string file, int line, string text), long count) in rewritten.Concat(selected).Order())
        {
            string place = $"{Path.GetFileName(file)}:{line}";
            output.WriteLine(
                $"{count, 6}  {place, -14} {(text.Length > LongestRule ? text[..LongestRule] + "..." : text)}"
            );
        }
    }
}
