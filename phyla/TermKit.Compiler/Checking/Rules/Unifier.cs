using TermKit.Compiler.Model;

namespace TermKit.Compiler.Checking.Rules;

/// <summary>A growing solution to equations between shapes.</summary>
internal sealed class Unifier
{
    private readonly Dictionary<Shape, Shape> values = [];

    /// <summary>The values that match both shapes, if there are any.</summary>
    public static Shape? Meet(Shape? left, Shape? right) =>
        left is not null && right is not null && new Unifier() is var unifier && unifier.Unify(left, right)
            ? unifier.Resolve(left)
            : null;

    /// <summary>Makes two shapes equal, or says that no value matches both.</summary>
    public bool Unify(Shape left, Shape right)
    {
        (left, right) = (Follow(left), Follow(right));
        if (left == right)
        {
            return true;
        }

        if (left.Head is null || right.Head is null)
        {
            // Of two unknowns, the one that excludes null must remain.
            return left.Head is null && (right.Head is not null || left.Slot.IsOptional)
                ? Assign(left, right)
                : Assign(right, left);
        }

        bool unifies = left.Head == right.Head;
        for (int i = 0; unifies && i < left.Parts.Length; i++)
        {
            unifies = Unify(left.Parts[i], right.Parts[i]);
        }

        return unifies;
    }

    /// <summary>The shape with all that is known filled in.</summary>
    public Shape Resolve(Shape shape)
    {
        shape = Follow(shape);
        return shape.Parts is [] ? shape : new Shape(shape.Slot, shape.Head, Array.ConvertAll(shape.Parts, Resolve));
    }

    private Shape Follow(Shape shape)
    {
        while (shape.Head is null && values.TryGetValue(shape, out Shape? value))
        {
            shape = value;
        }

        return shape;
    }

    private bool Assign(Shape unknown, Shape value) =>
        (unknown.Slot.IsOptional || value.Head != Head.Null)
        && !Occurs(unknown, value)
        && values.TryAdd(unknown, value);

    private bool Occurs(Shape unknown, Shape shape)
    {
        shape = Follow(shape);
        return shape == unknown || Array.Exists(shape.Parts, part => Occurs(unknown, part));
    }
}
