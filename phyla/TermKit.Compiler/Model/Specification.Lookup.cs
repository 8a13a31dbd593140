using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Model;

// What a name stands for. Of several things with one name, the phylum that is expected decides, and then one's own
// wins. A look-up gives null if nothing is left, or more than one.
internal sealed partial class Specification
{
    /// <summary>This and its imports: those whose names need no qualifier.</summary>
    public IEnumerable<Specification> Visible => Imports.Prepend(this);

    /// <summary>The namespace of another specification, not imported, that declares a name.</summary>
    public Func<string, string?> Elsewhere { get; init; } = _ => null;

    /// <summary>Is told of each name that has one meaning.</summary>
    public Action<Name, object>? OnFound { get; set; }

    private HashSet<SourceText> Sources => field ??= [.. Syntax.TermFiles.Select(file => file.Source)];

    /// <summary>The specification in which something was written, such as the body of an imported pattern.</summary>
    public Specification HomeOf(Span span) =>
        Reached.Find(each =>
            each.Sources.Contains(span.Source)
            || (span.Source.Splices is not [] && each.Sources.Contains(span.Written.Source))
        ) ?? this;

    public TermType? TypeNamed(Name name) =>
        Candidates(name, (spec, text) => spec.Types.GetValueOrDefault(text)) switch
        {
            [] => Atom.BuiltIn.GetValueOrDefault(name.Text),
            var found => Only(found),
        };

    public Operator? OperatorNamed(Name name, Phylum? expected = null) =>
        Only(
            Candidates(
                name,
                (spec, text) => spec.Operators.GetValueOrDefault(text),
                op => op.Phylum == expected,
                expected?.Home
            )
        );

    public View? ViewNamed(Name name) =>
        Only(Candidates(name, (spec, text) => spec.Views.Find(view => view.Name == text)));

    /// <summary>The function that a term calls, unless its name is that of an operator there.</summary>
    public Function? FunctionNamed(Name name, Slot? expected = null) => Only(CalleesNamed(name, expected)) as Function;

    /// <summary>The operators and functions that a name in a term may stand for.</summary>
    public List<object> CalleesNamed(Name name, Slot? expected = null) =>
        Candidates(
            name,
            (spec, text) => (object?)spec.Operators.GetValueOrDefault(text) ?? spec.Functions.GetValueOrDefault(text),
            callee =>
                callee is Function { Result.Type: var result }
                    ? result == expected?.Type || result == expected?.Element?.Type
                    : ((Operator)callee).Phylum == expected?.Type,
            expected?.Phylum?.Home
        );

    /// <summary>The operator or the named pattern that a name in a pattern stands for.</summary>
    public object? HeadNamed(Name name, Phylum? expected = null) =>
        Only(
            Candidates(
                name,
                (spec, text) =>
                    (object?)spec.Operators.GetValueOrDefault(text) ?? spec.Patterns.GetValueOrDefault(text),
                head =>
                    expected is not null
                    && (head is Operator op ? op.Phylum : PhylumOf((NamedPatternSyntax)head)) == expected,
                expected?.Home
            )
        );

    /// <summary>The phylum of a named pattern, if its first operator shows that.</summary>
    public Phylum? PhylumOf(NamedPatternSyntax pattern)
    {
        return Of(pattern.Body.Pattern);

        Phylum? Of(PatternSyntax body) =>
            body switch
            {
                PatternSyntax.Application op => OperatorNamed(op.Operator)?.Phylum,
                PatternSyntax.Named named => Of(named.Pattern),
                PatternSyntax.Choice choice => Of(choice.Options[0]),
                _ => null,
            };
    }

    /// <summary>
    /// <c>Ir.Add(a, b)</c> is read as a call in C#. This makes it a term, if an import has that name.
    /// </summary>
    public TermSyntax Qualified(TermSyntax term)
    {
        if (
            Imports is []
            || term is not TermSyntax.Member { IsArrow: false } member
            || PathOf(member.Target) is not { } path
        )
        {
            return term;
        }

        var name = new Name($"{path}.{member.Name.Text}", member.Span with { End = member.Name.Span.End });
        return CalleesNamed(name) is [] && ViewNamed(name) is null ? term
            : member.Arguments is { } arguments ? new TermSyntax.Application(name, arguments, member.Span)
            : new TermSyntax.Word(name);

        static string? PathOf(TermSyntax target) =>
            target is TermSyntax.Member { IsArrow: false, Arguments: null } link && PathOf(link.Target) is { } start
                ? $"{start}.{link.Name.Text}"
                : (target as TermSyntax.Word)?.Name.Text;
    }

    private static T? Only<T>(List<T> found)
        where T : class => found is [var only] ? only : null;

    /// <param name="name">The name, perhaps qualified by a namespace or by its last parts.</param>
    /// <param name="declaredIn">What one specification itself declares under a name.</param>
    /// <param name="fits">Whether something has the phylum that is expected.</param>
    /// <param name="homeOfExpected">Is searched for what fits even if it is not imported itself.</param>
    private List<T> Candidates<T>(
        Name name,
        Func<Specification, string, T?> declaredIn,
        Predicate<T>? fits = null,
        Specification? homeOfExpected = null
    )
        where T : class
    {
        int dot = name.Text.LastIndexOf('.');
        Specification home = HomeOf(name.Span);
        string simple = name.Text[(dot + 1)..];
        List<Specification> scope = dot < 0 ? [.. home.Visible] : home.Called(name.Text[..dot]);
        List<T> fitting = In(dot < 0 && homeOfExpected is not null ? scope.Union([homeOfExpected]) : scope)
            .FindAll(fits ?? (_ => false));
        List<T> found = fitting is [] ? In(scope) : fitting;
        found = declaredIn(home, simple) is { } own && found.Contains(own) ? [own] : found;
        if (found is [var only])
        {
            OnFound?.Invoke(name, only);
        }

        return found;

        List<T> In(IEnumerable<Specification> specs) => [.. specs.Select(spec => declaredIn(spec, simple)).OfType<T>()];
    }

    private List<Specification> Called(string qualifier)
    {
        List<Specification> all = [this, .. Reached];
        return all.FindAll(each => each.Namespace == qualifier) is [_, ..] exact
            ? exact
            : all.FindAll(each => each.Namespace.EndsWith($".{qualifier}", StringComparison.Ordinal));
    }
}
