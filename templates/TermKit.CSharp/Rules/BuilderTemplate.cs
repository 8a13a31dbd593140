using TermKit.Compiler.Model;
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
        : $"_Build{ClassOf(op)}({Commas(["_r", .. fields, original ?? "null"])})";

    public void Write()
    {
        if (OperatorTemplate.IsSingleton(op))
        {
            return;
        }

        // Only subterms can differ from the original's. While unwinding they are unfinished, and the original is
        // visited again.
        List<string> same =
        [
            .. op
                .Fields.Where(field => field.Slot.Type is Phylum)
                .Select(field =>
                    OperatorTemplate.Identical(ArgumentOf(field), $"_original.{Names.Of(field)}", field.Slot)
                ),
        ];
        IEnumerable<string> interned = op.Fields.Select(field =>
            OperatorTemplate.Interned(ArgumentOf(field), field.Slot, "_r")
        );
        string made = op.Phylum.IsShared
            ? Build(Arguments, null)
            : $"_r.Made(rt::Attributes.Copy({Factory(op, interned)}, _original))";
        File.Paragraph(
            $"""
            private static {ClassOf(op)} _Build{ClassOf(op)}({Parameters}) =>
                _original is not null{(same is [] ? "" : $" && (({string.Join(" && ", same)}) || _r.IsUnwinding)")}
                    ? _original
                    : {made};
            """
        );
    }
}
