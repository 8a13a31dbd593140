using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Checking.Rules;

// Calls of functions, and terms whose place gives them no type.
internal sealed partial class TermChecker
{
    /// <summary>
    /// Checks the term of a <c>where</c>, or an item. It may be null, and has its own type if it shows one.
    /// </summary>
    public Term CheckSubject(TermSyntax syntax, Slot? suggested)
    {
        syntax = Qualified(syntax);
        if (syntax is TermSyntax.Application call && scope.Spec.FunctionNamed(call.Name, suggested) is { } function)
        {
            Slot? place = suggested?.Element is not null && MappedBy(call, function).Any() ? suggested : null;
            Term? term = CheckCall(call, function, place, mayFail: true);
            IsSound &= term is not null;
            return term ?? new Term.Host(new Code(syntax.Span), null);
        }

        bool isSequence = syntax is TermSyntax.List;
        return CheckAlone(
            syntax,
            (isSequence || IsOperatorOf(suggested, syntax) ? suggested : null)
                ?? OwnTypeOf(syntax)
                ?? (
                    suggested is { IsArray: false } && syntax is not TermSyntax.Literal
                        ? suggested with
                        {
                            Multiplicity = Multiplicity.Optional,
                        }
                        : suggested
                )
        );
    }

    /// <summary>Checks a term for which C# has no target type either, if the spec has none.</summary>
    private Term CheckAlone(TermSyntax syntax, Slot? slot)
    {
        if (slot is null && (syntax is TermSyntax.List || HasNoType(syntax)))
        {
            diagnostics.Error(Problem.WrongType, syntax.Span, "Nothing here says which type this term has.");
            IsSound = false;
        }

        return Check(syntax, slot);
    }

    private static bool HasNoType(TermSyntax syntax) =>
        syntax switch
        {
            TermSyntax.Literal literal => literal.Value.Kind == LiteralKind.Null,
            TermSyntax.List list => list.Elements.All(each => HasNoType(each.Term)),
            _ => syntax is TermSyntax.Application { Name.Text: "concat" } call && call.Arguments.All(HasNoType),
        };

    private bool IsOperatorOf(Slot? slot, TermSyntax syntax) =>
        syntax is TermSyntax.Application { Name: var name }
        && slot?.Phylum is { } phylum
        && scope.Spec.OperatorNamed(name, phylum)?.Phylum == phylum;

    /// <summary>The type that a term shows without its place, if it does.</summary>
    private Slot? OwnTypeOf(TermSyntax syntax) =>
        Qualified(syntax) switch
        {
            TermSyntax.Word word when variables.TryGetValue(word.Name.Text, out Variable? variable) => variable
                .Slot
                .Type == Atom.Host
                ? null
                : variable.Slot,
            TermSyntax.Word word => PhylumOf(word.Name),
            TermSyntax.Application call when scope.Spec.FunctionNamed(call.Name) is { } function =>
                MappedBy(call, function).FirstOrDefault().Source is { } source
                    ? ShapeOf(source, function)
                    : function.Result,
            TermSyntax.Application { Name.Text: "concat", Arguments: [var first, var second] } call => PhylumOf(
                call.Name
            )
                ?? OwnTypeOf(first)
                ?? OwnTypeOf(second),
            TermSyntax.Application application => PhylumOf(application.Name),
            TermSyntax.Member { Name.Text: "rewrite", Arguments: [_] } member => OwnTypeOf(member.Target),
            TermSyntax.List list => list
                .Elements.OrderByDescending(each => each.IsSpread)
                .Select(each =>
                    OwnTypeOf(each.Term) is var slot && (slot is null || each.IsSpread)
                        ? slot
                        : new Slot(slot.Type, Multiplicity.Many)
                )
                .FirstOrDefault(slot => slot is not null),
            _ => null,
        };

    private Slot? PhylumOf(Name name) =>
        scope.Spec.OperatorNamed(name) is { } op ? new Slot(op.Phylum) : null;

    /// <summary>The arguments that hold any number of what their parameter takes, with their types.</summary>
    private IEnumerable<(int Position, Slot Source)> MappedBy(TermSyntax.Application call, Function function)
    {
        (List<TermSyntax> arguments, _) = Arrange(call.Name, function.Signature, call.Arguments) ?? ([], []);
        foreach ((int i, (TermSyntax argument, Field parameter)) in arguments.Zip(function.Parameters).Index())
        {
            Slot one = parameter.Slot;
            Slot? source =
                argument is TermSyntax.List
                    ? (one.Element is null ? new Slot(one.Type, Multiplicity.Many) : null)
                    : OwnTypeOf(argument);
            if (
                source is not null
                && !Fits(source, one)
                && Fits(source.IsOptional ? source.Single : source.Element ?? source, one)
            )
            {
                yield return (i, source);
            }
        }
    }

    /// <summary>
    /// What mapping gives where nothing else is asked for. Without a list phylum for it, a list gives an array.
    /// </summary>
    private Slot ShapeOf(Slot source, Function function)
    {
        Slot each = function.Result.Single;
        Phylum? list = source.Phylum is null ? null
            : source.Element == each ? source.Phylum
            : scope.Spec.AllPhyla.FirstOrDefault(phylum => phylum.Element == each);
        return source.IsOptional ? each with { Multiplicity = Multiplicity.Optional }
            : list is null ? each with { Multiplicity = Multiplicity.Many }
            : new Slot(list);
    }

    private Term? CheckCall(TermSyntax.Application syntax, Function function, Slot? wanted, bool mayFail)
    {
        if (
            !PatternChecker.HasArity(function.Signature, syntax.Name, syntax.Arguments.Count, diagnostics)
            || Arrange(syntax.Name, function.Signature, syntax.Arguments) is not var (given, order)
        )
        {
            return null;
        }

        List<(int Position, Slot Source)> mapped = [.. MappedBy(syntax, function)];
        if (mapped.Count > 1 || (mapped.Count == 1 && function.Result.IsArray))
        {
            string why = mapped.Count > 1 ? "can map over only one argument" : "gives an array, and so cannot map";
            diagnostics.Error(Problem.WrongType, given[mapped[^1].Position].Span, $"'{function.Name}' {why}.");
            return null;
        }

        List<Term> arguments =
        [
            .. given.Select(
                (argument, i) =>
                    Check(
                        argument,
                        mapped is [var only] && only.Position == i ? only.Source : function.Parameters[i].Slot
                    )
            ),
        ];
        Term term = new Term.Apply(function, arguments);
        if (mapped is [var (position, source)])
        {
            bool fillsPlace =
                !source.IsOptional && wanted?.Element is { } element && Fits(function.Result.Single, element);
            term = new Term.Map(
                function,
                arguments,
                position,
                fillsPlace ? wanted!.Required : ShapeOf(source, function)
            );
        }

        return wanted is null || Admits(wanted, term, syntax, mayFail) ? term with { Order = order } : null;
    }

    private bool Admits(Slot wanted, Term call, TermSyntax.Application syntax, bool mayFail)
    {
        if (!Fits(call.Slot!.Required, wanted))
        {
            Literals.Mismatch(wanted, $"a call of '{syntax.Name}', which gives {call.Slot}", syntax.Span, diagnostics);
            return false;
        }

        if (call.MayBeNull && !wanted.IsOptional && !mayFail)
        {
            string message = $"This call may give null, but {wanted} is required here. Take its result with a 'where'.";
            diagnostics.Error(Problem.WrongType, syntax.Span, message);
            return false;
        }

        return true;
    }
}
