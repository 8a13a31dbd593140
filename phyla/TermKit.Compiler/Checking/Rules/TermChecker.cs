using TermKit.Compiler.Expanding;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Type-checks the terms of one form, as far as they are not C#.</summary>
internal sealed partial class TermChecker(RuleScope scope, IReadOnlyDictionary<string, Variable> variables)
{
    private static readonly Dictionary<string, Atom> Makers = new()
    {
        ["mkinteger"] = Atom.Int,
        ["mkreal"] = Atom.Double,
        ["mkcasestring"] = Atom.String,
        ["mknocasestring"] = Atom.NoCaseString,
    };

    private readonly Diagnostics diagnostics = scope.Diagnostics;
    private readonly FieldNames fieldNames = new(scope.Spec, scope.Diagnostics);

    public bool IsSound { get; set; } = true;

    public bool IsInRewriteRule { get; init; }

    /// <summary>The names that the guards so far may have declared.</summary>
    public HashSet<string> Locals { get; } = [];

    /// <param name="syntax">The term.</param>
    /// <param name="wanted">Its type; null for an argument of a call.</param>
    public Term Check(TermSyntax syntax, Slot? wanted)
    {
        Term? term = Qualified(Bare(syntax)) switch
        {
            TermSyntax.Word word => CheckWord(word.Name, wanted),
            TermSyntax.Application application => CheckApplication(application, wanted),
            TermSyntax.Member member => CheckMember(member, wanted),
            TermSyntax.Literal literal => CheckLiteral(literal.Value, wanted),
            TermSyntax.List list => CheckList(list, wanted),
            var host => CheckHost(((TermSyntax.Host)host).Code, wanted),
        };
        IsSound &= term is not null;
        return term ?? new Term.Host(new Code(syntax.Span), wanted);
    }

    private static bool Fits(Slot found, Slot wanted) =>
        found.IsArray == wanted.IsArray
        && (wanted.IsOptional || !found.IsOptional)
        && (
            found.Type == wanted.Type
            || found.Type == PhylumChecker.Unknown
            || (found.Type is Atom from && wanted.Type is Atom to && Widens(from, to, found.IsArray))
        );

    private static bool Widens(Atom from, Atom to, bool inArray) =>
        (from.IsString && to.IsString) || (!inArray && Conversions.IsImplicit(from, to));

    private TermSyntax Qualified(TermSyntax syntax) =>
        scope.Spec.Qualified(syntax) is var qualified
        && !ReferenceEquals(qualified, syntax)
        && variables.ContainsKey(syntax.Span.Text.Split('.')[0].Trim())
            ? syntax
            : qualified;

    private Term.Host CheckHost(Code code, Slot? wanted)
    {
        scope.CheckDollars(code, variables);
        return new Term.Host(code, wanted);
    }

    private Term? CheckWord(Name name, Slot? wanted)
    {
        if (variables.TryGetValue(name.Text, out Variable? variable))
        {
            if (variable.Slot.Type == Atom.Host)
            {
                return new Term.Host(Code.Of(name), wanted);
            }

            if (wanted is null || Fits(variable.Slot, wanted))
            {
                return new Term.Use(variable);
            }

            string advice =
                variable.Slot is { IsOptional: true, Phylum: not null } && Fits(variable.Slot.Single, wanted)
                    ? $". Where a rule or guard has ruled out null, write {{ {name}! }}"
                    : "";
            Literals.Mismatch(wanted, $"'{name}', which is {variable.Slot}{advice}", name.Span, diagnostics);
            return null;
        }

        if (scope.Spec.CalleesNamed(name, wanted).Exists(callee => callee is Operator))
        {
            return Construct(name, [], wanted);
        }

        if (
            name.Text[0] != '$'
            && (Locals.Contains(name.Text) || scope.MayBeHostName(name.Text) || name.Text == View.Current)
        )
        {
            return new Term.Host(Code.Of(name), wanted);
        }

        diagnostics.Unknown(Problem.UnknownVariable, "variable", name, variables.Keys.Where(other => other[0] != '$'));
        return null;
    }

