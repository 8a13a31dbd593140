using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>Numbers the rules of a rewrite view, and writes the list by which counts and traces name them.</summary>
internal sealed class RuleTable : Template
{
    private readonly View view;

    /// <summary>By where they are written, so that the rows of a loop count as one.</summary>
    private readonly OrderedDictionary<Span, int> rules = [];

    public RuleTable(SourceFile file, View view)
        : base(file)
    {
        this.view = view;
        IEnumerable<Span> written = view
            .Cases.SelectMany(cases => cases, (_, each) => each.Rule.Span)
            .OrderBy(rule => rule.Source.FullPath, StringComparer.Ordinal)
            .ThenBy(rule => rule.Start);
        foreach (Span rule in written)
        {
            rules.TryAdd(rule, rules.Count);
        }
    }

    public int NumberOf(RuleSyntax rule) => rules[rule.Span];

    public void Write()
    {
        IEnumerable<string> rows = rules.Keys.Select(rule =>
            $"new({Quote(File.PathOf(rule))}, {rule.Line}, {Quote(rule.OneLine)}),"
        );
        File.Paragraph($"{Hidden}\ninternal static tk::RewriteRule[] {Names.Of(view)}_rules() =>");
        File.Block(null, () => File.Write(string.Join('\n', rows)), "];", "[");
    }
}
