using TermKit.Compiler.Model;
using TermKit.Text;

namespace TermKit.Compiler.Planning;

/// <summary>
/// Finds the terms that the conditions of several rules for one operator ask about, as in
/// <c>where Yes() := Less(a, b)</c> and <c>where No() := Less(a, b)</c>, so that each is rewritten only once.
/// </summary>
internal static class CommonConditions
{
    /// <summary>For each such term, the first that is built alike from the same places of the redex.</summary>
    public static Dictionary<(Case, Term), Term> Among(IEnumerable<Case> cases) =>
        (
            from rule in cases.Distinct()
            from condition in rule.Conditions.OfType<Condition.Where>()
            where condition.Term is Term.Construct && rule.IsUntouched(condition.Term)
            group (rule, condition.Term) by KeyOf(condition.Term, rule.Pattern) into alike
            where alike.Key is not null && alike.Count() > 1
            from each in alike.Distinct()
            select (each, alike.First().Term)
        ).ToDictionary();

    /// <summary>Null if the term has C# in it, or an unshared node, or a variable from elsewhere.</summary>
    private static string? KeyOf(Term term, Pattern pattern) =>
        term switch
        {
            Term.Use { Variable: { IsMade: false, Name: var name } } => PathTo(name, pattern),
            Term.Constant constant => constant.Value is Head.Literal literal ? Characters.Quote(literal.Text) : "null",
            Term.Construct { Operator: { Phylum.IsShared: true } op } construct
                when construct.Fields.Select(field => KeyOf(field, pattern)).ToList() is var keys
                    && !keys.Contains(null) => $"{op.FullName}({string.Join(',', keys)})",
            _ => null,
        };

    private static string? PathTo(string name, Pattern pattern) =>
        pattern
            .Parts.Select(
                (part, i) =>
                    part.Names.Any(each => each.Text == name) ? $"{i}"
                    : PathTo(name, part) is { } rest ? $"{i}.{rest}"
                    : null
            )
            .FirstOrDefault(path => path is not null);
}
