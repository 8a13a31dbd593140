using System.Diagnostics;
using static Planner.Terms;

namespace Planner;

/// <summary>Resolves the names of a query, and turns it into the plainest algebra that means the same.</summary>
internal sealed class Binder(Query query)
{
    public Relation Bind()
    {
        Relation source = query.Tables.Select(BindTable).Aggregate((left, right) => Product(left, right));
        Condition? where = query.Where?.Rewrite(Views.Desugar);
        return Project([.. query.Columns.Select(BindColumn)], where is null ? source : Filter(BindTest(where), source));
    }

    private static Relation BindTable(Identifier name) =>
        Catalog.Tables.ContainsKey(name.Text)
            ? Scan(name.Text)
            : throw new QueryException(name.Position, $"There is no table '{name.Text}'.");

    private Test BindTest(Condition condition) =>
        condition.Match<Test>(
            comparison: each => Compare(BindScalar(each.Left), each.Sign, BindScalar(each.Right)),
            between: _ => throw new UnreachableException("The view desugar has replaced these."),
            both: each => And(BindTest(each.First), BindTest(each.Second))
        );

    private Scalar BindScalar(Operand operand) =>
        operand.Match<Scalar>(named: each => BindColumn(each.Name), literal: each => Constant(each.Value));

    private Column BindColumn(Identifier name) =>
        query.Tables.FirstOrDefault(table => Catalog.Tables[table.Text].Columns.Contains(name.Text)) is { } owner
            ? Column(owner.Text, name.Text)
            : throw new QueryException(name.Position, $"None of these tables has a column '{name.Text}'.");
}
