using TermKit.Compiler.Planning;

namespace TermKit.Compiler.Iburg;

/// <summary>The names of a machine description as a spec can have them. Most stay as they are.</summary>
internal sealed class ImportedNames
{
    /// <summary>What the selector language reads otherwise where a nonterminal or an operator may stand.</summary>
    private static readonly HashSet<string> Reserved =
    [
        "null", "true", "false", "void", "provided", "volatile", "Prologue", "JBurg", "_",
    ];

    /// <summary>What the imported C# names, and a terminal's class would hide.</summary>
    private static readonly string[] NamesInUse = ["Regex", "TermNode", "NodePhylum"];

    private readonly OrderedDictionary<string, string> renamed = [];

    public ImportedNames(MachineDescription machine)
    {
        HashSet<string> taken = [.. machine.Terminals.Keys, .. machine.Rules.Select(rule => rule.Goal.Text)];
        HashSet<string> classes = [.. NamesInUse];
        foreach (string name in taken.ToList())
        {
            bool isTerminal = machine.Terminals.ContainsKey(name);
            string stem = name.StartsWith("__", StringComparison.Ordinal) ? "n" + name : name;
            string free = stem;
            for (int number = 1; !IsFree(free, free == name); number++)
            {
                free = $"{stem}{number}";
            }

            if (free != name)
            {
                renamed[name] = free;
            }

            bool IsFree(string candidate, bool isOwn) =>
                !Reserved.Contains(candidate)
                && (isOwn || taken.Add(candidate))
                && (!isTerminal || classes.Add(Identifiers.Pascal(candidate)));
        }
    }

    /// <summary>A line that lists the renamings, if there are any.</summary>
    public string Comment =>
        renamed.Count == 0
            ? ""
            : $"// Renamed: {string.Join(", ", renamed.Select(each => $"{each.Key} to {each.Value}"))}.\n";

    public string this[string name] => renamed.GetValueOrDefault(name, name);
}
