using System.Globalization;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Resolves the variables, views and languages in the items of one unparse rule.</summary>
internal sealed class ItemChecker(RuleScope scope, IReadOnlyDictionary<string, Variable> variables, TermChecker terms)
{
    private readonly Dictionary<string, View> viewVariables = [];

    /// <summary>The names in the rule's C# so far; any of them may be a local that it declared.</summary>
    private readonly HashSet<string> localNames = [.. terms.Locals];

    public List<Item> Check(IReadOnlyList<ItemSyntax> items) =>
        [
            .. items.Select(
                (item, i) =>
                    item is ItemSyntax.Call call ? CheckCall(call, items.ElementAtOrDefault(i + 1)) : Check(item)
            ),
        ];

    /// <summary>A view variable ends with its block, as the C# local for it does.</summary>
    private List<Item> CheckBlock(IReadOnlyList<ItemSyntax> items)
    {
        List<string> outer = [.. viewVariables.Keys];
        List<Item> block = Check(items);
        viewVariables.Keys.Except(outer).ToList().ForEach(name => viewVariables.Remove(name));
        return block;
    }

    private Item Check(ItemSyntax syntax) =>
        syntax switch
        {
            ItemSyntax.Text text => new Item.Text(text.Value),
            ItemSyntax.Operand operand => new Item.Print(Check(operand.Value)),
            ItemSyntax.Statements statements => new Item.Statements(Check(statements.Code)),
            ItemSyntax.Expression expression => new Item.Expression(Check(expression.Code)),
            ItemSyntax.Line line => new Item.Line(line.IsSoft),
            ItemSyntax.Wrapped { Kind: Wrapper.Block } block => new Item.Wrapped(block.Kind, CheckBlock(block.Items)),
            ItemSyntax.Wrapped wrapped => new Item.Wrapped(
                wrapped.Kind,
                Check(wrapped.Items),
                CheckBlanks(wrapped.Blanks)
            ),
            ItemSyntax.Call call => CheckCall(call, null),
            ItemSyntax.Join join => new Item.Join(CheckList(join.List), CheckBlock(join.Between)),
            ItemSyntax.InLanguage item => new Item.InLanguage(
                [.. item.Languages.Select(CheckLanguage)],
                Check(item.Item)
            ),
            _ => Declare((ItemSyntax.ViewVariable)syntax),
        };

    /// <summary>In Kimwitu++, <c>x (phylum) y</c> is two operands, the second with a cast.</summary>
    private Item.Print CheckCall(ItemSyntax.Call syntax, ItemSyntax? next)
    {
        (Name name, IReadOnlyList<TermSyntax> arguments, Span span) = syntax.Application;
        if (scope.Spec.FunctionNamed(name) is not null && !variables.ContainsKey(name.Text))
        {
            Term call = terms.CheckSubject(syntax.Application, null);
            return new Item.Print(Under(syntax.View, new Code(span), null) with { Call = call });
        }

        if (arguments is [TermSyntax.Word] && syntax.View is null && next is ItemSyntax.Operand or ItemSyntax.Call)
        {
            return new Item.Print(Check(new OperandSyntax(name, Code.Of(name), null)));
        }

        string advice = "To print what C# gives, write %text(...).";
        scope.Diagnostics.Unknown(
            scope.Spec,
            Problem.UnknownOperator,
            "function",
            name,
            each => each.Functions.Keys,
            advice
        );
        return new Item.Print(new Operand(new Code(span), null, null, null));
    }

    private int? CheckBlanks(LiteralSyntax? literal) =>
        literal is not null && Literals.Check(literal, new Slot(Atom.Int), scope.Diagnostics) is Head.Literal value
            ? int.Parse(value.Text, CultureInfo.InvariantCulture)
            : null;

    private Code Check(Code code)
    {
        scope.CheckDollars(code, variables);
        localNames.UnionWith(code.Names);
        return code;
    }

    private Operand Check(OperandSyntax syntax)
    {
        string name = syntax.Name.Text;
        if (
            !variables.ContainsKey(name)
            && (name[0] == '$' || !(localNames.Contains(name) || scope.MayBeHostName(name)))
        )
        {
            scope.Diagnostics.Unknown(
                Problem.UnknownVariable,
                "variable",
                syntax.Name,
                variables.Keys.Where(other => other[0] != '$')
            );
        }

        return Under(syntax.View, syntax.Path, syntax.HasArrows ? null : variables.GetValueOrDefault(name));
    }

    private Operand Under(Name? view, Code code, Variable? variable) =>
        view is null or { Text: View.Current } ? new Operand(code, variable, null, null)
        : viewVariables.TryGetValue(view.Text, out View? held)
            ? new Operand(code, variable, held, held.HasState ? view.Text : null)
        : new Operand(code, variable, scope.FindView(view, isRewrite: false), null) { ViewSpan = view.Span };

    private Operand CheckList(OperandSyntax syntax)
    {
        Operand operand = syntax.Call is { } call ? CheckCall(new(call, syntax.View), null).Operand : Check(syntax);
        if ((operand.Variable?.Slot ?? operand.Slot) is { Element: null } slot
            && slot.Type != PhylumChecker.Unknown
            && slot.Type != Atom.Host)
        {
            scope.Diagnostics.Error(
                Problem.WrongType,
                syntax.Name.Span,
                $"%join needs a list or an array, but '{operand.Code}' is {slot}."
            );
        }

        return operand;
    }

    private string CheckLanguage(Name name)
    {
        if (!scope.Spec.Languages.Contains(name.Text))
        {
            scope.Diagnostics.Unknown(Problem.UnknownLanguage, "language", name, scope.Spec.Languages);
        }

        return name.Text;
    }

    private Item Declare(ItemSyntax.ViewVariable syntax)
    {
        if (variables.ContainsKey(syntax.Name.Text) || viewVariables.ContainsKey(syntax.Name.Text))
        {
            scope.Diagnostics.Error(
                Problem.DeclaredTwice,
                syntax.Name.Span,
                $"'{syntax.Name}' is already a variable of this rule."
            );
        }

        if (scope.FindView(syntax.View, isRewrite: false) is not { } view)
        {
            scope.Diagnostics.Damage([syntax.Name.Text]);
            return new Item.Text("");
        }

        if (!view.HasState && (syntax.Arguments ?? syntax.Value) is { Tokens.Count: > 0 } arguments)
        {
            scope.Diagnostics.Error(
                Problem.WrongType,
                arguments.Span,
                $"The view '{view.Name}' has no state, and takes no arguments."
            );
        }

        viewVariables[syntax.Name.Text] = view;
        return new Item.ViewVariable(
            view,
            syntax.Name.Text,
            syntax.Arguments is null ? null : Check(syntax.Arguments),
            syntax.Value is null ? null : Check(syntax.Value)
        );
    }
}
