using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Type-checks the patterns of one form, and finds its variables.</summary>
internal sealed class PatternChecker(Specification spec, Diagnostics diagnostics)
{
    public Dictionary<string, Variable> Variables { get; } = [];

    /// <summary>False after an error, or if a named pattern and its argument exclude each other.</summary>
    public bool IsSound { get; private set; } = true;

    /// <summary>The phyla that an outermost pattern stands for; null is the one that its operator has.</summary>
    public static IEnumerable<Phylum?> RootsOf(PatternSyntax syntax, Specification spec) =>
        syntax switch
        {
            PatternSyntax.Named named => RootsOf(named.Pattern, spec),
            PatternSyntax.Wildcard => spec.AllPhyla,
            _ => [null],
        };

    public Pattern? CheckOutermost(PatternSyntax syntax, Phylum? phylum) =>
        Root(syntax, phylum) is { } root ? WithDollars(Bind(root, new Name("$0", syntax.Span)), syntax.Span) : null;

    public Pattern? CheckArguments(PatternSyntax.Application syntax, Function function) =>
        HasArity(function.Signature, syntax.Operator, syntax.Fields.Count, diagnostics)
            ? WithDollars(CheckFields(syntax, function.Signature), syntax.Span)
            : null;

    public Pattern Check(PatternSyntax syntax, Slot slot)
    {
        Pattern? pattern = syntax switch
        {
            PatternSyntax.Word word => CheckVariable(word.Name, slot),
            PatternSyntax.Named named => Bind(Check(named.Pattern, slot), named.Name),
            PatternSyntax.Application application => CheckApplication(application, slot),
            PatternSyntax.Literal literal => CheckLiteral(literal.Value, slot),
            PatternSyntax.List list => CheckList(list, slot),
            PatternSyntax.Both both => Merge(Check(both.First, slot), Check(both.Second, slot), both.Span),
            _ => Pattern.Any(slot),
        };
        IsSound &= pattern is not null;
        return pattern is null ? Pattern.Any(slot) : pattern with { Slot = slot };
    }

    public static bool HasArity(Operator op, Name name, int count, Diagnostics diagnostics)
    {
        if (op.Fields.Count != count)
        {
            string wanted = Diagnostics.Count(op.Fields.Count, op.Phylum.Index < 0 ? "parameter" : "field");
            diagnostics.Error(Problem.WrongArity, name.Span, $"{op.Signature} has {wanted}, not {count}.");
        }

        return op.Fields.Count == count;
    }

    /// <summary>Finds an operator, and checks the number of fields it is given and the slot it stands in.</summary>
    public static Operator? Resolve(Specification spec, Name name, int? fieldCount, Slot? slot, Diagnostics diagnostics)
    {
        if (spec.OperatorNamed(name, slot?.Phylum) is not { } op)
        {
            string? advice = spec.FunctionNamed(name) is not null
                ? "It is a function, whose rules have '=>'. To match its result, use 'where'."
                : null;
            diagnostics.Unknown(
                spec,
                Problem.UnknownOperator,
                "operator",
                name,
                each => advice is null ? each.Operators.Keys : [],
                advice
            );
            return null;
        }

        if (slot is not null && slot.Phylum != op.Phylum && slot.Type != Atom.Host)
        {
            string why = op.Phylum.Home == spec && slot.Phylum?.Name == op.Phylum.Name
                ? ". That is a new phylum, since an imported one cannot get more operators"
                : "";
            Literals.Mismatch(slot, $"'{op}', of phylum {op.Phylum}{why}", name.Span, diagnostics);
            return null;
        }

        return fieldCount is not int count || HasArity(op, name, count, diagnostics) ? op : null;
    }

    private Pattern WithDollars(Pattern root, Span span) =>
        root with { Parts = [.. root.Parts.Select((field, i) => Bind(field, new Name($"${i + 1}", span)))] };

    private Pattern? Root(PatternSyntax syntax, Phylum? given)
    {
        switch (syntax)
        {
            case PatternSyntax.Named named:
                return Root(named.Pattern, given) is { } inner ? Bind(inner, named.Name) : null;
            case PatternSyntax.Both both:
                return Root(both.First, given) is { } first
                    ? Merge(first, Check(both.Second, first.Slot), both.Span)
                    : null;
            case PatternSyntax.Wildcard when given is not null:
                return Pattern.Any(new Slot(given));
            case { AsName: { } name }:
                return RootNamed(name);
            case PatternSyntax.Application application:
                return CheckApplication(application, null);
            default:
                diagnostics.Error(Problem.WrongType, syntax.Span, "A rule starts with an operator or a phylum.");
                return null;
        }
    }

    private Pattern? RootNamed(Name name)
    {
        (Operator? op, Phylum? phylum) = (spec.OperatorNamed(name), spec.TypeNamed(name) as Phylum);
        if (op is not null && (op.Phylum.Home == spec || phylum?.Home != spec))
        {
            return Pattern.Of(op);
        }

        if (phylum is null)
        {
            diagnostics.Unknown(spec, Problem.UnknownOperator, "operator or phylum", name, each =>
                each.Operators.Keys.Concat(each.Phyla.Select(known => known.Name))
            );
        }

        return phylum is null ? null : Pattern.Any(new Slot(phylum));
    }

