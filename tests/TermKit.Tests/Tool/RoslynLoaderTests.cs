using Microsoft.CodeAnalysis.CSharp;
using TermKit.Tool.Compiling;

namespace TermKit.Tests.Tool;

public class RoslynLoaderTests
{
    [Theory]
    [InlineData(0, "same", "sdk")]
    [InlineData(1, "same", "own")]
    [InlineData(0, "older", "own")]
    [InlineData(0, "damaged", "own")]
    [InlineData(0, "absent", "own")]
    public void The_compiler_of_an_sdk_is_taken_only_if_it_fits(int laterBy, string compiler, string expected)
    {
        using var scratch = new Scratch();
        string folder = $"sdk/{Environment.Version.Major + laterBy}.0.100/Roslyn/bincore";
        Put("own", typeof(CSharpCompilation));
        if (compiler != "absent")
        {
            Put(folder, compiler == "same" ? typeof(CSharpCompilation) : compiler == "older" ? typeof(TermNode) : null);
        }

        string chosen = RoslynLoader.Choose(scratch.PathOf("sdk"), scratch.PathOf("own"));
        Assert.StartsWith(scratch.PathOf(expected), chosen);

        void Put(string into, Type inside)
        {
            string name = $"{into}/Microsoft.CodeAnalysis.CSharp.dll";
            scratch.Write(name, "no assembly");
            if (inside is not null)
            {
                File.Copy(inside.Assembly.Location, scratch.PathOf(name), overwrite: true);
            }
        }
    }
}
