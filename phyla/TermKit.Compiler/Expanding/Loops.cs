using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

/// <summary>Repeats the rules of each loop for each of its rows.</summary>
internal static class Loops
{
    public static List<T> Unroll<T>(
        List<T> rules,
        Func<T, Loop?> loopOf,
        Func<T, Substitution, T> substitute,
        SizeLimits limits,
        Diagnostics diagnostics
    )
    {
        var unrolled = new List<T>();
        Add(rules, 0, new Dictionary<string, TermSyntax>());
        return unrolled;

        void Add(List<T> body, int depth, Dictionary<string, TermSyntax> items)
        {
            var outer = new Substitution(items.GetValueOrDefault, diagnostics);
            for (int start = 0, end; start < body.Count; start = end)
            {
                Loop? loop = LoopAt(body[start], depth);
                end = body.FindIndex(start, rule => LoopAt(rule, depth) != loop) is >= 0 and int next
                    ? next
                    : body.Count;
                if (loop is null)
                {
                    unrolled.AddRange(body[start..end].Select(rule => depth == 0 ? rule : substitute(rule, outer)));
                }
                else if (depth > 0 || limits.Allows(body[start..end].Sum(Repeats), loop.Span))
                {
                    List<T> inside = body[start..end];
                    if (loop.Variables is [var first, ..])
                    {
                        diagnostics.Mention(first, loop);
                    }
                    foreach (List<TermSyntax> row in loop.Rows)
                    {
                        var inner = new Dictionary<string, TermSyntax>(items);
                        foreach ((Name variable, TermSyntax item) in loop.Variables.Zip(row))
                        {
                            inner[variable.Text] = outer.Apply(item);
                        }

                        Add(inside, depth + 1, inner);
                    }
                }
            }
        }

        Loop? LoopAt(T rule, int depth) => loopOf(rule)?.Nest.ElementAtOrDefault(depth);

        double Repeats(T rule) => loopOf(rule)!.Nest.Aggregate(1.0, (product, loop) => product * loop.Rows.Count);
    }
}
