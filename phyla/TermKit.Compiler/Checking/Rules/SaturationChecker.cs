using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Checks what only saturation asks: that its terms are shared, and that its constants are leaves.</summary>
internal sealed class SaturationChecker(Specification spec, Diagnostics diagnostics)
{
    private readonly HashSet<Span> reported = [];

    public void CheckConstants()
    {
        foreach (Name name in spec.Syntax.TermFiles.SelectMany(file => file.Constants))
        {
            Operator? op = diagnostics.FindOperator(spec, name);
            if (op?.Fields.Any(field => field.Slot.Type is Phylum) == true)
            {
                diagnostics.Error(
                    Problem.CannotSaturate,
                    name.Span,
                    $"{op.Signature} has subterms, so it is no constant."
                );
            }
            else if (op is not null && !spec.Constants.Contains(op))
            {
                spec.Constants.Add(op);
            }
        }
    }

    /// <summary>
    /// Whether a view takes a case. One for an unshared phylum is an error only if it was meant for this view, rather
    /// than for every view or every phylum.
    /// </summary>
    public bool Admits(View view, Case rule)
    {
        if (!view.Saturates || rule.Phylum.IsShared)
        {
            return true;
        }

        bool isMeant = rule.Rule.Clauses[rule.Clause].Views.Count > 0 && !rule.IsForAllPhyla;
        if (isMeant && reported.Add(rule.Span))
        {
            string why = rule.Phylum.UnsharedBy is var (op, field)
                ? $", since '{op}' has a field of {field.Slot.Type}"
                : "";
            diagnostics.Error(
                Problem.CannotSaturate,
                rule.Span,
                $"The view '{view.Name}' saturates, which needs shared terms. But {rule.Phylum} is unshared{why}."
            );
        }

        return false;
    }
}
