using Calc;
using static Calc.Terms;

Expr term = Mul(Add(Add(Var("x"), Num(0)), Mul(Num(3), Num(4))), Num(2));
Expr simple = term.Rewrite(Views.Simplify);

Console.WriteLine($"{term.Print(Views.Infix)}  ->  {simple.Print(Views.Infix)}");
new StackSelector().ReduceValue(simple);
