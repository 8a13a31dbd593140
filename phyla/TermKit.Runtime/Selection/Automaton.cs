using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using TermKit.CompilerServices;

namespace TermKit.Selecting;

/// <summary>
/// What the automaton knows of a situation: a rule whose cost it must ask next, or else the result.
/// </summary>
/// <param name="Question">The rule, or -1.</param>
/// <param name="Step">The label, less the base cost that the situation was measured from.</param>
internal readonly record struct Outcome(int Question, long Step);

/// <summary>
/// The states and transitions that labelling has met so far (Ertl, Casey and Gregg, PLDI 2006).
/// It only grows, up to fixed bounds, and is read without a lock.
/// </summary>
internal sealed class Automaton
{
    private const int MostSituations = 1 << 18;

    private readonly Lock gate = new();
    private readonly int goalCount;
    private readonly Dictionary<long[], int> stateNumbers = new(WordsComparer.Instance);
    private readonly ConcurrentDictionary<long[], Outcome>.AlternateLookup<ReadOnlySpan<long>> situations =
        new ConcurrentDictionary<long[], Outcome>(WordsComparer.Instance).GetAlternateLookup<ReadOnlySpan<long>>();

    /// <summary>The state being looked up, as words; used under the lock.</summary>
    private readonly List<long> key = [];

    private Choices[] states;
    private int situationCount;
    private long pathCount;

    /// <summary>Each state's rules side by side, which saves a reducer two loads for each rule.</summary>
    private int[] rules;

    public Automaton(int goalCount, int width, TransitionTable transitions)
    {
        (this.goalCount, Transitions) = (goalCount, transitions);

        // State 0 has no covers. It stands for an absent child.
        states = [Choices.None(width)];
        rules = states[0].Rules[..goalCount];
    }

    /// <summary>Past this many states, new nodes keep their own costs. Tests lower it.</summary>
    public int MostStates { get; set; } = 8192;

    public int StateCount => stateNumbers.Count;

    public TransitionTable Transitions { get; }

    public Choices StateAt(int state) => states[state];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int RuleAt(int state, int goal) => rules[(state * goalCount) + goal];

    public bool TryFind(ReadOnlySpan<long> situation, out Outcome outcome) =>
        situations.TryGetValue(situation, out outcome);

    public void Learn(ReadOnlySpan<long> situation, Outcome outcome)
    {
        if (situationCount < MostSituations && situations.TryAdd(situation, outcome))
        {
            Interlocked.Increment(ref situationCount);
        }
    }

    /// <summary>Gives two states their classes at an operator, which may be all that the table lacked.</summary>
    public void Classify(int op, Production[] productions, int first, int second)
    {
        lock (gate)
        {
            OperatorTable table = Transitions.For(op, productions);
            table.Classify(0, first, states[first]);
            table.Classify(1, second, states[second]);
        }
    }

    public bool TryLearn(
        int op,
        Production[] productions,
        (int First, int Second) states,
        List<(int Rule, long Cost)> answers,
        long step
    )
    {
        lock (gate)
        {
            return (answers is [] || ++pathCount <= MostSituations)
                && Transitions.For(op, productions).TryLearn(states.First, states.Second, answers, step);
        }
    }

    /// <summary>
    /// The label for a node's absolute costs, or null if they are too large or there is no room for their state.
    /// </summary>
    public long? LabelFor(Choices choices, long baseIfUncovered)
    {
        long least = long.MaxValue;
        foreach (long cost in choices.Costs)
        {
            if (cost >= Labels.CostLimit)
            {
                return null;
            }

            least = cost == Choices.NoCover ? least : Math.Min(least, cost);
        }

        least = least == long.MaxValue ? baseIfUncovered : least;
        return (least << Labels.StateBits) + NumberOf(choices, least);
    }

    private int? NumberOf(Choices choices, long baseCost)
    {
        lock (gate)
        {
            key.Clear();
            foreach (long cost in choices.Costs)
            {
                key.Add(cost == Choices.NoCover ? cost : cost - baseCost);
            }

            foreach (int rule in choices.Rules.AsSpan(0, goalCount))
            {
                key.Add(rule);
            }

            foreach ((int origin, int goal, int rule) in choices.Detours)
            {
                key.AddRange(origin, goal, rule);
            }

            return stateNumbers
                    .GetAlternateLookup<ReadOnlySpan<long>>()
                    .TryGetValue(CollectionsMarshal.AsSpan(key), out int number)
                    ? number
                : StateCount < MostStates ? Add(choices.Copy() with { Costs = [.. key.Take(choices.Costs.Length)] })
                : null;
        }
    }

    private int Add(Choices state)
    {
        int number = StateCount + 1;
        if (number == states.Length)
        {
            // Readers may hold the old arrays, but only for labels that those already cover.
            Volatile.Write(ref rules, [.. rules, .. new int[rules.Length]]);
            Volatile.Write(ref states, [.. states, .. new Choices[states.Length]]);
        }

        states[number] = state;
        state.Rules.AsSpan(0, goalCount).CopyTo(rules.AsSpan(number * goalCount));
        return stateNumbers[[.. key]] = number;
    }
}
