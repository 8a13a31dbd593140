namespace TermKit;

/// <summary>The forms in which a term can be stored.</summary>
public enum TermFormat
{
    /// <summary>Term text in UTF-8, on one line: <c>Call("f", [Num(1), Zero()])</c>.</summary>
    Text,

    /// <summary>
    /// Compact, checksummed and versioned. It keeps sharing, and names operators rather than numbering them.
    /// </summary>
    Binary,

    /// <summary>JSON on one line: <c>{"$op": "Num", "value": 1}</c>.</summary>
    Json,

    /// <summary>The structure files of Kimwitu++.</summary>
    Csgio,

    /// <summary>A Graphviz drawing in which a shared node appears once. It cannot be read back.</summary>
    Dot,
}
