namespace TermKit.Tests.Tool;

/// <summary>
/// Every case under Cases/run is a test by being there: NAME.args has a call of the tool on each line, where OUT is a
/// scratch folder; NAME.in is the standard input, and NAME.out what the last call must print.
/// </summary>
public class RunCaseTests
{
    private static readonly string Folder = Path.Combine(Repository.Cases, "run");

    public static TheoryData<string> Cases => [.. Repository.FilesIn(Folder, "*.args")];

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_tool_prints_the_recorded_answer(string name)
    {
        using var scratch = new Scratch();
        string path = Path.Combine(Folder, name);
        var tool = new ToolCall(Path.GetDirectoryName(path))
        {
            Input = File.ReadAllBytes(Path.ChangeExtension(path, ".in")),
        };
        string output = null;
        foreach (string line in File.ReadLines(path))
        {
            output = tool.Run("", [.. line.Split(' ').Select(Expand)]).Succeeded();
        }

        Assert.Equal(File.ReadAllText(Path.ChangeExtension(path, ".out")), output);

        string Expand(string word) => word.Split('/')[0] == "OUT" ? scratch.Root + word[3..] : word;
    }
}
