using System.Linq.Expressions;
using Expressions;
using TermKit;

Show((x, y) => Math.Max(x * x, (x * y) + -y) + 1);
Show((x, y) => x + (y / 2));

static void Show(Expression<Func<int, int, int>> lambda)
{
    Console.WriteLine(lambda);
    var selector = new StackSelector();
    try
    {
        selector.ReduceValue(lambda.Body);
        Console.WriteLine(
            $"  cost {selector.CostOf(lambda.Body, StackSelector.Goal.Value)}: {string.Join("; ", selector.Code)}"
        );
    }
    catch (NoCoverException fault)
    {
        Console.WriteLine($"  cannot compile {fault.Node}: {fault.Message}");
    }
}
