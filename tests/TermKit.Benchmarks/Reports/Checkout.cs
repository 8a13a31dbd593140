using System.Formats.Tar;

namespace TermKit.Benchmarks.Reports;

/// <summary>A copy of the repository at some commit, with its packages and its tool.</summary>
internal sealed class Checkout
{
    private readonly Bench bench;

    /// <param name="bench">Where the copy goes.</param>
    /// <param name="commit">Null for the files as they are now.</param>
    public Checkout(Bench bench, string? commit)
    {
        this.bench = bench;
        Name = commit ?? "now";
        Folder = Directory.CreateDirectory(Path.Combine(bench.Folder, Guid.NewGuid().ToString("N"))).FullName;
        if (commit is null)
        {
            CopyWorkTree();
        }
        else
        {
            Git("archive", "-o", $"{Folder}.tar", commit);
            TarFile.ExtractToDirectory($"{Folder}.tar", Folder, overwriteFiles: false);
        }

        foreach (string project in (string[])["phyla/TermKit.Runtime", "tasks/TermKit.Tasks", "tool/TermKit.Tool"])
        {
            bench.Run("dotnet", "pack", $"{Folder}/{project}", "-c", "Release", "-o", $"{Folder}.feed");
        }
    }

    public string Name { get; }

    public string Folder { get; }

    public string ToolPath => $"{Folder}/tool/TermKit.Tool/bin/Release/net10.0/dotnet-termkit.dll";

    /// <summary>Writes a program that uses the packages, beside the copy, and gives its folder.</summary>
    public string WriteProject(string name, IEnumerable<string> files, string items = "")
    {
        string folder = $"{Folder}.{name}";
        bench.Write(
            $"{folder}/App.csproj",
            $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <OutputType>Exe</OutputType>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <Nullable>enable</Nullable>
                <RestoreSources>{Folder}.feed</RestoreSources>
                <RestorePackagesPath>{Folder}.packages</RestorePackagesPath>
              </PropertyGroup>
              <ItemGroup><PackageReference Include="TermKit" Version="{Version}" />{items}</ItemGroup>
            </Project>
            """
        );
        files.ToList().ForEach(file => File.Copy(file, $"{folder}/{Path.GetFileName(file)}"));
        return folder;
    }

    private string Version =>
        Path.GetFileNameWithoutExtension(Directory.GetFiles($"{Folder}.feed", "TermKit.Runtime.*.nupkg").Single())[
            "TermKit.Runtime.".Length..
        ];

    private string Git(params string[] arguments) => bench.Run("git", ["-C", Bench.Repository, .. arguments]);

    private void CopyWorkTree()
    {
        foreach (string file in Git("ls-files", "-z", "--cached", "--others", "--exclude-standard").Split('\0'))
        {
            if (new FileInfo(Path.Combine(Bench.Repository, file)) is { Exists: true } source)
            {
                Directory.CreateDirectory(Path.GetDirectoryName($"{Folder}/{file}")!);
                source.CopyTo($"{Folder}/{file}");
            }
        }
    }
}
