using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes the decision tree of one operator. What happens when a rule wins is up to the kind of rule.
/// </summary>
internal abstract partial class MatchTemplate : Template
{
    // Below this, comparing classes is quicker than a jump table.
    private const int FewestForSwitch = 3;

    private readonly IReadOnlyList<Decision> steps;
    private readonly Dictionary<Position, string> nodes = [];
    private int locals;

    protected MatchTemplate(SourceFile file, Operator op, IEnumerable<Case> cases)
        : base(file)
    {
        Operator = op;
        (Root, steps) = DecisionTree.Build(op, cases);
    }

    /// <summary>The view that the rules run under, if they are a view's.</summary>
    protected abstract View? CurrentView { get; }

    protected Operator Operator { get; }

    protected Position Root { get; }

    /// <summary>Whether some rule always matches, so that nothing after the tree can be reached.</summary>
    protected bool IsExhaustive => steps is [.., Decision.Attempt { IsCertain: true }];

    protected virtual CodeScope ScopeOf(Case rule) => new() { Variables = rule.Variables };

    /// <summary>What new nodes take their kept attributes from; of several that have one, the first counts.</summary>
    protected virtual IEnumerable<string> KeptFrom => [];

    /// <summary>A field of the term at the root.</summary>
    protected abstract string RootField(Field field);

    /// <summary>The term at the root.</summary>
    protected abstract string Whole();

    /// <summary>A test that the two places of a repeated variable hold equal values.</summary>
    protected virtual string AreEqual(string left, string right, Slot slot) => Same(left, right, slot);

    /// <summary>A value as the user's C# may see it.</summary>
    protected virtual string Exposed(string value, Slot slot) => value;

    /// <summary>Writes what a rule does once it has won. It must not run on.</summary>
    protected abstract void WriteBody(Bindings bindings);

    protected void WriteTree() => Write(steps);

    protected string NewLocal(string stem) => $"_{stem}{++locals}";

    protected string Local(string type, string value)
    {
        string local = NewLocal("t");
        File.Write($"{type} {local} = {value};");
        return local;
    }

    /// <summary>An expression that builds a term as it is written.</summary>
    protected string AsWritten(Term term, Bindings bindings)
    {
        bindings.Expose(AsWrittenTemplate.NamesSeenByHost(term, isInHost: true));
        return WriterFor(bindings.Rule).Write(term);
    }

    protected AsWrittenTemplate WriterFor(Case rule) => new(File, CurrentView, ScopeOf(rule), NewLocal, KeptFrom);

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
                    File.Region(attempt.Rule.Span, () =>
                        WriteAttempt(attempt, isAlone: sequence.Count() == 1 && sequence != steps)
                    );
                    break;
            }
        }
    }

    private void WriteIf(string keyword, IReadOnlyList<Test> tests, IEnumerable<Decision> then) =>
        File.Block(
            $"{keyword} ({string.Join(tests.Count > 4 ? "\n    && " : " && ", tests.Select(Condition).ToList())})",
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
        if (head is Head.Op { Operator: var op })
        {
            string value = ValueAt(at);
            File.Write($"var {NameNode(at)} = ({ClassOf(op)}){value};");
        }

        Write(then);
        if (then is not [.., Decision.Attempt { IsCertain: true }])
        {
            File.Write("break;");
        }
    }

    private string NameNode(Position at) => nodes[at] = NewLocal("n");

    private string Condition(Test test)
    {
        if (test.Head == Head.Empty || test.Head == Head.More)
        {
            (Position array, int offset) = test.At.InArray();
            return $"{ValueAt(array)}.Count {(test.Head == Head.Empty ? "==" : ">")} {offset}";
        }

        string value = ValueAt(test.At);
        return test.Head switch
        {
            Head.Op { Operator: var op } => $"{value} is {ClassOf(op)} {NameNode(test.At)}",
            Head.Literal => Same(value, Literal(test.Head, test.At.Slot), test.At.Slot),
            _ => $"{value} is null",
        };
    }

    private string ValueAt(Position at)
    {
        if (at.Head is Head.Op { Operator: var op })
        {
            return at.Parent == Root
                ? RootField(op.Fields[at.Index])
                : $"{nodes[at.Parent!]}.{Names.Of(op.Fields[at.Index])}";
        }

        if (at == Root)
        {
            return Whole();
        }

        (Position array, int offset) = at.Parent!.InArray();
        return at.Index == 0
            ? $"{ValueAt(array)}[{offset}]"
            : $"{ValueAt(array)}.Slice({offset + 1}, {ValueAt(array)}.Count - {offset + 1})";
    }
}