    private Term? CheckApplication(TermSyntax.Application syntax, Slot? wanted)
    {
        (Name name, IReadOnlyList<TermSyntax> arguments, _) = syntax;
        List<object> callees = scope.Spec.CalleesNamed(name, wanted);
        if (callees is [Function function])
        {
            return CheckCall(syntax, function, wanted, mayFail: false);
        }

        if (callees.Count > 1 || (callees is [] && name.Text.Contains('.', StringComparison.Ordinal)))
        {
            diagnostics.Unknown(scope.Spec, Problem.UnknownOperator, "operator", name, each => each.Operators.Keys);
            return null;
        }

        if (callees is [Operator] || IsMisspeltOperator(name.Text, arguments.Count, wanted))
        {
            return Construct(name, arguments, wanted);
        }

        // mkinteger(1) is the literal 1, which lets overlap analysis compare it.
        if (
            Makers.TryGetValue(name.Text, out Atom? atom)
            && arguments is [TermSyntax only and not TermSyntax.Literal { Value.Kind: LiteralKind.Character }]
            && wanted?.Atom == atom
        )
        {
            return Check(only, wanted.Single);
        }

        if (name.Text == "concat" && arguments is [TermSyntax first, TermSyntax second] && wanted?.Element is not null)
        {
            Slot whole = wanted.Required;
            return new Term.Concat(Check(first, whole), Check(second, whole), whole);
        }

        if (HasNoType(syntax) && wanted is not null && !scope.MayBeHostName(name.Text))
        {
            Literals.Mismatch(wanted, "a list", syntax.Span, diagnostics);
            return null;
        }

        return CallOfHost(null, name, isArrow: false, arguments, wanted);
    }

    private Term.Call CallOfHost(Term? target, Name name, bool isArrow, IReadOnlyList<TermSyntax>? given, Slot? slot) =>
        new(target, name, isArrow, given?.Select(argument => Check(argument, null)).ToList(), slot)
        {
            Labels = [.. (given ?? []).OfType<TermSyntax.Labelled>().Select(each => each.Label)],
        };

    // A method may be declared in C# that TermKit never sees, so only a near miss that would fit counts.
    private bool IsMisspeltOperator(string name, int arity, Slot? wanted) =>
        !scope.MayBeHostName(name)
        && name.Length >= 3
        && !Makers.ContainsKey(name)
        && Spelling.Nearest(name, Alike(name, arity, wanted?.Phylum), name.Length >= 8 ? 2 : 1) is not null;

    private static IEnumerable<string> Alike(string name, int arity, Phylum? phylum) =>
        (phylum?.Operators ?? [])
            .Where(op => op.Fields.Count == arity && char.IsUpper(op.Name[0]) == char.IsUpper(name[0]))
            .Select(op => op.Name);

    private Term.Construct? Construct(Name name, IReadOnlyList<TermSyntax> arguments, Slot? wanted) =>
        PatternChecker.Resolve(scope.Spec, name, arguments.Count, wanted, diagnostics) is { } op
        && Arrange(name, op, arguments) is var (fields, order)
            ? new Term.Construct(op, [.. fields.Select((each, i) => Check(each, op.Fields[i].Slot))]) { Order = order }
            : null;

    /// <summary>The arguments by position, and the position of each written one.</summary>
    private (List<TermSyntax>, List<int>)? Arrange(Name name, Operator op, IReadOnlyList<TermSyntax> arguments) =>
        fieldNames.Place(name, op, arguments.Select(each => (each as TermSyntax.Labelled)?.Label)) is { } order
            ? ([.. arguments.Zip(order).OrderBy(each => each.Second).Select(each => Bare(each.First))], order)
            : null;

    private static TermSyntax Bare(TermSyntax argument) => (argument as TermSyntax.Labelled)?.Value ?? argument;

