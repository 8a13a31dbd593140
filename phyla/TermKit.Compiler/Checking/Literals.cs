using System.Globalization;
using System.Reflection;
using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Formats;

namespace TermKit.Compiler.Checking;

/// <summary>Gives literals their types, and makes up values for examples.</summary>
internal static class Literals
{
    /// <summary>The value of a literal in a slot, or null after reporting that it does not fit.</summary>
    public static Head? Check(LiteralSyntax literal, Slot slot, Diagnostics diagnostics)
    {
        Head? value =
            literal.Kind == LiteralKind.Null ? (slot.IsOptional || slot.Type == Atom.Host ? Head.Null : null)
            : slot.Type == Atom.Host
                ? new Head.Literal(
                    literal.Kind == LiteralKind.String ? Text.Characters.Quote(literal.Value) : literal.Span.Text
                )
                {
                    Place = literal.Span,
                }
            : slot.Atom is { } atom ? ValueOf(literal, atom)
            : null;
        if (value is null)
        {
            string advice = slot.Atom?.Definition is null || literal.Kind == LiteralKind.Null
                ? ""
                : $". A %type has no literals: write one of its constants, as '{slot.Atom}.Name', or use a guard";
            Mismatch(slot, literal.Span.OneLine + advice, literal.Span, diagnostics);
        }
        else if (slot.Atom is { Definition: not null } type && literal.Span.Text.LastIndexOf('.') is > 0 and int dot)
        {
            Span owner = literal.Span with { End = literal.Span.Start + dot };
            diagnostics.Mention(new Name(owner.Text, owner), owner.Text == type.Name ? type : null);
        }

        return value;
    }

    /// <summary>The type that a literal has by itself.</summary>
    public static Slot? TypeOf(LiteralSyntax? literal) =>
        new[] { Atom.Int, Atom.Long, Atom.Double, Atom.Bool, Atom.Char, Atom.String }
            .Where(atom => literal is not null && ValueOf(literal, atom) is not null)
            .Select(atom => new Slot(atom))
            .FirstOrDefault();

    public static void Mismatch(Slot wanted, string found, Span span, Diagnostics diagnostics)
    {
        if (wanted.Type != PhylumChecker.Unknown)
        {
            diagnostics.Error(Problem.WrongType, span, $"Expected {wanted} here, but found {found}.");
        }
    }

    /// <summary>Distinct values of a type: as many as it has, or can be asked for.</summary>
    public static IEnumerable<Head> Examples(Atom atom) =>
        atom == Atom.Bool
            ? [new Head.Literal("false"), new Head.Literal("true")]
            : Enumerable
                .Range(0, atom.Name is "byte" or "sbyte" ? 256 : int.MaxValue)
                .Select(n => atom.Name == "sbyte" ? (sbyte)n : n)
                .Select(n => new Head.Literal(
                    atom.IsString ? $"\"{(char)('a' + (n % 26))}{(n < 26 ? "" : n / 26)}\""
                    : atom == Atom.Char ? TermText.Literal((char)('a' + n), atom.Runtime)
                    : atom.Runtime is null ? $"_{(n == 0 ? "" : n)}"
                    : n.ToString(CultureInfo.InvariantCulture)
                ));

    /// <summary>The text of a constant such as <c>long.MinValue</c> or <c>double.NaN</c>, if the name is one.</summary>
    public static string? NumberNamed(string name)
    {
        if (
            name.Split('.') is not [var owner, var member]
            || Atom.BuiltIn.GetValueOrDefault(owner)?.Runtime is not { IsNumber: true } type
            || type.Name != owner
        )
        {
            return null;
        }

        Type numbers = type.NewArray(0).GetType().GetElementType()!;
        const BindingFlags Constants = BindingFlags.Public | BindingFlags.Static;
        object? value = numbers.GetField(member, Constants)?.GetValue(null)
            ?? numbers.GetProperty(member, Constants)?.GetValue(null);
        return value?.GetType() == numbers ? type.Format(value) : null;
    }

    private static Head.Literal? ValueOf(LiteralSyntax literal, Atom atom)
    {
        if (atom.Runtime is not { } type)
        {
            return literal.Kind == LiteralKind.Constant
                ? new Head.Literal(literal.Value) { Place = literal.Span }
                : null;
        }

        if (literal.Kind == LiteralKind.Constant && NumberNamed(literal.Value) is { } number)
        {
            literal = literal with { Kind = LiteralKind.Number, Value = number };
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
