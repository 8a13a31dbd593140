using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;

namespace TermKit.CSharp.Rules;

// What is left of one rule when its heads have matched: repeated names, segments and conditions. Each opens a block
// around the rest. So to fail is to run on, into the next round of a segment's loop or into the next rule.
internal abstract partial class MatchTemplate
{
    /// <summary>A local with the value of the term of a <c>where</c>.</summary>
    protected virtual string Subject(Term term, Bindings bindings) =>
        Local(WriterFor(bindings.Rule).TypeOf(term), AsWritten(term, bindings));

    /// <summary>That value, known not to be null, as it is to be matched.</summary>
    protected virtual string Settled(string subject, Term term, Bindings bindings) => subject;

    private void WriteAttempt(Decision.Attempt attempt, bool isAlone)
    {
        var bindings = new Bindings(this, attempt.Rule, needsBlock: !isAlone);
        File.Write(Comment(attempt.Rule.Rule.Span));
        foreach ((string name, Position at) in attempt.Places.SelectMany(each => each, (each, at) => (each.Key, at)))
        {
            bindings.Bind(name, () => ValueAt(at), at.Slot, isWhole: at == Root);
        }

        attempt.Sequences.ForEach(sequence => Match(sequence.Pattern, ValueAt(sequence.At), bindings));
        foreach (Condition condition in attempt.Rule.Conditions)
        {
            bindings.Flush();
            if (condition is Condition.Where where)
            {
                WriteWhere(where, bindings);
            }
            else
            {
                WriteGuard(((Condition.Provided)condition).Code, bindings);
            }
        }

        bindings.Flush();
        WriteBody(bindings);
        bindings.Close();
    }

    private void WriteGuard(Code guard, Bindings bindings)
    {
        // Without a variable it may be a constant, as it easily is in a loop.
        if (!guard.Names.Any(bindings.Rule.Variables.ContainsKey))
        {
            File.Silence(Unreachable);
        }

        bindings.Expose(guard.Visible);
        bindings.Open($"if ({Embed(guard, ScopeOf(bindings.Rule))})");
    }

    private void WriteWhere(Condition.Where where, Bindings bindings)
    {
        string subject = Subject(where.Term, bindings);
        if (where.Pattern.Head != Head.Null)
        {
            if (where.Term.MayBeNull)
            {
                string present = NewLocal("v");
                bindings.Require($"{subject} is {{ }} {present}");
                subject = present;
            }

            subject = Settled(subject, where.Term, bindings);
        }

        Match(where.Pattern, subject, bindings);
    }

    private void Match(Pattern pattern, string value, Bindings bindings)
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
        else if (pattern.Head == Head.Null || (pattern.Head is not null && pattern.Slot.Type == Atom.Host))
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

            MatchArray(pattern.Sequence ?? ItemsOf(pattern), array, bindings);
        }

        foreach (var name in pattern.Names)
        {
            bindings.Bind(name.Text, () => value, pattern.Slot);
        }
    }

    private static List<(Pattern Pattern, bool IsSegment)> ItemsOf(Pattern array) =>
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
    private void MatchArray(IReadOnlyList<(Pattern Pattern, bool IsSegment)> items, string array, Bindings bindings)
    {
        int elements = items.Count(item => !item.IsSegment);
        int segments = items.Count - elements;
        if (elements > 0 || segments == 0)
        {
            bindings.Require($"{array}.Count {(segments == 0 ? "==" : ">=")} {elements}");
        }

        (string? start, int offset) = (null, 0);
        foreach ((Pattern item, bool isSegment) in items)
        {
            string from = Plus(start, offset);
            if (!isSegment)
            {
                Match(item, $"{array}[{from}]", bindings);
                (offset, elements) = (offset + 1, elements - 1);
                continue;
            }

            (start, offset) = ($"{array}.Count", -elements);
            if (--segments > 0)
            {
                string end = NewLocal("i");
                bindings.Open($"for (int {end} = {from}; {end} <= {Plus(start, offset)}; {end}++)", isLoop: true);
                (start, offset) = (end, 0);
            }

            MatchSegment(
                item,
                $"{array}.Slice({from}, {Plus(start, offset)}{(from == "0" ? "" : $" - ({from})")})",
                bindings
            );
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
                    isLoop: true
                );
                MatchSegment(item, $"{Exposed(rest, new Slot(list))}.Slice(0, {length})", bindings);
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

    /// <summary>A segment is a copy, so one that is only named is made when its name is needed.</summary>
    private void MatchSegment(Pattern segment, string copy, Bindings bindings)
    {
        if (segment is not { Head: null, Sequence: null })
        {
            bindings.Flush();
            copy = Local("var", copy);
        }

        Match(segment, copy, bindings);
    }
}
