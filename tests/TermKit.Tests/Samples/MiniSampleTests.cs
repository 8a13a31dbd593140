using System.Collections.Immutable;
using System.Text.RegularExpressions;
using Scope = System.Collections.Immutable.ImmutableDictionary<string, object>;

namespace TermKit.Tests.Samples;

/// <summary>Draws well-typed programs together with their meaning, by a direct interpreter of the language.</summary>
public partial class MiniSampleTests
{
    private static readonly string[] Types =
    [
        "int",
        "int",
        "bool",
        "int -> int",
        "(int -> int) -> int",
        "int -> int -> int",
    ];

    private readonly Random random = new(1);

    [Fact]
    public void Compiled_programs_give_what_an_interpreter_gives()
    {
        List<Program> programs = random.Several(400, 400, () => Draw("int", [], 5));
        List<string> expected = programs.ConvertAll(program => $"{program.Run(Scope.Empty)}");
        string output = Shell.Sample("Mini", [.. programs.Select(program => program.Text)]).Succeeded();
        Assert.Equal(expected, Result().Matches(output).Select(match => match.Groups[1].Value));
    }

    [Fact]
    public void Open_programs_keep_their_meaning_when_they_are_folded_and_printed()
    {
        // A body that depends on a parameter cannot be folded away, so substitution meets free variables.
        var outer = ImmutableDictionary<string, string>.Empty.Add("x", "int").Add("y", "int");
        List<Program> bodies = random.Several(300, 300, () => Draw("int", outer, 5));
        string folded = Shell
            .Sample("Mini", [.. bodies.Select(body => $"fun x: int => fun y: int => {body.Text}")])
            .Succeeded();
        IEnumerable<string> calls = Folded()
            .Matches(folded)
            .Select(match => $"({Negative().Replace(match.Groups[1].Value, Subtraction)}) 3 4");
        Assert.Equal(
            bodies.Select(body => $"{body.Run(Scope.Empty.Add("x", 3).Add("y", 4))}"),
            Result().Matches(Shell.Sample("Mini", [.. calls]).Succeeded()).Select(match => match.Groups[1].Value)
        );

        static string Subtraction(Match number) => $"(0 - {number.Groups[1].Value})";
    }

    [Theory]
    [InlineData("let x = 1 in\n  if x then 2 else 3", "(2, 6): This is int, but must be bool.")]
    [InlineData("(fun f: int => f 1) y", "(1, 16): This is no function.")]
    [InlineData("1 + y", "(1, 5): 'y' is not defined.")]
    [InlineData("let 1", "(1, 5): Expected a name.")]
    public void A_fault_has_its_position(string program, string message) =>
        Assert.Equal(message, Shell.Sample("Mini", program).Failed().Trim());

    [Fact]
    public void The_tutorial_shows_the_files_as_they_are() =>
        Assert.All(
            Directory
                .GetFiles(Repository.PathOf("samples/Mini"))
                .Where(path => Path.GetExtension(path) is ".k" or ".burg"),
            path =>
                Assert.Contains(File.ReadAllText(path), Repository.Read("docs/tutorial.md"), StringComparison.Ordinal)
        );

    private static (string From, string To) Split(string arrow) =>
        arrow[0] == '(' ? ("int -> int", "int") : ("int", arrow["int -> ".Length..]);

    private Program Draw(string type, ImmutableDictionary<string, string> names, int depth)
    {
        string name = random.Pick("x", "y", "z");
        List<string> fitting = [.. names.Keys.Order().Where(each => names[each] == type)];
        switch (depth <= 0 ? 0 : random.Next(7))
        {
            case 0 when fitting is [_, ..]:
                name = random.Pick(fitting);
                return new(name, scope => scope[name]);
            case 1 or 2 when random.Pick(Types) is var bound:
                (Program value, Program body) = (
                    Draw(bound, names, depth - 2),
                    Draw(type, names.SetItem(name, bound), depth - 1)
                );
                return new($"(let {name} = {value.Text} in {body.Text})", scope =>
                    body.Run(scope.SetItem(name, value.Run(scope)))
                );
            case 3:
                (Program test, Program yes, Program no) = (
                    Draw("bool", names, depth - 2),
                    Draw(type, names, depth - 2),
                    Draw(type, names, depth - 2)
                );
                return new($"(if {test.Text} then {yes.Text} else {no.Text})", scope =>
                    ((bool)test.Run(scope) ? yes : no).Run(scope)
                );
            case 4 or 5 when Array.FindAll(Types[3..], arrow => Split(arrow).To == type) is [_, ..] arrows:
                string arrow = random.Pick(arrows);
                (Program callee, Program argument) = (
                    Draw(arrow, names, depth - 1),
                    Draw(Split(arrow).From, names, depth - 1)
                );
                return new($"({callee.Text} {argument.Text})", scope =>
                    ((Func<object, object>)callee.Run(scope))(argument.Run(scope))
                );
            default:
                return type is "int" or "bool" ? DrawPlain(type, names, depth) : DrawFunction(name, type, names, depth);
        }
    }

    private Program DrawFunction(string name, string type, ImmutableDictionary<string, string> names, int depth)
    {
        (string from, string to) = Split(type);
        Program body = Draw(to, names.SetItem(name, from), depth - 1);
        return new($"(fun {name}: {from} => {body.Text})", scope =>
            (Func<object, object>)(value => body.Run(scope.SetItem(name, value)))
        );
    }

    private Program DrawPlain(string type, ImmutableDictionary<string, string> names, int depth)
    {
        if (depth <= 0)
        {
            object constant = type == "int" ? random.Next(4) : random.OneIn(2);
            return new($"{constant}".ToLowerInvariant(), _ => constant);
        }

        (char sign, Program a, Program b) = (
            type == "int" ? random.Pick('+', '-', '*') : '<',
            Draw("int", names, depth - 1),
            Draw("int", names, depth - 2)
        );
        return new($"({a.Text} {sign} {b.Text})", scope => (sign, (int)a.Run(scope), (int)b.Run(scope)) switch
            {
                ('+', int left, int right) => left + right,
                ('-', int left, int right) => left - right,
                ('*', int left, int right) => left * right,
                (_, int left, int right) => (object)(left < right),
            });
    }

    [GeneratedRegex(@"^result: (\S+)", RegexOptions.Multiline)]
    private static partial Regex Result();

    [GeneratedRegex(@"^folded: (.*?)^code:", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Folded();

    [GeneratedRegex(@"-(\d+)")]
    private static partial Regex Negative();

    private sealed record Program(string Text, Func<Scope, object> Run);
}
