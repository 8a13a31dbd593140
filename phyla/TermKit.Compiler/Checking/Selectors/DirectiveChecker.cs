using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Selectors;

/// <summary>Checks that the directives for foreign trees are given together, and only for foreign trees.</summary>
internal static class DirectiveChecker
{
    public static void Check(Selector selector, Diagnostics diagnostics)
    {
        SelectorFile file = selector.File;
        if (selector.Foreign is not { } foreign)
        {
            IEnumerable<(string Name, Span Span)> foreignOnly =
            [
                .. file
                    .Settings.Where(each => each.Key is Setting.INodeAdapter or Setting.OpcodeType)
                    .Select(each => ($"{each.Key}", each.Value.Span)),
                .. file
                    .Hooks.Where(each => each.Key != Hook.DefaultErrorHandler)
                    .Select(each => ($"{each.Key}", each.Value.Span)),
                .. file.NodeTypes.Select(each => ("NodeType", each.Operator.Span)),
            ];
            foreach ((string name, Span span) in foreignOnly)
            {
                diagnostics.Error(
                    Problem.BadDirective,
                    span,
                    $"@{name} needs an @INodeType; with phyla, TermKit knows the tree."
                );
            }

            return;
        }

        foreach (
            (Hook given, Hook missing) in (ReadOnlySpan<(Hook, Hook)>)
                [(Hook.GetAnnotation, Hook.SetAnnotation), (Hook.SetAnnotation, Hook.GetAnnotation)]
        )
        {
            if (file.Hooks.TryGetValue(given, out HookSyntax? hook) && !file.Hooks.ContainsKey(missing))
            {
                diagnostics.Error(Problem.BadDirective, hook.Span, $"@{given} needs a @{missing} too.");
            }
        }

        foreach ((Name op, Code type) in file.NodeTypes)
        {
            (Name first, Code firstType) = file.NodeTypes.Find(other => other.Operator.Text == op.Text);
            if (firstType.Canonical != type.Canonical)
            {
                diagnostics.Twice("node type of", op, first.Span);
            }
            else if (!foreign.Operators.Exists(used => used.Name == op.Text) && diagnostics.ErrorCount == 0)
            {
                diagnostics.Warning(Problem.UnknownOperator, op.Span, $"No rule has the operator '{op}'.");
            }
        }
    }
}
