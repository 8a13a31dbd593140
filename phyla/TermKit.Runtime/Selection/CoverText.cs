using TermKit.Formats;
using TermKit.Printing;

namespace TermKit.Selecting;

/// <summary>Writes a cover as text or as Graphviz.</summary>
internal static class CoverText
{
    private const int LongestTerm = 48;

    // A part this small is easier to read again than to look up.
    private const int LargestRepeat = 8;

    public static void WriteTree(Cover root, TextWriter writer)
    {
        var shown = new HashSet<Cover>();
        var work = new Stack<(Cover Cover, int Depth)>([(root, 0)]);
        while (work.TryPop(out (Cover Cover, int Depth) next))
        {
            Cover cover = next.Cover;
            bool isRepeat = !shown.Add(cover) && SizeUpTo(cover, LargestRepeat + 1) > LargestRepeat;
            writer.Write(next.Depth == 0 ? "" : "\n");
            writer.Write(new string(' ', Math.Min(next.Depth * Page.NestIndentation, Page.DeepestIndentation)));
            writer.Write($"{cover.Rule}  [cost {cover.RuleCost}, total {cover.Cost}]  {cover.File}:{cover.Line}");
            writer.Write($"  {TermText.Abbreviate(cover.Term, LongestTerm)}{(isRepeat ? "  (as above)" : "")}");
            foreach (Cover child in isRepeat ? [] : cover.Children.Reverse())
            {
                work.Push((child, next.Depth + 1));
            }
        }
    }

    public static void WriteDot(Cover root, TextWriter writer)
    {
        var graph = new DotGraph(writer, "cover");
        var numbers = new Dictionary<Cover, int> { [root] = 0 };
        var work = new Queue<Cover>([root]);
        while (work.TryDequeue(out Cover? cover))
        {
            string term = TermText.Abbreviate(cover.Term, LongestTerm);
            graph.Node(
                numbers[cover],
                [cover.Rule, term, $"cost {cover.RuleCost}, total {cover.Cost}"],
                cover.RuleCost > 0
            );
            foreach (Cover child in cover.Children)
            {
                if (numbers.TryAdd(child, numbers.Count))
                {
                    work.Enqueue(child);
                }

                graph.Edge(numbers[cover], numbers[child], label: null);
            }
        }

        graph.End();
    }

    private static int SizeUpTo(Cover cover, int most)
    {
        int size = 1;
        for (int i = 0; i < cover.Children.Count && size < most; i++)
        {
            size += SizeUpTo(cover.Children[i], most - size);
        }

        return size;
    }
}
