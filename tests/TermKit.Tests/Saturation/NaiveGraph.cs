using TermKit.Tests.Rewriting;
using Bindings = System.Collections.Immutable.ImmutableDictionary<string, int[]>;

namespace TermKit.Tests.Saturation;

/// <summary>
/// Congruence closure by comparing every node with every other. Values are nodes here, a sequence is the fields of its
/// one owner, and a variable stands for a sequence of classes.
/// </summary>
internal sealed class NaiveGraph
{
    private readonly List<int> classes = [];
    private List<(string Head, int[] Fields, int Class)> nodes = [];

    public NaiveGraph(Tree term) => Root = Add(term, Bindings.Empty)[0];

    public int Root { get => classes[field]; }

    /// <summary>With a cell for each distinct end of a list.</summary>
    public int NodeCount => nodes.Count(node => char.IsUpper(node.Head[0])) + Cells;

    public int ClassCount =>
        nodes.Where(node => char.IsUpper(node.Head[0])).DistinctBy(node => node.Class).Count() + Cells;

    private int Cells =>
        nodes
            .Where(node => node.Head == "L")
            .SelectMany(node =>
                Enumerable.Range(0, node.Fields.Length + 1).Select(i => string.Join(' ', node.Fields[i..]))
            )
            .Distinct()
            .Count();

    /// <summary>Fires every match at once, and says whether that changed anything.</summary>
    public bool Round(List<NaiveRule> rules)
    {
        (int made, int before) = (classes.Count, classes.Distinct().Count());
        var matches = (
            from rule in rules
            from @class in classes.Distinct()
            from bound in Ways(rule.Pattern, [@class], Bindings.Empty)
            where
                rule.Guard is not var (name, limit)
                || nodes.Find(node => node.Class == bound[name][0]).Head[0] - '0' < limit
            select (rule, @class, bound)
        ).ToList();
        var equal = (
            from match in matches
            from bound in match.rule.Where is var (pattern, term)
                ? Ways(pattern, Add(term, match.bound), match.bound).ToList()
                : [match.bound]
            select (match.@class, Add(match.rule.Result, bound)[0])
        ).ToList();
        equal.ForEach(pair => Union(pair.@class, pair.Item2));
        while (Twins() is [var first, var second, ..])
        {
            Union(first, second);
        }

        nodes = [.. nodes.DistinctBy(KeyOf)];
        return (made, before) != (classes.Count, classes.Distinct().Count());
    }

    /// <summary>Some of the terms of a class, no deeper than a bound; all of them, if there are few.</summary>
    public List<Tree> Terms(int @class, int depth, int most)
    {
        Dictionary<int, List<Tree>> terms = [];
        for (int i = 0; i < depth; i++)
        {
            terms = nodes
                .GroupBy(node => node.Class)
                .ToDictionary(
                    same => same.Key,
                    same =>
                        same.SelectMany(node => TermsOf(node.Head, node.Fields))
                            .OrderBy(term => term.Size)
                            .Take(most)
                            .ToList()
                );
        }

        return terms[@class];

        IEnumerable<Tree> TermsOf(string head, int[] fields) =>
            fields
                .Aggregate<int, IEnumerable<Tree[]>>(
                    [
                        [],
                    ],
                    (starts, field) =>
                        starts
                            .SelectMany(
                                start => terms.GetValueOrDefault(field, []),
                                Tree[] (start, next) => [.. start, next]
                            )
                            .Take(most)
                )
                .Select(parts => new Tree(
                    head,
                    head is "L" or "R"
                        ? [Enumerable.Reverse(parts).Aggregate(Tree.Empty, (rest, e) => new(":", e, rest))]
                        : parts
                ));
    }

    private static string KeyOf((string Head, int[] Fields, int Class) node) =>
        $"{node.Head} {string.Join(' ', node.Fields)}";

    private int[] Twins() =>
        nodes
            .GroupBy(KeyOf, (_, same) => same.Select(node => node.Class).Distinct().ToArray())
            .FirstOrDefault(same => same.Length > 1);

    private void Union(int first, int second)
    {
        (int kept, int dropped) = (classes[first], classes[second]);
        for (int i = 0; i < classes.Count; i++)
        {
            classes[i] = classes[i] == dropped ? kept : classes[i];
        }

        nodes = nodes.ConvertAll(node =>
            (node.Head, Array.ConvertAll(node.Fields, field => classes[field]), classes[node.Class])
        );
    }

    private int[] Add(Tree term, Bindings bound)
    {
        if (term.IsVariable)
        {
            return bound[term.Head];
        }

        int[] fields = [.. term.Parts.SelectMany(part => Add(part, bound))];
        if (term.Head is ":" or ".." or "[]")
        {
            return fields;
        }

        if (nodes.Find(node => node.Head == term.Head && node.Fields.SequenceEqual(fields)) is { Head: not null } found)
        {
            return [found.Class];
        }

        nodes.Add((term.Head, fields, classes.Count));
        classes.Add(classes.Count);
        return [classes[^1]];
    }

    private IEnumerable<Bindings> Ways(Tree pattern, int[] ids, Bindings bound) =>
        pattern.Head switch
        {
            "_" => [bound],
            _ when pattern.IsVariable => bound.GetValueOrDefault(pattern.Head, ids).SequenceEqual(ids)
                ? [bound.SetItem(pattern.Head, ids)]
                : [],
            "[]" => ids is [] ? [bound] : [],
            ":" or ".." => from cut in Enumerable.Range(0, ids.Length + 1)
                           where cut == 1 || pattern.Head == ".."
                           from first in Ways(pattern.Parts[0], ids[..cut], bound)
                           from both in Ways(pattern.Parts[1], ids[cut..], first)
                           select both,
            _ => nodes
                .FindAll(node => node.Class == ids[0] && node.Head == pattern.Head)
                .SelectMany(node =>
                    pattern
                        .Parts.Index()
                        .Aggregate<(int Index, Tree Item), IEnumerable<Bindings>>([bound], (ways, part) =>
                            ways.SelectMany(way =>
                                Ways(part.Item, node.Head is "L" or "R" ? node.Fields : [node.Fields[part.Index]], way)
                            )
                        )
                ),
        };
}
