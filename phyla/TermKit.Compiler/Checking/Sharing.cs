using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Checking;

/// <summary>Decides which phyla are hash-consed.</summary>
internal static class Sharing
{
    public static void Decide(Specification spec, List<PhylumSyntax> definitions, Diagnostics diagnostics)
    {
        Dictionary<Phylum, StorageSyntax> marks = ReadMarks(spec, definitions, diagnostics);
        foreach (Phylum phylum in spec.Phyla)
        {
            phylum.IsShared = marks.TryGetValue(phylum, out StorageSyntax? mark)
                ? !mark.IsNegated
                : !phylum.HasStoredAttributes;
        }

        // Sharing a parent would merge the children that are meant to stay apart.
        ILookup<TermType, Phylum> containers = Phylum.Containers(spec.Phyla);
        var unshared = new Queue<Phylum>(spec.AllPhyla.Where(phylum => !phylum.IsShared));
        while (unshared.TryDequeue(out Phylum? inner))
        {
            foreach (Phylum outer in containers[inner].Where(outer => outer.IsShared))
            {
                outer.IsShared = false;
                outer.UnsharedBy = outer
                    .Operators.SelectMany(op => op.Fields, (op, field) => (op, field))
                    .First(each => each.field.Slot.Type == inner);
                unshared.Enqueue(outer);
                if (marks.TryGetValue(outer, out StorageSyntax? mark))
                {
                    diagnostics.Warning(
                        Problem.CannotBeShared,
                        mark.Class.Span,
                        $"'{outer}' is not shared, because it can contain the unshared '{inner}'."
                    );
                }
            }
        }
    }

    private static Dictionary<Phylum, StorageSyntax> ReadMarks(
        Specification spec,
        List<PhylumSyntax> definitions,
        Diagnostics diagnostics
    )
    {
        HashSet<string> classes =
        [
            "uniq",
            .. spec.Syntax.TermFiles.SelectMany(file => file.StorageClasses).Select(name => name.Text),
        ];

        // Kimwitu++ takes any name for a class, declared or not.
        bool isAnyAllowed = spec.HasCpp;
        var marks = new Dictionary<Phylum, StorageSyntax>();
        foreach (PhylumSyntax definition in definitions.Where(definition => definition.Storage is not null))
        {
            (var phylum, StorageSyntax mark) = ((Phylum)spec.Types[definition.Name.Text], definition.Storage!);
            if (!isAnyAllowed && !classes.Contains(mark.Class.Text))
            {
                diagnostics.Unknown(
                    Problem.UnknownStorageClass,
                    "storage class",
                    mark.Class,
                    classes,
                    "A phylum is shared with {uniq}, and unshared with {!uniq}."
                );
            }
            else if (!marks.TryAdd(phylum, mark) && marks[phylum].IsNegated != mark.IsNegated)
            {
                diagnostics.Error(
                    Problem.ConflictingDefinitions,
                    mark.Class.Span,
                    $"'{phylum}' is marked both shared and unshared; see {marks[phylum].Class.Span}."
                );
            }
        }

        return marks;
    }
}
