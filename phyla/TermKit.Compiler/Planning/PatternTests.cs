using TermKit.Compiler.Model;

namespace TermKit.Compiler.Planning;

/// <summary>A place must have a head.</summary>
internal sealed record Test(Position At, Head Head);

/// <summary>
/// All that it takes to match a pattern, for whatever writes the C#: the tests, parents first; the places of each name,
/// which must hold equal values; and the lists that need a search for their segments.
/// </summary>
internal sealed class PatternTests
{
    public PatternTests(Pattern pattern, Position root) => Add(pattern, root);

    public List<Test> Tests { get; } = [];

    public List<(string Name, Position At)> Names { get; } = [];

    public List<(Position At, Pattern Pattern)> Sequences { get; } = [];

    private void Add(Pattern pattern, Position at)
    {
        Names.AddRange(pattern.Names.Select(name => (name.Text, at)));
        if (pattern.Sequence is not null)
        {
            Sequences.Add((at, pattern));
        }
        else if (pattern.Head is { } head)
        {
            Tests.Add(new Test(at, head));
            foreach ((Pattern part, Position place) in pattern.Parts.Zip(at.PartsUnder(head)))
            {
                Add(part, place);
            }
        }
    }
}
