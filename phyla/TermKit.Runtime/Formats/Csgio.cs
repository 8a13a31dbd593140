namespace TermKit.Formats;

/// <summary>
/// The constants of Kimwitu++'s structure files, in which a value is a node with a predefined operator.
/// </summary>
internal static class Csgio
{
    public const string Magic = "A#S#C#S#S#L#HUB";
    public const string Integer = "_Int";
    public const string Real = "_Real";
    public const string CaseString = "_Str";
    public const string NoCaseString = "NoCaseStr";

    /// <summary>Kimwitu++ has no arrays. This is the operator for one, listed once for each length.</summary>
    public const string Array = "_Array";

    public const char Null = '.';
    public const char NewString = '+';

    /// <summary>The digit 0 of a distance, which is written in base 64.</summary>
    public const char Zero = ':';

    public static string OperatorFor(AtomType atom) =>
        atom.IsInteger ? Integer
        : atom.IsFloating ? Real
        : atom == AtomType.NoCaseString ? NoCaseString
        : CaseString;
}
