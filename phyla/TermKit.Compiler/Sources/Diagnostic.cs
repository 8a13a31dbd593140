namespace TermKit.Compiler.Sources;

/// <summary>What can be wrong. The numbers are the TK codes, each explained in docs/diagnostics.md.</summary>
internal enum Problem
{
    UnreadableFile = 1001,
    Syntax = 1002,
    PastLimit = 1003,
    BadYaml = 1004,
    CppSkipped = 1005,
    BadInclude = 1006,
    UnknownDirective = 1007,
    BadSetting = 1008,
    UnwritableOutput = 1009,
    BadTerm = 1010,
    FailedRun = 1011,
    ForeignText = 1012,
    BadImport = 1013,
    BadDeclarations = 1014,
    PrivateRuntime = 1015,
    MissingRuntime = 1016,

    UnknownType = 2001,
    DeclaredTwice = 2002,
    EmptyPhylum = 2003,
    ConflictingDefinitions = 2004,
    UnknownStorageClass = 2005,
    CannotBeShared = 2006,
    NameClash = 2007,
    NoFiniteTerm = 2008,
    AmbiguousName = 2009,
    ChangesImport = 2010,

    UnknownOperator = 3001,
    WrongArity = 3002,
    WrongType = 3003,
    UnknownView = 3004,
    UnknownVariable = 3005,
    VariableLikeOperator = 3006,
    DuplicateRule = 3007,
    RuleNeverWins = 3008,
    AmbiguousOverlap = 3009,
    UnknownLanguage = 3010,
    PrintsItself = 3011,
    LoneGuard = 3012,
    IdlePrecedence = 3013,
    Cycle = 3014,
    BadInclusion = 3015,
    MissingCase = 3016,
    NeedsVolatile = 3017,
    CannotSaturate = 3018,
    Overtakes = 3019,
    WastedEffect = 3020,
    MisspeltVariable = 3021,

    UnknownNonterminal = 4001,
    WrongPhylum = 4002,
    UnlikeReturnTypes = 4003,
    MissingAction = 4004,
    BadCost = 4005,
    BadBinding = 4006,
    BadDirective = 4007,
    UnreachableNonterminal = 4008,
    UnproductiveNonterminal = 4009,
    CoverNeverWins = 4010,
    Incomplete = 4011,
}

/// <summary>A numbered, located error or warning.</summary>
/// <param name="Problem">Its kind.</param>
/// <param name="IsError">Whether it stops generation.</param>
/// <param name="Span">Where it is.</param>
/// <param name="Message">What is wrong.</param>
/// <param name="Related">Another declaration that is involved, where <c>%nowarn</c> works too.</param>
internal sealed record Diagnostic(Problem Problem, bool IsError, Span Span, string Message, Span? Related = null)
{
    /// <summary>An edit that an editor can offer.</summary>
    public Fix? Fix { get; init; }

    public string Code => CodeOf(Problem);

    public static string CodeOf(Problem problem) => $"TK{(int)problem}";

    /// <summary>Whether an MSBuild property such as <c>NoWarn</c> has a code in it.</summary>
    public static bool IsListed(string code, string codes) =>
        codes.Split([';', ',', ' ', '\t', '\r', '\n']).Contains(code, StringComparer.OrdinalIgnoreCase);

    public override string ToString() => $"{Span}: {(IsError ? "error" : "warning")} {Code}: {Message}";
}

/// <summary>Text to put in place of a span, which may be empty.</summary>
internal sealed record Fix(string Title, Span Span, string Text)
{
    public static Fix Change(Span word, string likely) => new($"Change to '{likely}'", word, likely);

    /// <summary>Adds a rule on a line of its own after a declaration; without one, at the end of a file.</summary>
    public static Fix AddRule(string head, string rest, SourceText file, Span? after = null)
    {
        int end = after is { } last && last.Source == file ? file.Text.IndexOf('\n', last.End) : -1;
        end = end < 0 ? file.Text.TrimEnd('\n').Length : end;
        return new Fix($"Add the rule '{head}'", new Span(file, end, end), $"\n{head}{rest}");
    }
}
