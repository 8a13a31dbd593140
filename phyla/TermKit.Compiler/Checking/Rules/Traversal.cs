using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>
/// Gives a function with <c>{traverse}</c> the rules that it stands for: one for each operator, which applies the
/// function to the fields. Each phylum on the way to a nearest subterm gets a helper function that has only such rules.
/// </summary>
internal sealed class Traversal(Function function, Specification spec)
{
    private readonly HashSet<Phylum> leadingOn = Phylum.Around(
        [function.Result.Phylum!],
        Phylum.Containers(spec.AllPhyla)
    );
    private readonly Dictionary<Phylum, Function> functions = new() { [function.Result.Phylum!] = function };
    private readonly RuleSyntax origin = new([], [], function.Signature.Span);

    public void AddRules()
    {
        AddRules(function);
        for (int i = 0; i < function.Helpers.Count; i++)
        {
            AddRules(function.Helpers[i]);
        }
    }

    private void AddRules(Function owner)
    {
        Slot subject = owner.Result;
        List<Variable> others = [.. owner.Parameters.Select((each, i) => new Variable($"${i + 1}", each.Slot)).Skip(1)];
        foreach (Operator op in subject.Phylum!.Operators.Where(op => op.Fields.Any(LeadsOn)))
        {
            var node = new Variable("$1", subject, op);
            List<Variable> fields = [.. op.Fields.Select((field, i) => new Variable($"$field{i + 1}", field.Slot))];
            var rebuilt = new Term.Rebuild(
                node,
                [
                    .. op
                        .Fields.Zip(fields)
                        .Where(each => LeadsOn(each.First))
                        .Select(each => (each.First, Descend(each.Second, others))),
                ]
            );
            Add(owner, Pattern.Of(op, [.. fields.Select(Named)]), [node, .. others], fields, rebuilt);
        }

        var leaf = new Variable("$1", subject);
        Add(owner, Pattern.Any(subject), [leaf, .. others], [], new Term.Use(leaf));
    }

    private void Add(Function owner, Pattern subject, List<Variable> arguments, List<Variable> fields, Term result)
    {
        Pattern pattern = Pattern.Of(
            owner.Signature,
            [subject with { Names = Named(arguments[0]).Names }, .. arguments.Skip(1).Select(Named)]
        );
        var variables = arguments.Concat(fields).ToDictionary(variable => variable.Name);
        owner.Cases.Add(new Case(origin, origin.Span, pattern, [], variables) { Result = result });
    }

    private bool LeadsOn(Field field) => field.Slot.Type is Phylum phylum && leadingOn.Contains(phylum);

    private Pattern Named(Variable variable) =>
        Pattern.Any(variable.Slot) with
        {
            Names = [new Name(variable.Name, origin.Span)],
        };

    private Term Descend(Variable field, List<Variable> others)
    {
        Function callee = FunctionFor((Phylum)field.Slot.Type);
        List<Term> arguments = [.. others.Prepend(field).Select(variable => new Term.Use(variable))];
        return field.Slot == callee.Result
            ? new Term.Apply(callee, arguments)
            : new Term.Map(callee, arguments, 0, field.Slot);
    }

    private Function FunctionFor(Phylum phylum)
    {
        if (!functions.TryGetValue(phylum, out Function? helper))
        {
            (Field first, var slot) = (function.Parameters[0], new Slot(phylum));
            List<Field> parameters =
            [
                .. function.Parameters.Select(each => new Field(
                    each.Name,
                    each == first ? slot : each.Slot,
                    each.Span
                )),
            ];
            functions[phylum] = helper = new Function(
                spec,
                function.Syntax,
                Function.SignatureOf(function.Syntax, parameters),
                slot
            );
            function.Helpers.Add(helper);
        }

        return helper;
    }
}
