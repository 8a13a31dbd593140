using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: the functions of Kimwitu++ that the C# in a specification may call.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Kimwitu
{
    /// <summary>The value itself.</summary>
    public static int mkinteger(int value) => value;

    /// <summary>The value itself.</summary>
    public static double mkreal(double value) => value;

    /// <summary>The value itself.</summary>
    public static string mkcasestring(string value) => value;

    /// <summary>The value in lower case.</summary>
    public static string mknocasestring(string value) => value.ToLowerInvariant();

    /// <summary>One list followed by another.</summary>
    public static TList concat<TList, TElement>(TermList<TList, TElement> first, TermList<TList, TElement> second)
        where TList : TermList<TList, TElement>, IListPhylum<TList, TElement> => first.Concat((TList)second);

    /// <summary>One array followed by another.</summary>
    public static TermArray<T> concat<T>(TermArray<T> first, TermArray<T> second) => first.Concat(second);

    /// <summary>
    /// The normal form of a value of any other type. It is an extension so that C# tries it last, and stands here since
    /// generated files import this class.
    /// </summary>
    public static T Normal<T>(this Rewriter rewriter, T value) => rewriter.NormalIfTerm(value);
}
