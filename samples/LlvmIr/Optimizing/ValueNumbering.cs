namespace Llvm.Optimizing;

/// <summary>
/// Puts each definition in the place of its uses within the block. Hash-consing does the rest: equal computations
/// become one node, and unused ones are gone. Only the values that other blocks need keep their <c>Let</c>.
/// </summary>
internal static class ValueNumbering
{
    public static Function Run(Function function)
    {
        HashSet<Variable> exported = [.. function.Blocks.SelectMany(Imports)];
        return function.With(blocks: [.. function.Blocks.Select(block => Number(block, exported))]);
    }

    private static Block Number(Block block, HashSet<Variable> exported)
    {
        Dictionary<Variable, Expr> values = [];
        List<Stmt> body = [];
        int epoch = 0;
        foreach (Stmt written in block.Body)
        {
            Stmt statement = written.Transform<Expr>(Resolve);
            if (statement is Let(var target, var value))
            {
                values[target] = value;
            }

            if (statement is not Let let || exported.Contains(let.Target))
            {
                body.Add(statement);
            }

            epoch += statement.EndsEpoch ? 1 : 0;
        }

        return block.With(body: [.. body]);

        Expr Resolve(Expr expression) =>
            expression switch
            {
                Use use => values.GetValueOrDefault(use.Variable, use),
                Load load => load.With(epoch: epoch),
                _ => expression,
            };
    }

    /// <summary>The variables that a block uses before any <c>Let</c> of its own gives them a value.</summary>
    private static IEnumerable<Variable> Imports(Block block)
    {
        HashSet<Variable> defined = [];
        foreach (Stmt statement in block.Body)
        {
            foreach (Use use in statement.Descendants().OfType<Use>().Where(use => !defined.Contains(use.Variable)))
            {
                yield return use.Variable;
            }

            if (statement is Let let)
            {
                defined.Add(let.Target);
            }
        }
    }
}