    /// <summary>What matches both; null if nothing does.</summary>
    private Pattern? Merge(Pattern first, Pattern second, Span span)
    {
        IReadOnlyList<Name> names = [.. first.Names, .. second.Names];
        if (first is { Head: null, Sequence: null } || second is { Head: null, Sequence: null })
        {
            return (first is { Head: null, Sequence: null } ? second : first) with { Names = names };
        }

        if (first.Sequence is not null || second.Sequence is not null)
        {
            const string Message = "The named pattern takes this list apart already. Name it, and use a 'where'.";
            diagnostics.Error(Problem.WrongType, span, Message);
            return null;
        }

        List<Pattern?> parts =
        [
            .. first.Parts.Zip(first.Head == second.Head ? second.Parts : [], (a, b) => Merge(a, b, span)),
        ];
        return first.Head == second.Head && !parts.Contains(null) ? first with { Parts = parts!, Names = names } : null;
    }

    private Pattern? CheckLiteral(LiteralSyntax literal, Slot slot)
    {
        Atom? owner = slot.Type == Atom.Host && literal.Kind == LiteralKind.Constant
            ? spec.TypeNamed(new Name(literal.Value[..literal.Value.LastIndexOf('.')], literal.Span)) as Atom
            : null;
        Head? value = owner?.Definition is null
            ? Literals.Check(literal, slot, diagnostics)
            : (Head.Literal)Literals.Check(literal, new Slot(owner), diagnostics)! with { Owner = owner };
        return value is null ? null : new Pattern(slot, value, [], []);
    }

    private Pattern CheckVariable(Name name, Slot slot)
    {
        if (spec.OperatorNamed(name, slot.Phylum) is { } op && (op.Fields is [] || op.Phylum == slot.Phylum))
        {
            diagnostics.Warning(
                Problem.VariableLikeOperator,
                name.Span,
                $"'{name}' is a variable here, and matches anything. "
                    + $"For the operator, write '{name}({string.Join(", ", op.Fields.Select(_ => "_"))})'."
            );
        }

        return Bind(Pattern.Any(slot), name);
    }

    private Pattern? CheckApplication(PatternSyntax.Application syntax, Slot? slot) =>
        Resolve(spec, syntax.Operator, syntax.Fields.Count, slot, diagnostics) is { } op
            ? CheckFields(syntax, op)
            : null;

    private Pattern CheckFields(PatternSyntax.Application syntax, Operator op)
    {
        foreach ((PatternPart field, Slot slot) in syntax.Fields.Zip(op.Fields.Select(field => field.Slot)))
        {
            if (field.SwappedWith is { } i && op.Fields[i].Slot is var other && other.Required != slot.Required)
            {
                diagnostics.Error(
                    Problem.WrongType,
                    syntax.Span,
                    $"'~' needs two fields of one type, not {slot} and {other}."
                );
                IsSound = false;
                return Pattern.Of(op);
            }
        }

        return Pattern.Of(op, [.. syntax.Fields.Select((field, i) => Check(field.Pattern, op.Fields[i].Slot))]);
    }

    private Pattern? CheckList(PatternSyntax.List syntax, Slot slot)
    {
        if ((slot.Type == Atom.Host ? slot : slot.Element) is not { } element)
        {
            Literals.Mismatch(slot, "a list", syntax.Span, diagnostics);
            return null;
        }

        Slot whole = slot.Required;
        List<(Pattern Pattern, bool IsSegment)> items =
        [
            .. syntax.Elements.Select(each => (Check(each.Pattern, each.IsSegment ? whole : element), each.IsSegment)),
        ];
        if (slot.Type == Atom.Host || items.SkipLast(1).Any(item => item.IsSegment))
        {
            MarkMade(
                items.SkipLast(1).Where(item => item.IsSegment && whole.Phylum is not null).Select(item => item.Pattern)
            );
            return Pattern.Any(whole) with { Sequence = items };
        }

        bool hasRest = items is [.., { IsSegment: true }];
        Pattern end = hasRest ? items[^1].Pattern : Pattern.Nil(slot);
        if (slot.IsOptional && items.Count == 1 && end is { Head: null, Sequence: null })
        {
            diagnostics.Error(
                Problem.WrongType,
                syntax.Span,
                $"This pattern cannot tell a {whole} from null. Use a variable, after a rule for null."
            );
            return null;
        }

        return items.SkipLast(hasRest ? 1 : 0).Reverse().Aggregate(end, (tail, head) => tail.Prepend(head.Pattern));
    }

    private void MarkMade(IEnumerable<Pattern> segments)
    {
        foreach (Name name in segments.SelectMany(segment => segment.All()).SelectMany(part => part.Names))
        {
            Variables[name.Text] = Variables[name.Text] with { IsMade = true };
        }
    }

    private Pattern Bind(Pattern pattern, Name name)
    {
        if (name.Text is View.Current or View.Printer)
        {
            diagnostics.Error(Problem.DeclaredTwice, name.Span, $"The name '{name}' is reserved.");
        }

        Slot slot =
            pattern.Operator is { } op ? new Slot(op.Phylum)
            : pattern.Sequence is not null || (pattern.Head is not null && pattern.Head != Head.Null)
                ? pattern.Slot.Required
            : pattern.Slot;
        if (!Variables.TryAdd(name.Text, new Variable(name.Text, slot, pattern.Operator)))
        {
            Variable first = Variables[name.Text];
            if (first.Slot.Required != slot.Required && first.Slot.Type != Atom.Host && slot.Type != Atom.Host)
            {
                Literals.Mismatch(slot, $"'{name}', which is already {first.Slot}", name.Span, diagnostics);
                IsSound = false;
            }
            else if (first.Slot.IsOptional && first.Slot.Single == slot)
            {
                Variables[name.Text] = first with { Slot = slot };
            }
        }

        diagnostics.Mention(name, Variables[name.Text]);
        return pattern with { Names = [.. pattern.Names, name] };
    }
}
