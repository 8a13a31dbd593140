namespace TermKit.Printing;

/// <summary>
/// Wadler's layout, streamed in linear time after Oppen. A group is flat if it fits the line together with what follows
/// it up to the next possible break. Items wait in a queue only until the group at its head is decided, which is at
/// the latest when they are wider than the line.
/// </summary>
internal sealed partial class Layout(Page page)
{
    private readonly Queue<Item> waiting = new();
    private readonly Stack<Group> open = new();

    /// <summary>Groups that have ended, and whose size is known at the next possible break.</summary>
    private List<Group> ended = [];

    /// <summary>The width of everything queued so far, if it were flat.</summary>
    private long flatWidth;

    private long groups;

    /// <summary>How many of the groups being written are flat; any group inside a flat one is.</summary>
    private int flatDepth;

    /// <summary>In blanks.</summary>
    private long nesting;

    private readonly Stack<long> outerNestings = new();

    /// <summary>The groups in which, or after which, nothing has been printed yet.</summary>
    private readonly List<Group> unstarted = [];

    /// <summary>Whether what is queued would end in a blank, if it were flat.</summary>
    private bool endsInBlank;

    private enum Kind
    {
        Text,
        Blank,
        Shift,
        Line,
        Begin,
        End,
        Nest,
        Align,
        EndNest,
        HardLine,
        Lines,
        IfFlat,
        IfBroken,
        EndIf,
    }

    public bool IsWaiting => waiting.Count > 0;

    public void Text(string text)
    {
        Advance(text);
        Add(new Item(Kind.Text, text));
    }

    /// <summary>A blank of a smart view, which is dropped at the start of a line and after another.</summary>
    public void Blank(string blank)
    {
        if (IsWaiting && !endsInBlank)
        {
            unstarted.ForEach(group => group.StartsWithBlank = true);
            (flatWidth, endsInBlank) = (flatWidth + 1, true);
        }

        Add(new Item(Kind.Blank, blank));
    }

    /// <summary>Changes the indentation of a smart view.</summary>
    public void Shift(int levels)
    {
        unstarted.ForEach(group => group.Shift += levels);
        Add(new Item(Kind.Shift, "", Levels: levels));
    }

    public void Line(string whenFlat)
    {
        MeasureEnded();
        Advance(whenFlat);
        Add(new Item(Kind.Line, whenFlat));
    }

    public void HardLine() => EndLine(new Item(Kind.HardLine, ""));

    /// <summary>Writes a string with line ends in it as it is.</summary>
    public void Lines(string text)
    {
        flatWidth += Columns.Of(text.AsSpan(0, text.IndexOf('\n', StringComparison.Ordinal)));
        EndLine(new Item(Kind.Lines, text));
    }

    public void BeginGroup()
    {
        endsInBlank &= IsWaiting;
        open.Push(new Group(flatWidth, groups++));
        unstarted.Add(open.Peek());
        Add(new Item(Kind.Begin, "", open.Peek()));
    }

    public void EndGroup()
    {
        ended.Add(open.Pop());
        Add(new Item(Kind.End, ""));
    }

    public void Nest(int blanks) => Add(new Item(Kind.Nest, "", Levels: blanks));

    public void Align() => Add(new Item(Kind.Align, ""));

    public void EndNest() => Add(new Item(Kind.EndNest, ""));

    /// <summary>Writes all that waits, at a line end: a group that is still open cannot be flat.</summary>
    public void Finish()
    {
        MeasureEnded();
        unstarted.Clear();
        while (waiting.TryDequeue(out Item item))
        {
            Write(item);
        }
    }

    private void Advance(string text)
    {
        if (text is [.., char last])
        {
            (flatWidth, endsInBlank) = (flatWidth + Columns.Of(text), last is ' ' or '\t');
            unstarted.Clear();
        }
    }

    private long RoomFor(Group group) =>
        page.RoomAfter(group.Shift) + (group.StartsWithBlank && page.DropsBlank ? 1 : 0);

    private void MeasureEnded()
    {
        foreach (Group group in ended)
        {
            group.Size = flatWidth - group.Start;
        }

        ended.Clear();
    }

    private void Add(Item item)
    {
        waiting.Enqueue(item);
        while (conditions.Count == 0 && waiting.TryPeek(out Item head) && !IsUndecided(head.Group))
        {
            Write(waiting.Dequeue());
        }
    }

    // Until its first text, a group may still move to the left.
    private bool IsUndecided(Group? group) =>
        group is { Size: null }
        && (flatWidth - group.Start <= RoomFor(group) || unstarted is [var first, ..] && first == group);

    private void Write(Item item)
    {
        item.Group?.IsWritten = true;
        if (IsLeftOut(item))
        {
            return;
        }

        switch (item.Kind)
        {
            case Kind.Begin when flatDepth > 0 || item.Group!.Size <= RoomFor(item.Group):
                flatDepth++;
                break;
            case Kind.End when flatDepth > 0:
                flatDepth--;
                break;
            case Kind.Lines:
                page.WriteLines(item.Text);
                break;
            case Kind.HardLine:
            case Kind.Line when flatDepth == 0:
                page.StartLine(nesting);
                break;
            case Kind.Text or Kind.Line when item.Text.Length > 0:
                page.Write(item.Text);
                break;
            case Kind.Blank when !page.DropsBlank:
                page.Write(item.Text);
                break;
            case Kind.Shift:
                page.Shift(item.Levels);
                break;
            case Kind.Nest or Kind.Align:
                outerNestings.Push(nesting);
                nesting = item.Kind == Kind.Nest ? nesting + item.Levels : page.Alignment;
                break;
            case Kind.EndNest:
                nesting = outerNestings.Pop();
                break;
        }
    }

    private readonly record struct Item(Kind Kind, string Text, Group? Group = null, int Levels = 0);

    private sealed class Group(long start, long number)
    {
        public long Start { get; set; } = start;

        /// <summary>Groups are numbered as they begin.</summary>
        public long Number => number;

        public bool IsWritten { get; set; }

        public long? Size { get; set; }

        /// <summary>The change of indentation before its first text.</summary>
        public int Shift { get; set; }

        /// <summary>Whether its size counts a first blank that the page may drop.</summary>
        public bool StartsWithBlank { get; set; }
    }
}
