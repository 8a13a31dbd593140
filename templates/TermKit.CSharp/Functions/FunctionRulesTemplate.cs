using TermKit.Compiler.Model;
using TermKit.CSharp.Rules;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Functions;

/// <summary>Writes the method that runs the rules of a function, with its calls made in one of the two ways.</summary>
internal sealed class FunctionRulesTemplate(SourceFile file, Function function, Calling calling)
    : MatchTemplate(file, function.Signature, function.Cases)
{
    private bool loops;

    protected override View? CurrentView => null;

    protected override bool IsPure => !function.IsVolatile;

    protected override IEnumerable<string> KeptFrom
    {
        get
        {
            // An argument that surely has them all leaves nothing to take from those after it.
            List<Field> sources =
            [
                .. function.Parameters.Where(each => each.Slot.Phylum?.Operators.Exists(Spec.HasKept) == true),
            ];
            int sure = sources.FindIndex(each =>
                !each.Slot.IsOptional && Spec.KeptOf(each.Slot.Phylum!.Attributes).Count() == Spec.Kept.Count
            );
            return sources.Take(sure < 0 ? sources.Count : sure + 1).Select(RootField);
        }
    }

    private string Result => TypeOf(function.Result);

    private string OwnCall => Later(function, function.Parameters.Select(RootField));

    public void Write()
    {
        if (calling == Calling.Direct)
        {
            string parameters = Commas([
                "rt::Calls _c",
                .. function.Parameters.Select(each => $"{TypeOf(each.Slot)} {RootField(each)}"),
            ]);
            File.Member($"private static {Result} {Names.Of(function)}_call({parameters})", () =>
                File.Precede(WriteDirect, () => loops ? "Start:" : null)
            );
            return;
        }

        File.Member(
            $"private static async rt::Resumable<{Result}> {Names.Of(function)}_resume"
                + "(rt::Calls _c, object?[] _arguments)",
            () =>
            {
                foreach ((int i, Field parameter) in function.Parameters.Index())
                {
                    File.Write($"var {RootField(parameter)} = {Unboxed($"_arguments[{i}]", parameter.Slot)};");
                }

                File.Precede(WriteRules, () => loops ? "Start:" : null);
            }
        );
    }

    protected override CodeScope ScopeOf(Case rule) => base.ScopeOf(rule) with { Calling = calling };

    protected override string RootField(Field field) => $"_{Names.ParameterOf(field)}Arg";

    protected override string Whole() =>
        throw new InvalidOperationException("The arguments of a function are no term.");

    protected override void WriteBody(Bindings bindings)
    {
        Term result = bindings.Rule.Result!;
        if (
            result is not Term.Apply tail
            || tail.Function.Home != Spec
            || tail.Slot!.Required != function.Result.Required
        )
        {
            string value = AsWritten(result, bindings);
            var place = new Field("result", function.Result, bindings.Rule.Span);
            File.Write($"return {WriterFor(bindings.Rule).Admitted(value, result, place)};");
        }
        else if (tail.Function == function)
        {
            WriteLoop(tail, bindings);
        }
        else
        {
            File.Write(
                calling == Calling.Direct
                    ? $"return {AsWritten(tail, bindings)};"
                    : $"return {Later(tail.Function, ArgumentsOf(tail, bindings))}.Instead();"
            );
        }
    }

    private string Later(Function callee, IEnumerable<string> arguments) =>
        $"{Names.Of(callee)}_later({Commas(arguments.Prepend("_c"))})";

    private List<string> ArgumentsOf(Term.Apply call, Bindings bindings)
    {
        bindings.Expose(AsWrittenTemplate.NamesSeenByHost(call));
        return WriterFor(bindings.Rule).Arguments(call, call.Function);
    }

    private void WriteDirect()
    {
        File.Block("if (_c.Defers)", () => File.Write($"return {OwnCall}.Run();"));
        WriteRules();
    }

    private void WriteRules()
    {
        WriteTree();
        if (!IsExhaustive)
        {
            File.Paragraph(
                function.Result.IsOptional ? "return null;" : $"throw rt::Calls.NoRule(\"{function.Name}\");"
            );
        }
    }

    private void WriteLoop(Term.Apply call, Bindings bindings)
    {
        loops = true;
        List<string> values =
        [
            .. ArgumentsOf(call, bindings).Zip(function.Parameters, (value, each) => Local(TypeOf(each.Slot), value)),
        ];
        File.Write(
            string.Concat(function.Parameters.Zip(values, (each, value) => $"{RootField(each)} = {value};\n"))
                + (
                    calling == Calling.Direct
                        ? "goto Start;"
                        : $"if (_c.TryLoop()) goto Start;\nreturn {OwnCall}.Instead();"
                )
        );
    }
}
