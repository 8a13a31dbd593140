using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes the decision tree of one operator. What happens when a rule wins is up to the kind of rule.
/// </summary>
internal abstract class MatchTemplate : AttemptTemplate
{
    // Below this, comparing classes is quicker than a jump table.
    private const int FewestForSwitch = 3;

    private readonly IReadOnlyList<Decision> steps;

    protected MatchTemplate(SourceFile file, Operator op, IEnumerable<Case> cases)
        : base(file)
    {
        Operator = op;
        (Root, steps) = DecisionTree.Build(op, cases);
    }

    protected Operator Operator { get; }

    protected Position Root { get; }

    /// <summary>Whether some rule always matches, so that nothing after the tree can be reached.</summary>
    protected bool IsExhaustive => steps is [.., Decision.Attempt { IsCertain: true }];

    /// <summary>Whether nothing comes after a rule, so that it may run on.</summary>
    protected bool IsLast(Case rule) => steps is [Decision.Attempt { IsCertain: true } only] && only.Rule == rule;

    /// <summary>A field of the term at the root.</summary>
    protected virtual string RootField(Field field) => $"_term.{Names.Of(field)}";

    /// <summary>The term at the root.</summary>
    protected virtual string Whole() => "_term";

    /// <summary>Writes what a rule does once it has won. It must not run on.</summary>
    protected abstract void WriteBody(Bindings bindings);

    protected override string ValueAt(Position at) =>
        at == Root ? Whole()
        : at.Parent == Root ? RootField(Operator.Fields[at.Index])
        : base.ValueAt(at);

    protected void WriteTree() => Write(steps);

    /// <summary>The subterm that the current rule has matched, if a term only spells it again.</summary>
    protected string? Matched(Term term, Case rule) =>
        MatchedParts.Find(term, rule.Pattern, Root) is { } at && rule.IsUntouched(term) ? ValueAt(at) : null;

    private void Write(IEnumerable<Decision> sequence)
    {
        foreach (Decision step in sequence)
        {
            switch (step)
            {
                case Decision.When test:
                    WriteIf("if", test.Tests, test.Then);
                    break;
                case Decision.Choose choose:
                    WriteChoice(choose);
                    break;
                default:
                    var attempt = (Decision.Attempt)step;
                    bool isAlone = sequence.Count() == 1 && (sequence != steps || IsExhaustive);
                    File.Region(attempt.Rule.Span, () => WriteAttempt(attempt, isAlone));
                    break;
            }
        }
    }

    private void WriteAttempt(Decision.Attempt attempt, bool isAlone)
    {
        var bindings = new Bindings(this, attempt.Rule, needsBlock: !isAlone && !IsBare(attempt));
        File.Write(Comment(attempt.Rule.Rule.Span));
        MatchRest(attempt.Plan, bindings, Root);
        foreach (Condition condition in attempt.Rule.Conditions)
        {
            bindings.Flush();
            File.Stop();
            if (CurrentView is { Reduces: true, IsVolatile: true })
            {
                File.Write("_r.IsSure = false;");
            }

            WriteCondition(condition, bindings);
        }

        bindings.Flush();
        File.Stop();
        WriteBody(bindings);
        bindings.Close();
    }

    /// <summary>Whether a rule declares no local that could get in another's way.</summary>
    private static bool IsBare(Decision.Attempt attempt) =>
        attempt is { IsCertain: true, Rule.Result: Term.Constant };

    private void WriteIf(string keyword, IReadOnlyList<Test> tests, IEnumerable<Decision> then) =>
        File.Block(
            $"{keyword} ({string.Join(tests.Count > 4 ? "\n    && " : " && ", tests.Select(TextOf).ToList())})",
            () => Write(then)
        );

    private void WriteChoice(Decision.Choose choose)
    {
        Slot slot = choose.At.Slot;
        bool isSwitchable =
            slot.Phylum is not null
            || slot.Atom?.Runtime?.Kind is AtomKind.Int or AtomKind.Long or AtomKind.Char or AtomKind.String
                or (>= AtomKind.Byte and <= AtomKind.ULong);
        if (choose.Branches.Count < FewestForSwitch || !isSwitchable)
        {
            foreach ((int i, (Head head, IReadOnlyList<Decision> then)) in choose.Branches.Index())
            {
                // Two constants of a %type may be two spellings of one value.
                WriteIf(i == 0 || slot.Atom is { Runtime: null } ? "if" : "else if", [new Test(choose.At, head)], then);
            }

            return;
        }

        string value = ValueAt(choose.At);
        File.Block(
            $"switch ({(slot.Phylum is { } phylum ? TagOf(value + (slot.IsOptional ? "?" : ""), phylum) : value)})",
            () =>
            {
                foreach ((Head head, IReadOnlyList<Decision> then) in choose.Branches)
                {
                    File.Block($"case {(head is Head.Op op ? TagOf(op.Operator) : Literal(head, slot))}:", () =>
                        WriteBranch(choose.At, head, then)
                    );
                }
            }
        );
    }

    private void WriteBranch(Position at, Head head, IReadOnlyList<Decision> then)
    {
        (string value, string node) = (ValueAt(at), NameNode(at));
        File.Precede(
            () => Write(then),
            () => head is Head.Op op && IsRead(node) ? $"var {node} = ({ClassOf(op.Operator)}){value};" : null
        );
        if (then is not [.., Decision.Attempt { IsCertain: true }])
        {
            File.Write("break;");
        }
    }
}
