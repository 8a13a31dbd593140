namespace Llvm.Reading;

/// <summary>Collects the statements of a function's blocks.</summary>
internal sealed class FunctionBuilder
{
    private readonly OrderedDictionary<Label, List<Stmt>> blocks = [];
    private readonly List<Feed> feeds = [];
    private readonly List<(Token Place, Label Block, Phi Phi)> phis = [];
    private List<Stmt> current = [];
    private int temporaryCount;

    public Scope Scope { get; } = new();

    public bool IsVariadic { get; set; }

    public bool IsInEntry => blocks.Count == 1;

    public bool IsBlockFinished => current is [.., Jump or Branch or Switch or Return or Unreachable];

    /// <summary>Starts a block. The first also has what was added before it, for the parameters.</summary>
    public void Begin(Label label) => blocks.Add(label, current = blocks.Count == 0 ? current : []);

    public void Add(Stmt statement) => current.Add(statement);

    public Variable NewVariable(int bits) => Variable(bits, $"r{++temporaryCount}");

    /// <summary>The variables for an instruction's result, which need not have a name.</summary>
    public Variable[] Define(Token? name, DataType type) =>
        name is null ? [.. type.Parts.Select(part => NewVariable(part.Bits))] : Scope.Define(name, type);

    public void Assign(Token? name, Value value) =>
        current.AddRange(Define(name, value.Type).Zip(value.Parts, Terms.Let));

    /// <summary>The variable in which a value arrives from the other side of a call, perhaps promoted.</summary>
    public Variable Passed(Variable target, Attributes attributes) =>
        attributes.PassedBits(target.Bits) is var bits && bits != target.Bits ? NewVariable(bits) : target;

    public void Narrow(Variable target, Variable passed)
    {
        if (passed != target)
        {
            Add(Let(target, Trunc(target.Bits, Use(passed))));
        }
    }

    public void AddPhi(Token place, Variable target, IEnumerable<(Expr Value, Label Origin)> inputs)
    {
        Phi phi = Phi(target, [.. inputs.Select(input => input.Origin)]);
        Add(phi);
        phis.Add((place, blocks.GetAt(blocks.Count - 1).Key, phi));
        feeds.AddRange(inputs.Select(input => Feed(target, input.Origin, input.Value)).Distinct());
    }

    public TermArray<Block> Finish()
    {
        Scope.CheckUses();
        CheckPhis();
        feeds.ForEach(feed => blocks[feed.Origin].Insert(blocks[feed.Origin].Count - 1, feed));
        return [.. blocks.Select(block => Block(block.Key, [.. block.Value]))];
    }

    private void CheckPhis()
    {
        ILookup<Label, Label> predecessors = blocks
            .SelectMany(block => block.Value[^1].Descendants().OfType<Label>(), (block, next) => (block.Key, next))
            .ToLookup(edge => edge.next, edge => edge.Key);
        foreach ((Token place, Label block, Phi phi) in phis)
        {
            if (!predecessors[block].ToHashSet().SetEquals(phi.Predecessors))
            {
                throw place.Error("the phi does not list exactly the predecessors of its block");
            }
        }
    }
}
