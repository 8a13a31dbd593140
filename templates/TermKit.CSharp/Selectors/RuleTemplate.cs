using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;
using static TermKit.CSharp.Writing.CodeTranslator;

namespace TermKit.CSharp.Selectors;

/// <summary>Writes the methods of one selector rule. Both start at a node whose shape is known to match.</summary>
internal sealed class RuleTemplate(SourceFile file, Selector selector, SelectorRule rule) : SelectorPart(file, selector)
{
    /// <summary>The C# for each part of the pattern, in preorder. What repeats is one sequence.</summary>
    private readonly OrderedDictionary<Pattern, string> values = [];

    private string Root => IsForeign ? "__node" : MatchedNode;

    /// <summary>The prologue, the subterms from left to right, and the action.</summary>
    public void WriteReduction()
    {
        (Body? prologue, Body? action) = (rule.Syntax.Prologue, rule.Syntax.Action);
        string name =
            action is { IsExpression: false } && rule.Goal.ReturnType is not null
                ? File.Locate(rule.Syntax.Head, MethodOf(rule))
                : MethodOf(rule);
        string parameters =
            $"rt::Selection __s, {NodeTypeOf(rule)} {Root}{(rule.Source is null ? "" : OriginParameter)}";
        File.Member($"{Comment(rule.Syntax.Head)}\nprivate {ResultOf(rule.Goal)} {name}({parameters})", () =>
        {
            HashSet<string> used = Begin([prologue?.Code, action?.Code], tree => !IsReduced(tree));
            if (prologue is not null)
            {
                File.Block(null, () => WritePrologue(prologue));
            }

            foreach ((Pattern tree, string value) in values.Where(part => IsReduced(part.Key)))
            {
                WriteSubterm(
                    tree,
                    value,
                    tree.Binding is { } binding && used.Contains(binding.Text) ? Identifiers.Escape(binding.Text) : null
                );
            }

            if (action is not null)
            {
                WriteAction(action);
            }
        });
    }

    /// <summary>
    /// The tests that the shape leaves open, the guard and the cost. In these, every name is a node or a value.
    /// </summary>
    public void WritePrice() =>
        File.Member(
            $"{Comment(rule.Syntax.Head)}\n"
                + $"private {(rule.IsVolatile || IsForeign ? "" : "static ")}"
                + $"long {MethodOf(rule)}_Price({NodeTypeOf(rule)} {Root})",
            () =>
            {
                (Formula? guard, Formula? cost) = (rule.Syntax.Guard, rule.Syntax.Cost);
                Begin([guard?.Code, cost?.Code], _ => true);
                List<string> tests =
                [
                    .. values.Select(part => TestOf(part.Key, part.Value)).OfType<string>(),
                    .. guard is null ? [] : (string[])[$"({Embed(guard.Code, Scope)})"],
                ];
                if (tests is not [])
                {
                    AllowConstant(guard?.Code);
                    File.If($"!({string.Join(" && ", tests)})", "return int.MaxValue;");
                }

                File.Write(
                    $"return {rule.Cost?.ToString(System.Globalization.CultureInfo.InvariantCulture) ?? CostOf(cost!)};"
                );
            }
        );

    private static bool IsReduced(Pattern tree) =>
        tree.Kind == PatternKind.Reduce || tree is { Kind: PatternKind.Rest, Inner: [{ Kind: PatternKind.Reduce }] };

    private string CostOf(Formula cost) =>
        cost.TakesNode
            ? $"{Embed(new Code(cost.Code.Span with { End = cost.Code.Tokens[^2].Span.Start }), Scope)}({MatchedNode})"
            : Embed(cost.Code, Scope);

    private string? TestOf(Pattern tree, string value) =>
        tree switch
        {
            { Repeats: { } first } => IsForeign
                ? $"(object){values[first]} == {value}"
                : Same(values[first], value, tree.Slot),
            { Head: Head.Literal literal } => Same(value, Literal(literal, tree.Slot), tree.Slot),
            { Kind: PatternKind.Literal } => $"{value} is null",
            _ => null,
        };

    /// <summary>
    /// Declares the nodes, and the chosen names as far as some code uses them. Gives the names that it uses.
    /// </summary>
    private HashSet<string> Begin(Code?[] code, Func<Pattern, bool> isDeclaredNow)
    {
        if (IsForeign)
        {
            File.Write($"var {MatchedNode} = {Unwrapped(rule.Pattern, Root)};");
        }

        Locate(rule.Pattern, Root);
        HashSet<string> used = [.. code.OfType<Code>().SelectMany(each => each.Names)];
        foreach (
            (Pattern tree, string value) in values.Where(part =>
                part.Key.Binding is { } name && used.Contains(name.Text) && isDeclaredNow(part.Key)
            )
        )
        {
            File.Write(
                $"var {Identifiers.Escape(tree.Binding!.Text)} = {(IsForeign ? Unwrapped(tree, value) : value)};"
            );
        }

        return used;
    }

