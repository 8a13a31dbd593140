namespace TermKit.Tests.Formats;

/// <summary>Scalars mean what the core schema of YAML 1.2 says.</summary>
public class YamlTests
{
    [Theory]
    [InlineData("True", "true")]
    [InlineData("FALSE", "false")]
    public void A_phylum_is_shared_or_not_in_any_spelling(string spelling, string meaning)
    {
        Assert.Equal(Generated(meaning), Generated(spelling));

        static IEnumerable<string> Generated(string shared) =>
            Spec.Of("a.phyla.yaml", $"phyla:\n  E:\n    operators: {{ A: [int] }}\n    shared: {shared}")
                .Generate()
                .Files.Select(file => file.Text);
    }
}
