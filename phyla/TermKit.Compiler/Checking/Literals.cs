using System.Globalization;
using TermKit.Compiler.Model;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;
using TermKit.Formats;

namespace TermKit.Compiler.Checking;

/// <summary>Gives literals their types, and makes up values for examples.</summary>
internal static class Literals
{
    /// <summary>The value of a literal in a slot, or null after reporting that it does not fit.</summary>
    public static Head? Check(LiteralSyntax literal, Slot slot, Diagnostics diagnostics)
    {
        Head? value =
            literal.Kind == LiteralKind.Null ? (slot.IsOptional ? Head.Null : null)
            : slot.Atom is { } atom ? ValueOf(literal, atom)
            : null;
        if (value is null)
        {
            Mismatch(slot, literal.Span.OneLine, literal.Span, diagnostics);
        }

        return value;
    }

    public static void Mismatch(Slot wanted, string found, Span span, Diagnostics diagnostics)
    {
        if (wanted.Type != PhylumChecker.Unknown)
        {
            diagnostics.Error(Problem.WrongType, span, $"Expected {wanted} here, but found {found}.");
        }
    }

    /// <summary>Distinct values of a type: without end, except for <c>bool</c>.</summary>
    public static IEnumerable<Head> Examples(Atom atom) =>
        atom == Atom.Bool
            ? [new Head.Literal("false"), new Head.Literal("true")]
            : Enumerable
                .Range(0, int.MaxValue)
                .Select(n => new Head.Literal(
                    atom.IsString ? $"\"{(char)('a' + (n % 26))}{(n < 26 ? "" : n / 26)}\""
                    : atom == Atom.Char ? TermText.Literal((char)('a' + n), atom.Runtime)
                    : atom.Runtime is null ? $"_{(n == 0 ? "" : n)}"
                    : n.ToString(CultureInfo.InvariantCulture)
                ));

    private static Head.Literal? ValueOf(LiteralSyntax literal, Atom atom)
    {
        if (atom.Runtime is not { } type)
        {
            return literal.Kind == LiteralKind.Constant ? new Head.Literal(literal.Value) : null;
        }

        bool isOfKind = literal.Kind switch
        {
            LiteralKind.Number => type.IsNumber,
            LiteralKind.String => atom.IsString,
            LiteralKind.Character => atom == Atom.Char,
            _ => literal.Kind == LiteralKind.Boolean && atom == Atom.Bool,
        };
        string text = atom == Atom.NoCaseString ? literal.Value.ToLowerInvariant() : literal.Value;
        return isOfKind && type.Parse(text) is { } value ? new Head.Literal(TermText.Literal(value, type)) : null;
    }
}
