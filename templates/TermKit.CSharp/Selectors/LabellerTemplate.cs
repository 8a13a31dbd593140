using TermKit.Compiler.Model;
using TermKit.CSharp.Classes;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Selectors;

/// <summary>Writes the walk that labels a term's new nodes, children first, and keeps each label in its node.</summary>
internal sealed class LabellerTemplate(SourceFile file, Selector selector) : SelectorPart(file, selector)
{
    /// <summary>A wildcard rule is for every operator, and then the runtime does all the matching.</summary>
    private ILookup<Operator, SelectorRule> Matched =>
        field ??= (
            SelectorPlan.MatchedRules.Any(rule => rule.Pattern.Operator is null) ? [] : SelectorPlan.MatchedRules
        ).ToLookup(rule => rule.Pattern.Operator!);

    public void Write()
    {
        File.Switch(
            $"private static long __Label(rt::Selection __s, tk::TermNode node) => {NumberOfPhylum("node")}",
            SelectorPlan.Phyla.Select(phylum => $"{Plan.NumberOf(phylum)} => __Label(__s, ({ClassOf(phylum)})node)"),
            "0"
        );
        SelectorPlan.Phyla.ForEach(WritePhylum);
        foreach (IGrouping<Operator, SelectorRule> rules in Matched)
        {
            WriteMatching(rules.Key, rules);
        }
    }

    private void WritePhylum(Phylum phylum)
    {
        // An imported class has no field for the label, so the runtime finds it a place.
        string label = $"ref node.{PhylumTemplate.LabelFieldOf(Selector, Names)}";
        (string kept, string place) =
            phylum.Home == Spec ? ($"sys::Threading.Volatile.Read({label})", $", {label}") : ("__s.Kept(node)", "");
        File.Paragraph(
            $"""
            [sys::Runtime.CompilerServices.MethodImpl(
                sys::Runtime.CompilerServices.MethodImplOptions.AggressiveInlining)]
            private static long __Label(rt::Selection __s, {ClassOf(phylum)} node) =>
                {kept} is > 0 and long label ? label : __LabelNew(__s, node);
            """
        );
        File.Member($"private static long __LabelNew(rt::Selection __s, {ClassOf(phylum)} node)", () =>
        {
            File.Write("if (__s.TryRecall(node, out long label)) return label;\nlong first = 0, second = 0;");
            File.Write($"int op = 0x{Plan.NumberOf(phylum) << 16:X} | (int){TagOf("node", phylum)};");
            File.Block($"switch ({TagOf("node", phylum)})", () =>
            {
                foreach (
                    Operator op in phylum.Operators.Where(op =>
                        SelectorPlan.KeyFields(op).Any() || Matched.Contains(op)
                    )
                )
                {
                    File.Write($"case {TagOf(op)}: {LabelChildren(op, place)}");
                }

                File.Write("default: break;");
            });
            File.Paragraph($"return __s.Keep(node, __s.Next(op, node, first, second){place});");
        });
    }

    private void WriteMatching(Operator op, IEnumerable<SelectorRule> rules) =>
        File.Member($"private static long __Match{Names.StemOf(op)}(rt::Selection __s, {ClassOf(op)} node)", () =>
        {
            List<string> children = [.. SelectorPlan.KeyFields(op).Select(i => LabelOf(op, op.Fields[i]))];
            children.AddRange(Enumerable.Repeat("0", Math.Max(0, 2 - children.Count)));
            File.Write(
                $"sys::ReadOnlySpan<long> children = [{Commas(children)}];\nvar matching = __s.StartMatching();"
            );
            foreach (SelectorRule rule in rules)
            {
                File.Write(Comment(rule.Syntax.Head));
                File.Write(AttemptOf(rule));
            }

            File.Write($"return __s.Next(0x{Plan.NumberOf(op):X}, node, children, matching);");
        });

    /// <summary>Items are left to the runtime, since it takes a loop to match them.</summary>
    private string AttemptOf(SelectorRule rule)
    {
        if (rule.Pattern.All().Any(tree => tree.Kind == PatternKind.Items))
        {
            return $"__s.Match({rule.Index}, node);";
        }

        (List<string> tests, List<string> labels) = ([], []);
        AddFields(rule.Pattern, "node");
        string match = $"__s.Match({rule.Index}, node, [{Commas(labels)}]);";
        return tests is [] ? match : $"if ({string.Join(" && ", tests)})\n    {match}";

        void AddFields(Pattern tree, string node)
        {
            foreach ((Pattern part, Field field) in tree.Inner.Zip(tree.Operator!.Fields))
            {
                (string value, string local) = ($"{node}.{Names.Of(field)}", $"n{rule.Index}_{tests.Count}");
                if (part.Operator is { } inner)
                {
                    tests.Add($"{value} is {ClassOf(inner)} {local}");
                    AddFields(part, local);
                }
                else if (part.Kind == PatternKind.Reduce)
                {
                    tests.AddRange(field.Slot.IsOptional ? [$"{value} is not null"] : []);
                    labels.Add($"__Label(__s, {value})");
                }
            }
        }
    }

    private string LabelChildren(Operator op, string place) =>
        SelectorPlan.KeyFields(op).Select(i => LabelOf(op, op.Fields[i])).ToList() switch
        {
            _ when Matched.Contains(op) =>
                $"return __s.Keep(node, __Match{Names.StemOf(op)}(__s, ({ClassOf(op)})node){place});",
            [string only] => $"first = {only}; break;",
            [string first, string second] => $"first = {first}; second = {second}; break;",
            var all => $"return __s.Keep(node, __s.Next(op, node, [{Commas(all)}]){place});",
        };

    private string LabelOf(Operator op, Field field)
    {
        string child = $"(({ClassOf(op)})node).{Names.Of(field)}";
        return (field.Slot.IsOptional ? $"{child} is null ? 0 : " : "") + $"__Label(__s, {Present(child, field.Slot)})";
    }
}