    private void Locate(Pattern tree, string value)
    {
        if (tree.Kind == PatternKind.Node && tree != rule.Pattern)
        {
            File.Write($"var __n{values.Count} = {(IsForeign ? "" : $"({ClassOf(tree.Operator!)})")}{value};");
            value = $"__n{values.Count}";
        }

        values[tree] = value;
        foreach ((int i, Pattern part) in tree.Kind == PatternKind.Rest ? [] : tree.Inner.Index())
        {
            Locate(
                part,
                tree.Operator is { } op ? $"{value}.{(IsForeign ? "Children" : FieldOf(op.Fields[i], part))}"
                    : part.Kind != PatternKind.Rest ? $"{value}[{i}]"
                    : i == 0 ? value
                    : $"{value}.Slice({i}, {value}.Count - {i})"
            );
        }
    }

    /// <summary>The label has shown that a part with a shape is there.</summary>
    private string FieldOf(Field field, Pattern part) =>
        part.Kind is PatternKind.Any or PatternKind.Literal ? Names.Of(field) : Present(Names.Of(field), field.Slot);

    private string Unwrapped(Pattern tree, string value)
    {
        Code? special = Selector.File.NodeTypes.Find(each => each.Operator.Text == tree.Operator?.Name).Type;
        return tree.Kind == PatternKind.Rest
            ? $"sys::Linq.Enumerable.ToList(sys::Linq.Enumerable.Select({value}, __e => ({AnyNodeType})__e.Source!))"
            : $"({(special is null ? AnyNodeType : TypeOf(special))}){value}.Source!";
    }

    private void WritePrologue(Body prologue)
    {
        // JBurg calls the node "p" there. A result of that name comes later, and C# lets no local hide it.
        Pattern? named = values.Keys.FirstOrDefault(tree => tree.Binding?.Text == "p");
        bool isResult = named is not null && IsReduced(named);
        CodeScope scope = isResult ? Scope with { NodeNames = [.. Scope.NodeNames, "p"] } : Scope;
        if (prologue.Code.Names.Contains("p") && named is null)
        {
            File.Write($"var p = {MatchedNode};");
        }

        File.Write(Embed(prologue.Code, scope, prologue.IsExpression) + (prologue.IsExpression ? ";" : ""));
    }

    private void WriteSubterm(Pattern tree, string value, string? local)
    {
        Nonterminal goal = tree.Goal ?? tree.Inner[0].Goal!;
        local = goal.ReturnType is null ? null : local;
        if (tree.Kind == PatternKind.Reduce)
        {
            bool passesOn = rule.Syntax.Action is null && rule.Goal.ReturnType is not null && tree == rule.Pattern;
            string call = Reduce(goal, value, tree == rule.Pattern ? "__origin" : null);
            File.Write(
                passesOn ? $"return {Converted(call, goal)};"
                : local is null ? $"{call};"
                : $"var {local} = {call};"
            );
            return;
        }

        if (local is not null)
        {
            File.Write($"var {local} = new sys::Collections.Generic.List<{ResultOf(goal)}>();");
        }

        File.Block($"foreach (var __e in {value})", () =>
            File.Write(local is null ? $"{Reduce(goal, "__e")};" : $"{local}.Add({Reduce(goal, "__e")});")
        );
    }

    /// <summary>A chain rule converts as C# does by itself; but it casts an <c>object</c>, as JBurg does.</summary>
    private string Converted(string result, Nonterminal source) =>
        source.ReturnType!.Canonical == rule.Goal.ReturnType!.Canonical ? result
        : source.ReturnType.Text.TrimEnd('?') is "object" or "Object" ? $"({ResultOf(rule.Goal)}){result}"
        : File.Locate(rule.Syntax.Head, result);

    private void WriteAction(Body action)
    {
        bool returns = rule.Goal.ReturnType is not null && action.Code.Tokens is not [{ Text: "throw" }, ..];
        File.Write(
            action.IsExpression
                ? $"{(returns ? "return " : "")}{Embed(action.Code, Scope)};"
                : Embed(action.Code, Scope, isExpression: false)
        );
    }

    /// <summary>A guard that has no name of the pattern in it may be a constant, as it easily is in a loop.</summary>
    private void AllowConstant(Code? guard)
    {
        if (
            guard is not null
            && !guard.Names.Contains(MatchedNode)
            && !values.Keys.Any(tree => guard.Names.Contains(tree.Binding?.Text ?? ""))
        )
        {
            File.Silence(Unreachable);
        }
    }
}
