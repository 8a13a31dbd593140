using TermKit.Text;

namespace TermKit.Formats;

/// <summary>Writes a term as JSON on one line. <c>Utf8JsonWriter</c> would lose lone surrogates.</summary>
internal static class JsonTermWriter
{
    public static void WriteLine(TermNode term, TextWriter writer)
    {
        Write(term, writer);
        writer.Write('\n');
    }

    private static void Write(TermNode term, TextWriter writer)
    {
        for (var walker = new TermWalker(term); walker.MoveNext();)
        {
            // Names are identifiers, and need no escapes.
            writer.Write(
                walker.Field is { } field ? $", \"{field.Name}\": "
                : walker.FollowsSibling ? ", "
                : ""
            );
            writer.Write(
                walker.Event switch
                {
                    WalkEvent.BeginTerm => $"{{\"{TermAssembler.OperatorKey}\": \"{walker.Operator.Name}\"",
                    WalkEvent.EndTerm => "}",
                    WalkEvent.Value => Scalar(walker.Current, walker.Atom),
                    _ => TermText.Token(walker),
                }
            );
        }
    }

    public static string Scalar(object? value, AtomType? atom) =>
        value switch
        {
            null => "null",
            _ when Numbers.IsNotFinite(value) => Characters.Quote(atom!.Format(value)),
            _ when atom!.IsNumber || atom.Kind == AtomKind.Bool => atom.Format(value),
            _ => Characters.Quote(atom.Format(value)),
        };
}
