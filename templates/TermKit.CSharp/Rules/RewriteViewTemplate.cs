using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes a rewrite view: for each phylum a visit, which remembers results, and a step, which visits the children
/// and calls the operator's function. All are members of <c>Terms</c>, so that the user's C# sees its other members.
/// </summary>
internal sealed class RewriteViewTemplate : Template
{
    private readonly HashSet<Phylum> affected;
    private readonly HashSet<Operator> withRules;
    private readonly HashSet<Operator> visited;
    private readonly RuleTable rules;

    public RewriteViewTemplate(SourceFile file, View view)
        : base(file)
    {
        View = view;
        affected = Plan.AffectedBy(view);
        withRules = Plan.WithRules(view);
        visited = Plan.VisitedBy(view);
        rules = new RuleTable(file, view);
    }

    public View View { get; }

    private string Prefix => Names.Of(View) + "_";

    public int NumberOf(RuleSyntax rule) => rules.NumberOf(rule);

    public List<Term.Construct> TailPathOf(Case rule, Operator op) => TailPath.Of(rule.Result, op, withRules);

    public string FunctionOf(Operator op) => Prefix + Names.StemOf(op);

    /// <summary>The normal form of an operator over normal fields.</summary>
    public string Apply(Operator op, IEnumerable<string> fields, string? original = null) =>
        withRules.Contains(op)
            ? $"{FunctionOf(op)}({Commas(["_r", .. fields, original ?? "null"])})"
            : new BuilderTemplate(File, op).Build(fields, original);

    /// <summary>The normal form of a value that may not be normal.</summary>
    public string Visit(string value, Slot slot) =>
        slot.Type is not Phylum phylum || !affected.Contains(phylum) ? value
        : slot.IsArray ? $"_r.VisitAll({value})"
        : slot.IsOptional ? $"_r.Visit({value})"
        : $"{Prefix}visit{Names.StemOf(phylum)}(_r, {value})";

    public void Write() =>
        File.Member($"// The rewrite view {View.Name}.\n{File.Access} static partial class {Names.Factories}", () =>
        {
            List<Phylum> phyla = [.. Spec.AllPhyla.Where(affected.Contains)];
            foreach (Operator op in phyla.SelectMany(phylum => phylum.Operators).Where(withRules.Contains))
            {
                new RewriteFunctionTemplate(File, this, op).Write();
            }

            phyla.ForEach(WriteVisit);
            if (View.Strategy is Marks.Outermost or Marks.Once)
            {
                WritePatternDepth(phyla.SelectMany(phylum => phylum.Operators).Where(withRules.Contains));
            }

            WriteStep(phyla);
            rules.Write();
        });

    private void WriteStep(List<Phylum> phyla) =>
        File.Member($"{Hidden}\ninternal static tk::TermNode {Prefix}step(rt::Rewriter _r, tk::TermNode _term)", () =>
        {
            IEnumerable<string> arms = phyla.Select(phylum =>
                $"{Plan.NumberOf(phylum)} => {Prefix}step{Names.StemOf(phylum)}(_r, ({ClassOf(phylum)})_term),"
            );
            File.Block(
                $"{(View.IsVolatile ? "_r.IsSure = true;\n" : "")}return {NumberOfPhylum("_term")} switch",
                () => File.Write(string.Join('\n', arms.Append("_ => _term,"))),
                "};"
            );
        });

    private void WritePatternDepth(IEnumerable<Operator> operators) =>
        File.Switch(
            $"// How deep the rules look into each field.\n{Hidden}\n"
                + $"internal static int {Prefix}depth(tk::TermNode _term, int _field) => (_term, _field)",
            from op in operators
            from each in op.Fields.Index()
            let depth = each.Item.Slot.Type is Phylum ? PatternDepth.Into(each.Index, View.CasesFor(op)) : 0
            where depth > 0
            select $"({ClassOf(op)} _, {each.Index}) => {(depth == int.MaxValue ? "int.MaxValue" : depth)}",
            "0"
        );

    private void WriteVisit(Phylum phylum)
    {
        (string type, string stem) = (ClassOf(phylum), Names.StemOf(phylum));

        // An unshared node has no bit that could say so, and remembering it would cost more than this test.
        List<string> inert = [.. phylum.Operators.Where(op => !phylum.IsShared && !visited.Contains(op)).Select(TagOf)];
        string isNormal = "_r.IsNormal(_term)"
            + (inert is [] ? "" : $" || {TagOf("_term", phylum)} is {string.Join(" or ", inert)}");
        File.Paragraph(
            $"""
            private static {type} {Prefix}visit{stem}(rt::Rewriter _r, {type} _term) =>
                {isNormal} ? _term
                : _r.Recall(_term) ?? _r.Remember(_term, {Prefix}step{stem}(_r, _term));
            """
        );
        File.Switch(
            $"private static {type} {Prefix}step{stem}(rt::Rewriter _r, {type} _term) => {TagOf("_term", phylum)}",
            from op in phylum.Operators.Where(visited.Contains)
            let node = $"({ClassOf(op)})_term"
            let fields = op.Fields.Select(field => Visit(FieldOf(node, op, field), field.Slot))
            select $"{TagOf(op)} => {Apply(op, fields, node)}",
            "_term"
        );
    }

    private string FieldOf(string node, Operator op, Field field) =>
        SharedPair(op) is var (first, last) && first == field
            ? $"rt::Rewriter.Before(({node}).{Names.Of(first)}, ({node}).{Names.Of(last)})"
            : $"({node}).{Names.Of(field)}";
}
