using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Checking;

/// <summary>Gives each attribute to its phyla or its operator.</summary>
internal sealed class AttributeChecker(Specification spec, Diagnostics diagnostics)
{
    public const string EveryPhylum = "abstract_phylum";
    public const string EveryList = "abstract_list";

    public void Check()
    {
        foreach (AttributeSyntax attribute in spec.Syntax.TermFiles.SelectMany(file => file.Attributes))
        {
            Add(new TermAttribute(attribute, SlotOf(attribute.Type)));
        }

        spec.Kept.AddRange(spec.Imports.SelectMany(each => each.Kept).Distinct());
        spec.Kept.RemoveAll(name => TypesOf(name).Count > 1);
        spec.Syntax.TermFiles.SelectMany(file => file.Kept).ToList().ForEach(Keep);
    }

    /// <summary>How many phyla an attribute is declared for: the more, the higher.</summary>
    private static int BreadthOf(TermAttribute attribute) =>
        attribute.Syntax.Owner.Text switch
        {
            EveryPhylum => 2,
            EveryList => 1,
            _ => 0,
        };

    private void Add(TermAttribute attribute)
    {
        Name owner = attribute.Syntax.Owner;
        TermType? type = spec.TypeNamed(owner);
        Operator? op =
            type is null || Atom.Sized.Contains(type) || !spec.IsOwn(type.Home) ? spec.OperatorNamed(owner) : null;
        switch (type)
        {
            case Phylum phylum when phylum.Home == spec:
                AddTo(phylum, attribute);
                break;
            case Phylum phylum when op?.Phylum.Home != spec:
                Extend(new Extension(phylum, null, attribute));
                break;
            case var _ when op is not null && op.Phylum.Home != spec:
                Extend(new Extension(op.Phylum, op, attribute));
                break;
            case var _ when op is not null:
                AddUnlessTaken(op.Attributes, attribute, op.Phylum.Attributes);
                break;
            case null when owner.Text is EveryPhylum or EveryList:
                spec.Phyla.FindAll(each => owner.Text == EveryPhylum || each.Element is not null)
                    .ForEach(each => AddTo(each, attribute));
                break;
            case Atom:
                diagnostics.Warning(
                    Problem.CppSkipped,
                    owner.Span,
                    $"Attributes of '{owner}' are skipped, since a value is not a node. Wrap it in a phylum."
                );
                break;
            default:
                diagnostics.Unknown(spec, Problem.UnknownType, "phylum", owner, each =>
                    each.Phyla.Select(phylum => phylum.Name).Append(EveryPhylum)
                );
                break;
        }
    }

    private void Extend(Extension extension)
    {
        (Phylum phylum, Operator? op, TermAttribute attribute) = extension;
        Extension? twin = spec.Extensions.Find(other =>
            other.Phylum == phylum
            && (other.Operator ?? op) == (op ?? other.Operator)
            && other.Attribute.Name == attribute.Name
        );
        if (!attribute.IsComputed)
        {
            diagnostics.Error(
                Problem.ChangesImport,
                attribute.Syntax.Name.Span,
                $"The imported '{phylum}' cannot get a stored attribute, since its class is compiled already and has "
                    + "no field for it. Compute it with '=>', or keep a dictionary by term."
            );
        }
        else if (twin is not null)
        {
            diagnostics.Twice("attribute", attribute.Syntax.Name, twin.Attribute.Syntax.Name.Span);
        }
        else
        {
            spec.Extensions.Add(extension);
        }
    }

    /// <summary>A phylum's own attribute stands in place of one that is declared for all phyla.</summary>
    private void AddTo(Phylum phylum, TermAttribute attribute)
    {
        List<TermAttribute> own = phylum.Attributes;
        own.RemoveAll(other => other.Name == attribute.Name && BreadthOf(other) > BreadthOf(attribute));
        if (!own.Exists(other => other.Name == attribute.Name && BreadthOf(other) < BreadthOf(attribute)))
        {
            AddUnlessTaken(own, attribute, phylum.Operators.SelectMany(op => op.Attributes));
        }
    }

    /// <param name="own">The attributes of a phylum, or of an operator.</param>
    /// <param name="attribute">The new one.</param>
    /// <param name="related">Those of that phylum's operators, or of that operator's phylum.</param>
    private void AddUnlessTaken(List<TermAttribute> own, TermAttribute attribute, IEnumerable<TermAttribute> related)
    {
        TermAttribute? twin = own.Find(other => other.Name == attribute.Name);
        TermAttribute? hidden = related.FirstOrDefault(other => other.Name == attribute.Name);

        // C++ lets an operator's member hide its phylum's. The operator's then gets an underscore in C#.
        if ((twin ?? (spec.HasCpp ? null : hidden)) is { } first)
        {
            diagnostics.Twice("attribute", attribute.Syntax.Name, first.Syntax.Name.Span);
        }
        else
        {
            own.Add(attribute);
        }
    }

    private Slot? SlotOf(Code type)
    {
        string text = type.Canonical.Replace(" . ", ".", StringComparison.Ordinal);
        var name = new Name(text.Split(' ')[0], type.Span);
        return spec.TypeNamed(name) is { } found && !IsCSharpName(found, name)
            ? text[name.Text.Length..] switch
            {
                "" => new Slot(found),
                " ?" => new Slot(found, Multiplicity.Optional),
                " *" => new Slot(found, Multiplicity.Many),
                _ => null,
            }
            : null;
    }

    /// <summary>A class of the user's may be called <c>Int128</c>, so C# must look that name up.</summary>
    private static bool IsCSharpName(TermType type, Name name) =>
        Atom.Sized.Contains(type) && char.IsUpper(name.Text[0]);

    private IEnumerable<TermAttribute> Stored() =>
        spec.AllPhyla.SelectMany(phylum => phylum.Attributes.Concat(phylum.Operators.SelectMany(op => op.Attributes)))
            .Where(attribute => !attribute.IsComputed);

    /// <summary>A stored attribute of a name for each type that such have.</summary>
    private List<TermAttribute> TypesOf(string name) =>
        [
            .. Stored()
                .Where(each => each.Name == name)
                .DistinctBy(each => (object?)each.Slot ?? Unqualified(each.Syntax.Type)),
        ];

    /// <summary>Two namespaces may spell one C# type differently. Where they mean two, C# will say so.</summary>
    private static string Unqualified(Code type) =>
        string.Concat(
            type.Tokens.Where(
                    (token, i) =>
                        token.Text is not ("." or "::")
                        && type.Tokens.ElementAtOrDefault(i + 1) is not { Span.Source: not null, Text: "." or "::" }
                )
                .Select(token => token.Text)
        );

    private void Keep(Name name)
    {
        List<TermAttribute> named = TypesOf(name.Text);
        if (named is [])
        {
            const string Advice = "A computed one is worked out anew, and cannot be kept.";
            IEnumerable<string> known = Stored().Select(each => each.Name);
            diagnostics.Unknown(Problem.UnknownVariable, "stored attribute", name, known, Advice);
        }
        else if (named is [var one, var other, ..])
        {
            diagnostics.Error(
                Problem.WrongType,
                name.Span,
                $"'{name}' must have one type, but is {one.Syntax.Type} at {one.Syntax.Name.Span} "
                    + $"and {other.Syntax.Type} at {other.Syntax.Name.Span}."
            );
        }
        else if (!spec.Kept.Contains(name.Text))
        {
            spec.Kept.Add(name.Text);
        }
    }
}
