using TermKit.Compiler.Model;

namespace TermKit.Compiler.Planning;

/// <summary>
/// How deep the rules for an operator look into a field. A change below that cannot make one of them apply.
/// </summary>
internal static class PatternDepth
{
    public const int Unbounded = int.MaxValue;

    /// <summary>1 if they look only at the field's own node, and 0 if they do not look at it at all.</summary>
    public static int Into(int field, IEnumerable<Case> rules) =>
        rules.Select(rule => Into(field, rule)).DefaultIfEmpty().Max();

    // Whether a rule that may return its term changes it depends on all of that.
    private static int Into(int field, Case rule) =>
        rule.MayReturnItsTerm || rule.Pattern.Names.Any(name => rule.Constrains(name.Text)) ? Unbounded
        : field < rule.Pattern.Parts.Count ? DepthOf(rule.Pattern.Parts[field], rule)
        : 0;

    private static int DepthOf(Pattern pattern, Case rule)
    {
        if (pattern.Slot.Type is Atom)
        {
            return 0;
        }

        // The elements of an array are all one level down, but a list goes on for as long as it likes.
        if (
            pattern.Names.Any(name => rule.Constrains(name.Text))
            || pattern is { Sequence: not null, Slot.IsArray: false }
        )
        {
            return Unbounded;
        }

        int below = pattern.Inner.Select(part => DepthOf(part, rule)).DefaultIfEmpty().Max();
        return pattern.Operator is null || below == Unbounded ? below : below + 1;
    }
}
