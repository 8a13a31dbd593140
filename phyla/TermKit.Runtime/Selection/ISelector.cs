using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: a selector as the runtime and the tool see it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISelector
{
    /// <summary>The rules.</summary>
    Grammar Grammar { get; }

    /// <summary>The <c>@Start</c> nonterminal.</summary>
    int Start { get; }

    /// <summary>
    /// The number of a goal. Earlier releases leave this out, and their <c>Goal</c> is known by its names.
    /// </summary>
    int NumberOf(object goal) => Grammar.GoalNamed($"{goal}", goal is Enum ? goal.GetHashCode() : -1);

    /// <summary>
    /// The cost of a computed or volatile rule at a node that has its shape;
    /// <see cref="int.MaxValue"/> if a literal, a repeated name or the guard fails.
    /// </summary>
    long Price(int rule, TermNode node);

    /// <summary>Whether a goal has a cover. If not, this runs the error handler or, without one, throws.</summary>
    bool Covers(Selection selection, TermNode node, int goal);

    /// <summary>Runs the actions for a goal, and boxes the result.</summary>
    object? Reduce(Selection selection, TermNode node, int goal, int origin);
}
