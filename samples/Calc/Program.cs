using Calc;

string source = args.Length > 0 ? string.Join(' ', args) : "(x * 4 + 0) * (x * 4) + f(1 * y, 2 + 3)";
Expr expression;
try
{
    expression = Parser.Parse(source);
}
catch (FormatException fault)
{
    Console.Error.WriteLine(fault.Message);
    return 1;
}

Console.WriteLine($"The term:\n{expression.Pretty(width: 60)}\n");
Console.WriteLine($"Parsed twice, it is one object: {ReferenceEquals(expression, Parser.Parse(source))}");

Expr simple = expression.Rewrite(Views.Simplify);
Console.WriteLine($"Simplified: {simple.Print(Views.Infix)}");
Console.WriteLine($"That is {simple.Size} operators in {simple.Descendants().Count()} distinct nodes.\n");

var selector = new RiscSelector();
string result = selector.ReduceReg(simple);
Console.WriteLine($"Instructions, at cost {selector.CostOf(simple, RiscSelector.Goal.Reg)}, result in {result}:");
selector.Code.ForEach(instruction => Console.WriteLine($"  {instruction}"));
return 0;
