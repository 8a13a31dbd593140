using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Checking;

/// <summary>Resolves types, phyla and operators.</summary>
internal sealed class PhylumChecker(Specification spec, Diagnostics diagnostics)
{
    /// <summary>Stands for a type that is unknown, so that its uses report nothing more.</summary>
    public static readonly Atom Unknown = new("?", runtime: null);

    private readonly Dictionary<string, Span> declared = [];

    public void Check()
    {
        IReadOnlyList<TermFile> files = spec.Syntax.TermFiles;
        List<PhylumSyntax> definitions = [.. files.SelectMany(file => file.Phyla)];
        definitions = definitions.FindAll(definition =>
            IsOwnPhylum(definition, definitions) && !IsOfImport(definition, definitions)
        );
        foreach (TypeAliasSyntax alias in files.SelectMany(file => file.Types))
        {
            Declare(alias.Name, () => new Atom(alias.Name.Text, null, alias.Type) { Home = spec });
            if (alias.Type.Text.EndsWith('?'))
            {
                diagnostics.Error(
                    Problem.WrongType,
                    alias.Type.Span,
                    $"A %type cannot be nullable. Give the field the type '{alias.Name}?'."
                );
            }
        }

        foreach (PhylumSyntax first in definitions.DistinctBy(definition => definition.Name.Text))
        {
            Declare(first.Name, () => NewPhylum(first.Name));
        }

        MarkNamesakes();
        definitions.RemoveAll(definition => spec.Types[definition.Name.Text] is not Phylum);
        definitions.ForEach(Define);
        new AttributeChecker(spec, diagnostics).Check();
        spec.Phyla.ForEach(CheckSize);
        Sharing.Decide(spec, definitions, diagnostics);
        WarnOfEndlessPhyla();
    }

    // Kimwitu++ lets "casestring: { int n; };" add attributes to a predefined phylum.
    private static bool IsOwnPhylum(PhylumSyntax definition, List<PhylumSyntax> all) =>
        definition is not { Operators: [], ListOf: null }
        || !Atom.BuiltIn.TryGetValue(definition.Name.Text, out Atom? atom)
        || (Atom.Sized.Contains(atom) && all.Exists(other => other.Name.Text == atom.Name && other != definition));

    /// <summary>A qualified name, or attributes alone for an imported one, can only mean the imported phylum.</summary>
    private bool IsOfImport(PhylumSyntax definition, List<PhylumSyntax> all)
    {
        Name name = definition.Name;
        bool isQualified = name.Text.Contains('.', StringComparison.Ordinal);
        if (
            !isQualified
            && (
                !spec.Imports.Exists(each => each.Types.ContainsKey(name.Text))
                || all.Exists(other => other.Name.Text == name.Text && other is not { Operators: [], ListOf: null })
            )
        )
        {
            return false;
        }

        if (definition is not { Operators: [], ListOf: null, Storage: null, Initializer: null })
        {
            diagnostics.Error(
                Problem.ChangesImport,
                name.Span,
                $"Only computed attributes can be added to '{name}': an imported phylum's classes, and the rules that "
                    + "cover them, are compiled already. Declare a phylum of your own with a field of it."
            );
            diagnostics.Damage(definition.Operators.Select(op => op.Name.Text));
        }

        return true;
    }

    private void MarkNamesakes()
    {
        IEnumerable<TermType> all = spec.Reached.Prepend(spec).SelectMany(each => each.Types.Values);
        foreach (
            TermType type in all.GroupBy(type => type.Name).Where(same => same.Count() > 1).SelectMany(same => same)
        )
        {
            type.HasNamesake = true;
        }
    }

    private Phylum NewPhylum(Name name)
    {
        spec.Phyla.Add(new Phylum(name, spec.Phyla.Count) { Home = spec });
        return spec.Phyla[^1];
    }

    private void Declare(Name name, Func<TermType> create)
    {
        if (declared.TryAdd(name.Text, name.Span))
        {
            spec.Types[name.Text] = create();
        }
        else
        {
            diagnostics.Twice("type", name, declared[name.Text]);
        }
    }

