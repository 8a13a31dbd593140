namespace Planner;

internal sealed record Table(long Rows, string[] Columns, string[] Indexed);

/// <summary>The database that queries are planned for.</summary>
internal static class Catalog
{
    public static readonly Dictionary<string, Table> Tables = new()
    {
        ["customers"] = new(20_000, ["id", "name", "city"], Indexed: ["id", "city"]),
        ["orders"] = new(1_000_000, ["customer", "item", "amount"], Indexed: ["customer"]),
        ["items"] = new(500, ["code", "title", "price"], Indexed: ["code"]),
    };

    public static bool IsIndexed(Column column) => Tables[column.Table].Indexed.Contains(column.Name);

    public static string Require(Identifier table) =>
        Tables.ContainsKey(table.Text)
            ? table.Text
            : throw new QueryException(table.Position, $"There is no table '{table.Text}'.");
}
