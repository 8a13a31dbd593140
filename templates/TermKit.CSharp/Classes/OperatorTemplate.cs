using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Classes;

/// <summary>Writes an operator's class.</summary>
internal sealed class OperatorTemplate(SourceFile file, Operator op) : Template(file)
{
    /// <summary>
    /// C# cannot keep a constructor from the rest of its own assembly, but it can warn whoever calls it.
    /// </summary>
    public const string OnlyForFactories =
        """[sys::Obsolete("Terms are made by the factories in Terms.", DiagnosticId = "TK0000")]""";

    private string Class => ClassOf(op);

    private bool IsCell => op.Phylum.Element is not null;

    public static bool IsSingleton(Operator op) => op.Fields is [] && op.Phylum.IsShared;

    /// <summary>Whether rewriting may build this operator without interning it.</summary>
    public static bool CanBeDraft(Operator op) => op.Fields is not [] && op.Phylum.IsShared;

    public static string Interned(string value, Slot slot, string rewriter) =>
        slot.Type is not Phylum { IsShared: true } || value == "null"
            ? value
            : $"{rewriter}.{(slot.IsArray ? "InternAll" : "Intern")}({value})";

    public void WriteClass() =>
        File.Member(
            $"""
            {Summary(op.Doc, $"The operator <c>{Xml(op.Signature)}</c>.")}
            [sys::Text.Json.Serialization.JsonConverter(typeof(rt::TermJsonConverter<{Class}>))]
            {File.Access} sealed partial class {Class} : {ClassOf(op.Phylum)}
            """,
            WriteMembers
        );

    public void WriteMembers()
    {
        if (IsSingleton(op))
        {
            WriteInstance();
        }

        WriteConstructor();
        foreach (Field field in op.Fields)
        {
            string body = IsCell ? $"=> __{Names.Of(field)};" : "{ get; }";
            File.Paragraph(
                $"/// <summary>The field <c>{Names.ParameterOf(field)}: {field.Slot}</c>.</summary>\n"
                    + $"public {TypeOf(field.Slot)} {Names.Of(field)} {body}"
            );
        }

        bool isOneClass = Names.IsOneClass(op.Phylum);
        new AttributesTemplate(File, op.Phylum).Write(
            isOneClass ? [.. op.Phylum.Attributes, .. op.Attributes] : op.Attributes,
            isOneClass ? op.Phylum.Initializers : []
        );
        WriteDeconstruct();
        if (op.Fields is not [])
        {
            WriteWith();
            WriteFieldAccess();
            new FactoryTemplate(File, op).WriteLabelling();
        }

        // Even without rules here, since an importer may have some.
        if (CanBeDraft(op))
        {
            new FactoryTemplate(File, op).WriteInterning();
        }
    }

    // In two steps, since the initial value of an attribute may be this very term.
    private void WriteInstance()
    {
        File.Paragraph(
            $"{Hidden}\ninternal static readonly {Class} __Instance = {new FactoryTemplate(File, op).BareNode()};"
        );
        if (AttributesTemplate.NeedsInitializing(op.Phylum))
        {
            File.Write($"private static readonly {Class} __initialized = rt::Attributes.Initialize(__Instance);");
        }
    }

    private void WriteConstructor()
    {
        File.Silence(ConstructorWarning);
        string arguments = Commas(IsCell ? [.. op.Fields.Select(ParameterOf), "_stamp"] : [$"{op.Index}", "_stamp"]);
        string parameters = op.Fields is [] ? "" : ParametersOf(op) + ", ";
        File.Paragraph(
            $"{OnlyForFactories}\ninternal {Class}({parameters}rt::Stamp _stamp) : base({arguments})"
                + Assigning(IsCell ? [] : op.Fields, PropertyOf, ParameterOf)
        );
    }

    private void WriteDeconstruct() =>
        File.Paragraph(
            $"""
            /// <summary>Gives the fields, for a positional pattern.</summary>
            public void {Names.Own("Deconstruct", Class)}({Commas(
                op.Fields.Select(field => $"out {TypeOf(field.Slot)} {ParameterOf(field)}")
            )}){Assigning(op.Fields, ParameterOf, PropertyOf)}
            """
        );

    /// <summary>The body of a method that only assigns.</summary>
    private static string Assigning(IReadOnlyList<Field> fields, Func<Field, string> to, Func<Field, string> from) =>
        fields switch
        {
            [] => " { }",
            [var only] => $" => {to(only)} = {from(only)};",
            _ => $" =>\n    ({Commas(fields.Select(to))}) = ({Commas(fields.Select(from))});",
        };

    /// <summary>Only a name without case can be that of a parameter too.</summary>
    private string PropertyOf(Field field) =>
        op.Fields.Any(each => ParameterOf(each) == Names.Of(field)) ? $"this.{Names.Of(field)}" : Names.Of(field);

    private void WriteWith()
    {
        string parameters = Commas(
            op.Fields.Select(field =>
                field.Slot.IsOptional
                    ? $"tk::FieldChange<{TypeOf(field.Slot)}> {ParameterOf(field)} = default"
                    : $"{TypeOf(field.Slot)}? {ParameterOf(field)} = null"
            )
        );
        string made = Factory(
            op,
            op.Fields.Select(field =>
                field.Slot.IsOptional
                    ? $"{ParameterOf(field)}.Or(this.{Names.Of(field)})"
                    : $"{ParameterOf(field)} ?? this.{Names.Of(field)}"
            )
        );
        string heading = $"""
            /// <summary>This term with other values for some fields; the same instance if nothing changes.</summary>
            public {Class} {Names.Own("With", Class)}({parameters})
            """;
        if (op.Phylum.IsShared)
        {
            File.Paragraph($"{heading} =>{(op.Fields.Count > 1 ? "\n    " : " ")}{made};");
            return;
        }

        string unchanged = string.Join(
            " && ",
            op.Fields.Select(field => Identical($"_made.{Names.Of(field)}", $"this.{Names.Of(field)}", field.Slot))
        );
        File.Member(heading, () =>
            File.Write($"{Class} _made = {made};\nreturn {unchanged} ? this : rt::Attributes.Copy(_made, this);")
        );
    }

    private void WriteFieldAccess()
    {
        List<string> boxed = [.. op.Fields.Select(field => Boxed($"this.{Names.Of(field)}", field.Slot))];
        string arms = string.Concat(boxed.SkipLast(1).Select((value, i) => $"{i} => {value}, "));
        File.Paragraph(
            $"{Override}object? __Field(int index) =>"
                + (arms is "" ? $" {boxed[0]};" : $"\n    index switch {{ {arms}_ => (object?){boxed[^1]} }};")
        );
    }
}
