using System.Text;
using System.Text.RegularExpressions;
using Fields;
using TermKit.Compiler.Driving;
using TermKit.Compiler.Sources;
using TermKit.Formats;
using TermKit.Tests.Formats;
using TermKit.Tool.Yaml;

namespace TermKit.Tests.Compiler;

/// <summary>
/// Mutates the project's own files, with seeds. The outcome must be a result or a diagnostic, never a crash or a hang,
/// and a result must compile.
/// TERMKIT_FUZZ multiplies the number of rounds.
/// </summary>
public partial class FuzzTests
{
    private static readonly int Scale = int.Parse(Environment.GetEnvironmentVariable("TERMKIT_FUZZ") ?? "1", null);

    public static TheoryData<string> Folders =>
        [
            "samples/Calc",
            "samples/Mini",
            "samples/Planner",
            "samples/Expressions",
            "tests/TermKit.Tests/Specs",
            "tests/TermKit.Tests/Cases/run/unparse",
            "tests/TermKit.Tests/Cases/run/lists",
            "tests/TermKit.Tests/Cases/run/forms",
            "tests/TermKit.Tests/Cases/run/segments",
            "tests/TermKit.Tests/Cases/run/functions",
            "tests/TermKit.Tests/Cases/run/strategies",
        ];

    [Theory]
    [MemberData(nameof(Folders))]
    public Task Specs(string folder)
    {
        List<(string Name, string Text)> files =
        [
            .. Repository
                .FilesIn(folder)
                .Where(name => SpecFile.LanguageOf(name) is not null)
                .Select(name => (name, Repository.Read($"{folder}/{name}"))),
        ];
        return Fuzz(300, random =>
        {
            (string name, string text) = random.Pick(files);
            byte[] mutant = Mutate(text, random);
            Spec spec = files.Aggregate(new Spec(), (all, file) => all.With(file.Name, file.Text)).With(name, mutant);
            return (mutant, () => CompilesOrIsRefused(spec, mayCompile: random.OneIn(12)));
        });
    }

    [Fact]
    public Task Specs_without_CSharp()
    {
        string text = File.ReadAllText($"{Repository.Cases}/fuzz/plain.k");
        Assert.False(Spec.Of("plain.k", text).HasCSharpInRules());
        Spec.Of("plain.k", text).Compile();
        return Fuzz(1_500, random =>
        {
            byte[] mutant = Mutate(text, random);
            return (mutant, () => CompilesOrIsRefused(new Spec().With("plain.k", mutant), mayCompile: true));
        });
    }

    [Theory]
    [InlineData("run/machine/machine.brg")]
    [InlineData("run/lburg/tiny.md")]
    public Task Imports(string name)
    {
        string text = File.ReadAllText(Path.Combine(Repository.Cases, name));
        return Fuzz(300, random =>
        {
            byte[] mutant = Mutate(text, random);
            return (mutant, () => IsResultOrDiagnostic(Generator.Import(SourceText.Decode(name, name, mutant))));
        });
    }

    [Theory]
    [InlineData(TermFormat.Text)]
    [InlineData(TermFormat.Json)]
    [InlineData(TermFormat.Csgio)]
    public Task Terms_as_text(TermFormat format) =>
        FuzzTerms(random => Mutate(Stored.Text(Stored.Sample, format), random), Item.ReadAll);

    [Fact]
    public Task Terms_as_yaml()
    {
        using var text = new StringWriter();
        new YamlTermWriter(text).Write(Stored.Sample.Transform((Words words) => words.With(text: "a: b")), "");
        return FuzzTerms(
            random => Mutate(text.ToString(), random),
            stream => Stored.ReadYaml(stream, Expectation.Of(Stored.Sample.PhylumInfo))
        );
    }

    /// <summary>The checksum is made right again, or the reader behind it would never see a mutant.</summary>
    [Fact]
    public Task Terms_as_binary() =>
        FuzzTerms(
            random =>
            {
                List<byte> records = [.. Stored.Bytes(Stored.Sample, TermFormat.Binary)[9..^4]];
                int at = random.Next(records.Count - 2);
                records.RemoveRange(at, random.Next(3));
                records.InsertRange(
                    at,
                    random.Several(0, random.Pick(1, 1, 10), () => (byte)random.Pick(0, 1, 2, 255, random.Next(256)))
                );
                using var file = new MemoryStream();
                var blocks = new BlockWriter(file);
                blocks.Write([.. records]);
                blocks.Flush();
                return file.ToArray();
            },
            Item.ReadAll
        );

