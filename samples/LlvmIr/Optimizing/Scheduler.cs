namespace Llvm.Optimizing;

/// <summary>
/// Cuts the graph of a block's values into trees, which a selector can cover. A node gets a <c>Let</c> of its own
/// if it is needed more than once, or if it is a load that would otherwise slip past a write.
/// </summary>
internal sealed class Scheduler
{
    // An addressing mode does this much arithmetic for nothing, so a few users may each repeat it.
    private const int MostRepeats = 4;

    // Children come before their parents.
    private readonly OrderedDictionary<Variable, Node> nodes = [];
    private readonly Block flat;
    private readonly HashSet<Expr> addressParts = [];

    private Scheduler(Block block, Func<int, Variable> newVariable) =>
        flat = block.Transform((Expr value) => value.IsLeaf ? value : Define(newVariable, value));

    /// <summary>Makes the trees as large as they can be.</summary>
    public static Function IntoTrees(Function function) => Run(function, nameEverything: false);

    /// <summary>Gives each statement one operator, as LLVM's syntax demands.</summary>
    public static Function IntoInstructions(Function function) => Run(function, nameEverything: true);

    private static Function Run(Function function, bool nameEverything)
    {
        int count = 0;
        return function.With(blocks: [.. function.Blocks.Select(Schedule)]);

        Block Schedule(Block block)
        {
            var scheduler = new Scheduler(block, bits => Variable(bits, $"t{++count}"));
            scheduler.PlaceRoots();
            scheduler.PlaceNodes(nameEverything);
            return block.With(body: [.. scheduler.Statements()]);
        }
    }

    private Use Define(Func<int, Variable> newVariable, Expr value)
    {
        Variable temporary = newVariable(value.Bits);
        nodes.Add(temporary, new Node(temporary, value));
        return Use(temporary);
    }

    private void PlaceRoots()
    {
        addressParts.UnionWith(flat.Body.OfType<Store>().Select(store => store.Address));
        foreach ((int position, Stmt statement) in flat.Body.Index())
        {
            Demand(statement, position, times: 1);
            if (statement is Let(var target, var value) && NodeOf(value) is { } node)
            {
                node.Name ??= target;
            }
        }
    }

    private void PlaceNodes(bool nameEverything)
    {
        int[] epochEnds = [.. flat.Body.Index().Where(s => s.Item.EndsEpoch).Select(s => s.Index), flat.Body.Count];
        foreach (Node node in nodes.Values.Reverse())
        {
            int deadline = node.Value is Load load ? epochEnds[load.Epoch] : node.Due;
            bool isFree = addressParts.Contains(Use(node.Temporary)) && FitsAddress(node.Value);
            if (nameEverything || deadline < node.Due || node.Uses > (isFree ? MostRepeats : 1))
            {
                node.Name ??= node.Temporary;
            }

            if (isFree || node.Value is Load)
            {
                addressParts.UnionWith(node.Value.GetChildren().Cast<Expr>());
            }

            node.Due = Math.Min(node.Due, deadline);
            Demand(node.Value, node.Due, times: node.Name is null ? node.Uses : 1);
        }
    }

    /// <summary>Notes that the operands of a term are needed by the statement at a position.</summary>
    private void Demand(TermNode user, int position, int times)
    {
        foreach (TermNode operand in user.GetChildren())
        {
            if (NodeOf(operand) is { } node)
            {
                node.Uses += times;
                node.Due = Math.Min(node.Due, position);
            }
            else
            {
                Demand(operand, position, times);
            }
        }
    }

    private IEnumerable<Stmt> Statements()
    {
        foreach (Node node in nodes.Values)
        {
            node.Value = node.Value.Transform<Use>(Inline);
        }

        ILookup<int, Stmt> lets = nodes
            .Values.Where(node => node.Name is not null)
            .ToLookup(node => node.Due, Stmt (node) => Let(node.Name!, node.Value));
        return flat
            .Body.SelectMany((statement, position) => lets[position].Append(statement.Transform<Use>(Inline)))
            .Where(statement => statement is not Let(var target, Use(var source)) || target != source);
    }

    private Expr Inline(Use use) =>
        NodeOf(use) switch
        {
            null => use,
            { Name: { } name } => Use(name),
            var node => node.Value,
        };

    private Node? NodeOf(TermNode term) => term is Use use ? nodes.GetValueOrDefault(use.Variable) : null;

    private bool FitsAddress(Expr value) =>
        value is Add(_, Const(64, _)) || IsScaled(value) || (value is Add sum && IsScaled(NodeOf(sum.Right)?.Value));

    private static bool IsScaled(Expr? value) => value is Shl(_, Const(64, >= 1 and <= 3));

    /// <summary>One operator, whose operands are leaves or the temporaries of other nodes.</summary>
    private sealed class Node(Variable temporary, Expr value)
    {
        public Variable Temporary => temporary;

        public Expr Value { get; set; } = value;

        /// <summary>The variable that keeps the value; without one, the node is part of its user's tree.</summary>
        public Variable? Name { get; set; }

        public int Uses { get; set; }

        /// <summary>The position of the statement before which the value is computed.</summary>
        public int Due { get; set; } = int.MaxValue;
    }
}
