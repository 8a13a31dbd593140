using TermKit.Compiler.Model;
using TermKit.CSharp.Classes;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Selectors;

/// <summary>Writes the walk that labels a term's new nodes, children first, and keeps each label in its node.</summary>
internal sealed class LabellerTemplate(SourceFile file, Selector selector) : SelectorPart(file, selector)
{
    public void Write()
    {
        File.Member(
            $"private static long __Label(rt::Selection __s, tk::TermNode node) => {NumberOfPhylum("node")} switch",
            () =>
                File.Write(
                    string.Concat(
                        SelectorPlan.Phyla.Select(phylum =>
                            $"{Plan.NumberOf(phylum)} => __Label(__s, ({ClassOf(phylum)})node),\n"
                        )
                    ) + "_ => 0,"
                ),
            "};"
        );
        SelectorPlan.Phyla.ForEach(WritePhylum);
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
                foreach (Operator op in phylum.Operators.Where(op => SelectorPlan.KeyFields(op).Any()))
                {
                    File.Write($"case {TagOf(op)}: {LabelChildren(op, place)}");
                }

                File.Write("default: break;");
            });
            File.Paragraph($"return __s.Keep(node, __s.Next(op, node, first, second){place});");
        });
    }

    private string LabelChildren(Operator op, string place) =>
        SelectorPlan.KeyFields(op).Select(i => LabelOf(op, op.Fields[i])).ToList() switch
        {
            [string only] => $"first = {only}; break;",
            [string first, string second] => $"first = {first}; second = {second}; break;",
            var all => $"return __s.Keep(node, __s.Next(op, node, [{Commas(all)}]){place});",
        };

    private string LabelOf(Operator op, Field field)
    {
        string child = $"(({ClassOf(op)})node).{Names.Of(field)}";
        return (field.Slot.IsOptional ? $"{child} is null ? 0 : " : "") + $"__Label(__s, {child})";
    }
}
