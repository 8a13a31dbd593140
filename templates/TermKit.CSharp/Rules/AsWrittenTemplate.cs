using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.CSharp.Classes;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes a term that is built as it is written, not rewritten: the right-hand side of a function's rule, or a part of
/// a rewrite rule's that C# works out.
/// </summary>
internal sealed class AsWrittenTemplate(
    SourceFile file,
    View? view,
    CodeScope scope,
    Func<string, string> newLocal,
    IEnumerable<string> keptFrom
) : Template(file)
{
    /// <summary>The names that the user's C# is given, and that must therefore not be drafts.</summary>
    public static IEnumerable<string> NamesSeenByHost(Term term, bool isInHost = false) =>
        term switch
        {
            Term.Use use => isInHost ? [use.Variable.Name] : [],
            Term.Host host => host.Code.Visible,
            _ => term.Parts.SelectMany(part =>
                NamesSeenByHost(part, isInHost || term is not (Term.Construct or Term.Array))
            ),
        };

    /// <summary>An expression for a term. Before it come the loops that it needs, if any.</summary>
    public string Write(Term term) =>
        term switch
        {
            Term.Use use => CodeScope.LocalFor(use.Variable.Name),
            Term.Constant constant => Literal(constant.Value, constant.Type),
            Term.Construct construct => Kept(Factory(construct.Operator, WriteParts(term)), construct.Operator),
            Term.Array array => WriteArray(array),
            Term.Copy { Type.Phylum: { } list } copy => ListOf(list, $"[.. {Write(copy.Source)}]"),
            Term.Copy copy => $"({TypeOf(copy.Type)})[.. {Write(copy.Source)}]",
            Term.Host { Code.Tokens: [{ Text: "throw" }, ..], Slot: { } slot } host =>
                $"(true ? {Embed(host.Code, scope)} : default({TypeOf(slot)})!)",
            Term.Host host => host.Code.Tokens.Count == 1 ? Embed(host.Code, scope) : $"({Embed(host.Code, scope)})",
            Term.Concat => $"rt::Kimwitu.concat({Commas(WriteParts(term))})",
            Term.Rewrite rewrite => WriteRewrite(Write(rewrite.Target), rewrite.View ?? view),
            Term.Apply apply => Call(apply.Function, Arguments(apply, apply.Function)),
            Term.Map map => WriteMap(map),
            _ => WriteCall((Term.Call)term),
        };

    /// <summary>The type of a local for a term.</summary>
    public string TypeOf(Term term) =>
        term.Slot is not { } slot ? "var" : TypeOf(slot) + (term.MayBeNull && !slot.IsOptional ? "?" : "");

    /// <summary>
    /// The arguments of a call, made fit for the parameters as far as the spec does not show that they are.
    /// </summary>
    public List<string> Arguments(Term call, Function function) =>
        [
            .. WriteParts(call)
                .Zip(call.Parts, function.Parameters)
                .Select(
                    (each, i) =>
                        (call as Term.Map)?.Position == i ? each.First : Admitted(each.First, each.Second, each.Third)
                ),
        ];

    public string Admitted(string value, Term term, Field place) =>
        term is Term.Host or Term.Call || (place.Slot.Type == Atom.NoCaseString && term.Slot?.Type != Atom.NoCaseString)
            ? FactoryTemplate.Admitted(value, place, place.Name ?? place.Slot.Type.Name, TypeOf(place.Slot.Single))
            : value;

    /// <summary>A new node with the attributes that it keeps.</summary>
    public string Kept(string made, Operator op) =>
        op.Phylum.IsShared || !Spec.HasKept(op)
            ? made
            : keptFrom.Reverse().Aggregate(made, (node, source) => $"_Keep({node}, {source})");

    /// <summary>Effects keep their written order. So parts are stored if they stand before a loop.</summary>
    private List<string> WriteParts(Term term)
    {
        List<Term> parts = [.. term.Parts];
        bool isReordered = !term.Order.SequenceEqual(term.Order.Order());
        int loop = parts.FindLastIndex(part => part.All().Any(each => each is Term.Map));
        int stored = isReordered && loop >= 0 ? parts.Count : loop;
        List<string> values = term.InOrder((part, i) =>
            i < stored && part is not Term.Host { Slot: null, Code.Tokens.Count: 1 }
                ? Stored(Write(part), part)
                : Write(part)
        );
        if (isReordered && loop < 0)
        {
            WorkOutFirst([.. term.Order.Where(i => parts[i] is not (Term.Use or Term.Constant))], parts, values);
        }

        return values;
    }

    /// <summary>Has the first of some values assign them all in a given order, within the expression.</summary>
    private void WorkOutFirst(List<int> order, List<Term> parts, List<string> values)
    {
        if (order.SequenceEqual(order.Order()))
        {
            return;
        }

        List<string> assignments = [];
        foreach (int i in order)
        {
            string local = newLocal("t");
            File.Write($"{TypeOf(parts[i])} {local};");
            assignments.Add($"{local} = {values[i]}");
            values[i] = local;
        }

        values[order.Min()] = $"({Commas(assignments)}).Item{order.IndexOf(order.Min()) + 1}";
    }

    private string Stored(string value, Term term)
    {
        if (term is Term.Use or Term.Constant or Term.Map or Term.Array { Slot: null })
        {
            return value;
        }

        string local = newLocal("t");
        File.Write($"{TypeOf(term)} {local} = {value};");
        return local;
    }

    private string Call(Function function, IEnumerable<string> arguments)
    {
        (string opening, string closing, bool isStored) = Caller.Around(function, scope, Plan);
        string call = opening + Commas(arguments) + closing;
        return isStored ? scope.Caller!.Store(call) : call;
    }

    public string ListOf(Phylum list, string elements) =>
        $"{RootOf(list.Home)}{Names.Of(list)}.{Names.Own("Create", Names.Of(list))}({elements})";

    private string WriteArray(Term.Array array)
    {
        // What C# spreads may be any sequence.
        IEnumerable<(string Value, bool)> parts = array.Elements.Zip(WriteParts(array), (each, value) =>
            each is { IsSpread: true, Term: not (Term.Host or Term.Call) } && array.Slot is not null
                ? (value, true)
                : ((each.IsSpread ? ".. " : "") + value, false)
        );
        return array.Slot is null ? $"[{Commas(parts.Select(part => part.Value))}]" : ArrayOf(array.Slot, parts);
    }

    private string WriteRewrite(string target, View? under) =>
        view is { Reduces: true } ? $"_r.Rewrite({target}, {ViewOf(under!)})" : $"{target}.Rewrite({ViewOf(under!)})";

    private AsWrittenTemplate Within(bool isArgument) =>
        new(File, view, scope with { IsArgument = scope.IsArgument || isArgument }, newLocal, keptFrom);

    private string WriteMap(Term.Map map)
    {
        List<string> arguments = [.. Arguments(map, map.Function).Zip(map.Arguments, Stored)];
        (string source, string element, string result) = (arguments[map.Position], newLocal("e"), newLocal("t"));
        arguments[map.Position] = FactoryTemplate.Lowered(element, map.Function.Parameters[map.Position].Slot);
        (string opening, string closing, _) = Caller.Around(map.Function, scope with { IsArgument = false }, Plan);
        string call = opening + Commas(arguments) + closing;
        if (map.Arguments[map.Position].Slot!.IsOptional)
        {
            File.Write($"{TypeOf(map)} {result} = {source} is {{ }} {element} ? {call} : null;");
            return result;
        }

        (string results, string count, string value) = (newLocal("a"), newLocal("i"), newLocal("v"));
        File.Write($"var {results} = new {TypeOf(map.Type.Element!)}[{source}.Count];\nint {count} = 0;");
        File.Block($"foreach (var {element} in {source})", () =>
            File.Write(
                map.MayFail
                    ? $"if ({call} is not {{ }} {value}) break;\n{results}[{count}++] = {value};"
                    : $"var {value} = {call};\n{results}[{count}++] = {value};"
            )
        );
        string whole = map.Type.Phylum is { } list ? ListOf(list, results) : Unboxed(results, map.Type);
        File.Write($"{TypeOf(map)} {result} = {(map.MayFail ? $"{count} < {results}.Length ? null : " : "")}{whole};");
        return result;
    }

    private Member MemberOf(Term? term) =>
        term switch
        {
            Term.Use use => Member.Of(use.Variable),
            Term.Call { IsArrow: true, Arguments: null } call => MemberOf(call.Target).Then(call.Member.Text, Names),
            _ => Member.Unknown,
        };

    private string WriteCall(Term.Call call)
    {
        string name = call.Member.Text;
        List<string> parts = Within(isArgument: call.Arguments is not null).WriteParts(call);
        string target = call.Target is null ? "" : parts[0] + ".";
        if (call is { IsArrow: true, Arguments: [] } && CodeTranslator.PropertyFor(name) is { } property)
        {
            return target + File.Locate(call.Member.Span, property);
        }

        if (call is { IsArrow: true, Arguments: null })
        {
            return MemberOf(call).Name is [_, ..] field ? target + File.Locate(call.Member.Span, field) : target[..^1];
        }

        string member = call.IsArrow ? CodeTranslator.MethodFor(name) : Identifiers.Escape(name);
        List<string> arguments = [.. parts.TakeLast(call.Arguments?.Count ?? 0)];
        foreach ((int i, Name label) in call.Labels.Index())
        {
            Index at = ^(call.Labels.Count - i);
            arguments[at] = $"{File.Locate(label.Span, Identifiers.Escape(label.Text))}: {arguments[at]}";
        }

        string callee = target + File.Locate(call.Member.Span, member);
        return call.Arguments is null ? callee : $"{callee}({Commas(arguments)})";
    }
}
