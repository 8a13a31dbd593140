using TermKit.Compiler.Model;

namespace TermKit.Compiler.Planning;

/// <summary>
/// Finds right-hand sides such as that of <c>Plus(S(m), n) -> S(Plus(m, n))</c>, where the rule's own operator stands
/// at the end of a path of constructors. They run as loops that build the result top-down and fill in each last
/// subterm later (tail recursion modulo cons), so that a long list or a large Peano number takes no stack.
/// </summary>
internal static class TailPath
{
    /// <summary>
    /// The constructors from the root down, and then the recursive call; empty if there is no such path.
    /// </summary>
    public static List<Term.Construct> Of(Term? result, Operator own, HashSet<Operator> withRules)
    {
        List<Term.Construct> path = [];
        while (result is Term.Construct construct)
        {
            path.Add(construct);
            if (withRules.Contains(construct.Operator))
            {
                return construct.Operator == own && path.Count > 1 ? path : [];
            }

            Field? hole = HoleOf(construct.Operator);
            result = construct.Fields.Where((_, i) => construct.Operator.Fields[i] == hole).FirstOrDefault();
        }

        return [];
    }

    /// <summary>The field that can be filled in later: only the last subterm, which is rewritten last anyway.</summary>
    public static Field? HoleOf(Operator op) =>
        op.Phylum is { IsShared: true, Element: null }
        && op.Fields.LastOrDefault(field => field.Slot.Type is Phylum)
            is { Slot: { IsArray: false, IsOptional: false } } last
            ? last
            : null;
}
