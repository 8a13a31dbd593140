using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Classes;

/// <summary>Writes the three ways to tell a phylum's operators apart: <c>Tag</c>, <c>Match</c> and visitors.</summary>
internal sealed class DispatchTemplate(SourceFile file, Phylum phylum) : Template(file)
{
    private string Class => ClassOf(phylum);

    private string Visitor => Names.VisitorOf(phylum);

    private string Result => Names.ResultParameter;

    public void WriteMembers()
    {
        string match = Names.Own("Match", Class);
        string accept = Names.Own("Accept", Class);
        File.Paragraph(
            $"""
            /// <summary>This term's operator, for a <c>switch</c>.</summary>
            public {Names.TagOf(phylum)} {Names.Own("Tag", Class)} => ({Names.TagOf(phylum)})__Tag;
            """
        );
        const string Breaks = "for this term's operator. A new operator breaks every call that lacks it.</summary>";
        const string Visits = "/// <summary>Calls the visitor's method for this term's operator.</summary>";
        WriteChoice(
            $"/// <summary>Calls the function {Breaks}\n"
                + $"public {Result} {match}<{Result}>({Handlers(op => $"sys::Func<{ClassOf(op)}, {Result}>")})",
            HandlerOf
        );
        WriteSwitch(
            $"/// <summary>Calls the action {Breaks}\n"
                + $"public void {match}({Handlers(op => $"sys::Action<{ClassOf(op)}>")})",
            HandlerOf
        );
        WriteChoice($"{Visits}\npublic {Result} {accept}<{Result}>({Visitor}<{Result}> visitor)", VisitOf);
        WriteSwitch($"{Visits}\npublic void {accept}({Visitor} visitor)", VisitOf);
    }

    public void WriteTypes()
    {
        File.Member(
            $"/// <summary>The operators of <c>{phylum}</c>.</summary>\n{File.Access} enum {Names.TagOf(phylum)}",
            () =>
                phylum.Operators.ForEach(op =>
                    File.Write($"/// <summary><c>{Xml(op.Signature)}</c></summary>\n{ClassOf(op)},")
                )
        );
        WriteVisitor($"{Visitor}<{Result}>", Result);
        WriteVisitor(Visitor, "void");
    }

    private string HandlerOf(Operator op) => Identifiers.Escape(Names.ParameterOf(op));

    private string VisitOf(Operator op) => $"visitor.Visit{ClassOf(op)}";

    private string Handlers(Func<Operator, string> type) =>
        Wrapped(phylum.Operators.Select(op => $"{type(op)} {HandlerOf(op)}"));

    private void WriteChoice(string heading, Func<Operator, string> callee) =>
        File.Switch(
            $"{heading} => __Tag",
            phylum.Operators.SkipLast(1).Select(op => $"{op.Index} => {CallOf(op, callee)}"),
            CallOf(phylum.Operators[^1], callee)
        );

    private void WriteSwitch(string heading, Func<Operator, string> callee) =>
        File.Member(heading, () =>
            File.Block("switch (__Tag)", () =>
                phylum.Operators.ForEach(op =>
                    File.Write($"{Label(op.Index, op == phylum.Operators[^1])}: {CallOf(op, callee)}; break;")
                )
            )
        );

    private string CallOf(Operator op, Func<Operator, string> callee) => $"{callee(op)}(({ClassOf(op)})this)";

    private void WriteVisitor(string name, string result) =>
        File.Member(
            $"/// <summary>Has a method for each operator of <c>{phylum}</c>, which <c>Accept</c> calls.</summary>\n"
                + $"{File.Access} abstract class {name}",
            () =>
                phylum.Operators.ForEach(op =>
                    File.Paragraph(
                        $"""
                        /// <summary>Visits <c>{Xml(op.Signature)}</c>.</summary>
                        public abstract {result} Visit{ClassOf(op)}({ClassOf(op)} term);
                        """
                    )
                )
        );
}
