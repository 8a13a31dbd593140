namespace Planner;

/// <summary>A table. Its first column is its key.</summary>
internal sealed record Table(long Rows, string[] Columns, string[] Indexed);

/// <summary>The database that queries are planned for.</summary>
internal static class Catalog
{
    public static readonly Dictionary<string, Table> Tables = new()
    {
        ["customers"] = new(20_000, ["id", "name", "city"], Indexed: ["id", "city"]),
        ["orders"] = new(1_000_000, ["number", "customer", "item", "clerk", "amount"], Indexed: ["number", "customer"]),
        ["items"] = new(500, ["code", "title", "price", "maker"], Indexed: ["code"]),
        ["cities"] = new(100, ["zip", "town", "country"], Indexed: []),
        ["countries"] = new(20, ["iso", "currency"], Indexed: []),
        ["makers"] = new(50, ["brand", "seat"], Indexed: ["brand"]),
        ["clerks"] = new(300, ["badge", "office"], Indexed: ["badge"]),
    };

    public static string Require(Identifier table) =>
        Tables.ContainsKey(table.Text)
            ? table.Text
            : throw new QueryException(table.Position, $"There is no table '{table.Text}'.");

    /// <summary>How many rows of the product of some tables pass some tests.</summary>
    public static long Estimate(IEnumerable<string> tables, IEnumerable<Test> tests)
    {
        double product = tables.Aggregate(1.0, (rows, table) => rows * Tables[table].Rows);
        return (long)Math.Clamp(tests.Aggregate(product, (rows, test) => rows / OneIn(test)), 1, 1e18);
    }

    /// <summary>A test by which an index of a table finds its rows, if there is one.</summary>
    public static Test? Key(string table, IEnumerable<Test> tests)
    {
        return tests.FirstOrDefault(test => test is Compare(var a, "=", var b) && (Finds(a, b) || Finds(b, a)));

        bool Finds(Scalar key, Scalar value) =>
            key is Column(var owner, var name) && owner == table && Tables[table].Indexed.Contains(name)
            && (value as Column)?.Table != table;
    }

    private static double OneIn(Test test) =>
        test is Compare(var a, "=", var b) ? KeysIn(a) ?? KeysIn(b) ?? 100 : 3;

    private static long? KeysIn(Scalar value) =>
        value is Column(var table, var name) && Tables[table].Columns[0] == name ? Tables[table].Rows : null;
}
