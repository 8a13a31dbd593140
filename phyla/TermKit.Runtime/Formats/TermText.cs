using System.Text;
using TermKit.CompilerServices;
using TermKit.Text;

namespace TermKit.Formats;

/// <summary>Writes term text on one line.</summary>
internal static class TermText
{
    public static string Format(object? value, TermField? field = null)
    {
        using var text = new StringWriter();
        Write(value, text, field);
        return text.ToString();
    }

    public static void WriteLine(TermNode term, TextWriter writer)
    {
        Write(term, writer);
        writer.Write('\n');
    }

    /// <summary>The start of the text, in time that does not depend on the size of the term.</summary>
    public static string Abbreviate(TermNode term, int most = 120)
    {
        var text = new StringBuilder();
        if (term is ForeignNode foreign)
        {
            AppendForeign(foreign, text, most);
        }
        else
        {
            for (var walker = new TermWalker(term); text.Length <= most && walker.MoveNext();)
            {
                text.Append(walker.FollowsSibling ? ", " : "").Append(Token(walker));
                text.Append(walker.Event == WalkEvent.BeginTerm ? "(" : "");
            }
        }

        return Characters.Shorten(text.ToString(), most);
    }

    /// <summary>The text of an event, less the parenthesis after an operator.</summary>
    public static string Token(TermWalker walker) =>
        walker.Event switch
        {
            WalkEvent.BeginTerm => walker.Operator.Name,
            WalkEvent.EndTerm => ")",
            WalkEvent.BeginList => "[",
            WalkEvent.EndList => "]",
            _ => Literal(walker.Current, walker.Atom),
        };

    public static string Literal(object? value, AtomType? atom)
    {
        if (value is null)
        {
            return "null";
        }

        string text = atom!.Format(value);
        return atom.Kind switch
        {
            AtomKind.Char => Characters.Quote(text, '\''),
            AtomKind.Custom when atom.IsEnum && Characters.IsName(text) && text != "null" => text,
            AtomKind.String or AtomKind.Custom => Characters.Quote(text),
            _ => text,
        };
    }

    /// <summary>Writes a term, or else the value of a field.</summary>
    public static void Write(object? value, TextWriter writer, TermField? field = null)
    {
        for (var walker = new TermWalker(value, field); walker.MoveNext();)
        {
            if (walker.FollowsSibling)
            {
                writer.Write(", ");
            }

            writer.Write(Token(walker));
            if (walker.Event == WalkEvent.BeginTerm)
            {
                writer.Write('(');
            }
        }
    }

    // Each level adds a character, so the recursion ends with the room.
    private static void AppendForeign(ForeignNode node, StringBuilder text, int most)
    {
        text.Append(node.Name);
        for (int i = 0; i < node.Children.Count && text.Length <= most; i++)
        {
            AppendForeign(node.Children[i], text.Append(i == 0 ? "(" : ", "), most);
        }

        text.Append(node.Children.Count > 0 ? ")" : "");
    }
}
