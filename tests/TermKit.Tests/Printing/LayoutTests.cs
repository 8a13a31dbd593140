using TermKit.Tool.Compiling;

namespace TermKit.Tests.Printing;

/// <summary>Holds the streaming layout to Wadler's definition, on random documents.</summary>
public class LayoutTests
{
    [Fact]
    public void A_group_is_flat_exactly_if_it_fits()
    {
        LoadedSpec spec = Spec.Of(
                "doc.k",
                """
                Doc: Text(string) | Line() | Soft() | Hard() | Group(Doc*) | Nest(Doc*)
                   | Wide(Doc*) | Align(Doc*) | IfBreak(Doc*) | IfFlat(Doc*);
                Line() -> [: %line];
                Soft() -> [: %softline];
                Hard() -> [: "\n"];
                Group(parts) -> [: %group(parts)];
                Nest(parts) -> [: %nest(parts)];
                Wide(parts) -> [: %nest(5, parts)];
                Align(parts) -> [: %align(parts)];
                IfBreak(parts) -> [: %ifbreak(parts)];
                IfFlat(parts) -> [: %ifflat(parts)];
                """
            )
            .Compile();
        var random = new Random(1);
        for (int round = 0; round < 12_000; round++)
        {
            TermNode document = Spec.Parse(spec, $"Group([{Draw(4)}, {Draw(4)}])");
            int width = random.Next(30);
            string printed = document.Print(spec.View<UnparseView>("base_uview", "view")(document), width);
            Assert.True(
                Naive(document, width) == printed,
                $"{document} at {width}:\n{printed}\n\n{Naive(document, width)}"
            );
        }

        string Draw(int depth) =>
            random.Next(depth == 0 ? 20 : 40) switch
            {
                0 => "Hard()",
                < 5 => "Line()",
                < 8 => "Soft()",
                < 20 => $"Text(\"{new string('x', random.Next(1, 5))}\")",
                var kind => (kind < 31 ? "Group" : random.Pick("Nest", "Wide", "Align", "IfBreak", "IfFlat"))
                    + $"([{string.Join(", ", random.Several(0, 4, () => Draw(depth - 1)))}])",
            };
    }

    private static string Naive(TermNode document, int width)
    {
        var work = new Stack<Item>([new(document, 0, IsFlat: false)]);
        List<(int Indentation, string Text)> lines = [(0, "")];
        while (work.TryPop(out Item item))
        {
            (int indentation, string text) = lines[^1];
            if (!item.IsLeaf)
            {
                bool isFlat =
                    item.IsFlat || (item.Kind == "Group" && Fits(item, work, width - indentation - text.Length));
                item = item.Kind == "Align" ? item with { Indentation = indentation + text.Length } : item;
                item.Parts(isFlat).Reverse().ToList().ForEach(work.Push);
            }
            else if (item.Text is { } more)
            {
                lines[^1] = (indentation, text + more);
            }
            else
            {
                lines.Add((item.Indentation, ""));
            }
        }

        return string.Join(
            '\n',
            lines.Select(line => line.Text == "" ? "" : new string(' ', line.Indentation) + line.Text)
        );
    }

    /// <summary>
    /// Whether a group has no hard line, and fits with what follows it up to the next possible break.
    /// </summary>
    private static bool Fits(Item group, IEnumerable<Item> rest, int room) =>
        group.Leaves(true, true).All(leaf => leaf.Text is not null)
        && group
            .Leaves(true, true)
            .Concat(rest.SelectMany(item => item.Leaves(isFlat: false, isInFlatGroup: false)))
            .TakeWhile(leaf => leaf.Text is not null)
            .Sum(leaf => leaf.Text.Length) <= room;

    private sealed record Item(TermNode Document, int Indentation, bool IsFlat)
    {
        public string Kind => Document.GetOperator().Name;

        /// <summary>What a leaf prints, or null if it ends the line.</summary>
        public string Text =>
            (Kind, IsFlat) switch
            {
                ("Text", _) => (string)Document.FieldAt(0),
                ("Line", true) => " ",
                ("Soft", true) => "",
                _ => null,
            };

        public bool IsLeaf => Kind is "Text" or "Line" or "Soft" or "Hard";

        public IEnumerable<Item> Parts(bool isFlat) =>
            from part in Document.GetChildren()
            where Kind != (isFlat ? "IfBreak" : "IfFlat")
            select new Item(part, Indentation + (Kind == "Nest" ? 2 : Kind == "Wide" ? 5 : 0), isFlat);

        /// <summary>A group that is still to come may break at any line, but until then it counts as flat.</summary>
        public IEnumerable<Item> Leaves(bool isFlat, bool isInFlatGroup) =>
            IsLeaf
                ? [this with { IsFlat = isFlat }]
                : Parts(isInFlatGroup).SelectMany(part => part.Leaves(isFlat, isInFlatGroup || Kind == "Group"));
    }
}