    /// <summary>What passes the check may fail to compile only in the user's C#, and must say so in the spec.</summary>
    private static void CompilesOrIsRefused(Spec spec, bool mayCompile)
    {
        Generation generation = spec.Generate();
        IsResultOrDiagnostic(generation);
        if (mayCompile && !generation.HasErrors)
        {
            var errors = Generator.OnOwnThread(() => spec.Compilation().GetDiagnostics())
                .Where(each => each.Severity == Microsoft.CodeAnalysis.DiagnosticSeverity.Error)
                .ToList();
            bool isUsers = errors.Exists(each => each.Location.GetMappedLineSpan().HasMappedPath);
            Assert.True(errors is [] || (isUsers && spec.HasCSharpInRules()), string.Join('\n', errors.Take(3)));
        }
    }

    private static void IsResultOrDiagnostic(Generation generation)
    {
        Assert.True(generation.Files.Count == 0 || !generation.HasErrors);
        Assert.All(generation.Diagnostics, each =>
            Assert.Matches(@"^.+\([1-9]\d*,[1-9]\d*\): \w+ TK\d{4}: [^\n]+$", $"{each}")
        );
    }

    private static Task FuzzTerms(Func<Random, byte[]> mutate, Func<Stream, IEnumerable<TermNode>> read) =>
        Fuzz(3_000, random =>
        {
            byte[] mutant = mutate(random);
            return (mutant, () => IsReadOrRefused(() => read(new MemoryStream(mutant))));
        });

    private static void IsReadOrRefused(Func<IEnumerable<TermNode>> read)
    {
        List<TermNode> terms = [];
        Exception fault = Record.Exception(() => terms.AddRange(read()));
        Assert.True(fault is null or TermFormatException, $"{fault}");
        Assert.All(terms, term => Assert.Same(term, Item.Parse(term.ToString())));
    }

    private static async Task Fuzz(int rounds, Func<Random, (byte[] Mutant, Action Check)> draw)
    {
        for (int seed = 0; seed < rounds * Scale; seed++)
        {
            (byte[] mutant, Action check) = draw(new Random(seed));
            Exception fault = await Record.ExceptionAsync(() => Task.Run(check).WaitAsync(TimeSpan.FromMinutes(2)));
            Assert.True(
                fault is null,
                fault is null ? null : $"Seed {seed}: {fault}\n{Encoding.UTF8.GetString(mutant)}"
            );
        }
    }

    /// <summary>
    /// Swaps, drops, repeats and invents tokens, so that most mutants get past the first check; or damages bytes.
    /// </summary>
    private static byte[] Mutate(string text, Random random)
    {
        List<string> tokens = [.. Token().Matches(text).Select(match => match.Value)];
        for (int changes = random.Next(1, 4); changes > 0; changes--)
        {
            int at = random.Next(tokens.Count);
            bool isWord = char.IsLetterOrDigit(tokens[at].FirstOrDefault());
            tokens[at] = random.Next(8) switch
            {
                0 => "",
                1 => tokens[at] + random.Pick(tokens),
                2 => random.Pick(
                    "_",
                    "*",
                    "?",
                    "null",
                    "[]",
                    "-1",
                    "99999999999999999999",
                    "1e999",
                    "\"",
                    "'",
                    "\\",
                    "/*",
                    "$9",
                    "..",
                    "~",
                    "|",
                    " where x := ",
                    "\0",
                    "{",
                    "(void)"
                ),
                3 => string.Concat(tokens.Skip(random.Next(tokens.Count)).Take(random.Next(30))),
                _ => random.Pick(tokens.FindAll(other => char.IsLetterOrDigit(other.FirstOrDefault()) == isWord)),
            };
        }

        byte[] bytes = Encoding.UTF8.GetBytes(string.Concat(tokens));
        if (random.OneIn(10))
        {
            bytes[random.Next(bytes.Length)] = (byte)random.Next(256);
        }

        return random.OneIn(10) ? bytes[..random.Next(bytes.Length)] : bytes;
    }

    [GeneratedRegex(@"\w+|\W\s*")]
    private static partial Regex Token();
}
