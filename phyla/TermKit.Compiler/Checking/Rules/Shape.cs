using System.Text;
using TermKit.Compiler.Model;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>
/// The set of values that a pattern matches, as a term with unknowns. An unknown has no head, and is known by its
/// identity: where the same one stands twice, the two parts are equal.
/// </summary>
internal sealed class Shape(Slot slot, Head? head = null, params Shape[] parts)
{
    private const int LongestText = 2_000;

    public Slot Slot => slot;

    public Head? Head => head;

    public Shape[] Parts => parts;

    /// <summary>Whether some unknown stands in it twice.</summary>
    public bool HasRepeats =>
        All().Where(part => part.Head is null).CountBy(part => part).Any(count => count.Value > 1);

    /// <summary>A head over new unknowns.</summary>
    public static Shape Open(Slot slot, Head head) =>
        new(slot, head, [.. head.PartsOf(slot).Select(part => new Shape(part))]);

    /// <summary>Whether this matches every value that another does.</summary>
    public bool Subsumes(Shape other) => Subsumes(other, []);

    /// <summary>This shape and all its parts.</summary>
    public IEnumerable<Shape> All() => Traversal.Tree(this, each => each.Parts);

    public bool IsSame(Shape other) =>
        this == other
        || (
            head is not null && head == other.Head && parts.Zip(other.Parts).All(pair => pair.First.IsSame(pair.Second))
        );

    /// <summary>Term text, with <c>_</c> for an unknown.</summary>
    public override string ToString()
    {
        var text = new StringBuilder();
        Write(text);
        return TermKit.Text.Characters.Shorten(text.ToString(), LongestText);
    }

    private bool Subsumes(Shape other, Dictionary<Shape, Shape> chosen)
    {
        if (head is null)
        {
            bool mayBeNull = other.Head == Head.Null || (other.Head is null && other.Slot.IsOptional);
            return (slot.IsOptional || !mayBeNull) && (chosen.TryAdd(this, other) || chosen[this].IsSame(other));
        }

        bool subsumes = head == other.Head;
        for (int i = 0; subsumes && i < parts.Length; i++)
        {
            subsumes = parts[i].Subsumes(other.Parts[i], chosen);
        }

        return subsumes;
    }

    private void Write(StringBuilder text)
    {
        if (head == Head.More || head == Head.Empty || head is Head.Op { Operator.Phylum.Element: not null })
        {
            var elements = new List<Shape>();
            for (Shape cell = this; cell.Parts is [Shape first, Shape rest]; cell = rest)
            {
                elements.Add(first);
            }

            WriteAll(text.Append('['), elements).Append(']');
        }
        else if (head is Head.Op op)
        {
            WriteAll(text.Append(op.Operator.Name).Append('('), parts).Append(')');
        }
        else
        {
            text.Append(
                head is Head.Literal literal
                    ? literal.Text[(slot.Atom!.Runtime is null ? literal.Text.LastIndexOf('.') + 1 : 0)..]
                : head is null ? "_"
                : "null"
            );
        }
    }

    private static StringBuilder WriteAll(StringBuilder text, IReadOnlyList<Shape> shapes)
    {
        for (int i = 0; i < shapes.Count && text.Length <= LongestText; i++)
        {
            shapes[i].Write(text.Append(i == 0 ? "" : ", "));
        }

        return text;
    }
}
