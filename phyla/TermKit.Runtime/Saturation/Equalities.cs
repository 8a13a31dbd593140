using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: one form of a rule of a saturating view.</summary>
/// <param name="rule">The rule's position in its view.</param>
/// <param name="search">Finds the matches, and fires them.</param>
/// <param name="seesTerms">Whether C# or a function is given a term.</param>
/// <param name="isRepeated">Whether old matches must be tried in each round, as more than their nodes decides.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Equality(int rule, Action<Search> search, bool seesTerms = false, bool isRepeated = false)
{
    internal int Rule => rule;

    internal Action<Search> Search => search;

    internal bool SeesTerms => seesTerms;

    internal bool IsRepeated => isRepeated;
}

/// <summary>For generated code only: the compiled rules of a saturating view.</summary>
/// <param name="operators">For each kind that the rules name, its operator, numbered as in a selector.</param>
/// <param name="constants">The kinds in <c>%constant</c>.</param>
/// <param name="rules">The forms of the rules.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Equalities(int[] operators, int[] constants, Equality[] rules)
{
    internal Equality[] Rules => rules;

    internal int[] ConstantKinds => constants;

    /// <summary>Makes a view.</summary>
    public static RewriteView View(
        Schema schema,
        string name,
        bool isVolatile,
        Func<Equalities> equalities,
        Func<RewriteRule[]> rules
    ) =>
        new(schema, name, isVolatile, static (_, term) => term, rules)
        {
            Strategy = Strategy.Saturate,
            Equalities = new Lazy<Equalities>(equalities),
        };

    internal OperatorInfo[] OperatorsIn(Schema schema)
    {
        PhylumInfo[] phyla = [.. schema.AllPhyla];
        return Array.ConvertAll(operators, number => phyla[number >> 16].OperatorAt((ushort)number));
    }
}
