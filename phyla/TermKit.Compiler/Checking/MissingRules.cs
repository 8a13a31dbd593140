using TermKit.Compiler.Checking.Rules;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking;

/// <summary>
/// The rules that completeness errors ask for. Each takes the example's outermost operators with any fields.
/// </summary>
internal static class MissingRules
{
    private const string Unwritten = "throw new System.NotImplementedException()";

    public static Fix For(Function function, Shape call)
    {
        IEnumerable<string> arguments = call.Parts.Select(
            (part, i) => function.Cases.Exists(rule => rule.Pattern.Parts[i].Head is not null) ? Outermost(part) : "_"
        );

        // After a rule in a loop it would be inside the loop.
        Span? last = function.Cases.Select(each => each.Rule).MaxBy(rule => rule.Span.End) is { Loop: null } rule
            ? rule.Span
            : null;
        string head = $"{function.Name}({string.Join(", ", arguments)})";
        return Fix.AddRule(head, $" => {{ {Unwritten} }};", last?.Source ?? function.Signature.Span.Source, last);
    }

    public static Fix For(View view, Shape term) =>
        Fix.AddRule(Outermost(term), $" -> [{view.Name}: ];", view.Span.Source);

    public static Fix? For(Selector selector, Nonterminal goal, Shape? term)
    {
        // A rule for the outermost operator would hide that some operator below has none at all.
        Shape? culprit = term?.All().LastOrDefault(part =>
            part.Head is Head.Op { Operator: var inner }
            && !selector.Rules.Exists(rule => rule.Pattern.Operator == inner)
            && selector.Nonterminals.Exists(each => each.Phyla.Contains(inner.Phylum))
        );
        if ((culprit ?? term)?.Head is not Head.Op { Operator: var op })
        {
            return null;
        }

        goal = selector.Nonterminals.Prepend(goal).FirstOrDefault(each => each.Phyla.Contains(op.Phylum), goal);

        string fields = op.Fields is [] ? "void" : string.Join(", ", op.Fields.Select(PartFor));
        return Fix.AddRule($"{goal} = {op}({fields})", $": 1 => {Unwritten};", selector.File.Source);

        string PartFor(Field field) =>
            field.Slot is { Phylum: { } phylum, IsOptional: false } && goal.Phyla.Contains(phylum) ? goal.Name : "_";
    }

    private static string Outermost(Shape shape) =>
        shape.Head is Head.Op { Operator: var op } ? $"{op}({string.Join(", ", op.Fields.Select(_ => "_"))})"
        : shape.Head == Head.More ? "[_, ..]"
        : shape.Head == Head.Empty || shape.Head == Head.Null || shape.Slot.Type == Atom.Bool ? $"{shape}"
        : "_";
}
