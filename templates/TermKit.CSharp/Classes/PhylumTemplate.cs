using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Classes;

/// <summary>Writes a phylum's class, and has its operators and its means of dispatch written.</summary>
internal sealed class PhylumTemplate(SourceFile file, Phylum phylum) : Template(file)
{
    private readonly DispatchTemplate dispatch = new(file, phylum);

    private string Class => ClassOf(phylum);

    public static string LabelFieldOf(Selector selector, Names names) => $"__{names.Of(selector)}";

    public void Write()
    {
        bool isOneClass = Names.IsOneClass(phylum);
        string? doc = phylum.Doc ?? (isOneClass ? phylum.Operators[0].Doc : null);
        string remarks = phylum.UnsharedBy is var (owner, field)
            ? $"\n/// <remarks>It is not shared, since the field <c>{Names.KeyOf(field)}</c> of <c>{owner}</c> holds "
                + $"the unshared <c>{field.Slot.Type}</c>.</remarks>"
            : "";
        File.Paragraph(
            $"""
            {Summary(
                doc,
                phylum.Element is { } each ? $"A list of <c>{each}</c>." : $"The phylum <c>{phylum}</c>."
            )}{remarks}
            [sys::Text.Json.Serialization.JsonConverter(typeof(rt::TermJsonConverter<{Class}>))]
            """
        );
        string bases = $"tk::TermNode<{Class}>, rt::IPhylum";
        if (phylum.Element is { } element)
        {
            File.Write(
                $"[sys::Runtime.CompilerServices.CollectionBuilder(typeof({Class}), \"{Names.Own("Create", Class)}\")]"
            );
            bases = $"tk::TermList<{Class}, {TypeOf(element)}>, rt::IListPhylum<{Class}, {TypeOf(element)}>";
        }

        File.Block($"{File.Access} {(isOneClass ? "sealed" : "abstract")} partial class {Class} : {bases}", () =>
        {
            WriteConstruction(isOneClass);
            WriteMembers();
        });
        foreach (Operator op in isOneClass ? [] : phylum.Operators)
        {
            new OperatorTemplate(File, op).WriteClass();
        }

        dispatch.WriteTypes();
    }

    private void WriteConstruction(bool isOneClass)
    {
        if (isOneClass)
        {
            new OperatorTemplate(File, phylum.Operators[0]).WriteMembers();
        }
        else if (phylum.Element is { } element)
        {
            WriteListConstruction(TypeOf(element));
        }
        else
        {
            File.Paragraph(
                $$"""
                {{OperatorTemplate.OnlyForFactories}}
                private protected {{Class}}(int tag, rt::Stamp stamp) : base(tag, stamp) { }
                """
            );
        }
    }

    /// <summary>Only an array can take any number of arguments before C# 13.</summary>
    private string Creation(string element)
    {
        string method = $"public static {Class} {Names.Own("Create", Class)}";
        return File.Options.CSharp >= 13
            ? $"{method}(params sys::ReadOnlySpan<{element}> elements) => __Build(elements);"
            : $"""
                {method}(sys::ReadOnlySpan<{element}> elements) => __Build(elements);

                /// <summary>The list of these elements.</summary>
                {method}(params {element}[] elements) => __Build(elements);
                """;
    }

    private void WriteListConstruction(string element) =>
        File.Paragraph(
            $$"""
            {{OperatorTemplate.OnlyForFactories}}
            private protected {{Class}}(rt::Stamp stamp) : base(stamp) { }

            {{OperatorTemplate.OnlyForFactories}}
            private protected {{Class}}({{element}} head, {{Class}} tail, rt::Stamp stamp) : base(head, tail, stamp) { }

            /// <summary>The list of these elements. Collection expressions call this.</summary>
            {{Creation(element)}}

            static {{Class}} rt::IListPhylum<{{Class}}, {{element}}>.Nil() => {{Factory(phylum.Nil, [])}};

            static {{Class}} rt::IListPhylum<{{Class}}, {{element}}>.Cons({{element}} head, {{Class}} tail) =>
                {{Factory(phylum.Cons, ["head", "tail"])}};
            """
        );

    private void WriteMembers()
    {
        if (!Names.IsOneClass(phylum))
        {
            new AttributesTemplate(File, phylum).Write(phylum.Attributes, phylum.Initializers);
        }

        dispatch.WriteMembers();
        string released = Names.Own("OnReleased", Class);
        File.Paragraph(
            $"""
            /// <summary>Runs when the last strong handle to this term is disposed.</summary>
            partial void {released}();

            {Override}sealed void __Released() => {released}();

            {Override}sealed tk::PhylumInfo __Phylum => _Schema.{Class};

            static tk::PhylumInfo rt::IPhylum.Phylum => _Schema.{Class};
            """
        );
        foreach (Selector selector in Spec.Selectors.Where(selector => Plan.Selectors[selector].Phyla.Contains(phylum)))
        {
            File.Paragraph(
                $"""
                {Hidden}
                [sys::Diagnostics.DebuggerBrowsable(sys::Diagnostics.DebuggerBrowsableState.Never)]
                internal long {LabelFieldOf(selector, Names)};
                """
            );
        }
    }
}