    private void Define(PhylumSyntax definition)
    {
        var phylum = (Phylum)spec.Types[definition.Name.Text];
        phylum.Doc ??= definition.Doc;
        phylum.Initializers.AddRange(definition.Initializer is { } code ? [code] : []);
        bool isList = definition.ListOf is not null;
        if (
            isList
                ? phylum.Operators.Count > 0 || definition.Operators.Count > 0
                : phylum.Element is not null && definition.Operators.Count > 0
        )
        {
            diagnostics.Error(
                Problem.ConflictingDefinitions,
                definition.Name.Span,
                $"'{phylum}' cannot be a list and have other operators too."
            );
            diagnostics.Damage(definition.Operators.Select(op => op.Name.Text));
        }
        else if (definition.ListOf is { } element)
        {
            DefineList(phylum, element);
        }
        else
        {
            foreach (OperatorSyntax op in definition.Operators)
            {
                var added = new Operator(op.Name, phylum, phylum.Operators.Count, ResolveFields(op)) { Doc = op.Doc };
                phylum.Operators.AddRange(Register(added) ? [added] : []);
            }
        }
    }

    private void DefineList(Phylum phylum, TypeSyntax element)
    {
        if (element.Multiplicity != Multiplicity.One)
        {
            diagnostics.Error(
                Problem.WrongType,
                element.Name.Span,
                "The elements of a list cannot be optional or arrays."
            );
        }

        phylum.MakeList(Resolve(element).Single);
        phylum.Operators.ForEach(op => Register(op));
    }

    private bool Register(Operator op)
    {
        bool isNew = spec.Operators.TryAdd(op.Name, op);
        if (!isNew)
        {
            diagnostics.Twice("operator", new Name(op.Name, op.Span), spec.Operators[op.Name].Span);
            diagnostics.Damage([op.Phylum.Name]);
        }

        return isNew;
    }

    public List<Field> ResolveFields(OperatorSyntax op)
    {
        var names = new Dictionary<string, Span>();
        var fields = new List<Field>();
        foreach ((Name? name, TypeSyntax type) in op.Fields)
        {
            bool isTwice = name is not null && !names.TryAdd(name.Text, name.Span);
            if (isTwice)
            {
                diagnostics.Twice("field", name!, names[name!.Text]);
            }

            fields.Add(new Field(isTwice ? null : name?.Text, Resolve(type), (name ?? type.Name).Span));
        }

        return fields;
    }

    public Slot Resolve(TypeSyntax type)
    {
        TermType? found = spec.TypeNamed(type.Name);
        if (found is null)
        {
            diagnostics.Unknown(
                spec,
                Problem.UnknownType,
                "type",
                type.Name,
                each => each.Types.Keys.Concat(each == spec ? Atom.BuiltIn.Keys : []),
                type.Name.Text is AttributeChecker.EveryPhylum or AttributeChecker.EveryList
                    ? "Declare a phylum with an operator for each kind of term."
                    : $"A field is 'name: type', and its type is a phylum or a %type of the namespace {spec.Namespace}."
            );
        }

        return new Slot(found ?? Unknown, type.Multiplicity);
    }

    private void CheckSize(Phylum phylum)
    {
        if (phylum.Operators.Count == 0 && !diagnostics.IsDamaged(phylum.Name))
        {
            diagnostics.Error(Problem.EmptyPhylum, phylum.Span, $"The phylum '{phylum}' has no operators.");
        }

        if (
            phylum.Operators.Count > Limits.OperatorsInPhylum
            || phylum.Index == Math.Max(0, Limits.Phyla - spec.Reached.Sum(each => each.Phyla.Count))
        )
        {
            diagnostics.Error(
                Problem.PastLimit,
                phylum.Span,
                $"A specification may have {Limits.Phyla:N0} phyla, of {Limits.OperatorsInPhylum:N0} operators each."
            );
        }
    }

    private void WarnOfEndlessPhyla()
    {
        var smallest = new SmallestTerms(spec.AllPhyla);
        foreach (
            Phylum phylum in spec.Phyla.Where(phylum =>
                diagnostics.ErrorCount == 0 && smallest.OperatorFor(phylum) is null
            )
        )
        {
            diagnostics.Warning(
                Problem.NoFiniteTerm,
                phylum.Span,
                $"No term of '{phylum}' can be built: each operator needs a subterm that cannot be."
            );
        }
    }
}
