using TermKit.Compiler.Model;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Planning;

/// <summary>A call of a function in C#, from the token of its name to that of its closing parenthesis.</summary>
internal sealed record CallSite(Function Function, int First, int Last)
{
    /// <summary>Whether it is among the arguments of other C#, where C# may hold a span meanwhile.</summary>
    public bool IsArgument { get; init; }

    /// <summary>Whether it always runs, with arguments that nothing before it has changed.</summary>
    public bool IsUnconditional { get; init; }
}

/// <summary>
/// Finds the calls of functions in C#, as in <c>{ Size(a) + 1 }</c>. A call counts only if each argument is seen to
/// have just the type of its parameter, since then no overload of the user's can be the better one.
/// </summary>
internal sealed class CallSites(Code code, IReadOnlyDictionary<string, Variable> variables, Plan plan)
{
    private static readonly Slot Int = new(Atom.Int);
    private static readonly Slot Long = new(Atom.Long);

    /// <summary>The types that arithmetic keeps.</summary>
    private static readonly Atom?[] Closed = [Atom.Int, Atom.Long, Atom.Double, Atom.Decimal, Atom.BigInt, Atom.String];

    private readonly IReadOnlyList<CodeToken> tokens = code.Tokens;

    public IEnumerable<CallSite> All()
    {
        var isCall = new Stack<bool>();
        (bool isUnconditional, int opening) = (true, -1);
        for (int i = HasLambda() ? tokens.Count : 0; i < tokens.Count; i++)
        {
            int end = i;
            if (TakeCall(ref end) is { } function)
            {
                opening = i + 1;
                yield return new CallSite(function, i, end - 1)
                {
                    IsArgument = tokens[i].IsInHole || isCall.Contains(true),
                    IsUnconditional = isUnconditional,
                };
            }

            isUnconditional &= !MayBranchOrAssign(i);
            if (tokens[i].Nesting > 0)
            {
                isCall.Push(!OnlyGroups(i) && i != opening);
            }
            else if (tokens[i].Nesting < 0)
            {
                isCall.TryPop(out _);
            }
        }
    }

    private string At(int index) => index >= 0 && index < tokens.Count ? tokens[index].Text : "";

    private bool Take(ref int at, string text) => At(at) == text && ++at > 0;

    private bool MayBranchOrAssign(int i) =>
        At(i) is "?" or "&" or "|" or "=" or "--" or "switch" or "out" or "ref" or "checked" or "unchecked"
        || (At(i), At(i + 1)) is ("+", "+");

    /// <summary>Whether a bracket surely holds just an operand, or the arms of a switch.</summary>
    private bool OnlyGroups(int i) =>
        (At(i - 1), At(i))
            is ("switch", "{")
                or ("" or "(" or "+" or "-" or "*" or "/" or "%" or "&" or "|" or "?" or ":" or "=" or "=>", "(");

    /// <summary>A lambda may run later, or on another thread.</summary>
    private bool HasLambda()
    {
        // In a switch, the first arrow after each comma is that of an arm.
        var brackets = new Stack<(bool IsSwitch, bool WantsArrow)>([(false, false)]);
        foreach ((int i, CodeToken token) in tokens.Index())
        {
            (bool isSwitch, bool wantsArrow) = brackets.Peek();
            if (token.Text is "delegate" or "select" or "group" or "nameof" || (token.Is("=>") && !wantsArrow))
            {
                return true;
            }

            if (token.Text is "(" or "[" or "{")
            {
                brackets.Push((At(i - 1) == "switch", At(i - 1) == "switch"));
            }
            else if (brackets.Count > 1 && token.Text is ")" or "]" or "}" or "," or "=>")
            {
                brackets.Pop();
                if (token.Text is "," or "=>")
                {
                    brackets.Push((isSwitch, isSwitch && token.Is(",")));
                }
            }
        }

        return false;
    }

    private Function? TakeCall(ref int at)
    {
        string name = At(at);
        bool isName = code.IsFreeName(at) && At(at - 1) is not ("new" or "is" or "::") && !variables.ContainsKey(name);
        if (!isName || At(at + 1) != "(")
        {
            return null;
        }

        Function? function = plan.FunctionCalled(name);
        at += 2;
        foreach ((int i, Field parameter) in (function?.Parameters ?? []).Index())
        {
            if ((i > 0 && !Take(ref at, ",")) || !Is(TakeSum(ref at), parameter.Slot))
            {
                return null;
            }
        }

        return Take(ref at, ")") ? function : null;

        // Only the public method puts a nocasestring in lower case.
        static bool Is(Slot? found, Slot wanted) =>
            wanted.Type != Atom.NoCaseString
            && (found == wanted || (found == wanted.Required && wanted.Type is Phylum or Atom { IsString: true }));
    }

    private Slot? TakeSum(ref int at)
    {
        Slot? type = TakeOperand(ref at);
        while (type is not null && At(at) is "+" or "-" or "*" or "/" or "%")
        {
            at++;
            Slot? next = TakeOperand(ref at);
            type = (type == Int && next == Long) || (type == Long && next == Int) ? Long
                : type == next && Closed.Contains(type.Atom) ? type
                : null;
        }

        return type;
    }

    private Slot? TakeOperand(ref int at)
    {
        string text = At(at);
        if (Take(ref at, "("))
        {
            return TakeSum(ref at) is { } inner && Take(ref at, ")") ? inner : null;
        }

        if (!variables.TryGetValue(text.TrimStart('@'), out Variable? variable))
        {
            return At(at + 1) == "(" ? TakeCall(ref at)?.Result : Take(ref at, text) ? TypeOfLiteral(text) : null;
        }

        var member = Member.Of(variable);
        for (at++; At(at) is "." or "->" && member.Slot is not null; at += 2)
        {
            member = At(at) == "->" ? member.Then(At(at + 1), plan.Names) : member.ThenInCSharp(At(at + 1), plan.Names);
        }

        bool isPresent = Take(ref at, "!") && member.Slot?.Phylum is not null;
        bool isSubclass = member.Operator is { } op && !Names.IsOneClass(op.Phylum);
        return isSubclass ? null : isPresent ? member.Slot!.Required : member.Slot;
    }

    private static Slot? TypeOfLiteral(string text) =>
        int.TryParse(text, out _) ? Int
        : text is [.. var digits, 'L'] && long.TryParse(digits, out _) ? Long
        : text is "true" or "false" ? new Slot(Atom.Bool)
        : text is ['"', .., '"'] ? new Slot(Atom.String)
        : null;
}
