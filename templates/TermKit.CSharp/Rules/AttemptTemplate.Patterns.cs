using TermKit.Compiler.Model;

namespace TermKit.CSharp.Rules;

// Matches one pattern against one value, test by test.
internal abstract partial class AttemptTemplate
{
    protected void Match(Pattern pattern, string value, Bindings bindings)
    {
        if (pattern.Operator is { } op)
        {
            string node = NewLocal("n");
            bindings.Require($"{value} is {ClassOf(op)} {node}");
            foreach ((Pattern part, Field field) in pattern.Parts.Zip(op.Fields))
            {
                Match(part, $"{node}.{Names.Of(field)}", bindings);
            }
        }
        else if (
            pattern.Head == Head.Null
            || (pattern.Head is Head.Literal { Owner: null } && pattern.Slot.Type == Atom.Host)
        )
        {
            bindings.Require($"{value} is {Literal(pattern.Head, pattern.Slot)}");
        }
        else if (pattern.Head is Head.Literal)
        {
            bindings.Require(Same(value, Literal(pattern.Head, pattern.Slot), pattern.Slot));
        }
        else if (pattern is { Sequence: { } items, Slot.Phylum: { } list })
        {
            MatchList(items, value, list, bindings);
        }
        else if (pattern is not { Head: null, Sequence: null })
        {
            string array = value;
            if (pattern.Slot.Type == Atom.Host)
            {
                bindings.Flush();
                array = Local("var", $"rt::Values.Counted({value})");
            }

            MatchArray(pattern.Sequence ?? ItemsOf(pattern), array, $"{array}.Count", bindings, MatchItem);
        }

        foreach (var name in pattern.Names)
        {
            bindings.Bind(name.Text, () => value, pattern.Slot);
        }

        void MatchItem(Pattern item, string part, bool isSegment)
        {
            if (isSegment)
            {
                MatchSegment(item, part, bindings);
            }
            else
            {
                Match(item, part, bindings);
            }
        }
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
                    $"for (({ClassOf(list)} {cell}, int {length}) = ({rest}, 0); {cell} is not null; "
                        + $"{cell} = ({cell} as {cons})?.Tail, {length}++)",
                    isLoop: true,
                    IsLastTry(items, i, bindings.Rule)
                );
                MatchSegment(item, $"{Exposed(rest, new Slot(list))}.Slice(0, {length})", bindings, length);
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
    private void MatchSegment(Pattern segment, string value, Bindings bindings, string? count = null)
    {
        if (segment is { Head: null, Sequence: null })
        {
            segment.Names.ToList().ForEach(name => bindings.Bind(name.Text, () => value, segment.Slot, count: count));
            return;
        }

        bindings.Flush();
        Match(segment, Local("var", value), bindings);
    }
}
