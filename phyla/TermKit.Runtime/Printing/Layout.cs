namespace TermKit.Printing;

/// <summary>
/// Wadler's layout, streamed in linear time after Oppen. A group is flat if it fits the line together with what follows
/// it up to the next possible break. Items wait in a queue only until the group at its head is decided, which is at
/// the latest when they are wider than the line.
/// </summary>
internal sealed class Layout(Page page)
{
    private readonly Queue<Item> waiting = new();
    private readonly Stack<Group> open = new();

    /// <summary>Groups that have ended, and whose size is known at the next possible break.</summary>
    private readonly List<Group> ended = [];

    /// <summary>The width of everything queued so far, if it were flat.</summary>
    private long flatWidth;

    /// <summary>How many of the groups being written are flat; any group inside a flat one is.</summary>
    private int flatDepth;

    private int nesting;

    private enum Kind
    {
        Text,
        SmartText,
        Line,
        Begin,
        End,
        Nest,
        Unnest,
    }

    public bool IsWaiting => waiting.Count > 0;

    public void Text(string text, bool isSmart)
    {
        flatWidth += isSmart ? text.Length - text.AsSpan().CountAny('\v', '\r', '\b') : text.Length;
        Add(new Item(isSmart ? Kind.SmartText : Kind.Text, text));
    }

    public void Line(string whenFlat)
    {
        MeasureEnded();
        flatWidth += whenFlat.Length;
        Add(new Item(Kind.Line, whenFlat));
    }

    public void HardLine()
    {
        Finish();
        page.StartLine(nesting);
    }

    /// <summary>Writes a string with line ends in it as it is.</summary>
    public void Lines(string text)
    {
        flatWidth += text.IndexOf('\n', StringComparison.Ordinal);
        Finish();
        page.WriteLines(text);
    }

    public void BeginGroup()
    {
        open.Push(new Group(flatWidth));
        Add(new Item(Kind.Begin, "", open.Peek()));
    }

    public void EndGroup()
    {
        ended.Add(open.Pop());
        Add(new Item(Kind.End, ""));
    }

    public void Nest(bool deeper) => Add(new Item(deeper ? Kind.Nest : Kind.Unnest, ""));

    /// <summary>Writes all that waits, at a line end: a group that is still open cannot be flat.</summary>
    public void Finish()
    {
        MeasureEnded();
        while (waiting.TryDequeue(out Item item))
        {
            Write(item);
        }
    }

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
        while (waiting.TryPeek(out Item head) && !IsUndecided(head.Group))
        {
            Write(waiting.Dequeue());
        }
    }

    private bool IsUndecided(Group? group) => group is { Size: null } && flatWidth - group.Start <= page.Room;

    private void Write(Item item)
    {
        switch (item.Kind)
        {
            case Kind.Begin when flatDepth > 0 || item.Group!.Size <= page.Room:
                flatDepth++;
                break;
            case Kind.End when flatDepth > 0:
                flatDepth--;
                break;
            case Kind.Line when flatDepth == 0:
                page.StartLine(nesting);
                break;
            case Kind.Text or Kind.Line when item.Text.Length > 0:
                page.Write(item.Text);
                break;
            case Kind.SmartText:
                page.WriteSmart(item.Text);
                break;
            case Kind.Nest or Kind.Unnest:
                nesting += item.Kind == Kind.Nest ? 1 : -1;
                break;
        }
    }

    private readonly record struct Item(Kind Kind, string Text, Group? Group = null);

    private sealed class Group(long start)
    {
        public long Start => start;

        public long? Size { get; set; }
    }
}
