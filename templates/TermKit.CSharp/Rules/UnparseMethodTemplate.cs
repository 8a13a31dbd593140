using TermKit.Compiler.Model;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;
using static TermKit.CSharp.Rules.UnparseViewTemplate;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes the method that prints one operator under a view: its decision tree, and the items of each rule.
/// </summary>
internal sealed class UnparseMethodTemplate(SourceFile file, UnparseViewTemplate view, Operator op)
    : MatchTemplate(file, op, view.View.CasesFor(op))
{
    private Case rule = null!;
    private Operands operands = null!;
    private Item[] ownParentheses = [];

    protected override View CurrentView => view.View;

    public void Write() =>
        File.Member($"private static void {view.MethodOf(Operator)}({view.ParametersFor(ClassOf(Operator))})", () =>
        {
            if (SharedPair(Operator) is var (_, last))
            {
                File.Write($"rt::Printer.Fetch({RootField(last)});");
            }

            WriteTree();
            if (!IsExhaustive)
            {
                File.Paragraph(string.Join('\n', view.DefaultRule(Operator, "_term")));
            }
        });

    protected override void WriteBody(Bindings bindings)
    {
        rule = bindings.Rule;
        operands = new Operands(CurrentView, Operator, rule, table =>
            $"{RankTemplate.MethodOf(table, Operator, Names)}(_term)"
        );
        bindings.Expose(NamesIn(rule.Items));
        if (operands.NeedsParentheses is not { } condition)
        {
            WriteItems(rule.Items);
        }
        else if (rule.Items is [Item.Expression only])
        {
            File.Write($"{Printer}.Enclosed({Embed(only.Code, ScopeOf(rule))}, {view.Self}, {condition});");
        }
        else
        {
            File.Write($"bool _isEnclosed = {condition};");
            File.Write($"if (_isEnclosed) {{ {Printer}.Text(\"(\"); _left = _right = 0; }}");
            ownParentheses = OwnParentheses(rule.Items);
            WriteItems(rule.Items);
            File.Write($"if (_isEnclosed) {Printer}.Text(\")\");");
        }

        ownParentheses = [];
        if (!IsLast(rule) || rule.Items is [.., Item.Statements])
        {
            File.Write("return;");
        }
    }

    /// <summary>The pair around a whole rule that its layout may ask for, and precedence makes needless.</summary>
    private static Item[] OwnParentheses(IReadOnlyList<Item> items) =>
        items switch
        {
            [Item.Wrapped { Kind: Wrapper.Group or Wrapper.Nest or Wrapper.Align } all] => OwnParentheses(all.Items),
            [var first, .., var last]
                when Holds(first, "(") && ReferenceEquals(items.FirstOrDefault(each => Holds(each, ")")), last) =>
                [first, last],
            _ => [],
        };

    private static bool Holds(Item item, string bracket) =>
        item is Item.Wrapped { Kind: Wrapper.IfBreak or Wrapper.IfFlat, Items: [Item.Text text] }
        && text.Value.Trim() == bracket;

    private static IEnumerable<string> NamesIn(IEnumerable<Item> items) =>
        items.SelectMany(item =>
            item switch
            {
                Item.Print { Operand.Call: { } call } => AsWrittenTemplate.NamesSeenByHost(call),
                Item.Print print => print.Operand.Code.Names,
                Item.Statements statements => statements.Code.Names,
                Item.Expression expression => expression.Code.Names,
                Item.Wrapped wrapped => NamesIn(wrapped.Items),
                Item.Join join => NamesIn([new Item.Print(join.List), .. join.Between]),
                Item.InLanguage only => NamesIn([only.Item]),
                Item.ViewVariable { Arguments: { } arguments } => arguments.Names,
                Item.ViewVariable { Value: { } value } => value.Names,
                _ => [],
            }
        );

    private void WriteItems(IReadOnlyList<Item> items)
    {
        for (int i = 0; i < items.Count; i++)
        {
            // After "{ if (c) }" or "{ else }", an item must be one statement, however many calls it takes.
            Item item = items[i];
            bool isGoverned = i > 0 && ItemRun.Governs(items[i - 1]);
            if (Array.Exists(ownParentheses, own => ReferenceEquals(own, item)))
            {
                File.Block("if (!_isEnclosed)", () => WriteItem(item));
            }
            else if (isGoverned && item is not (Item.Statements or Item.Wrapped { Kind: Wrapper.Block }))
            {
                File.Block(null, () => WriteItem(item));
            }
            else
            {
                WriteItem(item);
            }
        }
    }

    private void WriteItem(Item item)
    {
        switch (item)
        {
            case Item.Text text:
                WriteText(text.Value);
                break;
            case Item.Print { Operand: var operand }:
                WriteOperand(operand, ValueOf(operand), operand.Slot, operands.Around(item));
                break;
            case Item.Statements statements:
                if (
                    statements.Code.Tokens.Any(token =>
                        token.Text is "return" or "throw" or "break" or "continue" or "goto" or "if" or "while"
                    )
                )
                {
                    File.Silence(Unreachable);
                }

                File.Write(Embed(statements.Code, ScopeOf(rule), isExpression: false));

                // If they are not whole, C# may find the fault in what follows.
                File.Stop();
                break;
            case Item.Expression expression:
                File.Write($"{Printer}.Value({Embed(expression.Code, ScopeOf(rule))}, {view.Self});");
                break;
            case Item.Line line:
                File.Write($"{Printer}.{(line.IsSoft ? "SoftLine" : "Line")}();");
                break;
            case Item.Wrapped { Kind: Wrapper.Block } block:
                File.Block(null, () => WriteItems(block.Items));
                break;
            case Item.Wrapped wrapped:
                File.Write($"{Printer}.Begin{wrapped.Kind}({wrapped.Blanks});");
                WriteItems(wrapped.Items);
                File.Write($"{Printer}.End{wrapped.Kind}();");
                break;
            case Item.Join join:
                WriteJoin(join);
                break;
            case Item.InLanguage only:
                File.Block(
                    $"if ({string.Join(" || ", only.Languages.Select(name => $"{Printer}.Speaks({Quote(name)})"))})",
                    () => WriteItem(only.Item)
                );
                break;
            case Item.ViewVariable { Value: { } value } variable:
                File.Write(
                    $"{ClassOf(variable.View)} {CodeScope.LocalFor(variable.Name)} = "
                        + $"{Embed(value, ScopeOf(rule))};"
                );
                break;
            case Item.ViewVariable variable:
                string arguments = variable.Arguments is { Tokens.Count: > 0 } code ? Embed(code, ScopeOf(rule)) : "";
                string instance = variable.View.HasState
                    ? $"new {ClassOf(variable.View)}({arguments})"
                    : ViewOf(variable.View);
                File.Write($"var {CodeScope.LocalFor(variable.Name)} = {instance};");
                break;
        }
    }

    private void WriteText(string text)
    {
        foreach ((int i, string line) in text.Split('\n').Index())
        {
            if (i > 0)
            {
                File.Write($"{Printer}.HardLine();");
            }

            if (line.Length > 0)
            {
                File.Write($"{Printer}.{(CurrentView.IsSmart ? "SmartText" : "Text")}({Quote(line)});");
            }
        }
    }

    private string ValueOf(Operand operand) =>
        operand.Variable is { } variable ? CodeScope.LocalFor(variable.Name)
        : operand.Call is { } call ? Local(WriterFor(rule).TypeOf(call), WriterFor(rule).Write(call))
        : Embed(operand.Code, ScopeOf(rule));

    private void WriteOperand(Operand operand, string value, Slot? slot, (string Left, string Right) around)
    {
        View target = operand.View ?? CurrentView;
        string instance =
            operand.ViewVariable is { } held ? CodeScope.LocalFor(held)
            : target == CurrentView ? view.Self
            : target.HasState ? File.Locate(operand.ViewSpan, $"new {ClassOf(target)}()")
            : ViewOf(target);
        UnparseViewTemplate printing = target == CurrentView ? view : new UnparseViewTemplate(File, target);
        File.Write(printing.Print(value, slot, instance, around.Left, around.Right));
    }

    private void WriteJoin(Item.Join join)
    {
        (string index, string element, string list) = (NewLocal("i"), NewLocal("e"), ValueOf(join.List));
        Slot? slot = join.List.Slot;
        (string left, string right) = operands.Around(join);
        if (slot is not null && operands.IsAtEdge(join))
        {
            (left, right) = (
                $"{index} == 1 ? {left} : {operands.AfterOperator(join)}",
                $"{index} == {list}.Count ? {right} : {operands.BeforeOperator(join)}"
            );
        }

        File.Write($"int {index} = 0;");
        File.Block($"foreach (var {element} in {list}{(slot is { IsOptional: true } ? " ?? []" : "")})", () =>
        {
            File.Block($"if ({index}++ > 0)", () => WriteItems(join.Between));
            WriteOperand(join.List, element, slot?.Element, (left, right));
        });
    }
}
