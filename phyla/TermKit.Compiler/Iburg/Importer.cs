using System.Text;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;
using TermKit.Text;

namespace TermKit.Compiler.Iburg;

/// <summary>Writes a machine description again as a phylum and a selector, rule for rule.</summary>
internal sealed class Importer(MachineDescription machine, string fileName, Diagnostics diagnostics)
{
    private const string Phylum = "node";

    private const string TemplateMembers = """
        @Header { using System.Text.RegularExpressions; }
        @ReturnType string;

        @Members
        {
            private int registers;

            // A result is the code so far, then on its last line the operand that the parent's template gets.
            // %0 to %9 are the operands of the nonterminals, and %c is a new register. Symbols (%a, %b) and the
            // marks ? and # are lcc's to deal with, and stay as they are.
            private string Expand(string template, params string[] parts)
            {
                string code = string.Concat(parts.Select(part => part[..(part.LastIndexOf('\n') + 1)]));
                string[] operands = [.. parts.Select(part => part[(part.LastIndexOf('\n') + 1)..])];
                string target = template.EndsWith('\n') && template.Contains("%c") ? $"r{++registers}" : "";
                return code + Regex.Replace(template, "%[0-9c%]", mark => mark.Value[1] switch
                {
                    '%' => "%",
                    'c' when target != "" => target,
                    char digit when digit - '0' < operands.Length => operands[digit - '0'],
                    _ => mark.Value,
                }) + target;
            }
        }

        """;

    private readonly Dictionary<string, (int Count, Span Span)> arities = [];
    private readonly HashSet<string> goals = [.. machine.Rules.Select(rule => rule.Goal.Text)];
    private readonly OrderedDictionary<string, string> costMethods = [];
    private readonly ImportedNames names = new(machine);

    /// <summary>The text of the <c>.k</c> and the <c>.burg</c> file, which are of no use if there are errors.</summary>
    public static (string Phyla, string Selector) Import(SourceText source, Diagnostics diagnostics)
    {
        if (!ForeignText.Check(source, span => source.LineAt(span.Start).TrimStart() is ['#', ..], diagnostics))
        {
            return ("", "");
        }

        var machine = new MachineDescription(source, diagnostics);
        if (diagnostics.ErrorCount == 0 && (machine.Rules.Count == 0 || machine.Terminals.Count == 0))
        {
            diagnostics.Error(Problem.Syntax, source.Start, "Expected '%term' lines, then '%%', then rules.");
        }

        var importer = new Importer(machine, Characters.Excerpt(Path.GetFileName(source.Path)), diagnostics);
        string selector = diagnostics.ErrorCount == 0 ? importer.WriteSelector() : "";
        return (importer.WritePhyla(), selector);
    }

    private string WritePhyla()
    {
        IEnumerable<string> operators = machine.Terminals.Keys.Select(name =>
            $"{names[name]}({string.Join(", ", Enumerable.Repeat(Phylum, arities.GetValueOrDefault(name).Count))})"
        );
        return $"// The terminals of {fileName}.\n\n{Phylum}:\n    {string.Join("\n  | ", operators)}\n  ;\n";
    }

    private string WriteSelector()
    {
        string rules = string.Concat(machine.Rules.Select(WriteRule));
        var text = new StringBuilder(
            $"// The rules of {fileName}, in the same order. Of two covers at equal cost, TermKit takes the one whose\n"
                + "// rule is written first, and iburg the later one. Swap two such rules to get iburg's choice.\n"
                + $"{names.Comment}\n"
        );
        if (machine.Start is { } start)
        {
            RequireGoal(start);
            text.Append("@Start ").Append(names[start.Text]).Append(";\n");
        }

        text.Append(machine.Rules.Exists(rule => rule.Template is not null) ? TemplateMembers : "");
        if (costMethods.Count > 0)
        {
            text.Append(
                "\n// The costs that were C. Write these methods in a partial class; "
                    + "until then, their rules do not apply.\n@Members\n{\n"
            );
            text.AppendJoin('\n', costMethods.Select(method => WriteCostMethod(method.Value, method.Key)))
                .Append("}\n");
        }

        return text.Append('\n').Append(rules).ToString().Replace("\n\n\n", "\n\n", StringComparison.Ordinal);
    }

    private static string WriteCostMethod(string name, string cost) =>
        $$"""
                // {{Characters.Excerpt(cost, int.MaxValue)}}
                static partial void {{name}}(TermNode a, ref int cost);

                private static int {{name}}(TermNode a)
                {
                    int cost = int.MaxValue;
                    {{name}}(a, ref cost);
                    return cost;
                }

            """;

    private string WriteRule(BurgRule rule)
    {
        if (machine.Terminals.TryGetValue(rule.Goal.Text, out Name? terminal))
        {
            diagnostics.Twice("terminal", rule.Goal, terminal.Span);
        }

        var results = new List<string>();
        string pattern = WriteTree(rule.Pattern, rule.Template is null ? null : results);
        string cost =
            rule.Cost == "LBURG_MAX" ? "int.MaxValue"
            : rule.Cost.All(char.IsAsciiDigit) ? rule.Cost
            : $"{CostMethod(rule.Cost)}()";
        return rule.Template is null
            ? $"{names[rule.Goal.Text]} = {pattern}: {cost};  // {rule.Number}\n"
            : $"{names[rule.Goal.Text]} = {pattern}: {cost} "
                + $"=> Expand({string.Join(", ", results.Prepend(Characters.Quote(rule.Template)))});\n";
    }

    private string CostMethod(string cost)
    {
        costMethods.TryAdd(cost, $"Cost{costMethods.Count + 1}");
        return costMethods[cost];
    }

    private string WriteTree(BurgTree tree, List<string>? results)
    {
        (Name name, IReadOnlyList<BurgTree> children) = tree;
        if (!machine.Terminals.ContainsKey(name.Text))
        {
            if (children.Count > 0)
            {
                diagnostics.Unknown(Problem.UnknownOperator, "terminal", name, machine.Terminals.Keys);
                return "";
            }

            RequireGoal(name);
            results?.Add($"k{results.Count}");
            return results is null ? names[name.Text] : $"{names[name.Text]} {results[^1]}";
        }

        if (
            !arities.TryAdd(name.Text, (children.Count, name.Span))
            && arities[name.Text] is var (count, first)
            && count != children.Count
        )
        {
            diagnostics.Error(
                Problem.WrongArity,
                name.Span,
                $"'{name}' has {Diagnostics.Count(count, "child")} at {first}, and {children.Count} here."
            );
        }

        string parts = string.Join(", ", children.Select(child => WriteTree(child, results)));
        return $"{names[name.Text]}({(children.Count == 0 ? "void" : parts)})";
    }

    private void RequireGoal(Name name)
    {
        if (!goals.Contains(name.Text))
        {
            diagnostics.Unknown(Problem.UnknownNonterminal, "nonterminal", name, goals.Concat(machine.Terminals.Keys));
        }
    }
}
