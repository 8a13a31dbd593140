using TermKit.Compiler.Model;
using TermKit.CSharp.Rules;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Saturating;

/// <summary>
/// Writes one form of a rule of a saturating view: a loop for each operator of the pattern, and in the innermost the
/// conditions and the firing. What C# works out, it matches as any other rule does.
/// </summary>
internal sealed partial class SearchTemplate : AttemptTemplate
{
    private readonly SaturateViewTemplate view;
    private readonly Case rule;
    private readonly Bindings bindings;

    /// <summary>The names that C# or a function is given.</summary>
    private readonly HashSet<string> seen;
    private bool isRepeated;

    public SearchTemplate(SourceFile file, SaturateViewTemplate view, Case rule)
        : base(file)
    {
        (this.view, this.rule, bindings) = (view, rule, new Bindings(this, rule, needsBlock: false));
        seen = [.. rule.Conditions.SelectMany(NamesSeenIn).Concat(AsWrittenTemplate.NamesSeenByHost(rule.Result!))];
        seen.RemoveWhere(name => rule.Variables.GetValueOrDefault(name)?.Slot.Type is not Phylum);
        loopsToCome = rule.Pattern.All().Count(part => part.Operator is not null);
    }

    protected override View CurrentView => view.View;

    /// <summary>Writes the method, and gives its row in the view's table.</summary>
    public string Write(string name, int number)
    {
        File.Member($"{Comment(rule.Rule.Span)}\nprivate static void {name}(rt::Search _s)", () =>
            File.Region(rule.Span, WriteBody)
        );
        string needs = (seen.Count > 0 ? ", seesTerms: true" : "") + (isRepeated ? ", isRepeated: true" : "");
        return $"new({number}, {name}{needs}),";
    }

    /// <summary>Whether the term of a <c>where</c> goes into the graph.</summary>
    private static bool IsInGraph(Term term) =>
        term.Slot?.Type is Phylum { IsShared: true } && !(term.Slot.IsArray && term.MayBeNull);

    private static IEnumerable<string> NamesSeenIn(Condition condition) =>
        condition switch
        {
            Condition.Where where when IsInGraph(where.Term) => AsWrittenTemplate.NamesSeenByHost(where.Term),
            Condition.Where where => AsWrittenTemplate
                .NamesSeenByHost(where.Term, isInHost: true)
                .Concat(where.Pattern.All().SelectMany(part => part.Names, (_, name) => name.Text)),
            _ => ((Condition.Provided)condition).Code.Visible,
        };

    private void WriteBody()
    {
        Place whole = MatchRoot();
        foreach (string name in seen.Where(places.ContainsKey).Order(StringComparer.Ordinal))
        {
            TermOf(places[name][0], source => news.Add($"_s.HasNewTerm({source})"));
        }

        bindings.Require($"_s.Admits({string.Join(" || ", news.Distinct())})");
        bindings.Flush();
        if (rule.Code.Any() || rule.Terms.Any(IsHost))
        {
            File.Write("_s.StartCode();");
        }

        foreach (Condition condition in rule.Conditions)
        {
            WriteCondition(condition);
            bindings.Flush();
        }

        Built result = Build(rule.Result!, new Field("result", rule.Pattern.Slot, rule.Span));
        File.Block($"if (_s.Equate({whole.Id}, {result.Id}))", () =>
            File.Write($"_s.Witness(\n    {TermOf(whole)},\n    {result.Term});")
        );
        bindings.Close();
    }

    private void WriteCondition(Condition condition)
    {
        if (condition is Condition.Where where && IsInGraph(where.Term))
        {
            WriteWhereInGraph(where);
        }
        else
        {
            WriteCondition(condition, bindings);
        }
    }

    private void WriteWhereInGraph(Condition.Where where)
    {
        (Pattern pattern, Term term, _) = where;
        Built built = Build(
            term,
            new Field(
                "term",
                term.MayBeNull ? term.Slot! with { Multiplicity = CompilerServices.Multiplicity.Optional } : term.Slot!,
                rule.Span
            )
        );
        string subject = Local(term.Slot!.IsArray ? "sys::ReadOnlySpan<int>" : "int", built.Elements ?? built.Id);
        if (term.MayBeNull && pattern.Head != Head.Null)
        {
            bindings.Require($"{subject} != rt::Search.Null");
        }

        // A class can be read only from the round after it was made, and may then grow in any round.
        bool isRead = !rule.IsNewName(pattern) || pattern.Names.Any(name => seen.Contains(name.Text));
        if (isRead)
        {
            isRepeated = true;
            bindings.Require($"_s.{(term.Slot.IsArray ? "AreKnown" : "IsKnown")}({subject})");
        }

        var place = new Place(pattern, term.Slot.IsArray ? $"_s.Pack({subject})" : subject)
        {
            Elements = term.Slot.IsArray ? subject : null,
            Term = isRead ? null : built.Term,
        };
        Match(place);
        if (term is Term.Use use)
        {
            places.GetValueOrDefault(use.Variable.Name)?.Add(place);
        }
    }
}
