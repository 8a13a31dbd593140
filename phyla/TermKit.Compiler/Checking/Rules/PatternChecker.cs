using TermKit.Compiler.Model;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>Type-checks one outermost pattern, and finds its variables.</summary>
internal sealed class PatternChecker(Specification spec, Diagnostics diagnostics)
{
    private Dictionary<string, Variable> variables = [];
    private bool isSound = true;

    /// <summary>A pattern for each phylum that the syntax stands for, or none if it is faulty.</summary>
    public List<(Pattern, Dictionary<string, Variable>)> CheckOutermost(PatternSyntax syntax)
    {
        var names = new List<Name>();
        for (; syntax is PatternSyntax.Named named; syntax = named.Pattern)
        {
            names.Add(named.Name);
        }

        var found = new List<(Pattern, Dictionary<string, Variable>)>();
        foreach (Pattern root in Roots(syntax))
        {
            Pattern pattern = names.Append(new Name("$0", syntax.Span)).Aggregate(root, Bind);
            pattern = pattern with
            {
                Parts = [.. pattern.Parts.Select((field, i) => Bind(field, new Name($"${i + 1}", syntax.Span)))],
            };
            found.Add((pattern, variables));
            variables = [];
        }

        return isSound ? found : [];
    }

    /// <summary>Finds an operator, and checks the number of fields it is given and the slot it stands in.</summary>
    public static Operator? Resolve(Specification spec, Name name, int fieldCount, Slot? slot, Diagnostics diagnostics)
    {
        if (!spec.Operators.TryGetValue(name.Text, out Operator? op))
        {
            diagnostics.Unknown(Problem.UnknownOperator, "operator", name, spec.Operators.Keys);
        }
        else if (slot is not null && slot.Phylum != op.Phylum)
        {
            Literals.Mismatch(slot, $"'{op}', of phylum {op.Phylum}", name.Span, diagnostics);
        }
        else if (op.Fields.Count != fieldCount)
        {
            diagnostics.Error(
                Problem.WrongArity,
                name.Span,
                $"{op.Signature} has {Diagnostics.Count(op.Fields.Count, "field")}, not {fieldCount}."
            );
        }
        else
        {
            return op;
        }

        return null;
    }

    private IEnumerable<Pattern> Roots(PatternSyntax syntax)
    {
        switch (syntax)
        {
            case PatternSyntax.Wildcard:
                return spec.Phyla.Select(phylum => Pattern.Any(new Slot(phylum)));
            case PatternSyntax.Word word when spec.Operators.TryGetValue(word.Name.Text, out Operator? op):
                return [Pattern.Of(op)];
            case PatternSyntax.Word word when spec.TypeNamed(word.Name.Text) is Phylum phylum:
                return [Pattern.Any(new Slot(phylum))];
            case PatternSyntax.Word word:
                diagnostics.Unknown(
                    Problem.UnknownOperator,
                    "operator or phylum",
                    word.Name,
                    spec.Operators.Keys.Concat(spec.Phyla.Select(each => each.Name))
                );
                return [];
            case PatternSyntax.Application application:
                return CheckApplication(application, null) is { } pattern ? [pattern] : [];
            default:
                diagnostics.Error(Problem.WrongType, syntax.Span, "A rule starts with an operator or a phylum.");
                return [];
        }
    }

    private Pattern Check(PatternSyntax syntax, Slot slot)
    {
        Pattern? pattern = syntax switch
        {
            PatternSyntax.Word word => CheckVariable(word.Name, slot),
            PatternSyntax.Named named => Bind(Check(named.Pattern, slot), named.Name),
            PatternSyntax.Application application => CheckApplication(application, slot),
            PatternSyntax.Literal literal => Literals.Check(literal.Value, slot, diagnostics) is { } value
                ? new Pattern(slot, value, [], [])
                : null,
            PatternSyntax.List list => CheckList(list, slot),
            _ => Pattern.Any(slot),
        };
        isSound &= pattern is not null;
        return pattern is null ? Pattern.Any(slot) : pattern with { Slot = slot };
    }

    private Pattern CheckVariable(Name name, Slot slot)
    {
        if (spec.Operators.GetValueOrDefault(name.Text) is { } op && (op.Fields is [] || op.Phylum == slot.Phylum))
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
            ? Pattern.Of(op, [.. syntax.Fields.Select((field, i) => Check(field, op.Fields[i].Slot))])
            : null;

    private Pattern? CheckList(PatternSyntax.List syntax, Slot slot)
    {
        if (slot.Element is not { } element)
        {
            Literals.Mismatch(slot, "a list", syntax.Span, diagnostics);
            return null;
        }

        Slot whole = slot.IsArray ? slot : slot.Single;
        List<Pattern> elements = [.. syntax.Elements.Select(each => Check(each, element))];
        Pattern end = syntax.Rest is { } rest
            ? Check(rest, whole)
            : new Pattern(whole, slot.IsArray ? Head.Empty : new Head.Op(slot.Phylum!.Nil), [], []);
        if (slot.IsOptional && elements is [] && end.Head is null)
        {
            diagnostics.Error(
                Problem.WrongType,
                syntax.Span,
                $"This pattern cannot tell a {whole} from null. Use a variable, after a rule for null."
            );
            return null;
        }

        Head more = slot.IsArray ? Head.More : new Head.Op(slot.Phylum!.Cons);
        return Enumerable.Reverse(elements).Aggregate(end, (tail, head) => new Pattern(whole, more, [head, tail], []));
    }

    private Pattern Bind(Pattern pattern, Name name)
    {
        if (name.Text is View.Current or View.Printer)
        {
            diagnostics.Error(Problem.DeclaredTwice, name.Span, $"The name '{name}' is reserved.");
        }

        Slot slot =
            pattern.Slot.IsOptional && pattern.Head is not null && pattern.Head != Head.Null
                ? pattern.Slot.Single
                : pattern.Slot;
        if (!variables.TryAdd(name.Text, new Variable(name.Text, slot, pattern.Operator)))
        {
            Variable first = variables[name.Text];
            if (first.Slot.Type != slot.Type || first.Slot.IsArray != slot.IsArray)
            {
                Literals.Mismatch(slot, $"'{name}', which is already {first.Slot}", name.Span, diagnostics);
                isSound = false;
            }
            else if (first.Slot.IsOptional && !slot.IsOptional)
            {
                variables[name.Text] = first with { Slot = slot };
            }
        }

        return pattern with
        {
            Names = [.. pattern.Names, name],
        };
    }
}
