using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Rules;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Saturating;

/// <summary>Writes a saturating view: a search for each form of each rule, and the table of them.</summary>
internal sealed class SaturateViewTemplate(SourceFile file, View view) : Template(file)
{
    private readonly OrderedDictionary<Operator, string> kinds = [];
    private readonly Dictionary<string, int> methods = [];

    public View View => view;

    private string Prefix => Names.Of(view) + "_";

    /// <summary>The constant by which the graph knows an operator.</summary>
    public string KindOf(Operator op)
    {
        kinds.TryAdd(op, Prefix + Names.StemOf(op));
        return kinds[op];
    }

    public void Write() =>
        File.Member($"// The saturating view {view.Name}.\n{File.Access} static partial class {Names.Factories}", () =>
        {
            var rules = new RuleTable(File, view);
            List<string> searches =
            [
                .. view.Cases.SelectMany(cases => cases)
                    .OrderBy(each => rules.NumberOf(each.Rule))
                    .Select(each =>
                        new SearchTemplate(File, this, each).Write(MethodOf(each), rules.NumberOf(each.Rule))
                    ),
            ];
            List<string> constants =
            [
                .. Spec.Reached.Prepend(Spec).SelectMany(each => each.Constants).Distinct().Select(KindOf),
            ];
            if (kinds.Count > 0)
            {
                File.Paragraph(string.Join('\n', kinds.Values.Select((name, i) => $"private const int {name} = {i};")));
            }

            File.Paragraph(
                $"""
                {Hidden}
                internal static rt::Equalities {Prefix}equalities() => new(
                    operators: [{Commas(kinds.Keys.Select(op => $"0x{Plan.NumberOf(op):X}"))}],
                    constants: [{Commas(constants)}],
                """
            );
            File.Block(null, () => searches.ForEach(File.Write), "]);", "[");
            rules.Write();
        });

    private string MethodOf(Case rule)
    {
        string root = rule.Pattern.Operator is { } op ? Names.StemOf(op) : Names.StemOf(rule.Phylum);
        string name = $"{Prefix}{root}_Line{rule.Rule.Span.Line}";
        int count = methods[name] = methods.GetValueOrDefault(name) + 1;
        return count == 1 ? name : $"{name}_{count}";
    }
}