    private Term? CheckMember(TermSyntax.Member syntax, Slot? wanted)
    {
        if (
            syntax is { Name.Text: "rewrite", Arguments: [var under] }
            && Qualified(under) is TermSyntax.Word { Name: var name }
        )
        {
            View? view = name.Text == View.Current && IsInRewriteRule ? null : scope.FindView(name, isRewrite: true);
            Term rewritten = Check(syntax.Target, wanted?.Required);
            if (rewritten.Slot is { IsArray: true })
            {
                diagnostics.Error(
                    Problem.WrongType,
                    syntax.Name.Span,
                    "An array is no term, and cannot be rewritten. Make it a list phylum."
                );
                return null;
            }

            // In Kimwitu++ a value is a term too, and always normal.
            return rewritten.Slot?.Atom is null
                ? new Term.Rewrite(rewritten, view, wanted?.Required ?? rewritten.Slot)
                : rewritten;
        }

        if (
            syntax is { IsArrow: true, Name.Text: "value" or "name", Arguments: null, Target: TermSyntax.Word word }
            && variables.GetValueOrDefault(word.Name.Text)?.Slot.Atom is not null
        )
        {
            return CheckWord(word.Name, wanted);
        }

        if (
            syntax is { IsArrow: false, Arguments: null, Target: TermSyntax.Word { Name.Text: var owner } }
            && wanted?.Atom?.Runtime is { IsNumber: true } number
            && !variables.ContainsKey(owner)
            && char.IsLower(owner[0])
            && Literals.NumberNamed($"{owner}.{syntax.Name}") is { } text
            && number.Name == owner
        )
        {
            return CheckLiteral(new LiteralSyntax(LiteralKind.Number, text, syntax.Span), wanted);
        }

        // Before a dot, an unknown word is a C# type or namespace.
        Term target =
            syntax is { IsArrow: false, Target: TermSyntax.Word type } && !variables.ContainsKey(type.Name.Text)
                ? new Term.Host(Code.Of(type.Name), null)
                : CheckAlone(syntax.Target, syntax.Target is TermSyntax.List ? OwnTypeOf(syntax.Target) : null);
        return CallOfHost(target, syntax.Name, syntax.IsArrow, syntax.Arguments, wanted);
    }

    private Term? CheckLiteral(LiteralSyntax literal, Slot? wanted)
    {
        // C would read a string's escapes otherwise than C# does; the rest mean the same as they stand.
        wanted ??= literal.Kind == LiteralKind.String ? new Slot(Atom.String) : null;
        return wanted is null
            || literal.Kind == LiteralKind.Constant
            || (wanted.Atom is { Runtime: null } && literal.Kind != LiteralKind.Null)
                ? new Term.Host(new Code(literal.Span), wanted)
            : Literals.Check(literal, wanted, diagnostics) is { } value ? new Term.Constant(value, wanted)
            : null;
    }

    private Term? CheckList(TermSyntax.List syntax, Slot? wanted)
    {
        if (wanted is { Element: null })
        {
            Literals.Mismatch(wanted, "a list", syntax.Span, diagnostics);
            return null;
        }

        Slot? whole = wanted?.Required;
        List<(Term Term, bool IsSpread)> elements =
        [
            .. syntax.Elements.Select(each =>
                (each.IsSpread ? CheckSpread(each.Term, whole) : Check(each.Term, whole?.Element), each.IsSpread)
            ),
        ];
        if (whole?.Phylum is not { } list)
        {
            return new Term.Array(elements, whole);
        }

        Term? tail = null;
        foreach ((Term term, bool isSpread) in Enumerable.Reverse(elements))
        {
            tail =
                !isSpread ? new Term.Construct(list.Cons, [term, tail ?? new Term.Construct(list.Nil, [])])
                : tail is null ? term
                : new Term.Concat(term, tail, whole);
        }

        return tail ?? new Term.Construct(list.Nil, []);
    }

    private Term CheckSpread(TermSyntax syntax, Slot? whole) =>
        whole is not null
        && OwnTypeOf(syntax) is { IsOptional: false } own
        && own != whole
        && own.Element == whole.Element
            ? new Term.Copy(Check(syntax, own), whole)
            : Check(syntax, whole);
}
