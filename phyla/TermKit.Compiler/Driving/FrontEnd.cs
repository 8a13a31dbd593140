using TermKit.Compiler.Checking;
using TermKit.Compiler.Linking;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Driving;

/// <summary>The phases before emitting, in order.</summary>
internal static class FrontEnd
{
    /// <summary>
    /// A plan for each specification of the inputs, by name. They are whole only if there are no errors.
    /// </summary>
    public static List<Plan> Analyze(Inputs inputs, Diagnostics diagnostics)
    {
        var plans = new Dictionary<Specification, Plan>();
        foreach (
            Specification spec in new Linker(Reader.Read(inputs, diagnostics), inputs.Libraries, diagnostics).Link()
        )
        {
            if (!spec.Imports.TrueForAll(plans.ContainsKey))
            {
                continue;
            }

            Diagnostics found = spec.Library is null ? diagnostics : new Diagnostics();
            spec.OnFound = found.Mentions is null ? null : (name, meaning) => found.Mention(name, meaning);
            Checker.Check(spec, found);
            var plan = new Plan(spec, spec.Imports.ConvertAll(each => plans[each]), found);
            if (spec.Library is { } library && found.ToList().FirstOrDefault(each => each.IsError) is { } fault)
            {
                string why = $"has declarations that do not fit what is referenced here. {fault.Message}";
                Linker.ReportDamaged(library, fault.Span, why, diagnostics);
            }
            else
            {
                plans[spec] = plan;
            }
        }

        return
        [
            .. plans
                .Values.Where(plan => plan.Spec.Library is null)
                .OrderBy(plan => plan.Spec.Namespace, StringComparer.Ordinal),
        ];
    }
}
