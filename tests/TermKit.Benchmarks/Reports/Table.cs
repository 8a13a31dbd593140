using System.Globalization;

namespace TermKit.Benchmarks.Reports;

/// <summary>Prints the rows of one table in Markdown as they are measured.</summary>
internal static class Table
{
    public static void Start(string title, params string[] columns)
    {
        Console.WriteLine($"\n## {title}\n");
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    public static string Times(double ratio) =>
        ratio.ToString(ratio < 100 ? "0.0#" : "#,0", CultureInfo.InvariantCulture) + "×";

    public static string Ms(double time) => FormattableString.Invariant($"{time:#,0.#} ms");

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");
}
