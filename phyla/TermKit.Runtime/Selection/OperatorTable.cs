using System.Runtime.CompilerServices;

namespace TermKit.Selecting;

/// <summary>
/// One operator's transitions. Its rules ask only for a few goals of each child, so states that agree on those form one
/// class (Chase, POPL 1987). A table by classes is small enough to stay in the cache, and is soon learnt.
/// </summary>
internal sealed class OperatorTable(Production[] productions)
{
    private const int MostClasses = 512;

    /// <summary>For a state that came too late to get a class. No step is ever kept under it.</summary>
    private const long Classless = MostClasses + 1;

    private readonly Dictionary<long[], int> classes = new(WordsComparer.Instance);
    private readonly int[] classCounts = new int[2];

    // By a child's state, in the form of a label: the least cost of the goals that matter, above the class from 1.
    private long[] firsts = [];
    private long[] seconds = [];

    /// <summary>By the two classes: what is added to the children's costs, above the new state.</summary>
    private long[]?[] steps = [];

    /// <summary>The same where guards decide.</summary>
    private Question?[]?[] questions = [];

    /// <summary>A node's label, or zero if it is not known yet or its cost is too large.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Follow(long first, long second)
    {
        long left = Growing.Read(firsts, Labels.StateOf(first));
        long right = Growing.Read(seconds, Labels.StateOf(second));
        long step = Growing.Read(Growing.Read(steps, Labels.StateOf(left)), Labels.StateOf(right));
        long label =
            step + Labels.Unstated(first) + Labels.Unstated(left) + Labels.Unstated(second) + Labels.Unstated(right);
        return step != 0 && Labels.IsInRange(label) ? label : 0;
    }

    /// <summary>The first question for two children, and what is to be added to the step that it leads to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Question? QuestionFor(long first, long second, out long below)
    {
        long left = Growing.Read(firsts, Labels.StateOf(first));
        long right = Growing.Read(seconds, Labels.StateOf(second));
        below = Labels.Unstated(first) + Labels.Unstated(left) + Labels.Unstated(second) + Labels.Unstated(right);
        return Growing.Read(Growing.Read(questions, Labels.StateOf(left)), Labels.StateOf(right));
    }

    public bool HasSeen(long first, long second) =>
        Growing.Read(firsts, Labels.StateOf(first)) != 0 && Growing.Read(seconds, Labels.StateOf(second)) != 0;

    /// <summary>Finds the class of a state as the first or the second child, unless there are too many.</summary>
    public void Classify(int position, int state, Choices choices)
    {
        ref long entry = ref Growing.Place(ref position == 0 ? ref firsts : ref seconds, state);
        if (entry != 0)
        {
            return;
        }

        long[] costs =
        [
            .. productions
                .Where(each => position < each.Children.Length)
                .Select(each => choices.Costs[each.Children[position]]),
        ];
        long least = costs.Where(cost => cost != Choices.NoCover).DefaultIfEmpty().Min();
        long[] key = [position, .. costs.Select(cost => cost == Choices.NoCover ? cost : cost - least)];
        if (!classes.TryGetValue(key, out int number) && classCounts[position] < MostClasses)
        {
            classes[key] = number = ++classCounts[position];
        }

        Volatile.Write(ref entry, number == 0 ? Classless : (least << Labels.StateBits) + number);
    }

    /// <summary>Keeps the step from two states, if both have a class.</summary>
    public bool TryLearn(int first, int second, List<(int Rule, long Cost)> answers, long step)
    {
        (long left, long right) = (Growing.Read(firsts, first), Growing.Read(seconds, second));
        if (left is 0 or Classless || right is 0 or Classless)
        {
            return false;
        }

        // Only a node without any cover can cost less than its children, and its base cost does not matter.
        long added = Math.Max(0, Labels.Unstated(step) - Labels.Unstated(left) - Labels.Unstated(right));
        if (answers is [])
        {
            Volatile.Write(ref CellOf(ref steps, left, right), added + Labels.StateOf(step));
        }
        else
        {
            Question.Learn(ref CellOf(ref questions, left, right), answers, added + Labels.StateOf(step));
        }

        return true;
    }

    private static ref T CellOf<T>(ref T[]?[] rows, long left, long right)
    {
        ref T[]? row = ref Growing.Place(ref rows, Labels.StateOf(left));
        row ??= [];
        return ref Growing.Place(ref row, Labels.StateOf(right));
    }
}
