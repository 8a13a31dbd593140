using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

// Whole rules of both languages, with their items, trees, costs and actions.
internal sealed partial class Substitution
{
    public RuleSyntax Apply(RuleSyntax rule) =>
        rule with
        {
            Forms = [.. rule.Forms.Select(Apply)],
            Clauses = [.. rule.Clauses.Select(Apply)],
            Loop = null,
        };

    public SelectorRuleSyntax Apply(SelectorRuleSyntax rule) =>
        new(
            Apply(rule.Goal),
            Apply(rule.Pattern),
            Apply(rule.Guard),
            rule.Head,
            Apply(rule.Cost),
            Apply(rule.Prologue),
            Apply(rule.Action)
        );

    private ClauseSyntax Apply(ClauseSyntax clause) =>
        new([.. clause.Views.Select(ApplyHead)], clause.Term is { } term ? Apply(term) : null, Apply(clause.Items));

    private List<ItemSyntax> Apply(IReadOnlyList<ItemSyntax> items) => [.. items.Select(Apply)];

    private ItemSyntax Apply(ItemSyntax item) =>
        item switch
        {
            ItemSyntax.Operand { Value: var operand } => ItemFor(operand.Name) switch
            {
                null or TermSyntax.Word => new ItemSyntax.Operand(Apply(operand)),
                TermSyntax.Literal { Value.Kind: LiteralKind.String } text when !operand.HasArrows =>
                    new ItemSyntax.Text(text.Value.Value),
                _ => new ItemSyntax.Expression(Apply(operand.Path)),
            },
            ItemSyntax.Call call => new ItemSyntax.Call(
                (TermSyntax.Application)Apply(call.Application),
                ApplyIfAny(call.View)
            ),
            ItemSyntax.Statements statements => new ItemSyntax.Statements(Apply(statements.Code)),
            ItemSyntax.Expression expression => new ItemSyntax.Expression(Apply(expression.Code)),
            ItemSyntax.Wrapped wrapped => new ItemSyntax.Wrapped(
                wrapped.Kind,
                Apply(wrapped.Items),
                (wrapped.Blanks is { } blanks ? itemFor(blanks.Value) as TermSyntax.Literal : null)?.Value
                    ?? wrapped.Blanks
            ),
            ItemSyntax.Join join => new ItemSyntax.Join(Apply(join.List), Apply(join.Between)),
            ItemSyntax.InLanguage only => new ItemSyntax.InLanguage(
                [.. only.Languages.Select(Apply)],
                Apply(only.Item)
            ),
            ItemSyntax.ViewVariable variable => new ItemSyntax.ViewVariable(
                Apply(variable.View),
                variable.Name,
                variable.Arguments is { } arguments ? Apply(arguments) : null,
                variable.Value is { } value ? Apply(value) : null
            ),
            _ => item,
        };

    private OperandSyntax Apply(OperandSyntax operand) =>
        new(Apply(operand.Name), Apply(operand.Path), ApplyIfAny(operand.View))
        {
            Call = operand.Call is { } call ? (TermSyntax.Application)Apply(call) : null,
        };

    private Name? ApplyIfAny(Name? name) => name is null ? null : Apply(name);

    private Formula? Apply(Formula? formula) => formula is null ? null : formula with { Code = Apply(formula.Code) };

    private Body? Apply(Body? body) => body is null ? null : body with { Code = Apply(body.Code) };
}
