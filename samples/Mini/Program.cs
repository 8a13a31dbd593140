using Mini;

const string Example = """
    let twice = fun f: int -> int => fun x: int => f (f x) in
    let step = 1 + 2 in
    fun x: int => twice (fun n: int => n * x + step) (x + 1)
    """;

// Each argument is a program.
return (args is [] ? [Example, $"({Example}) 10"] : args).Select(Run).ToList().Max();

static int Run(string source)
{
    try
    {
        Expr program = new Parser(source).ParseProgram();
        Ty type = Terms
            .Check(Terms.Empty(), program)
            .Match(
                has: has => has.Type,
                wrong: bad => throw new FormatException($"{(bad.At.Line, bad.At.Column)}: {bad.Why}")
            );
        Expr folded = program.Rewrite(Views.Fold);
        Code code = new StackSelector().ReduceValue(Terms.Lower(folded, []));
        Console.WriteLine($"folded: {folded.Print(Views.Show)}");
        Console.WriteLine($"code: {code}");
        Console.WriteLine(
            $"result: {Machine.Run(code)?.ToString(provider: null) ?? "a function"} : {type.Print(Views.Show)}"
        );
        return 0;
    }
    catch (FormatException fault)
    {
        Console.Error.WriteLine(fault.Message);
        return 1;
    }
}
