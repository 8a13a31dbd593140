using System.Globalization;
using Humanizer;
using TermKit.Text;

namespace TermKit.Compiler.Sources;

/// <summary>Collects the diagnostics of one run.</summary>
internal sealed class Diagnostics
{
    private readonly HashSet<Diagnostic> found = [];
    private readonly List<(Span Declaration, string Code)> silenced = [];

    /// <summary>
    /// The names in declarations that could not be read. Calling them unknown would only repeat that error.
    /// </summary>
    private readonly HashSet<string> damaged = [];

    /// <summary>For an editor: each name that the checker has resolved, with what it stands for.</summary>
    public List<(Name Name, object Meaning)>? Mentions { get; set; }

    public int ErrorCount { get; private set; }

    public bool IsFull => ErrorCount >= Limits.Errors;

    /// <summary>Such as "1 field" and "2 fields".</summary>
    public static string Count(int number, string noun) => noun.ToQuantity(number, "D", CultureInfo.InvariantCulture);

    public void Error(Problem problem, Span span, string message, Fix? fix = null)
    {
        if (!IsFull && found.Add(new Diagnostic(problem, true, span.Written, message) { Fix = fix }))
        {
            ErrorCount++;
        }
    }

    public void Warning(Problem problem, Span span, string message, Span? related = null) =>
        found.Add(new Diagnostic(problem, false, span.Written, message, related?.Written));

    /// <summary>Reports an unknown name, with the likely one, or else with some advice.</summary>
    public void Unknown(Problem problem, string what, Name name, IEnumerable<string> known, string? advice = null)
    {
        if (!IsFull && !damaged.Contains(name.Text))
        {
            string? likely = Spelling.Likely(name.Text, known);
            string hint = likely is null && advice is not null ? " " + advice : Spelling.Suggest(likely);
            Fix? fix = likely is null ? null : Fix.Change(name.Span.Written, likely);
            Error(problem, name.Span, $"Unknown {what} '{Characters.Excerpt($"{name}")}'.{hint}", fix);
        }
    }

    /// <summary>Notes what a name stands for, if anything, and passes that on.</summary>
    public T Mention<T>(Name name, T meaning)
    {
        if (meaning is not null)
        {
            Mentions?.Add((name, meaning));
        }

        return meaning;
    }

    public void Twice(string what, Name name, Span first) =>
        Error(Problem.DeclaredTwice, name.Span, $"The {what} '{name}' is already declared at {first}.");

    public void Damage(IEnumerable<string> names) => damaged.UnionWith(names);

    public bool IsDamaged(string name) => damaged.Contains(name);

    public void Silence(Span declaration, string code) => silenced.Add((declaration, code));

    public void Absorb(Diagnostics other)
    {
        found.UnionWith(other.found);
        ErrorCount += other.ErrorCount;
        silenced.AddRange(other.silenced);
        damaged.UnionWith(other.damaged);
    }

    /// <summary>What is not silenced, in written order.</summary>
    public IReadOnlyList<Diagnostic> ToList() =>
        [
            .. found
                .Where(diagnostic => diagnostic.IsError || !IsSilenced(diagnostic))
                .OrderBy(diagnostic => diagnostic.Span.Source.FullPath, StringComparer.Ordinal)
                .ThenBy(diagnostic => (diagnostic.Span.Line, diagnostic.Span.Column, diagnostic.Problem))
                .ThenBy(diagnostic => diagnostic.Message, StringComparer.Ordinal)
                .DistinctBy(diagnostic => diagnostic.ToString()),
        ];

    private bool IsSilenced(Diagnostic warning) =>
        silenced.Exists(silence =>
            silence.Code == warning.Code
            && (
                silence.Declaration.Contains(warning.Span)
                || (warning.Related is { } other && silence.Declaration.Contains(other))
            )
        );
}

/// <summary>Abandons the declaration that is being read.</summary>
internal sealed class SyntaxException(Span span, string message, Problem problem = Problem.Syntax) : Exception(message)
{
    public Problem Problem => problem;

    public static SyntaxException TooDeep(Span span) =>
        new(
            span,
            $"This is nested more than {Limits.Nesting:N0} levels deep, which is the limit for a spec.",
            Problem.PastLimit
        );

    public void ReportTo(Diagnostics diagnostics) => diagnostics.Error(problem, span, Message);
}
