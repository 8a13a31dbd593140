using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Warns where a function's rule is tried before a guarded one that was written to come first.</summary>
internal sealed class Overtaking(RuleScope scope, List<Case> written, List<Case> tried)
{
    private const int MostLengths = 500;

    private readonly Dictionary<Case, int> turns = tried.Index().ToDictionary(each => each.Item, each => each.Index);
    private readonly HashSet<Span> reported = [];

    public void Check()
    {
        foreach ((int i, Case early) in written.Index().Where(each => each.Item.IsGuarded))
        {
            foreach (Case late in written.Skip(i + 1).Where(late => Overtakes(late, early)))
            {
                // A rule that is ahead of both in either order takes its arguments from both.
                IEnumerable<Case> ahead = written.Take(i).Where(each => turns[each] < turns[late]);
                if (!reported.Contains(late.Span) && Example(early, late, ahead) is { } example)
                {
                    reported.Add(late.Span);
                    string message =
                        $"This rule is tried before {early.Label}, and so takes {example} from it. "
                        + "To try the rules as they are written, mark the function {ordered}.";
                    scope.Diagnostics.Warning(Problem.Overtakes, late.Span, message, early.Span);
                }
            }
        }
    }

    /// <summary>The pattern with each of its inner segments replaced by up to so many elements.</summary>
    private static IEnumerable<Pattern> Unrolled(Pattern pattern, int most)
    {
        if (pattern.Sequence is not { } items)
        {
            return Choices(pattern.Parts, most).Select(parts => pattern with { Parts = parts });
        }

        IEnumerable<Pattern> lists = [Pattern.Nil(pattern.Slot)];
        foreach ((int i, (Pattern item, bool isSegment)) in items.Index().Reverse())
        {
            lists = !isSegment ? lists.SelectMany(rest => Unrolled(item, most).Select(rest.Prepend))
                : i == items.Count - 1 ? Unrolled(item, most)
                : lists.SelectMany(Padded);
        }

        return lists.Select(list => list with { Names = pattern.Names });

        IEnumerable<Pattern> Padded(Pattern rest)
        {
            for (int length = 0; length <= most; length++, rest = rest.Prepend(Pattern.Any(rest.Slot.Element!)))
            {
                yield return rest;
            }
        }
    }

    private static IEnumerable<Pattern[]> Choices(IEnumerable<Pattern> parts, int most) =>
        parts.Aggregate(Enumerable.Repeat<Pattern[]>([], 1), (starts, part) =>
            starts.SelectMany(_ => Unrolled(part, most), Pattern[] (start, next) => [.. start, next])
        );

    private bool Overtakes(Case late, Case early) =>
        turns[late] < turns[early] && !ReferenceEquals(late.Rule, early.Rule) && !late.Pattern.Excludes(early.Pattern);

    /// <summary>Arguments that match both patterns, and no unguarded rule ahead.</summary>
    private Shape? Example(Case early, Case late, IEnumerable<Case> ahead)
    {
        List<Shape> taken = [.. ahead.Where(each => !each.IsGuarded).Select(scope.Shapes.Of).OfType<Shape>()];
        int most = Math.Max(early.Pattern.All().Count, late.Pattern.All().Count);
        return Choices([early.Pattern, late.Pattern], most)
            .Take(MostLengths)
            .Select(pair => Unifier.Meet(CaseShapes.Of(pair[0]), CaseShapes.Of(pair[1])))
            .OfType<Shape>()
            .SelectMany(overlap => scope.Coverage.Examples(overlap, taken))
            .FirstOrDefault();
    }
}
