namespace TermKit.Tests.Samples;

public class SampleTests
{
    [Theory]
    [InlineData("Calc")]
    [InlineData("Mini")]
    [InlineData("Planner")]
    [InlineData("Expressions")]
    public Task A_sample_runs(string name) => Verify(Shell.Sample(name).Succeeded()).UseFileName(name);

    [Fact]
    public void The_planner_points_at_an_unknown_column_after_rewriting() =>
        Assert.Matches(
            @"\n {29}\^ .*prize",
            Shell.Sample("Planner", "select code from items where prize between 1 and 2").Failed()
        );
}
