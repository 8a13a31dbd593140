using TermKit.Tool.Compiling;

namespace TermKit.Tests.Tool;

public sealed class CacheTests : IDisposable
{
    private readonly Scratch scratch = new Scratch()
        .Write("a.k", "E: A();")
        .Write("a.burg", "@ReturnType string; @Include \"rule.inc\"")
        .Write("rule.inc", "r = A(void) => Host.Text + 1;")
        .Write("Host.cs", "static class Host { public const string Text = \"a\"; }");

    private string Entry => scratch.PathOf($".cache/{scratch.List(".cache").Single()}");

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_second_call_compiles_nothing_and_any_change_is_seen()
    {
        Assert.Equal("a1\n", Select());
        byte[] entry = File.ReadAllBytes(Entry);
        Assert.Equal("a1\n", Select());

        // Each compilation has an identity of its own, so equal bytes show that there was none.
        Assert.Equal(entry, File.ReadAllBytes(Entry));
        scratch.Write("rule.inc", "r = A(void) => Host.Text + 2;");
        Assert.Equal("a2\n", Select());
        scratch.Write("Host.cs", "static class Host { public const string Text = \"b\"; }");
        Assert.Equal("b2\n", Select());
    }

    [Fact]
    public void A_damaged_entry_is_replaced()
    {
        Select();
        byte[] whole = File.ReadAllBytes(Entry);
        foreach (
            byte[] damaged in (byte[][])
                [
                    [],
                    whole[..^100],
                    [.. whole[..2000], (byte)~whole[2000], .. whole[2001..]],
                ]
        )
        {
            File.WriteAllBytes(Entry, damaged);
            Assert.Equal("a1\n", Select());
            Assert.NotEqual(damaged, File.ReadAllBytes(Entry));
        }
    }

    [Fact]
    public async Task Runs_may_race()
    {
        Assert.All(await Task.WhenAll(Enumerable.Range(0, 6).Select(_ => Task.Run(Select))), output =>
            Assert.Equal("a1\n", output)
        );
        Assert.Single(scratch.List(".cache"));
    }

    [Fact]
    public void The_oldest_entries_go_and_other_files_stay()
    {
        foreach (int i in Enumerable.Range(0, CompileCache.MostEntries + 20))
        {
            scratch.Write($".cache/{i:x64}.spec", "old");
            File.SetLastWriteTimeUtc(scratch.PathOf($".cache/{i:x64}.spec"), DateTime.UnixEpoch.AddDays(i));
        }

        scratch.Write(".cache/mine.spec", "mine");
        SetMode(UnixFileMode.None);
        Select();
        Assert.Equal(CompileCache.MostEntries + 1, scratch.List(".cache").Length);
        Assert.Equal($"{21:x64}.spec", scratch.List(".cache")[0]);
    }

    [Fact]
    public void A_folder_that_others_can_write_to_is_not_used()
    {
        Directory.CreateDirectory(scratch.PathOf(".cache"));
        SetMode(UnixFileMode.OtherWrite);
        Assert.Equal("a1\n", Select());
        Assert.Equal(OperatingSystem.IsWindows() ? 1 : 0, scratch.List(".cache").Length);
    }

    private void SetMode(UnixFileMode forOthers)
    {
        if (!OperatingSystem.IsWindows())
        {
            File.SetUnixFileMode(
                scratch.PathOf(".cache"),
                UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute | forOthers
            );
        }
    }

    private string Select() =>
        new ToolCall(scratch.Root) { Cache = scratch.PathOf(".cache") }
            .Run("select . --term A")
            .Succeeded();
}
