namespace TermKit.Tests.Builds;

/// <summary>
/// The four packages, made once from what the tests were built with, and a package cache that has no others.
/// </summary>
internal static class Feed
{
    private static readonly Lazy<Scratch> Packed = new(Pack);

    public static string Folder => Packed.Value.PathOf("feed");

    public static string Cache => Packed.Value.PathOf("cache");

    public static string Version => typeof(TermNode).Assembly.GetName().Version.ToString(3);

    public static string Config =>
        $"""
            <configuration>
              <packageSources><clear /><add key="built" value="{Folder}" /></packageSources>
              <packageSourceMapping><clear /></packageSourceMapping>
            </configuration>
            """;

    private static Scratch Pack()
    {
        var scratch = new Scratch();
        AppDomain.CurrentDomain.ProcessExit += (_, _) => scratch.Dispose();
        new Shell(Repository.Root)
            .Run(
                "dotnet",
                "pack",
                "TermKit.sln",
                "--no-build",
                "-c",
                Repository.Configuration,
                "-o",
                scratch.PathOf("feed")
            )
            .Succeeded();
        return scratch;
    }
}
