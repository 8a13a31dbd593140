using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Rules;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Functions;

/// <summary>Writes the method that runs the rules of a function: the plain one, or the one that can wait.</summary>
internal sealed class FunctionRulesTemplate(SourceFile file, Function function, bool canWait)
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

    /// <summary>Whether the runtime's driver runs the plain method, there being no other.</summary>
    private bool IsDriven => !Plan.Recursion.IsDeep(function);

    public void Write()
    {
        string name = Names.Of(function);
        string parameters = Commas([
            "rt::Calls _c",
            .. function.Parameters.Select(each => $"{TypeOf(each.Slot)} {RootField(each)}"),
            .. IsDriven ? ["bool _isDriven = false"] : (string[])[],
        ]);
        string heading = canWait ? $"async rt::Resumable<{Result}> {name}_resume" : $"{Result} {name}_call";
        File.Member($"private static {heading}({parameters})", () =>
            File.Precede(canWait ? WriteRules : WritePlain, () => loops ? "Start:" : null)
        );
    }

    protected override CodeScope ScopeOf(Case rule) =>
        base.ScopeOf(rule) with { Caller = new(function, canWait && !HasSpan(rule), value => Local("var", value)) };

    /// <summary>A guard's local lasts through the rule, and a span cannot wait in the heap.</summary>
    private static bool HasSpan(Case rule) =>
        rule.Code.Any(code =>
            code.Locals.Any()
            && code.Tokens.Any(each => each.Text is "stackalloc" or "AsSpan" or "Span" or "ReadOnlySpan")
        );

    protected override string RootField(Field field) => $"_{Names.ParameterOf(field)}Arg";

    protected override string Whole() =>
        throw new InvalidOperationException("The arguments of a function are no term.");

    protected override void WriteBody(Bindings bindings)
    {
        Term result = bindings.Rule.Result!;
        Term.Apply? tail = Recursion.TailCallOf(bindings.Rule, function);
        if (tail is null || !TakesItsPlace(tail.Function))
        {
            string value = AsWritten(result, bindings);
            var place = new Field("result", function.Result, bindings.Rule.Span);
            File.Write($"return {WriterFor(bindings.Rule).Admitted(value, result, place)};");
            return;
        }

        bindings.Expose(AsWrittenTemplate.NamesSeenByHost(tail));
        List<string> arguments =
        [
            .. WriterFor(bindings.Rule)
                .Arguments(tail, tail.Function)
                .Zip(tail.Function.Parameters, (value, each) => Local(TypeOf(each.Slot), value)),
        ];
        string instead = $"{Later(tail.Function, arguments)}.Instead()";
        if (tail.Function != function)
        {
            string plain = $"{Names.Of(tail.Function)}_call({Commas(arguments.Prepend("_c"))})";
            File.Write($"return {(canWait ? instead : $"_isDriven ? {instead} : {plain}")};");
            return;
        }

        loops = true;
        if (canWait || IsDriven)
        {
            File.Write($"if ({(canWait ? "" : "_isDriven && ")}!_c.TryLoop()) return {instead};");
        }

        IEnumerable<string> moves = function.Parameters.Zip(arguments, (each, to) => $"{RootField(each)} = {to};");
        File.Write(string.Join('\n', moves.Append("goto Start;")));
    }

    /// <summary>Whether a tail call must leave no frame behind.</summary>
    private bool TakesItsPlace(Function callee) =>
        callee == function || ((canWait || IsDriven) && Plan.Recursion.LeadsBack(callee, function));

    private string Later(Function callee, IEnumerable<string> arguments) =>
        $"{Names.Of(callee)}_later({Commas(arguments.Prepend("_c"))})";

    private void WritePlain()
    {
        File.Write($"if ({(IsDriven ? "!_isDriven && " : "")}_c.Defers) return {OwnCall}.Run();");
        WriteRules();
    }

    /// <summary>What <c>{traverse}</c> does where no rule applies.</summary>
    private void WriteWalk(Function owner)
    {
        if (!canWait && owner == function && WriteMap())
        {
            return;
        }

        string phylum = TypeOf(owner.Result);
        string visit = owner.Walker == owner
            ? Call(owner, $"({phylum})_walk.Current")
            : $"_walk.Current is {phylum} _own ? {Call(owner, "_own")} : {Call(owner.Walker!, "_walk.Current")}";
        File.Paragraph(
            $"""
            var _walk = rt::Walk.To<{phylum}>({RootField(function.Parameters[0])});
            while (_walk.MoveNext()) _walk.Replace({visit});
            return ({Result})_walk.Result;
            """
        );

        string Call(Function callee, string child)
        {
            string arguments = Commas(["_c", child, .. function.Parameters.Skip(1).Select(RootField)]);
            return canWait ? $"await {Names.Of(callee)}_later({arguments})" : $"{Names.Of(callee)}_call({arguments})";
        }
    }

    /// <summary>Tries the quick way, and says whether that takes every operator.</summary>
    private bool WriteMap()
    {
        var map = new MapTemplate(File, function.Result.Phylum!);
        List<string> others = [.. function.Parameters.Skip(1).Select(RootField)];
        string arguments = Commas([others is [] ? "_s" : "_s._c", "_t", .. others.Select(each => $"_s.{each}")]);
        string call = $"{map.Method}({RootField(function.Parameters[0])}, ({Commas(others.Prepend("_c"))}), "
            + $"static (_t, _s) => {Names.Of(function)}_call({arguments}))";
        File.Paragraph(map.IsComplete ? $"return {call};" : $"if ({call} is {{ }} _mapped) return _mapped;");
        return map.IsComplete;
    }

    private void WriteRules()
    {
        WriteTree();
        if (!IsExhaustive && function.Traverses)
        {
            WriteWalk(function.Owner);
        }
        else if (!IsExhaustive)
        {
            File.Paragraph(
                function.Result.IsOptional ? "return null;" : $"throw rt::Calls.NoRule(\"{function.Name}\");"
            );
        }
    }
}
