namespace Llvm;

/// <summary>How often each rule fired.</summary>
internal sealed class Statistics
{
    private const int LongestRule = 90;

    private readonly List<Cover> covers = [];

    public Dictionary<RewriteRule, long> Rewrites { get; } = [];

    public void Count(Cover root)
    {
        int next = covers.Count;
        for (covers.Add(root); next < covers.Count; next++)
        {
            covers.AddRange(covers[next].Children);
        }
    }

    public void WriteTo(TextWriter output)
    {
        var rewritten = Rewrites.Select(pair => (pair.Key.File, pair.Key.Line, pair.Key.Text, pair.Value));
        var selected = covers
            .CountBy(cover => (cover.File, cover.Line, cover.Rule))
            .Select(pair => (pair.Key.File, pair.Key.Line, pair.Key.Rule, (long)pair.Value));
        foreach ((string file, int line, string text, long count) in rewritten.Concat(selected).Order())
        {
            string place = $"{Path.GetFileName(file)}:{line}";
            string rule = text.Length > LongestRule ? text[..LongestRule] + "..." : text;
            output.WriteLine($"{count}".PadLeft(6) + $"  {place}".PadRight(17) + rule);
        }
    }
}
