using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;

namespace TermKit.CSharp.Rules;

// The term of a "where", which must be normal before it is matched.
internal sealed partial class RewriteFunctionTemplate
{
    private readonly Dictionary<(Case, Term), Term> common = CommonConditions.Among(
        view.View.IsVolatile ? [] : view.View.CasesFor(op)
    );

    /// <summary>The locals for the terms that several conditions ask about. Each is null until it is needed.</summary>
    private readonly OrderedDictionary<Term, string> asked = [];

    protected override string Subject(Term term, Bindings bindings)
    {
        if (!IsBuiltNormal(term))
        {
            return term is Term.Use use ? bindings.Declare(use.Variable) : base.Subject(term, bindings);
        }

        bindings.Expose(AsWrittenTemplate.NamesSeenByHost(term));
        if (!common.TryGetValue((bindings.Rule, term), out Term? first))
        {
            return Local(term.Slot!, Forced(term, bindings));
        }

        string local = asked.GetValueOrDefault(first) ?? (asked[first] = NewLocal("t"));

        // The rest of the rule may need them too.
        term.All().OfType<Term.Use>().ToList().ForEach(use => bindings.Declare(use.Variable));
        File.Block($"if ({local} is null)", () => File.Write($"{local} = {Forced(term, bindings)};"));
        return local;
    }

    protected override string Settled(string subject, Term term, Bindings bindings)
    {
        // Only innermost rewriting has made the subterms normal by the time that it tries a rule.
        bool isNormal = term is Term.Use use && !MayBeRedex(use, bindings) && CurrentView.Strategy == Marks.None;
        if (isNormal || IsBuiltNormal(term) || term.Slot?.Type is Atom)
        {
            return subject;
        }

        bindings.Flush();
        return Local("var", $"_r.Normal({subject})");
    }

    private void DeclareAsked() =>
        asked.ToList().ForEach(each => File.Write($"{TypeOf(each.Key.Slot!)}? {each.Value} = null;"));

    private static bool IsBuiltNormal(Term term) => term is Term.Construct or Term.Array { Slot.Type: Phylum };

    private string Forced(Term term, Bindings bindings)
    {
        computed.Clear();
        File.Write("_r.StartCondition();");
        string value = Normal(term, new Field(null, term.Slot!, bindings.Rule.Span), bindings);
        return $"_r.{(term.Slot!.IsArray ? "EndConditions" : "EndCondition")}({value})";
    }
}
