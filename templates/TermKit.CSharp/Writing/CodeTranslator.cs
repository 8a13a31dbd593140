using System.Text;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.CSharp.Writing;

/// <summary>
/// Makes C# of the forms that come from Kimwitu++ and JBurg: arrows, <c>$n</c>, <c>#name</c> and <c>getNode()</c>.
/// So that the columns of errors stay right, a shorter replacement is padded, and a longer one ends a piece.
/// </summary>
internal sealed class CodeTranslator(Code code, CodeScope scope, SourceFile file)
{
    public const string MatchedNode = "__p";

    private static readonly Dictionary<string, string> KimwituProperties = new()
    {
        ["is_nil"] = "IsEmpty",
        ["length"] = "Count",
    };

    private readonly IReadOnlyList<CodeToken> tokens = code.Tokens;
    private readonly Plan plan = file.Plan;

    /// <summary>The calls of functions, which are as fast and go as deep as those outside braces.</summary>
    private readonly Dictionary<int, CallSite> calls =
        scope.Caller is null
            ? []
            : new CallSites(code, scope.Variables, file.Plan).All().ToDictionary(call => call.First);

    /// <summary>What replaces the closing parentheses of those.</summary>
    private readonly Dictionary<int, string> closings = [];

    /// <summary>A method after an arrow, as C# spells it.</summary>
    public static string MethodFor(string name) =>
        name switch
        {
            "eq" => "Equals",
            "last" or "append" or "reverse" or "map" or "filter" or "merge" or "reduce" or "rewrite" =>
                Identifiers.Pascal(name),
            _ => Identifiers.Escape(name),
        };

    /// <summary>The property for one of Kimwitu++'s methods without arguments, if it is one here.</summary>
    public static string? PropertyFor(string method) => KimwituProperties.GetValueOrDefault(method);

    /// <summary>An expression loses the comments around it, since more code follows on its line.</summary>
    public string Embed(bool isExpression) =>
        string.Concat(Translate(isExpression).Select(piece => file.Locate(piece.Span, piece.Text)));

    private IEnumerable<(Span Span, string Text)> Translate(bool isExpression)
    {
        string source = code.Span.Source.Text;
        Span span =
            isExpression && tokens.Count > 0
                ? code.Span with
                {
                    Start = tokens[0].Span.Start,
                    End = tokens[^1].Span.End,
                }
                : Trimmed(code.Span);
        var text = new StringBuilder();
        int copied = span.Start;

        // What a loop has put in was written elsewhere, and so is a piece of its own.
        HashSet<int> seams = [.. span.Parts().Skip(1).Select(part => part.Start)];
        for (int i = 0; i < tokens.Count; i++)
        {
            bool isLonger = false;
            int first = tokens[i].Span.Start;
            if (ReplacementAt(i) is (int count, string replacement))
            {
                string replaced = source[first..tokens[i + count - 1].Span.End];
                int lineEnd = replaced.IndexOf('\n', StringComparison.Ordinal);
                text.Append(source, copied, first - copied)
                    .Append(replacement.PadRight(lineEnd < 0 ? replaced.Length : 0));
                text.Append(lineEnd < 0 ? "" : string.Concat(replaced[lineEnd..].Select(c => c == '\n' ? c : ' ')));
                i += count - 1;
                (copied, isLonger) = (tokens[i].Span.End, replacement.Length > replaced.Length);
            }

            int end =
                MayBreakAfter(i) && seams.Contains(tokens[i + 1].Span.Start)
                    ? tokens[i + 1].Span.Start
                    : tokens[i].Span.End;
            if (MayBreakAfter(i) && (isLonger || seams.Contains(end)))
            {
                yield return (span with { End = end }, text.Append(source, copied, end - copied).ToString());
                (span, copied) = (span with { Start = end }, end);
                text.Clear();
            }
        }

        yield return (span, text.Append(source, copied, span.End - copied).ToString());
    }

    private static Span Trimmed(Span span)
    {
        int start = span.Start + span.Text.TakeWhile(Characters.IsBlank).Count();
        return span with
        {
            Start = start,
            End = Math.Max(start, span.End - span.Text.Reverse().TakeWhile(Characters.IsBlank).Count()),
        };
    }

    // A piece starts with a directive, and C# allows none in an interpolated string.
    private bool MayBreakAfter(int index) => index + 1 < tokens.Count && !tokens[index + 1].IsInHole;

    private string TextAt(int index) => index >= 0 && index < tokens.Count ? tokens[index].Text : "";

