namespace TermKit.Selecting;

/// <summary>
/// What is left of a transition that depends on guards: the rule to ask next, or the step that the answers lead to.
/// A branch that no node has taken yet is null.
/// </summary>
internal sealed class Question(int rule, long step)
{
    /// <summary>Answers are kept as the bits of a word.</summary>
    public const int LongestPath = 64;

    public Question? Yes;
    public Question? No;

    /// <summary>Negative at the end.</summary>
    public int Rule => rule;

    public long Step => step;

    /// <summary>Adds a path to a tree. Readers may see any part of it.</summary>
    public static void Learn(ref Question? root, List<(int Rule, long Cost)> answers, long step)
    {
        ref Question? place = ref root;
        foreach ((int asked, long cost) in answers)
        {
            Question question = place ??= new Question(asked, 0);
            place = ref cost == Choices.NoCover ? ref question.No : ref question.Yes;
        }

        place ??= new Question(-1, step);
    }
}
