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

    public static void WriteAll(SourceFile file)
    {
        List<Function> functions = [.. file.Plan.Spec.Functions.Values];
        file.Member($"{file.Access} static partial class {Names.Factories}", () =>
        {
            foreach (Function function in functions)
            {
                new FunctionTemplate(file, function).WriteEntry();
                function.WithWalker.ToList().ForEach(each => new FunctionTemplate(file, each).WriteRules());
            }
        });
        file.Member("internal static class _Functions", () =>
            functions.ForEach(function => new FunctionTemplate(file, function).WriteDescription())
        );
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
        IEnumerable<string> unboxed = function.Parameters.Select((each, i) => $"({TypeOf(each.Slot)})_a[{i}]!");
        string rules = $"rt::Resumable.Of({Name}_call({Commas(["_c", .. unboxed, "true"])}))";
        if (Plan.Recursion.IsDeep(function))
        {
            new FunctionRulesTemplate(File, function, canWait: true).Write();
            rules = $"{Name}_resume({Commas(unboxed.Prepend("_c"))})";
        }

        string parameters = Commas(
            function.Parameters is [] ? ["rt::Calls _c"] : ["rt::Calls _c", ParametersOf(function.Signature)]
        );
        string boxed = Commas(function.Parameters.Select(ParameterOf));
        File.Paragraph(
            $"""
            private static rt::DeferredCall<{TypeOf(function.Result)}> {Name}_later({parameters}) =>
                new(_c, "{function.Name}", {Bool(function.IsVolatile)}, static (_c, _a) => {rules}, [{boxed}]);
            """
        );
    }

    /// <summary>Only the tool looks for this, so trimming removes it.</summary>
    private void WriteDescription()
    {
        var schema = new SchemaTemplate(File);
        string arguments = Commas(function.Parameters.Select((each, i) => Unboxed($"_f[{i}]", each.Slot)));
        string call = Boxed($"ns::{Names.Factories}.{Name}({arguments})", function.Result);
        string fields = Wrapped(
            function
                .Parameters.Select(each => schema.Describe(Names.KeyOf(each), each.Slot))
                .Prepend(schema.Describe("result", function.Result))
        );
        File.Paragraph(
            $"internal static rt::FunctionInfo {Name}_info => new(_Schema._all, \"{function.Name}\",\n"
                + $"    static _f => {call},{fields});"
        );
    }
}
