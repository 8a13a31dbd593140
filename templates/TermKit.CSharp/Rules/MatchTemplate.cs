using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Rules;

/// <summary>
/// Writes the decision tree of one operator. What happens when a rule wins is up to the kind of view.
/// </summary>
internal abstract class MatchTemplate : Template
{
    // Below this, comparing classes is quicker than a jump table.
    private const int FewestForSwitch = 3;

    private readonly IReadOnlyList<Decision> steps;
    private readonly Dictionary<Position, string> nodes = [];
    private int locals;

    protected MatchTemplate(SourceFile file, View view, Operator op)
        : base(file)
    {
        (View, Operator) = (view, op);
        (Root, steps) = DecisionTree.Build(op, view.CasesFor(op));
    }

    protected View View { get; }

    protected Operator Operator { get; }

    protected Position Root { get; }

    /// <summary>Whether some rule always matches, so that nothing after the tree can be reached.</summary>
    protected bool IsExhaustive => steps is [.., Decision.Attempt { IsCertain: true }];

    protected static CodeScope ScopeOf(Case rule) => new() { Variables = rule.Variables };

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
            || slot.Atom?.Runtime?.Kind is AtomKind.Int or AtomKind.Long or AtomKind.Char or AtomKind.String;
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

    private void WriteAttempt(Decision.Attempt attempt, bool isAlone)
    {
        var bindings = new Bindings(this, attempt);
        List<string> equalities =
        [
            .. attempt.Places.SelectMany(places =>
                places.Skip(1).Select(other => AreEqual(ValueAt(places.First()), ValueAt(other), other.Slot))
            ),
        ];
        File.Write(Comment(attempt.Rule.Rule.Span));
        if (equalities is [] && isAlone)
        {
            WriteGuarded();
        }
        else
        {
            File.Block(equalities is [] ? null : $"if ({string.Join(" && ", equalities)})", WriteGuarded);
        }

        void WriteGuarded()
        {
            if (attempt.Rule.Guard is not { } guard)
            {
                WriteBody(bindings);
                return;
            }

            bindings.Expose(guard.Names);
            File.Block($"if ({Embed(guard, ScopeOf(attempt.Rule))})", () => WriteBody(bindings));
        }
    }

    /// <summary>Declares the variables of a rule, each when it is first needed.</summary>
    protected sealed class Bindings(MatchTemplate owner, Decision.Attempt attempt)
    {
        private readonly HashSet<string> declared = [];

        public Case Rule => attempt.Rule;

        public bool IsWhole(Variable variable) => attempt.Places[variable.Name].Contains(owner.Root);

        /// <summary>Declares those of some names that are variables, for the user's C#.</summary>
        public void Expose(IEnumerable<string> names)
        {
            foreach (string name in names.Order(StringComparer.Ordinal))
            {
                if (Rule.Variables.TryGetValue(name, out Variable? variable))
                {
                    Declare(variable, isExposed: !IsWhole(variable));
                }
                else if (name == View.Current && !owner.View.HasState && declared.Add(name))
                {
                    owner.File.Write($"var {View.Current} = {owner.ViewOf(owner.View)};");
                }
            }
        }

        /// <summary>
        /// The local of a variable. If the user's C# needs it too, <see cref="Expose"/> must come first.
        /// </summary>
        public string Declare(Variable variable, bool isExposed = false)
        {
            string local = CodeScope.LocalFor(variable.Name);
            if (declared.Add(variable.Name))
            {
                Position at = attempt.Places[variable.Name].First();
                string type = variable.Operator is { } op ? owner.ClassOf(op) : owner.TypeOf(variable.Slot);
                bool needsCast = at != owner.Root && (variable.Operator is not null || at.Slot != variable.Slot);
                string value = (needsCast ? $"({type})" : "") + owner.ValueAt(at);
                owner.File.Write($"{type} {local} = {(isExposed ? owner.Exposed(value, variable.Slot) : value)};");
            }

            return local;
        }
    }
}
