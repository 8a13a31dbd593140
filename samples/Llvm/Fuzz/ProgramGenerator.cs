using System.Text;

namespace Llvm.Fuzz;

/// <summary>Writes a random C program that ends, is free of undefined behaviour, and prints all its globals.</summary>
internal sealed class ProgramGenerator
{
    private const int FunctionCount = 5;

    private readonly Random random;
    private readonly ExpressionGenerator expressions;
    private readonly StringBuilder text = new("int printf(const char *, ...);\n" + ExpressionGenerator.Prelude);
    private readonly List<Place> places = [];
    private readonly List<(string Name, int Arity)> functions = [];

    private ProgramGenerator(int seed)
    {
        random = new Random(seed);
        expressions = new ExpressionGenerator(random, places);
    }

    public static string Generate(int seed)
    {
        var generator = new ProgramGenerator(seed);
        generator.WriteGlobals();
        generator.WriteBitFields();
        Repeat(FunctionCount, generator.WriteFunction);
        generator.WriteMain();
        return generator.text.ToString();
    }

    private static void Repeat(int count, Action<int> action) => Enumerable.Range(0, count).ToList().ForEach(action);

    private static string List(int count, Func<int, string> item) =>
        string.Join(", ", Enumerable.Range(0, count).Select(item));

    private void Line(string line) => text.Append(line).Append('\n');

    private string Declare(string name, bool isArray = false)
    {
        places.Add(new Place(name, IntegerType.Choose(random), isArray));
        return $"{places[^1].Type} {name}{(isArray ? $"[{Place.Length}]" : "")}";
    }

    private void WriteGlobals()
    {
        Repeat(6, i =>
            Line($"{expressions.Pick("", "static ", "volatile ")}{Declare($"g{i}")} = {expressions.Constant()};")
        );
        Repeat(2, i => Line($"{Declare($"a{i}", true)} = {{{List(Place.Length, _ => expressions.Constant())}}};"));

        // The pointer aliases an element of the last array.
        Line($"{places[^1].Type} *p = &a1[{random.Next(Place.Length)}];");
        places.Add(new Place("(*p)", places[^1].Type));
    }

    private void WriteBitFields()
    {
        Line("struct __attribute__((packed)) {");
        for (int i = 0; i < 3; i++)
        {
            var type = new IntegerType(expressions.Pick("signed int", "unsigned int"), random.Next(2, 22), "unsigned");
            Line($"{type} f{i} : {type.Bits};");
            places.Add(new Place($"s.f{i}", type));
        }

        Line($"}} s = {{{List(3, _ => expressions.Constant())}}};");
    }

    private void WriteFunction(int number)
    {
        int globalCount = places.Count;
        int arity = random.Next(1, 10);
        string prefix = expressions.Pick("", "static ", "__attribute__((noinline)) ");
        Line($"{prefix}{IntegerType.Choose(random)} f{number}({List(arity, i => Declare($"x{i}"))}) {{");
        Repeat(random.Next(1, 12), WriteLocal);
        WriteStatements(random.Next(4, 9), nesting: 0);
        Line(
            $"return {string.Join(" ^ ", places[globalCount..].Select(p => $"(long){expressions.Access(p, 0)}"))};\n}}"
        );
        places.RemoveRange(globalCount, places.Count - globalCount);
        functions.Add(($"f{number}", arity));
    }

    private void WriteLocal(int number)
    {
        bool isArray = random.Next(8) == 0;
        string value = isArray ? $"{{{List(3, _ => expressions.Any(0))}}}" : expressions.Any(1);
        Line($"{Declare($"v{number}", isArray)} = {value};");
    }

    private void WriteStatements(int count, int nesting) => Repeat(count, _ => WriteStatement(nesting));

    private void WriteStatement(int nesting)
    {
        switch (random.Next(nesting < 2 ? 10 : 5))
        {
            case 0:
                Line($"p = &a1[(unsigned){expressions.Any(1)} % {Place.Length}];");
                break;
            case 5 when functions.Count > 0:
                (string name, int arity) = expressions.Pick(functions);
                Line($"{{ long r = {name}({List(arity, _ => expressions.Any(1))}); {Assignment("r")} }}");
                break;
            case 6:
                WriteBlock($"if {expressions.Condition(2)}", nesting);
                WriteBlock("else", nesting);
                break;
            case 7:
                string i = $"i{nesting}";
                string head = $"for (int {i} = (unsigned){expressions.Any(0)} % 3; {i} < {random.Next(2, 7)}; {i}++)";
                WriteBlock(
                    head,
                    nesting,
                    $"{Assignment(i)} if {expressions.Condition(0)} {expressions.Pick("break", "continue")};"
                );
                break;
            case 8:
                WriteSwitch(nesting);
                break;
            default:
                Line(Assignment(expressions.Any(random.Next(4))));
                break;
        }
    }

    private void WriteBlock(string head, int nesting, string firstLine = "")
    {
        Line($"{head} {{ {firstLine}");
        WriteStatements(random.Next(1, 4), nesting + 1);
        Line("}");
    }

    private void WriteSwitch(int nesting)
    {
        Line($"switch ((long){expressions.Any(1)} % 8) {{");
        foreach (int value in Enumerable.Range(-7, 15).Where(_ => random.Next(3) == 0))
        {
            Line($"case {value}:");
            WriteStatement(nesting + 2);
            Line(expressions.Pick("break;", "break;", ""));
        }

        Line($"default: {Assignment(expressions.Any(1))} }}");
    }

    private string Assignment(string value)
    {
        Place target = expressions.Pick(places);
        bool wraps = !target.Type.IsSigned;
        string operation = wraps
            ? expressions.Pick("=", "+=", "-=", "^=", "|=")
            : expressions.Pick("=", "=", "^=", "&=");
        return $"{expressions.Access(target, 1)} {operation} ({target.Type})({value});";
    }

    private void WriteMain()
    {
        Line("int main(void) {");
        foreach ((string name, int arity) in functions)
        {
            Line($"""printf("%lx\n", (long){name}({List(arity, _ => expressions.Any(1))}));""");
            foreach (Place place in places)
            {
                Line(
                    place.IsArray
                        ? $"""for (int i = 0; i < {Place.Length}; i++) printf("%lx ", (long){place.Name}[i]);"""
                        : $"""printf("%lx ", (long){place.Name});"""
                );
            }
        }

        Line("return (int)g0 & 63;\n}");
    }
}
