using TermKit.CompilerServices;
using TermKit.Printing;

namespace TermKit.Formats;

/// <summary>Writes term text as layout: each term and list is a group, with its fields nested in it.</summary>
internal static class PrettyText
{
    // Past the deepest indentation a broken term would no longer show its shape, so it stays on one line.
    private const int DeepestBreak = Page.DeepestIndentation / Page.NestIndentation;

    public static void Write(TermNode term, Printer printer)
    {
        for (var walker = new TermWalker(term); walker.MoveNext();)
        {
            bool isEnd = walker.Event is WalkEvent.EndTerm or WalkEvent.EndList;
            if (!isEnd && walker.Depth > 0)
            {
                Separate(walker, printer);
            }

            bool isGroup = walker.Event != WalkEvent.Value && walker.Depth < DeepestBreak;
            if (isGroup && !isEnd)
            {
                printer.BeginGroup();
                printer.BeginNest();
            }

            printer.Text(TermText.Token(walker));
            if (walker.Event == WalkEvent.BeginTerm)
            {
                printer.Text("(");
            }

            if (isGroup && isEnd)
            {
                printer.EndNest();
                printer.EndGroup();
            }
        }
    }

    private static void Separate(TermWalker walker, Printer printer)
    {
        bool mayBreak = walker.Depth <= DeepestBreak;
        if (walker.FollowsSibling)
        {
            printer.Text(mayBreak ? "," : ", ");
        }

        if (mayBreak && walker.FollowsSibling)
        {
            printer.Line();
        }
        else if (mayBreak)
        {
            printer.SoftLine();
        }
    }
}
