using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Selectors;

/// <summary>Checks that a rule gives a value exactly if its nonterminal returns one, as far as tokens show.</summary>
internal static class ActionChecker
{
    public static void Check(SelectorRule rule, Diagnostics diagnostics)
    {
        Code? type = rule.Goal.ReturnType;
        string returns = $"'{rule.Goal}' returns {NameOf(type)}";
        (Problem Problem, string Message)? fault = rule.Syntax.Action switch
        {
            null when rule.Source is { } source && !MayConvert(source.ReturnType, type) => (
                Problem.UnlikeReturnTypes,
                $"This chain rule needs an action, since '{source}' returns {NameOf(source.ReturnType)} and {returns}."
            ),
            null when rule.Source is null && type is not null => (
                Problem.MissingAction,
                $"This rule needs an action, since {returns}."
            ),
            { IsExpression: false } action when type is not null && !MayReturn(action.Code) => (
                Problem.MissingAction,
                $"This rule's action needs a 'return', since {returns}."
            ),
            { IsExpression: true } action when type is null && !MayBeStatement(action.Code) => (
                Problem.MissingAction,
                $"This rule's action is only a value, but {returns}. Give it a @ReturnType."
            ),
            _ => null,
        };
        if (fault is var (problem, message))
        {
            diagnostics.Error(problem, rule.Syntax.Head, message);
        }
    }

    /// <summary>
    /// Only C# knows all the conversions. But among its own types, text and truth convert to no other.
    /// </summary>
    private static bool MayConvert(Code? from, Code? to) =>
        to is null
        || (
            from is not null
            && (KindOf(from), KindOf(to)) is var (source, target)
            && (source ?? target) == (target ?? source)
        );

    private static string? KindOf(Code type) =>
        type.Canonical switch
        {
            "string" or "bool" => type.Canonical,
            "int" or "long" or "double" or "decimal" or "char" => "number",
            _ => null,
        };

    private static string NameOf(Code? type) => type?.ToString() ?? "void";

    private static bool MayReturn(Code block) => block.Tokens.Any(token => token.Text is "return" or "throw");

    private static bool MayBeStatement(Code expression) =>
        expression.Tokens.Any(token =>
            token.Text is "(" or "new" or "await" or "throw"
            || (token.Kind != CodeTokenKind.Literal && token.Text.Contains('=', StringComparison.Ordinal))
        )
        || expression.Text.Contains("++", StringComparison.Ordinal)
        || expression.Text.Contains("--", StringComparison.Ordinal);
}
