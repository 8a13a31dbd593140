namespace TermKit.Printing;

// %ifbreak and %ifflat. A group that ends inside the enclosing one has a choice only if that is broken, so it measures
// what is printed then. Every other group measures what is printed if the enclosing one is flat.
internal sealed partial class Layout
{
    /// <summary>The width of a line end that may be left out: no group that has it can be flat.</summary>
    private const long Unbounded = 1L << 32;

    /// <summary>Nothing is written while one is open, since its items may yet turn out not to count.</summary>
    private readonly Stack<Condition> conditions = new();

    /// <summary>How many conditions deep the item being written is, counted from one that has failed.</summary>
    private int leftOut;

    public void BeginIf(bool isFlat)
    {
        long enclosing = open.TryPeek(out Group? group) ? group.Number : -1;
        ILookup<bool, Group> sees = ended
            .Where(each => !each.IsWritten)
            .ToLookup(each => each.Number > enclosing != isFlat);
        conditions.Push(new Condition(isFlat, flatWidth, endsInBlank, [.. sees[false]]));
        ended = [.. sees[true]];
        Add(new Item(isFlat ? Kind.IfFlat : Kind.IfBroken, ""));
    }

    public void EndIf()
    {
        (bool isFlat, long start, bool endedInBlank, List<Group> blind) = conditions.Pop();
        long width = flatWidth - start;
        if (isFlat)
        {
            blind.ForEach(group => group.Start += width);
        }
        else
        {
            ended.ForEach(group => group.Start -= width);
            (flatWidth, endsInBlank) = (start, endedInBlank);
        }

        ended.AddRange(blind);
        Add(new Item(Kind.EndIf, ""));
    }

    private void EndLine(Item item)
    {
        if (conditions.Count == 0)
        {
            Finish();
        }
        else
        {
            MeasureEnded();
            flatWidth += Unbounded;
        }

        Add(item);
    }

    private bool IsLeftOut(Item item)
    {
        bool wasLeftOut = leftOut > 0;
        leftOut += item.Kind switch
        {
            Kind.IfFlat or Kind.IfBroken when wasLeftOut || flatDepth > 0 != (item.Kind == Kind.IfFlat) => 1,
            Kind.EndIf when wasLeftOut => -1,
            _ => 0,
        };
        return wasLeftOut;
    }

    /// <summary>An open condition, with the groups that wait for their size and do not count its items.</summary>
    private sealed record Condition(bool IsFlat, long Start, bool EndedInBlank, List<Group> Blind);
}
