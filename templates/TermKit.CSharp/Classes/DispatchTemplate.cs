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
        WriteSwitch(
            "Calls the function for this term's operator. A new operator breaks every call that lacks it.",
            $"{Result} {match}<{Result}>({Handlers(op => $"sys::Func<{ClassOf(op)}, {Result}>")})",
            op => $"return {HandlerOf(op)}(({ClassOf(op)})this);"
        );
        WriteSwitch(
            "Calls the action for this term's operator. A new operator breaks every call that lacks it.",
            $"void {match}({Handlers(op => $"sys::Action<{ClassOf(op)}>")})",
            op => $"{HandlerOf(op)}(({ClassOf(op)})this); return;"
        );
        WriteSwitch(
            "Calls the visitor's method for this term's operator.",
            $"{Result} {accept}<{Result}>({Visitor}<{Result}> visitor)",
            op => $"return visitor.Visit{ClassOf(op)}(({ClassOf(op)})this);"
        );
        WriteSwitch("Calls the visitor's method for this term's operator.", $"void {accept}({Visitor} visitor)", op =>
            $"visitor.Visit{ClassOf(op)}(({ClassOf(op)})this); return;"
        );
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

    private string Handlers(Func<Operator, string> type) =>
        string.Join(",", phylum.Operators.Select(op => $"\n    {type(op)} {HandlerOf(op)}"));

    private void WriteSwitch(string summary, string signature, Func<Operator, string> call) =>
        File.Member($"/// <summary>{summary}</summary>\npublic {signature}", () =>
            File.Block("switch (__Tag)", () =>
                phylum.Operators.ForEach(op =>
                    File.Write($"{(op == phylum.Operators[^1] ? "default" : $"case {op.Index}")}: {call(op)}")
                )
            )
        );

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
