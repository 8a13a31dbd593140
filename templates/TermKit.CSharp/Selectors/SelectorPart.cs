using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Selectors;

/// <summary>What the templates for the parts of a selector share.</summary>
internal abstract class SelectorPart(SourceFile file, Selector selector) : Template(file)
{
    protected Selector Selector => selector;

    protected SelectorPlan SelectorPlan => Plan.Selectors[selector];

    protected bool IsForeign => selector.Foreign is not null;

    // The selector's own nested types would hide a phylum of the same name.
    protected override string Qualifier => "ns::";

    /// <summary>The type of any node, as the user sees it.</summary>
    protected string AnyNodeType => selector[Setting.INodeType] is { } type ? TypeOf(type) : "tk::TermNode";

    /// <summary>Only in a grammar with free cycles does a reducer need to know where its chain started.</summary>
    protected string OriginParameter => SelectorPlan.HasFreeCycles ? ", int __origin" : "";

    protected CodeScope Scope =>
        field ??= new()
        {
            Nonterminals = selector.Nonterminals.Select(goal => goal.Name).ToHashSet(),
            NodeNames = [selector[Setting.ReducerNodeName]?.Text],
        };

    protected string ResultOf(Nonterminal goal) => goal.ReturnType is { } type ? TypeOf(type) : "void";

    /// <summary>The type of the nodes that a goal covers, as the reducers see it.</summary>
    protected string NodeTypeOf(Nonterminal goal) =>
        IsForeign ? "rt::ForeignNode"
        : goal.Phyla.Count == 1 ? ClassOf(goal.Phyla.Single())
        : "tk::TermNode";

    /// <summary>The type of the nodes that a rule matches, as the reducers see it.</summary>
    protected string NodeTypeOf(SelectorRule rule) =>
        !IsForeign && rule.Pattern.Operator is { } op ? ClassOf(op) : NodeTypeOf(rule.Source ?? rule.Goal);

    /// <summary>The method that runs a rule, named so that a stack trace says which it is.</summary>
    protected string MethodOf(SelectorRule rule) => SelectorPlan.NameOf(rule);

    /// <summary>A call of a goal's reducer; <paramref name="origin"/> is given where a chain goes on.</summary>
    protected string Reduce(Nonterminal goal, string node, string? origin = null) =>
        $"__Reduce{Names.Of(goal)}(__s, {node}{(SelectorPlan.HasFreeCycles ? $", {origin ?? $"{goal.Index}"}" : "")})";

    /// <summary>Writes a method whose body is the user's.</summary>
    protected void WriteMethod(string heading, Body body, CodeScope scope)
    {
        if (body.IsExpression)
        {
            File.Paragraph($"{heading} =>\n    {Embed(body.Code, scope)};");
        }
        else
        {
            File.Member(heading, () => File.Write(Embed(body.Code, scope, isExpression: false)));
        }
    }
}
