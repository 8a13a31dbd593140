using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes an unparse view: a method for each phylum that has rules, which calls one for each operator.
/// The runtime prints the rest by the default rule.
/// </summary>
internal sealed class UnparseViewTemplate(SourceFile file, View view) : Template(file)
{
    public const string Printer = View.Printer;

    public View View => view;

    /// <summary>The view object, inside this view's own methods.</summary>
    public string Self => view.HasState ? View.Current : ViewOf(view);

    private bool HasPrecedence => view.Precedence.Count > 0;

    /// <summary>Whether the default rule must hand the neighbours' precedence on to an operator's only field.</summary>
    public bool IsTransparent(Operator op) => HasPrecedence && op.Fields is [{ Slot.Phylum: not null }];

    /// <summary>
    /// Whether the default rule is written out. The runtime's would box a number, and each collection that garbage
    /// brings on must walk the whole stack of a deep term.
    /// </summary>
    public bool HasOwnDefault(Operator op) => IsTransparent(op) || op.Fields.Any(field => field.Slot.Atom == Atom.Int);

    /// <summary>The statements that print a term to which no rule applies.</summary>
    public IEnumerable<string> DefaultRule(Operator op, string term)
    {
        (string left, string right) = IsTransparent(op) ? ("_left", "_right") : ("0", "0");
        return HasOwnDefault(op)
            ? op.Fields.Select(field => Print($"{term}.{Names.Of(field)}", field.Slot, Self, left, right))
            : [$"{Printer}.Fields(_term, {Self});"];
    }

    public string MethodOf(Operator op) => $"{Names.Of(view)}_{Names.StemOf(op)}";

    public string ParametersFor(string termType) =>
        Commas([
            $"rt::Printer {Printer}",
            $"{termType} _term",
            .. Extras($"{(view.HasState ? Names.ClassOf(view) : "")} {View.Current}", "int _left", "int _right"),
        ]);

    /// <summary>A statement that prints a value under this view, which <paramref name="instance"/> gives.</summary>
    public string Print(string value, Slot? slot, string instance, string left = "0", string right = "0") =>
        slot switch
        {
            { Phylum: { } phylum } when HasMethod(phylum) => (slot.IsOptional ? $"if ({value} is not null) " : "")
                + $"{MethodOf(phylum)}({Commas([Printer, Present(value, slot), .. Extras(instance, left, right)])});",
            { IsOptional: false, Atom: { } atom } when atom.IsString || atom == Atom.Int =>
                $"{Printer}.Write({value});",
            _ when HasPrecedence && (slot is null || (slot.Phylum is not null && view.Home != Spec)) =>
                $"{Printer}.Operand({value}, {instance}, {left}, {right});",
            _ => $"{Printer}.Value({value}, {instance});",
        };

    public void Write() =>
        File.Member($"// The unparse view {view.Name}.\n{File.Access} static partial class {Names.Factories}", () =>
        {
            foreach (
                IGrouping<Operator, Rank> ranks in view.Precedence.Where(ranks =>
                    view.RanksOf(Pattern.Of(ranks.Key)).Count > 1
                )
            )
            {
                new RankTemplate(File, view, ranks.Key).Write();
            }

            List<Phylum> phyla = [.. Spec.AllPhyla.Where(HasMethod)];
            foreach (Phylum phylum in phyla)
            {
                List<Operator> operators = phylum.Operators.FindAll(op => HasOwnDefault(op) || view.CasesFor(op).Any());
                operators.FindAll(HasMethod).ForEach(op => new UnparseMethodTemplate(File, this, op).Write());
                WriteDispatch(phylum, operators);
            }

            string state = view.HasState ? $"({Names.ClassOf(view)})_view" : "";
            File.Member(
                $"{Hidden}\ninternal static void {Names.Of(view)}_print"
                    + $"(rt::Printer {Printer}, tk::TermNode _term, tk::UnparseView _view, int _left, int _right)",
                () =>
                    WriteSwitch(
                        $"switch ({NumberOfPhylum("_term")})",
                        phyla.Select(phylum =>
                            (
                                $"{Plan.NumberOf(phylum)}",
                                Print($"({ClassOf(phylum)})_term", new Slot(phylum), state, "_left", "_right")
                            )
                        ),
                        "_view"
                    )
            );
        });

    private bool HasMethod(Phylum phylum) =>
        view.Home == Spec
        && (view.Cases.Contains(phylum) || (view.Cases.Count > 0 && phylum.Operators.Exists(IsTransparent)));

    private bool HasMethod(Operator op) => op.Fields.Count > 1 || view.CasesFor(op).Any();

    private string MethodOf(Phylum phylum) => $"{Names.Of(view)}_print{Names.StemOf(phylum)}";

    private IEnumerable<string> Extras(string instance, string left, string right) =>
        [.. view.HasState ? [instance] : (string[])[], .. HasPrecedence ? [left, right] : (string[])[]];

    private void WriteDispatch(Phylum phylum, List<Operator> operators) =>
        File.Member($"private static void {MethodOf(phylum)}({ParametersFor(ClassOf(phylum))})", () =>
        {
            string deeper = $"{Printer}.Deeper(_term, {Self}, {(HasPrecedence ? "_left, _right" : "0, 0")});";
            File.Write($"if (!{Printer}.TryEnter(_term)) {deeper}");
            string heading = $"else switch ({TagOf("_term", phylum)})";
            WriteSwitch(heading, operators.Select(op => (TagOf(op), CallOf(op))), Self);
        });

    private string CallOf(Operator op)
    {
        string term = $"({ClassOf(op)})_term";
        return HasMethod(op)
            ? $"{MethodOf(op)}({Commas([Printer, term, .. Extras(View.Current, "_left", "_right")])});"
            : DefaultRule(op, $"({term})").Single();
    }

    private void WriteSwitch(string heading, IEnumerable<(string Label, string Statement)> cases, string instance) =>
        File.Block(heading, () =>
        {
            foreach ((string label, string statement) in cases)
            {
                File.Write($"case {label}: {statement} break;");
            }

            File.Write($"default: {Printer}.Fields(_term, {instance}); break;");
        });
}
