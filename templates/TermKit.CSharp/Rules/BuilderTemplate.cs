using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Classes;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>Writes the method with which all rewrite views build an operator to which no rule applies.</summary>
internal sealed class BuilderTemplate(SourceFile file, Operator op) : Template(file)
{
    /// <summary>The name of a field's parameter in the methods of rewrite views.</summary>
    public string ArgumentOf(Field field) => $"_{Names.ParameterOf(field)}Arg";

    public IEnumerable<string> Arguments => op.Fields.Select(ArgumentOf);

    public string Parameters =>
        Commas([
            "rt::Rewriter _r",
            .. op.Fields.Select(each => $"{TypeOf(each.Slot)} {ArgumentOf(each)}"),
            $"{ClassOf(op)}? _original",
        ]);

    /// <summary>The node with these fields; <paramref name="original"/> is the node that it replaces, if any.</summary>
    public string Build(IEnumerable<string> fields, string? original) =>
        OperatorTemplate.IsSingleton(op) ? Factory(op, [])
        : original is null && op.Phylum.IsShared ? New(op, fields, "_r.Draft")
        : $"_Build{Names.StemOf(op)}({Commas(["_r", .. fields, original ?? "null"])})";

    public void Write()
    {
        if (OperatorTemplate.IsSingleton(op))
        {
            return;
        }

        WriteAccessors();

        // Only subterms can differ from the original's. While unwinding they are unfinished, and the original is
        // visited again.
        List<string> same = [.. AreSubterms(op, ArgumentOf, "_original")];
        IEnumerable<string> interned = op.Fields.Select(field =>
            OperatorTemplate.Interned(ArgumentOf(field), field.Slot, "_r")
        );
        string made = op.Phylum.IsShared
            ? Build(Arguments, null)
            : $"_r.Made(rt::Attributes.Copy({Factory(op, interned)}, _original))";
        File.Paragraph(
            $"""
            private static {ClassOf(op)} _Build{Names.StemOf(op)}({Parameters}) =>
                _original is not null{(same is [] ? "" : $" && (({string.Join(" && ", same)}) || _r.IsUnwinding)")}
                    ? _original
                    : {made};
            """
        );
    }

    /// <summary>
    /// The constructor of an imported class is internal, and the last field of any class is read-only. Rewriting fills
    /// that in after it has made a node, before anything else can see it.
    /// </summary>
    private void WriteAccessors()
    {
        const string Accessor =
            "[sys::Runtime.CompilerServices.UnsafeAccessor(sys::Runtime.CompilerServices.UnsafeAccessorKind";
        if (op.Phylum.Home != Spec && OperatorTemplate.CanBeDraft(op))
        {
            File.Paragraph(
                $"{Accessor}.Constructor)]\nprivate static extern "
                    + $"{ClassOf(op)} _New{Names.StemOf(op)}({ParametersOf(op)}, rt::Stamp _stamp);"
            );
        }

        if (Plan.OperatorsWithHole.Contains(op) && TailPath.HoleOf(op) is { } hole)
        {
            File.Paragraph(
                $"""
                {Accessor}.Field,
                    Name = "<{Names.Of(hole)}>k__BackingField")]
                private static extern ref {TypeOf(hole.Slot)} _Hole{Names.StemOf(op)}({ClassOf(op)} node);
                """
            );
        }
    }
}
