using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Text;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Warns of an unused variable that was probably meant to repeat another, and so matches too much.</summary>
internal static class Misspellings
{
    private const int ShortestName = 4;

    /// <param name="clauses">One form of a rule, with each of its right-hand sides.</param>
    /// <param name="diagnostics">Gets the warnings.</param>
    public static void Check(List<Case> clauses, Diagnostics diagnostics)
    {
        Case rule = clauses[0];
        List<Name> names = [.. rule.Patterns.SelectMany(each => each.All()).SelectMany(part => part.Names)];
        names.RemoveAll(name => name.Text.Length < ShortestName || !rule.Rule.Span.Contains(name.Span));
        foreach (Name name in names.Where(name => name.Text[0] != '_' && names.Count > 1))
        {
            IEnumerable<string> others = names.Select(other => other.Text).Where(other =>
                rule.Variables[other].Slot == rule.Variables[name.Text].Slot && !AreSiblings(name.Text, other)
            );
            if (Spelling.Nearest(name.Text, others, mostEdits: 1) is { } likely && !clauses.Exists(Uses))
            {
                string message = $"'{name}' is never used, and matches anything.{Spelling.Suggest(likely)}";
                diagnostics.Warning(Problem.MisspeltVariable, name.Span, message);
            }

            bool Uses(Case clause) =>
                clause.RepeatedNames.Contains(name.Text)
                || clause.NamesInCode.Contains(name.Text)
                || clause.Terms.Any(term => term is Term.Use use && use.Variable.Name == name.Text);
        }
    }

    /// <summary>Whether two names differ on purpose, as <c>lval</c> and <c>rval</c> do, or two numbered ones.</summary>
    private static bool AreSiblings(string name, string other) =>
        name[1..] == other[1..] || !char.IsLower(name[^1]) || !char.IsLower(other[^1]) || name.Any(char.IsDigit);
}
