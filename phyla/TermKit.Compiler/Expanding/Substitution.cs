using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

/// <summary>
/// Replaces whole names by words, literals or C#: the variables of a loop, or the own names of a named pattern.
/// This part is for patterns, terms and C#.
/// </summary>
/// <param name="itemFor">What replaces a name, if anything does.</param>
/// <param name="diagnostics">Is told where an item cannot stand.</param>
internal sealed partial class Substitution(Func<string, TermSyntax?> itemFor, Diagnostics diagnostics)
{
    /// <summary>If this renames a pattern's own names, all the new ones. Its C# then sees no others.</summary>
    public IReadOnlyCollection<string>? OwnNames { get; init; }

    /// <summary>The names in a rule that could be variables.</summary>
    public static HashSet<string> NamesIn(RuleSyntax rule)
    {
        HashSet<string> names = [];
        new Substitution(Note, new Diagnostics()) { OwnNames = [] }.Apply(rule);
        return names;

        TermSyntax? Note(string name)
        {
            names.Add(name);
            return null;
        }
    }

    public Form Apply(Form form) =>
        form with
        {
            Pattern = Apply(form.Pattern),
            Conditions = [.. form.Conditions.Select(Apply)],
        };

    public TermSyntax Apply(TermSyntax term) =>
        term switch
        {
            TermSyntax.Word word => ItemFor(word.Name) ?? word,
            TermSyntax.Application call => call with { Name = ApplyHead(call.Name), Arguments = Apply(call.Arguments) },
            TermSyntax.Member member => member with
            {
                Target = Apply(member.Target),
                Arguments = member.Arguments is { } arguments ? Apply(arguments) : null,
            },
            TermSyntax.List list => list with
            {
                Elements = [.. list.Elements.Select(each => (Apply(each.Term), each.IsSpread))],
            },
            TermSyntax.Host host => new TermSyntax.Host(Apply(host.Code)),
            TermSyntax.Labelled labelled => new TermSyntax.Labelled(labelled.Label, Apply(labelled.Value)),
            _ => term,
        };

    /// <summary>The name of an argument or a member, as in <c>F(x: 1)</c> and <c>new { x = 1 }</c>.</summary>
    private static bool IsLabel(Code code, int i) =>
        i > 0
        && i + 2 < code.Tokens.Count
        && (code.Tokens[i - 1].Text, code.Tokens[i + 1].Text, code.Tokens[i + 2].Text)
            is ("(" or "," or "{", ":", _) or ("," or "{", "=", not ("=" or ">"));

    private static void Splice(Splicer splicer, TermSyntax item, Span replaced, bool isBeforeDot)
    {
        if (item is TermSyntax.Host { Code: var code })
        {
            // The parentheses stand where the braces do. The comments go, since more may follow on the line.
            Span inside = code.Span with { Start = code.Tokens[0].Span.Start, End = code.Tokens[^1].Span.End };
            Span written = inside.Written;
            splicer.Put("(", written with { Start = written.Start - 1, End = written.Start });
            splicer.Copy(inside);
            splicer.Put(")", written with { Start = written.End, End = written.End + 1 });
            return;
        }

        string text = item switch
        {
            TermSyntax.Word word => word.Name.Text,
            TermSyntax.Literal { Value: { Kind: LiteralKind.String, Value: var value } } => Text.Characters.Quote(
                value
            ),
            _ => isBeforeDot || item.Span.Text[0] == '-' ? $"({item.Span.Text})" : item.Span.Text,
        };
        splicer.Put(text.PadRight(replaced.End - replaced.Start), replaced);
    }

    /// <summary>A new name stands where the old one did. A row's item stands where it was written.</summary>
    private TermSyntax? ItemFor(Name name) =>
        itemFor(name.Text) is var item && OwnNames is not null && item is TermSyntax.Word word
            ? new TermSyntax.Word(word.Name with { Span = name.Span })
            : item;

    private List<TermSyntax> Apply(IReadOnlyList<TermSyntax> terms) => [.. terms.Select(Apply)];

    private ConditionSyntax Apply(ConditionSyntax condition) =>
        condition switch
        {
            ConditionSyntax.Where where => new ConditionSyntax.Where(Apply(where.Pattern), Apply(where.Term)),
            _ => new ConditionSyntax.Provided(Apply(((ConditionSyntax.Provided)condition).Code)),
        };

    private PatternSyntax Apply(PatternSyntax pattern) =>
        pattern switch
        {
            PatternSyntax.Word word => ItemFor(word.Name) switch
            {
                null => word,
                TermSyntax.Literal literal => new PatternSyntax.Literal(literal.Value),
                TermSyntax.Word { Name.Text: "_" } => new PatternSyntax.Wildcard(word.Span),
                _ => new PatternSyntax.Word(Apply(word.Name)),
            },
            PatternSyntax.Named named => (named with { Name = Apply(named.Name) }).WithParts(Apply),
            PatternSyntax.Application op => (op with { Operator = ApplyHead(op.Operator) }).WithParts(Apply),
            _ => pattern.WithParts(Apply),
        };

    /// <summary>A variable may be spelt like an operator or a function, which keeps its name.</summary>
    private Name ApplyHead(Name name) => OwnNames is null ? Apply(name) : name;

    private Name Apply(Name name)
    {
        TermSyntax? item = ItemFor(name);
        if (item is TermSyntax.Literal { Value: { Kind: LiteralKind.Constant } qualified })
        {
            return new Name(qualified.Value, qualified.Span);
        }

        if (item is not (null or TermSyntax.Word))
        {
            string message = $"'{name}' must be a name at {name.Span}, so this item cannot stand for it.";
            diagnostics.Error(Problem.WrongType, item.Span, message);
            diagnostics.Damage([name.Text]);
        }

        return (item as TermSyntax.Word)?.Name ?? name;
    }

    private Code Apply(Code code)
    {
        var splicer = new Splicer(code.Span.Source);
        int copied = code.Span.Start;
        foreach ((int i, CodeToken token) in code.Tokens.Index())
        {
            if (code.IsFreeName(i) && !IsLabel(code, i) && itemFor(token.Text.TrimStart('@')) is { } item)
            {
                splicer.Copy(code.Span with { Start = copied, End = token.Span.Start });
                Splice(splicer, item, token.Span, isBeforeDot: i + 1 < code.Tokens.Count && code.Tokens[i + 1].Is("."));
                copied = token.Span.End;
            }
        }

        splicer.Copy(code.Span with { Start = copied });
        Code result = copied == code.Span.Start ? code : new Code(splicer.Finish());
        return OwnNames is null ? result : result.Seeing(OwnNames);
    }
}
