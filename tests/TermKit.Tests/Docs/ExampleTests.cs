using System.Text.RegularExpressions;

namespace TermKit.Tests.Docs;

/// <summary>
/// Runs the examples of each page in order. A block of a spec or of C# starts with its file name as a comment.
/// The block after Program.cs is its output, and a console block has calls of the tool with what they print.
/// </summary>
public partial class ExampleTests
{
    // The tutorial shows parts of the sample's own files, and has its own test.
    public static TheoryData<string> Pages =>
        [
            "README.md",
            .. Repository.FilesIn("docs", "*.md").Except(["llvm-tutorial.md"]).Select(name => $"docs/{name}"),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_examples_do_what_the_page_says(string page)
    {
        using var scratch = new Scratch();
        var spec = new Spec();
        List<(string Kind, string Text)> blocks =
        [
            .. Block().Matches(Repository.Read(page)).Select(match => (match.Groups[1].Value, match.Groups[2].Value)),
        ];
        foreach ((int i, (string kind, string text)) in blocks.Index())
        {
            if (kind == "console")
            {
                Assert.Equal(
                    text,
                    string.Concat(
                        text.Split('\n').Where(line => line.StartsWith('$')).Select(line => Run(line, scratch))
                    )
                );
            }
            else if (kind is "k" or "burg" or "iburg" or "yaml" or "csharp")
            {
                string name = text.Split('\n')[0].Split(' ')[1];
                Assert.Matches(@"^\w+\.(k|burg|brg|phyla\.yaml|cs)$", name);
                scratch.Write(name, text);
                if (name == "Program.cs")
                {
                    Assert.Equal(blocks[i + 1].Text, spec.Run(text) + "\n");
                }
                else
                {
                    spec.With(name, text);
                }
            }
        }
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void Links_lead_somewhere(string page) => Assert.All(Link().Matches(Repository.Read(page)), link =>
        {
            string target = Repository.PathOf(
                link.Groups[1].Value is "" ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value)
            );
            Assert.True(Path.Exists(target), target);
            Assert.True(
                link.Groups[2].Value is "" || File.ReadLines(target).Select(Anchor).Contains(link.Groups[2].Value),
                link.Value
            );
        });

    private static string Anchor(string line) =>
        line.StartsWith('#')
            ? string.Concat(
                line.TrimStart('#')
                    .Trim()
                    .ToLowerInvariant()
                    .Replace(' ', '-')
                    .Where(c => c == '-' || char.IsLetterOrDigit(c))
            )
            : null;

    private static string Run(string line, Scratch scratch)
    {
        string[] words = [.. Word().Matches(line["$ dotnet termkit ".Length..]).Select(word => word.Value.Trim('\''))];
        Outcome outcome = new ToolCall(scratch.Root).Run("", words);
        return $"{line}\n{outcome.Succeeded()}{outcome.Errors}";
    }

    [GeneratedRegex(@"^```(\w+)\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\(([\w./-]*)#?([\w-]*)\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"'[^']*'|\S+")]
    private static partial Regex Word();
}
