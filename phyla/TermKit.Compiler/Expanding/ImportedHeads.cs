using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

/// <summary>
/// Qualifies the named patterns, and the operators with named fields, in a pattern. Expansion needs to know which they
/// are, and among imports that depends on the phylum that is expected.
/// </summary>
internal sealed class ImportedHeads(Specification spec, Diagnostics diagnostics)
{
    public Form Qualify(Form form, bool isOfFunction = false) =>
        spec.Imports is []
            ? form
            : form with
            {
                Pattern =
                    isOfFunction
                    && form.Pattern is PatternSyntax.Application call
                    && spec.Functions.TryGetValue(call.Operator.Text, out Function? function)
                        ? call with
                        {
                            Fields = Qualify(call.Fields, function.Signature),
                        }
                        : Qualify(form.Pattern, null),
                Conditions = [.. form.Conditions.Select(Qualify)],
            };

    private ConditionSyntax Qualify(ConditionSyntax condition)
    {
        if (condition is not ConditionSyntax.Where where)
        {
            return condition;
        }

        Slot? expected =
            spec.Qualified(where.Term) is TermSyntax.Application { Name: var name }
            && spec.CalleesNamed(name) is [var callee]
                ? (callee as Function)?.Result ?? new Slot(((Operator)callee).Phylum)
                : null;
        return where with { Pattern = Qualify(where.Pattern, expected) };
    }

    private PatternSyntax Qualify(PatternSyntax pattern, Slot? expected) =>
        pattern switch
        {
            // What cannot be used has no forms.
            PatternSyntax.Application op when !MayUse(op.Operator, expected?.Phylum) => new PatternSyntax.Choice(
                [],
                op.Span
            ),
            PatternSyntax.Application op => Qualify(op, expected?.Phylum),
            PatternSyntax.Named or PatternSyntax.Choice => pattern.WithParts(each => Qualify(each, expected)),
            PatternSyntax.List list => list with
            {
                Elements =
                [
                    .. list.Elements.Select(each =>
                        each with
                        {
                            Pattern = Qualify(each.Pattern, each.IsSegment ? expected : expected?.Element),
                        }
                    ),
                ],
            },
            _ => pattern,
        };

    private PatternSyntax.Application Qualify(PatternSyntax.Application use, Phylum? expected)
    {
        object? head = spec.HeadNamed(use.Operator, expected);

        // Otherwise the checker decides, which knows more about what is expected.
        string? full = head switch
        {
            NamedPatternSyntax named => $"{spec.HomeOf(named.Name.Span).Namespace}.{named.Name.Text}",
            Operator op when op.Phylum == expected || use.Fields.Any(field => field.Label is not null) => op.FullName,
            _ => null,
        };
        return use with
        {
            Operator = full is null ? use.Operator : use.Operator with { Text = full, Spelling = $"{use.Operator}" },
            Fields = Qualify(use.Fields, head as Operator),
        };
    }

    private List<PatternPart> Qualify(IReadOnlyList<PatternPart> parts, Operator? op) =>
        [.. parts.Select((part, i) => part with { Pattern = Qualify(part.Pattern, FieldOf(op, part.Label, i)?.Slot) })];

    private static Field? FieldOf(Operator? op, Name? label, int position) =>
        label is null ? op?.Fields.ElementAtOrDefault(position) : op?.Fields.FirstOrDefault(f => f.Name == label.Text);

    private bool MayUse(Name use, Phylum? expected)
    {
        if (spec.HeadNamed(use, expected) is not NamedPatternSyntax pattern || spec.HomeOf(pattern.Name.Span) == spec)
        {
            return true;
        }

        (Problem Problem, string Message)? fault =
            PatternCode.IsIn(pattern, spec)
                ? (
                    Problem.BadImport,
                    $"The pattern '{use}' cannot be imported, since it has C# in it. Use a function and a 'where'."
                )
            : expected is not null && spec.PhylumOf(pattern) is { } found && found != expected
                ? (Problem.WrongType, $"Expected {expected} here, but found '{use}', of phylum {found}.")
            : null;
        if (fault is var (problem, message))
        {
            diagnostics.Error(problem, use.Span, message);
        }

        return fault is null;
    }
}
