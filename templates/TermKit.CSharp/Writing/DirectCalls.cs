using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;

namespace TermKit.CSharp.Writing;

/// <summary>The ways in which generated code calls a function.</summary>
internal enum Calling
{
    /// <summary>By its public method.</summary>
    Public,

    /// <summary>On the stack, as a part of the call under way.</summary>
    Direct,

    /// <summary>From a rule that is suspended meanwhile, so that the stack does not grow.</summary>
    Awaited,
}

/// <summary>
/// Finds the calls of functions in the C# of a function's rule, as in <c>{ Size(a) + 1 }</c>, so that they are as fast
/// and go as deep as those outside braces. A call that cannot be told for sure goes through the public method.
/// </summary>
internal static class DirectCalls
{
    /// <summary>What stands before and after the arguments of a call.</summary>
    public static (string Opening, string Closing) Around(Function function, Calling calling, Plan plan)
    {
        Names names = plan.Names;
        string context = function.Parameters is [] ? "_c" : "_c, ";
        return (function.Home == plan.Spec ? calling : Calling.Public) switch
        {
            Calling.Public => (
                $"{SourceFile.RootOf(function.Home, plan.Spec)}{Names.Factories}.{names.Of(function)}(",
                ")"
            ),
            Calling.Direct => ($"{names.Of(function)}_call({context}", ")"),
            _ => ($"(await {names.Of(function)}_later({context}", "))"),
        };
    }

    /// <summary>By the position of a token: how many tokens to replace, and by what.</summary>
    public static Dictionary<int, (int, string)> In(Code code, CodeScope scope, Plan plan)
    {
        Dictionary<int, (int, string)> replacements = [];
        IReadOnlyList<CodeToken> tokens = code.Tokens;
        for (
            int i = scope.Calling == Calling.Public || NeedsPlainCalls(tokens) ? tokens.Count : 0;
            i + 2 < tokens.Count;
            i++
        )
        {
            if (
                tokens[i + 1].Is("(")
                && code.IsFreeName(i)
                && !scope.Variables.ContainsKey(tokens[i].Text)
                && !(i > 0 && tokens[i - 1].Text is "new" or "is")
                && plan.Spec.Functions.Values.FirstOrDefault(each => tokens[i].Is(plan.Names.Of(each))) is { } function
                && !function.Parameters.Any(parameter => parameter.Slot.Type == Atom.NoCaseString)
                && EndOfArguments(tokens, i + 1, function.Parameters.Count) is { } end
            )
            {
                (string opening, string closing) = Around(function, scope.Calling, plan);
                (replacements[i], replacements[end]) = ((2, opening), (1, closing));
            }
        }

        return replacements;
    }

    private static int StepOf(CodeToken token) =>
        token.Text switch
        {
            "(" or "[" or "{" => 1,
            ")" or "]" or "}" => -1,
            _ => 0,
        };

    /// <summary>The closing parenthesis, if there are so many arguments and none is named.</summary>
    private static int? EndOfArguments(IReadOnlyList<CodeToken> tokens, int opening, int count)
    {
        int found = tokens[opening + 1].Is(")") ? 0 : 1;
        for (int i = opening + 1, depth = 1; i < tokens.Count; i++)
        {
            if ((depth += StepOf(tokens[i])) == 0)
            {
                return found == count ? i : null;
            }

            found += depth == 1 && tokens[i].Is(",") ? 1 : 0;
            if (depth == 1 && tokens[i].Is(":") && tokens[i - 2].Text is "(" or ",")
            {
                return null;
            }
        }

        return null;
    }

    /// <summary>A lambda may run later or on another thread, and a span cannot wait in the heap.</summary>
    private static bool NeedsPlainCalls(IReadOnlyList<CodeToken> tokens)
    {
        var brackets = new Stack<(bool IsSwitch, bool WantsArrow)>([(false, false)]);
        foreach ((int i, CodeToken token) in tokens.Index())
        {
            (bool isSwitch, bool wantsArrow) = brackets.Peek();
            if (
                token.Text is "delegate" or "select" or "group" or "nameof"
                || token.Text is "stackalloc" or "AsSpan" or "Span" or "ReadOnlySpan"
                || (token.Is("=>") && !wantsArrow)
            )
            {
                return true;
            }

            if (StepOf(token) > 0)
            {
                bool opensSwitch = i > 0 && tokens[i - 1].Is("switch");
                brackets.Push((opensSwitch, opensSwitch));
            }
            else if (brackets.Count > 1 && (StepOf(token) < 0 || token.Text is "," or "=>"))
            {
                brackets.Pop();
                if (StepOf(token) == 0)
                {
                    brackets.Push((isSwitch, isSwitch && token.Is(",")));
                }
            }
        }

        return false;
    }
}
