using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Selectors;

/// <summary>Writes how a selector reads someone else's tree, from the adapter directives.</summary>
internal sealed class AdapterTemplate(SourceFile file, Selector selector) : SelectorPart(file, selector)
{
    private Code NodeType => Selector[Setting.INodeType]!;

    private Code? Adapter => Selector[Setting.INodeAdapter];

    private string OpcodeType => Selector[Setting.OpcodeType] is { } type ? TypeOf(type) : "int";

    public void Write()
    {
        string tree = $"rt::ForeignTree<{AnyNodeType}, {OpcodeType}>";
        bool hasAnnotations = Selector.File.Hooks.ContainsKey(Hook.GetAnnotation);
        File.Paragraph(
            $"""
            private {tree}? __tree;

            private rt::ForeignNode __Mirror({AnyNodeType} node) => (__tree ??= new(
                __Opcodes.All, __{Hook.GetINodeOperator}, __{Hook.GetINodeCount}, __{Hook.GetINodeChild}, {(
                hasAnnotations ? $"__{Hook.GetAnnotation}, __{Hook.SetAnnotation}" : "null, null"
            )}))
                .Mirror(node);
            """
        );
        WriteOpcodes();
        if (Adapter is not null && !IsBuiltIn(Adapter))
        {
            File.Paragraph(
                $"private readonly tk::INodeAdapter<{AnyNodeType}, {OpcodeType}> __adapter =\n"
                    + $"    new {TypeOf(Adapter)}();"
            );
        }

        WriteHook(Hook.GetINodeOperator, OpcodeType, null, ("GetOperator", "Type"));
        WriteHook(Hook.GetINodeCount, "int", null, ("GetArity", "ChildCount"));
        WriteHook(Hook.GetINodeChild, AnyNodeType, "int", ("GetNthChild", "GetChild(index)"));
        if (hasAnnotations)
        {
            WriteHook(Hook.GetAnnotation, "object?", null, default);
            WriteHook(Hook.SetAnnotation, "void", "object", default);
        }
    }

    // The adapters that come with JBurg.
    private static bool IsBuiltIn(Code adapter) => adapter.Text.StartsWith("jburg.", StringComparison.Ordinal);

    /// <summary>
    /// A class nested in the selector sees its constants. Implementing the interfaces brings theirs into scope too.
    /// </summary>
    private void WriteOpcodes() =>
        File.Member(
            "private interface __Opcodes"
                + string.Concat(
                    Selector
                        .File.Interfaces.DistinctBy(type => type.Canonical)
                        .Select((type, i) => $"{(i == 0 ? " :" : ",")} {Embed(type, CodeScope.Plain)}")
                ),
            () =>
                File.Block(
                    $"static ({OpcodeType}, string)[] All =>",
                    () => Selector.Foreign!.Operators.ForEach(op => File.Write($"({OpcodeOf(op)}, {Quote(op.Name)}),")),
                    "];",
                    "["
                )
        );

    private string OpcodeOf(Operator op)
    {
        string name = string.Join('.', op.Name.Split('.').Select(Identifiers.Escape));
        return Selector[Setting.OpcodeType]?.Text switch
        {
            "string" => Quote(op.Name),
            null or "int" or "long" or "short" or "byte" or "uint" or "ushort" or "char" => File.Locate(op.Span, name),
            string type => $"{type}.{File.Locate(op.Span, name)}",
        };
    }

    private void WriteHook(Hook hook, string result, string? secondType, (string Standard, string Antlr) member)
    {
        HookSyntax? given = Selector.File.Hooks.GetValueOrDefault(hook);
        string[] names = [.. (given?.Parameters ?? ["node", "index"]).Select(Identifiers.Escape)];
        string method = given is null ? $"__{hook}" : File.Locate(given.Span, $"__{hook}");
        string second = secondType is null ? "" : $", {secondType} {names[1]}";
        string heading = $"private {result} {method}({AnyNodeType} {names[0]}{second})";
        if (given is not null)
        {
            WriteMethod(heading, given.Body, CodeScope.Plain);
            return;
        }

        string index = secondType is null ? "" : "index";
        string call =
            Adapter is not null && !IsBuiltIn(Adapter)
                ? $"__adapter.{member.Standard}(node{(index is "" ? "" : ", index")})"
            : Adapter?.Text.Contains("Antlr", StringComparison.Ordinal) == true ? $"node.{member.Antlr}"
            : $"node.{member.Standard}({index})";
        call = File.Locate((Adapter ?? NodeType).Span, call);
        File.Paragraph($"{heading} =>\n    {(secondType is null ? call : $"({NodeType.Text}){call}!")};");
    }
}