    private (int Tokens, string Text)? ReplacementAt(int i)
    {
        if (calls.TryGetValue(i, out CallSite? call) || closings.ContainsKey(i))
        {
            return call is null ? (1, closings[i]) : Call(call);
        }

        string text = tokens[i].Text;
        if (text == "->" && i + 1 < tokens.Count && tokens[i + 1].Kind == CodeTokenKind.Name)
        {
            return Arrow(i);
        }

        if (scope.Nonterminals is not null)
        {
            return text == "#"
                && scope.Nonterminals.Contains(TextAt(i + 1))
                && tokens[i].Span.End == tokens[i + 1].Span.Start
                    ? (2, MatchedNode)
                : code.IsFreeName(i) && (text, TextAt(i + 1), TextAt(i + 2)) is ("getNode", "(", ")") ? (3, MatchedNode)
                : code.IsFreeName(i) && scope.NodeNames.Contains(text) ? (1, MatchedNode)
                : null;
        }

        return text switch
        {
            _ when !code.IsFreeName(i) => null,
            "$0" when scope.Self is { } self => (1, self),
            "this" when scope.MembersOfSelf is not null => (1, scope.Self!),
            _ when IsMemberOfSelf(i) => (1, $"{scope.Self}.{text}"),
            "kc_printer" when TextAt(i + 1) == "(" => (1, "kc_printer.Value"),

            // A variable may be spelt like a keyword. Elsewhere than before an arrow, the user must write the @.
            _ when scope.Variables.ContainsKey(text) && (text[0] is '$' or '_' || TextAt(i + 1) == "->") => (
                1,
                CodeScope.LocalFor(text)
            ),
            _ => null,
        };
    }

    private (int Tokens, string Text) Call(CallSite call)
    {
        CodeScope at = scope with { IsArgument = scope.IsArgument || call.IsArgument };
        (string opening, string closing, bool isStored) = Caller.Around(call.Function, at, plan, call.IsUnconditional);
        if (!isStored)
        {
            closings[call.Last] = closing;
            return (2, opening);
        }

        var alone = new Code(tokens[call.First].Span with { End = tokens[call.Last].Span.End });
        string value = new CodeTranslator(alone, scope with { IsArgument = false }, file).Embed(isExpression: true);
        return (call.Last - call.First + 1, scope.Caller!.Store(value));
    }

    /// <summary>Not where the name labels something, as in <c>{ Left: x }</c>, or is that of a class.</summary>
    private bool IsMemberOfSelf(int i)
    {
        (string before, string after) = (TextAt(i - 1), TextAt(i + 1));
        if (scope.MembersOfSelf?.Contains(tokens[i].Text) != true)
        {
            return false;
        }

        int end = i + 1;
        while (TextAt(end) == ".")
        {
            end += 2;
        }

        bool isLabel = before is "(" or "," or "{" && (TextAt(end) == ":" || (after == "=" && TextAt(i + 2) != "="));
        bool isClass =
            plan.Spec.AllPhyla.Any(phylum =>
                plan.Names.Of(phylum) == tokens[i].Text
                || phylum.Operators.Exists(op => plan.Names.Of(op) == tokens[i].Text)
            )
            && (
                before is "is" or "not" or "or" or "and" or "as" or "new" or "case"
                || after is "(" or "{" or "=>" or "or"
                || (before, after) is ("<", ">")
                || (after is not ("" or "is" or "as" or "switch" or "with") && tokens[i + 1].Kind == CodeTokenKind.Name)
            );
        return !isLabel && !isClass;
    }

    private (int Tokens, string Text) Arrow(int i)
    {
        string name = TextAt(i + 1);
        if (TextAt(i + 2) != "(")
        {
            return (2, MemberAt(i + 1).Name is [_, ..] member ? "." + member : "");
        }

        if (TextAt(i + 3) == ")" && PropertyFor(name) is { } property)
        {
            return (4, "." + property);
        }

        return
            name == "rewrite"
            && TextAt(i + 4) == ")"
            && plan.Spec.ViewNamed(new Name(TextAt(i + 3), tokens[i + 3].Span)) is { } named
            ? (5, $".Rewrite({SourceFile.RootOf(named.Home, plan.Spec)}{Names.Views}.{plan.Names.Of(named)})")
            : (2, "." + MethodFor(name));
    }

    /// <summary>What the chain of arrows that ends at a token stands for.</summary>
    private Member MemberAt(int end)
    {
        int start = end;
        while (TextAt(start - 1) == "->" && start >= 2)
        {
            start -= 2;
        }

        var member = Member.Of(code.IsFreeName(start) ? scope.Variables.GetValueOrDefault(TextAt(start)) : null);
        for (int i = start + 2; i <= end; i += 2)
        {
            member = member.Then(TextAt(i), plan.Names);
        }

        return member;
    }
}
