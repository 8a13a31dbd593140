namespace TermKit.Text;

/// <summary>Finds the name that a misspelt one was likely meant to be.</summary>
internal static class Spelling
{
    // Keeps the quadratic distance quick on names that no one typed.
    private const int LongestName = 100;

    /// <summary>A sentence to append to a message, or nothing.</summary>
    public static string Hint(string name, IEnumerable<string> known) => Suggest(Likely(name, known));

    public static string Suggest(string? likely) => likely is null ? "" : $" Did you mean '{likely}'?";

    public static string? Likely(string name, IEnumerable<string> known) =>
        Nearest(name, known, Math.Max(1, name.Length / 3));

    public static string? Nearest(string name, IEnumerable<string> known, int mostEdits) =>
        known
            .Where(other =>
                other != name && name.Length <= LongestName && Math.Abs(other.Length - name.Length) <= mostEdits
            )
            .Select(other => (Name: other, Edits: Distance(name.ToUpperInvariant(), other.ToUpperInvariant())))
            .Where(other => other.Edits <= mostEdits && other.Edits < name.Length)
            .OrderBy(other => other.Edits)
            .ThenBy(other => other.Name, StringComparer.Ordinal)
            .Select(other => other.Name)
            .FirstOrDefault();

    /// <summary>Insertions, deletions, changes and swaps of neighbours.</summary>
    private static int Distance(string a, string b)
    {
        int[,] edits = new int[a.Length + 1, b.Length + 1];
        for (int i = 0; i <= a.Length; i++)
        {
            for (int j = 0; j <= b.Length; j++)
            {
                edits[i, j] =
                    i == 0 || j == 0
                        ? i + j
                        : Math.Min(
                            edits[i - 1, j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1),
                            Math.Min(edits[i - 1, j], edits[i, j - 1]) + 1
                        );
                if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                {
                    edits[i, j] = Math.Min(edits[i, j], edits[i - 2, j - 2] + 1);
                }
            }
        }

        return edits[a.Length, b.Length];
    }
}
