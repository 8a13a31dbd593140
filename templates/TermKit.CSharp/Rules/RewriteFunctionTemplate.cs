using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Classes;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes an operator's function under a view: from normal fields to a normal result, without building the redex.
/// </summary>
internal sealed partial class RewriteFunctionTemplate(SourceFile file, RewriteViewTemplate view, Operator op)
    : MatchTemplate(file, op, view.View.CasesFor(op))
{
    private readonly BuilderTemplate builder = new(file, op);

    /// <summary>
    /// The locals for the equal parts of the current right-hand side, each of which is worked out once.
    /// </summary>
    private readonly Dictionary<string, string> computed = [];

    /// <summary>Whether some rule has a <see cref="TailPath"/>, so that every result goes into a hole.</summary>
    private readonly bool isGrowing = view.View.CasesFor(op).Any(rule => view.TailPathOf(rule, op) is not []);

    private bool loops;
    private bool stops;

    protected override View CurrentView => view.View;

    protected override IEnumerable<string> KeptFrom =>
        Spec.HasKept(Operator) ? [Operator.Phylum.IsShared ? Whole() : "_original"] : [];

    private string Unchanged => builder.Build(builder.Arguments, "_original");

    public void Write() =>
        File.Member(
            $"private static {ClassOf(Operator.Phylum)} {view.FunctionOf(Operator)}({builder.Parameters})",
            () =>
            {
                if (isGrowing)
                {
                    string type = ClassOf(Operator.Phylum);
                    File.Write($"{type} _head = null!;\nref {type} _hole = ref _head;");
                }

                // A loop that builds a term may share its end with another, so each round goes through the entry.
                WriteEntryIf(!isGrowing);
                File.Precede(
                    () =>
                    {
                        WriteEntryIf(isGrowing);
                        File.Precede(WriteTree, DeclareAsked);
                    },
                    () => loops ? "Start:" : null
                );
                if (stops || !IsExhaustive)
                {
                    File.Paragraph((stops ? "NoRule:\n" : "") + Return(Unchanged));
                }
            }
        );

    // Equal unshared redexes are still two, with two results, so they are never looked up.
    private void WriteEntryIf(bool isDue)
    {
        if (isDue)
        {
            bool isShared = Operator.Phylum.IsShared;
            File.If(
                isShared ? "_r.Defers(_original)" : "_r.Yields",
                Return(isShared ? $"_r.Defer<{ClassOf(Operator.Phylum)}>({Unchanged})" : Unchanged)
            );
        }
    }

    protected override string RootField(Field field) => builder.ArgumentOf(field);

    // Not through the builder, which would mark an unshared redex as normal.
    protected override string Whole()
    {
        string made = Factory(Operator, Operator.Fields.Select(field => Exposed(RootField(field), field.Slot)));
        string same = string.Concat(AreSubterms(Operator, RootField, "_original").Select(test => $" && {test}"));
        return Operator.Phylum.IsShared
            ? made
            : $"(_original is not null{same} ? _original : rt::Attributes.Copy({made}, _original))";
    }

    protected override string AreEqual(string left, string right, Slot slot) =>
        slot.Type is Phylum ? $"_r.{(slot.IsArray ? "SameAll" : "Same")}({left}, {right})" : Same(left, right, slot);

    protected override string Exposed(string value, Slot slot) => OperatorTemplate.Interned(value, slot, "_r");

    private static bool MayBeRedex(Term.Use use, Bindings bindings) =>
        use.Variable.IsMade || bindings.IsWhole(use.Variable);

    protected override void WriteBody(Bindings bindings)
    {
        Term result = bindings.Rule.Result!;
        computed.Clear();
        File.Write($"_r.Fire({view.NumberOf(bindings.Rule.Rule)});");
        bindings.Expose(AsWrittenTemplate.NamesSeenByHost(result));
        switch (result)
        {
            case Term.Use { Variable.IsMade: false } use:
                File.Write(bindings.IsWhole(use.Variable) ? Stop() : Return(bindings.Declare(use.Variable)));
                break;
            case Term.Construct when Matched(result, bindings.Rule) is { } matched:
                File.Write(Return(matched));
                break;
            case Term.Construct construct when Keeps(construct):
                WriteKeeping(construct, bindings);
                break;
            case Term.Construct { Fields: [] } construct when construct.Operator == Operator:
                File.Write(Stop());
                break;
            case Term.Construct construct when construct.Operator == Operator:
                List<string> fields = Fields(construct, bindings);
                if (bindings.Rule.MayReturnItsTerm)
                {
                    WriteStop(construct, fields);
                }

                WriteLoop(fields);
                break;
            case Term.Construct when view.TailPathOf(bindings.Rule, Operator) is [_, ..] tailPath:
                WriteGrowth(tailPath, bindings);
                break;
            case Term.Construct construct:
                File.Write(Return(view.Apply(construct.Operator, Fields(construct, bindings))));
                break;
            default:
                WriteHostResult(Host(result, bindings.Rule.Pattern.Slot, bindings));
                break;
        }
    }

    private string Return(string result) =>
        isGrowing ? $"_hole = {result};\nreturn _r.Close(_head, _hole);" : $"return {result};";

    /// <summary>
    /// Hangs the constructors of a <see cref="TailPath"/> into the hole, and loops for the hole that they leave.
    /// </summary>
    private void WriteGrowth(List<Term.Construct> tailPath, Bindings bindings)
    {
        string hole = "_hole";
        foreach (Term.Construct link in tailPath.SkipLast(1))
        {
            Field? open = TailPath.HoleOf(link.Operator);
            List<string> fields = link.InOrder((term, i) =>
                link.Operator.Fields[i] == open ? "null!" : Normal(term, link.Operator.Fields[i], bindings)
            );
            string node = NewLocal("t");
            File.Write($"var {node} = {view.Apply(link.Operator, fields)};\n{hole} = {node};");
            hole = $"_Hole{Names.StemOf(link.Operator)}({node})";
        }

        File.Write($"_hole = ref {hole};");
        WriteLoop(Fields(tailPath[^1], bindings));
    }

    private string IsSameTerm(IEnumerable<string> fields) =>
        string.Join(
            " && ",
            Operator
                .Fields.Zip(fields)
                .OrderBy(pair => pair.First.Slot.Type is Phylum)
                .Select(pair => AreEqual(pair.Second, RootField(pair.First), pair.First.Slot))
                .DefaultIfEmpty("true")
        );

    /// <summary>
    /// Ends the rewriting if the right-hand side is the redex as it is written, not just once it is normal.
    /// </summary>
    private void WriteStop(Term.Construct result, List<string> fields)
    {
        IEnumerable<string> shapes = result
            .Fields.Zip(Operator.Fields, (term, field) => HasShape(RootField(field), term))
            .SelectMany(tests => tests);
        File.If(string.Join(" && ", shapes.Append(IsSameTerm(fields))), Stop());
    }

    private List<string> HasShape(string value, Term term)
    {
        if (term is not Term.Construct { Operator: var inner } construct)
        {
            return [];
        }

        string node = NewLocal("n");
        return
        [
            $"{value} is {ClassOf(inner)} {node}",
            .. inner
                .Fields.Zip(construct.Fields)
                .SelectMany(pair => HasShape($"{node}.{Names.Of(pair.First)}", pair.Second)),
        ];
    }

    private void WriteLoop(List<string> fields)
    {
        loops = true;
        File.Write(
            string.Concat(builder.Arguments.Zip(fields, (argument, value) => $"{argument} = {value};\n"))
                + $"_original = null;\n{(isGrowing ? "" : $"if (_r.IsUnwinding) {Stop()}\n")}goto Start;"
        );
    }

    private string Stop()
    {
        stops = true;
        return "goto NoRule;";
    }

    private bool Keeps(Term.Construct construct) =>
        !construct.Operator.Phylum.IsShared && Spec.HasKept(construct.Operator) && Spec.HasKept(Operator);

    /// <summary>
    /// A node that keeps attributes is made even if it is a redex, so that it can hand them on in turn.
    /// </summary>
    private string Keeping(Term.Construct construct, Bindings bindings)
    {
        Operator made = construct.Operator;
        IEnumerable<string> fields = Fields(construct, bindings)
            .Zip(made.Fields, (value, field) => Exposed(value, field.Slot));
        return WriterFor(bindings.Rule).Kept(Factory(made, fields), made);
    }

    private void WriteKeeping(Term.Construct construct, Bindings bindings)
    {
        if (construct.Operator == Operator)
        {
            WriteHostResult(Local(construct.Slot!, Keeping(construct, bindings)));
        }
        else
        {
            File.Write(Return(view.Visit(Keeping(construct, bindings), new Slot(Operator.Phylum))));
        }
    }

    private void WriteHostResult(string result)
    {
        string node = NewLocal("n");
        string visited = view.Visit($"rt::Values.Require({result}, \"result\")", new Slot(Operator.Phylum));
        string isSame = IsSameTerm(Operator.Fields.Select(field => $"{node}.{Names.Of(field)}"));
        File.Write(Return($"{result} is {ClassOf(Operator)} {node} && {isSame} ? {result} : {visited}"));
    }

    private List<string> Fields(Term.Construct construct, Bindings bindings) =>
        construct.InOrder((term, i) => Normal(term, construct.Operator.Fields[i], bindings));

    /// <summary>
    /// Writes what it takes to work out a part of a right-hand side, and gives a local or a constant with its normal
    /// form.
    /// </summary>
    private string Normal(Term term, Field field, Bindings bindings)
    {
        Slot slot = field.Slot;
        switch (term)
        {
            case Term.Use use:
                string variable = bindings.Declare(use.Variable);
                return MayBeRedex(use, bindings) ? Local(slot, view.Visit(variable, use.Slot!))
                    : use.Slot!.Type != slot.Type ? Local(slot, Admitted(variable, field))
                    : variable;
            case Term.Constant constant:
                return Literal(constant.Value, constant.Type);
            case Term.Construct when Matched(term, bindings.Rule) is { } matched:
                return Local(term.Slot!, matched);
            case Term.Construct construct when Keeps(construct):
                return Local(term.Slot!, view.Visit(Keeping(construct, bindings), term.Slot!));
            case Term.Construct construct:
                string call = view.Apply(construct.Operator, Fields(construct, bindings));
                return !construct.Operator.Phylum.IsShared || CurrentView.IsVolatile
                    ? Local(term.Slot!, call)
                    : computed.GetValueOrDefault(call) ?? (computed[call] = Local(term.Slot!, call));
            case Term.Array array:
                List<string> elements = array.InOrder((part, i) =>
                    array.Elements[i].IsSpread
                        ? Normal(AsArray(part, slot), field.Holding(slot), bindings)
                        : Normal(part, field.Holding(slot.Single), bindings)
                );
                return Local(slot, ArrayOf(slot, elements.Zip(array.Elements.Select(each => each.IsSpread))));
            default:
                string value = Host(term, slot, bindings);
                string normal = view.Visit(Admitted(value, field), slot);
                return normal == value ? value : Local(slot, normal);
        }
    }

    /// <summary>What C# spreads may be any sequence, unless it takes its type from its place.</summary>
    private static Term AsArray(Term spread, Slot slot) =>
        spread is Term.Call or Term.Host { Code.Tokens: not [{ Text: "[" or "default" }, ..] }
            ? new Term.Copy(spread, slot)
            : spread;

    private static string Admitted(string value, Field field) =>
        FactoryTemplate.Admitted(value, field, field.Name ?? field.Slot.Type.Name);

    private string Host(Term term, Slot slot, Bindings bindings) => Local(slot, AsWritten(term, bindings));

    private string Local(Slot slot, string value) => Local(TypeOf(slot), value);
}
