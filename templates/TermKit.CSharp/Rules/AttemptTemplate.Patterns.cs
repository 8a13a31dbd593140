using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;

namespace TermKit.CSharp.Rules;

// Writes the tests of a pattern as C# over terms.
internal abstract partial class AttemptTemplate
{
    private readonly Dictionary<Position, string> roots = [];

    /// <summary>The locals for the places whose operator has been tested.</summary>
    private readonly Dictionary<Position, string> nodes = [];

    private readonly HashSet<string> readNodes = [];

    protected void Match(Pattern pattern, string value, Bindings bindings)
    {
        var root = new Position(pattern.Slot);
        var plan = new PatternTests(pattern, root);
        roots[root] = value;
        plan.Tests.ForEach(test => bindings.Require(TextOf(test)));
        MatchRest(plan, bindings);
    }

    /// <summary>What is left of a pattern when its tests have passed.</summary>
    protected void MatchRest(PatternTests plan, Bindings bindings, Position? whole = null)
    {
        plan.Names.ForEach(each => bindings.Bind(each.Name, () => ValueAt(each.At), each.At.Slot, each.At == whole));
        foreach ((Position at, Pattern sequence) in plan.Sequences)
        {
            string value = ValueAt(at);
            if (at.Slot.Phylum is { } list)
            {
                MatchList(sequence.Sequence!, value, list, bindings);
                continue;
            }

            if (at.Slot.Type == Atom.Host)
            {
                bindings.Flush();
                value = Local("var", $"rt::Values.Counted({value})");
            }

            MatchArray(sequence.Sequence!, value, $"{value}.Count", bindings, (item, part, isSegment) =>
                MatchItem(item, part, bindings, isSegment)
            );
        }
    }

    protected string TextOf(Test test)
    {
        if (test.Head == Head.Empty || test.Head == Head.More)
        {
            (Position array, int offset) = test.At.InArray();
            return $"{ValueAt(array)}.Count {(test.Head == Head.Empty ? "==" : ">")} {offset}";
        }

        (string value, Slot slot) = (ValueAt(test.At), test.At.Slot);
        return test.Head switch
        {
            Head.Op { Operator: var op } => $"{value} is {ClassOf(op)} {NameNode(test.At)}",
            Head.Literal literal when slot.Type != Atom.Host || literal.Owner is not null => Same(
                value,
                Literal(literal, slot),
                slot
            ),
            _ => $"{value} is {Literal(test.Head, slot)}",
        };
    }

    protected string NameNode(Position at) => nodes[at] = NewLocal("n");

    protected bool IsRead(string node) => readNodes.Contains(node);

    protected virtual string ValueAt(Position at)
    {
        if (at.Parent is null)
        {
            return roots[at];
        }

        if (at.Head is Head.Op { Operator: var op })
        {
            readNodes.Add(nodes[at.Parent]);
            return $"{nodes[at.Parent]}.{Names.Of(op.Fields[at.Index])}";
        }

        (Position array, int offset) = at.Parent.InArray();
        return at.Index == 0 ? $"{ValueAt(array)}[{offset}]" : $"{ValueAt(array)}[{offset + 1}..]";
    }

    protected static List<(Pattern Pattern, bool IsSegment)> ItemsOf(Pattern array) =>
        array.Parts switch
        {
            [var first, { Names: [], Head: not null } rest] => [(first, false), .. ItemsOf(rest)],
            [var first, var rest] => [(first, false), (rest, true)],
            _ => [],
        };

    private static string Plus(string? start, int offset) =>
        start is null ? $"{offset}"
        : offset == 0 ? start
        : $"{start} {(offset < 0 ? '-' : '+')} {Math.Abs(offset)}";

    /// <summary>
    /// Each segment but the last is a loop over where it ends. The last takes what the elements leave.
    /// </summary>
    protected void MatchArray(
        IReadOnlyList<(Pattern Pattern, bool IsSegment)> items,
        string array,
        string length,
        Bindings bindings,
        Action<Pattern, string, bool> matchItem
    )
    {
        int elements = items.Count(item => !item.IsSegment);
        int segments = items.Count - elements;
        if (elements > 0 || segments == 0)
        {
            bindings.Require($"{length} {(segments == 0 ? "==" : ">=")} {elements}");
        }

        (string? start, int offset) = (null, 0);
        foreach ((int i, (Pattern item, bool isSegment)) in items.Index())
        {
            string from = Plus(start, offset);
            if (!isSegment)
            {
                matchItem(item, $"{array}[{from}]", false);
                (offset, elements) = (offset + 1, elements - 1);
                continue;
            }

            (start, offset) = (length, -elements);
            if (--segments > 0)
            {
                string end = NewLocal("i");
                string loop = $"for (int {end} = {from}; {end} <= {Plus(start, offset)}; {end}++)";
                bindings.Open(loop, isLoop: true, IsLastTry(items, i, bindings.Rule));
                (start, offset) = (end, 0);
            }

            matchItem(item, $"{array}.Slice({from}, {Plus(start, offset)}{(from == "0" ? "" : $" - ({from})")})", true);
        }
    }

    private void MatchList(
        IReadOnlyList<(Pattern Pattern, bool IsSegment)> items,
        string rest,
        Phylum list,
        Bindings bindings
    )
    {
        string cons = ClassOf(list.Cons);
        foreach ((int i, (Pattern item, bool isSegment)) in items.Index())
        {
            if (!isSegment)
            {
                string cell = NewLocal("n");
                bindings.Require($"{rest} is {cons} {cell}");
                Match(item, $"{cell}.Head", bindings);
                rest = $"{cell}.Tail";
            }
            else if (i < items.Count - 1)
            {
                (string cell, string length) = (NewLocal("n"), NewLocal("i"));
                bindings.Open(
                    $"for (({ClassOf(list)}? {cell}, int {length}) = ({rest}, 0); {cell} is not null; "
                        + $"{cell} = ({cell} as {cons})?.Tail, {length}++)",
                    isLoop: true,
                    IsLastTry(items, i, bindings.Rule)
                );
                MatchItem(item, $"{Exposed(rest, new Slot(list))}.Slice(0, {length})", bindings, true, length);
                rest = cell;
            }
            else
            {
                Match(item, rest, bindings);
                return;
            }
        }

        bindings.Require($"{rest} is {ClassOf(list.Nil)}");
    }

    /// <summary>
    /// Whether, if the search from a segment fails, the segment before need not try a later end. That would leave the
    /// search only fewer elements, unless a name ties the two together.
    /// </summary>
    private bool IsLastTry(IReadOnlyList<(Pattern Pattern, bool IsSegment)> items, int segment, Case rule)
    {
        int previous = items.Take(segment).ToList().FindLastIndex(item => item.IsSegment);
        return previous >= 0
            && CurrentView is not { Saturates: true }
            && (rule.Conditions is [] || IsPure)
            && items.Take(previous..(segment + 1))
                .SelectMany(item => item.Pattern.All())
                .All(part => !part.Names.Any(name => rule.Constrains(name.Text)));
    }

    /// <summary>A segment that is only named is made when its name is needed.</summary>
    private void MatchItem(Pattern item, string value, Bindings bindings, bool isSegment, string? count = null)
    {
        if (item is { Head: null, Sequence: null })
        {
            item.Names.ToList().ForEach(name => bindings.Bind(name.Text, () => value, item.Slot, count: count));
            return;
        }

        if (isSegment)
        {
            bindings.Flush();
        }

        Match(item, isSegment ? Local("var", value) : value, bindings);
    }
}
