using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Selectors;

/// <summary>Writes a selector's class with its public members, and has its other parts written.</summary>
internal sealed class SelectorTemplate(SourceFile file, Selector selector) : SelectorPart(file, selector)
{
    private const string Throws = """/// <exception cref="tk::NoCoverException">There is no cover.</exception>""";

    private string Node => IsForeign ? "__Mirror(term)" : "term";

    private string Preparation => Selector.Shares ? "PlanSharing" : "Failure";

    private string GoalType => Selector[Setting.NonterminalType] is { } type ? TypeOf(type) : "Goal";

    private string GoalNumber =>
        Selector[Setting.NonterminalType] is null ? "(int)goal" : "__grammar.GoalNamed(goal.ToString())";

    public void Write()
    {
        IEnumerable<Code> bases = Selector
            .File.Interfaces.DistinctBy(type => type.Canonical)
            .Prepend(Selector[Setting.Extends])
            .OfType<Code>();
        File.Member(
            $"""
            /// <summary>Finds and reduces least-cost covers by the rules of <c>{Xml(
                File.PathOf(Selector.File.Source.Start)
            )}</c>.</summary>
            {File.Access} partial class {Names.Of(Selector)} : {Commas([
                .. bases.Select(type => Embed(type, CodeScope.Plain)),
                "rt::ISelector",
            ])}
            """,
            () =>
            {
                WriteDeclarations();
                Selector.Nonterminals.ForEach(WriteEntry);
                File.Paragraph($"{HeadingOf(Selector.Start, "Reduce")} => Reduce{Names.Of(Selector.Start)}(term);");
                WriteQueries();
                WriteErrorHandling();
                new ReducerTemplate(File, Selector).Write();
                new GrammarTemplate(File, Selector).Write();
                if (IsForeign)
                {
                    new AdapterTemplate(File, Selector).Write();
                }
                else
                {
                    new LabellerTemplate(File, Selector).Write();
                }
            }
        );
    }

    private void WriteDeclarations()
    {
        if (Selector[Setting.NonterminalType] is null)
        {
            File.Member("/// <summary>The nonterminals.</summary>\npublic enum Goal", () =>
                Selector.Nonterminals.ForEach(goal =>
                    File.Write($"/// <summary><c>{goal}</c></summary>\n{Names.Of(goal)},")
                )
            );
        }

        foreach (var name in Selector.File.Constants.Select(constant => constant.Name).DistinctBy(name => name.Text))
        {
            File.Paragraph(
                "/// <summary>A constant of the grammar.</summary>\n"
                    + $"public const int {File.Locate(name.Span, Identifiers.Escape(name.Text))} "
                    + $"= {Selector.Constants[name.Text]};"
            );
        }

        WriteProperties();
        WriteCostFunctions();

        // A file that is included twice brings its members twice.
        foreach (
            Code members in Selector.File.Members.DistinctBy(code =>
                (code.Span.Source.FullPath, code.Span.Line, code.Text)
            )
        )
        {
            File.Paragraph(Embed(members, CodeScope.Plain, isExpression: false));
        }
    }

    /// <summary>The grammar's own code keeps its spelling, and callers get the name that C# would have.</summary>
    private void WriteProperties()
    {
        foreach ((var name, Code type) in Selector.File.Properties.DistinctBy(each => each.Name.Text))
        {
            (string written, string pascal) = (Identifiers.Escape(name.Text), Identifiers.Pascal(name.Text));
            File.Paragraph(
                $"/// <summary>The property <c>{name}</c> of the grammar.</summary>\n"
                    + $"public {TypeOf(type)} {pascal} {{ get; set; }}"
            );
            if (written != pascal)
            {
                File.Paragraph($"internal {TypeOf(type)} {written} {{ get => {pascal}; set => {pascal} = value; }}");
            }
        }
    }

    private void WriteCostFunctions()
    {
        foreach (
            (var name, Code body) in Selector.File.CostFunctions.DistinctBy(each => (each.Name.Text, each.Body.Text))
        )
        {
            bool seesInstance = IsForeign || Selector.File.VolatileFunctions.Exists(each => each.Text == name.Text);
            WriteMethod(
                $"private {(seesInstance ? "" : "static ")}int {File.Locate(name.Span, Identifiers.Escape(name.Text))}"
                    + $"({AnyNodeType} p)",
                new Body(body, IsExpression: false),
                CodeScope.Plain
            );
        }
    }

    private string HeadingOf(Nonterminal goal, string name) =>
        $"""
            /// <summary>Runs the actions of the least-cost cover for <c>{goal}</c>.</summary>
            {Throws}
            public {ResultOf(goal)} {name}({(IsForeign ? AnyNodeType : NodeTypeOf(goal))} term)
            """;

    private void WriteEntry(Nonterminal goal) =>
        File.Member(HeadingOf(goal, $"Reduce{Names.Of(goal)}"), () =>
        {
            string covers = $"((rt::ISelector)this).Covers(__s, node, {goal.Index})";
            File.Write($"var node = {Node};\nvar __s = __Start();");
            File.Write(
                goal.ReturnType is null
                    ? $"if ({covers}) {Reduce(goal, "node")};\n__s.End(ref __spare);"
                    : $"var result = {covers} ? {Reduce(goal, "node")} : default;\n"
                        + "__s.End(ref __spare);\nreturn result!;"
            );
        });

    private void WriteQueries()
    {
        WriteQuery(
            "/// <summary>Runs the actions of the least-cost cover for any goal, and boxes the result.</summary>\n"
                + $"{Throws}",
            "object?",
            "Reduce"
        );
        WriteQuery(
            "/// <summary>The least cost of a goal, or null if it has no cover. No action runs.</summary>",
            "long?",
            "CostOf"
        );
        WriteQuery(
            $"/// <summary>The least-cost cover as a tree of rules and costs. No action runs.</summary>\n{Throws}",
            "tk::Cover",
            "Explain"
        );
        string own = Selector[Setting.NonterminalType] is null ? "goal is Goal own ? (int)own : " : "";
        File.Paragraph(
            $$"""
            int rt::ISelector.NumberOf(object goal) => {{own}}__grammar.GoalNamed($"{goal}");

            [sys::ThreadStatic]
            private static rt::Selection? __spare;

            private rt::Selection __Start() => rt::Selection.Start(ref __spare, this, __grammar);
            """
        );
    }

    private void WriteQuery(string docs, string result, string name) =>
        File.Member($"{docs}\npublic {result} {name}({AnyNodeType} term, {GoalType} goal)", () =>
            File.Write(
                $"var __s = __Start();\nvar result = __s.{name}({Node}, {GoalNumber});\n"
                    + "__s.End(ref __spare);\nreturn result;"
            )
        );

    private void WriteErrorHandling()
    {
        const string Heading = "bool rt::ISelector.Covers(rt::Selection __s, tk::TermNode node, int goal)";
        if (!Selector.File.Hooks.TryGetValue(Hook.DefaultErrorHandler, out HookSyntax? handler))
        {
            File.Paragraph($"{Heading} =>\n    __s.{Preparation}(node, goal) is {{ }} error ? throw error : true;");
            return;
        }

        File.Paragraph(
            $$"""
            {{Heading}}
            {
                if (__s.{{Preparation}}(node, goal) is not { } error) return true;
                __HandleError(({{AnyNodeType}})error.Node!, error);
                return false;
            }
            """
        );
        WriteMethod(
            $"private void __HandleError({AnyNodeType} p, tk::NoCoverException error)",
            handler.Body,
            CodeScope.Plain
        );
    }
}
