using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Classes;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Functions;

/// <summary>
/// Writes a function: its public method, and its rules as a plain recursion. If that can be deep, the rules come again
/// as a method that waits in the heap, for when the runtime has to remember results or spare the stack.
/// </summary>
internal sealed class FunctionTemplate(SourceFile file, Function function) : Template(file)
{
    private string Name => Names.Of(function);

    private string Arguments => Commas(function.Parameters.Select(ParameterOf).Prepend("_c"));

    public void Write()
    {
        File.Member($"// The function {function.Name}.\n{File.Access} static partial class {Names.Factories}", () =>
        {
            WriteEntry();
            function.WithWalker.ToList().ForEach(each => new FunctionTemplate(File, each).WriteRules());
        });
        WriteDescription();
    }

    private void WriteEntry()
    {
        AllowName(Name);
        string summary = Summary(
            function.Signature.Doc,
            $"The function <c>{Xml(function.Signature.Signature)}: {function.Result}</c>."
        );
        File.Member(
            $"{summary}\npublic static {TypeOf(function.Result)} {Name}({ParametersOf(function.Signature)})",
            () =>
            {
                new FactoryTemplate(File, function.Signature).WriteAdmission();
                File.Write($"using rt::Calls _c = rt::Calls.Enter();\nreturn {Name}_call({Arguments});");
            }
        );
    }

    private void WriteRules()
    {
        new FunctionRulesTemplate(File, function, canWait: false).Write();
        IEnumerable<string> unboxed = function.Parameters.Select((each, i) => $"({TypeOf(each.Slot)})_a[{i}]");
        string rules = $"static (_c, _a) => rt::Resumable.Of({Name}_call({Commas(["_c", .. unboxed, "true"])}))";
        if (Plan.Recursion.IsDeep(function))
        {
            new FunctionRulesTemplate(File, function, canWait: true).Write();
            rules = $"{Name}_resume";
        }

        string parameters = Commas(
            function.Parameters is [] ? ["rt::Calls _c"] : ["rt::Calls _c", ParametersOf(function.Signature)]
        );
        string boxed = Commas(function.Parameters.Select(ParameterOf));
        File.Paragraph(
            $"""
            private static rt::DeferredCall<{TypeOf(function.Result)}> {Name}_later({parameters}) =>
                new(_c, "{function.Name}", isVolatile: {Bool(function.IsVolatile)}, {rules}, [{boxed}]);
            """
        );
    }

    /// <summary>Only the tool looks for this, so trimming removes it.</summary>
    private void WriteDescription()
    {
        var schema = new SchemaTemplate(File);
        string arguments = Commas(function.Parameters.Select((each, i) => Unboxed($"_f[{i}]", each.Slot)));
        string call = $"{Names.Factories}.{Name}({arguments})";
        string fields = string.Concat(
            function
                .Parameters.Select(each => schema.Describe(Names.KeyOf(each), each.Slot))
                .Prepend(schema.Describe("result", function.Result))
                .Select(field => $",\n    {field}")
        );
        File.Member("internal static partial class _Functions", () =>
            File.Write(
                $"internal static rt::FunctionInfo {Name}_info => new(_Schema._all, \"{function.Name}\",\n"
                    + $"    static _f => {Boxed("ns::" + call, function.Result)}{fields});"
            )
        );
    }
}
