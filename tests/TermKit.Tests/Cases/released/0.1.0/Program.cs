using System.Text.Json;
using TermKit;
using static Old.Terms;

namespace Old;

public enum Form { Sum }

public sealed record Tree(string Op, params Tree[] Kids) { public object? Note; }

sealed class TreeAdapter : INodeAdapter<Tree, string>
{
    public string GetOperator(Tree node) => node.Op;
    public int GetArity(Tree node) => node.Kids.Length;
    public Tree? GetNthChild(Tree node, int index) => node.Kids[index];
}

partial class Numbered { public int Seen; }

partial class Kind { partial void OnReleased() => Program.Say($"released {this}"); }

public static class Program
{
    internal static int Names;
    static readonly StringWriter Out = new() { NewLine = "\n" };

    internal static void Say(object? value) => Out.WriteLine(value);

    public static string Run()
    {
        Building();
        Rewriting();
        Printing();
        Selecting();
        Storing();
        return Out.ToString();
    }

    static void Building()
    {
        Add sum = Add(Var("x"), Num(1));
        Say(ReferenceEquals(sum, Add(Var("x"), Num(1))) && sum is Add(Var("x"), _) && sum.Tag == ExprTag.Add);
        Say(sum.With(left: Zero()).Transform((Num n) => Num(n.Value + 1)).Substitute(Zero(), Return(null)));
        Say(Return(sum).With(result: null));
        Exprs list = [sum, Zero()];
        Say($"{list.Reverse().Append(Num(3))} {sum.Size} {sum.Descendants().Count()} {sum.GetOperator().Fields[1]}");
        Say(Opaque((1, 2), 3) == Opaque((1, 2), 3));
        Kind("k").Uses++;
        Kind("k").Lines.Add(4);
        GC.Collect();
        Say($"{Kind("k").Uses} {Kind("k").Lines.Count}");
        ResetAttributes();
        Say(Kind("k").Uses);
        using TermHandle<Kind> owner = Kind("h").ToHandle();
        Say(owner.Weak().IsExpired);
    }

    static void Rewriting()
    {
        Expr term = Expr.Parse("""
            Block([Block([Add(Num(0), Add(Num(1), Num(2)))]), Mul(Neg(Zero), Neg(Zero)), Return(null), Return(Var("v")),
                Call("join", [Call("f", [Count(1)]), Call("g", [Zero])]), If(Zero, Call("f", [Zero]), Call("F", [Zero]))])
            """);
        Say(term.Rewrite(Views.Simplify));
        Say(Neg(Count(1)).Rewrite(Views.Simplify, new() { Trace = Say }));
        Say(Count(200_000).Rewrite(Views.Simplify).Size);
        Say(Enumerable.Range(0, 200_000).Aggregate((Expr)Var("two"), (e, _) => Neg(e)).Rewrite(Views.Lower).Size);
        Say(Mul(Var("two"), Var("nested")).Rewrite(Views.Lower));
        Say(Add(Var("?"), Var("?")).Rewrite(Views.Fresh));
        try
        {
            Add(Zero(), Zero()).Rewrite(Views.Spin, new() { MaxSteps = 1_000 });
        }
        catch (RewriteLimitException fault)
        {
            Say(string.Join(" ", fault.LastRules.Select(rule => rule.Line).Order()));
        }

        Node tree = Many([Fork(Leaf("drop"), Leaf("a"))]);
        tree.Line = 7;
        Node pruned = tree.Rewrite(Views.Prune);
        Say($"{pruned} {pruned.Line} {((Many)tree).With([]).Line}");
    }

    static void Printing()
    {
        Expr product = Mul(Add(Var("a"), Var("b")), Neg(Call("f", [Num(1), Return(Num(2))])));
        Say(product.Print(Views.Infix, language: "C"));
        Say(product.Print(Views.Infix, width: 4, language: "Py"));
        Say(Block([Var("a"), Neg(Var("b"))]).Print(Views.Code));
        Say(Add(Var("x"), Var("x")).Print(new Numbered { Seen = 4 }).Trim());
        Say(Enumerable.Range(0, 200_000).Aggregate((Expr)Num(1), (e, _) => Neg(e)).Print(Views.Infix).Length);
    }

    static void Selecting()
    {
        var machine = new MachineSelector();
        Expr term = Call("f", [Add(Num(1), Mul(Var("a"), Num(2000))), If(Zero(), Mul(Var("b"), Var("b")), Neg(Var("c")))]);
        Say(machine.ReduceReg(term));
        machine.Price = 10;
        Say($"{machine.CostOf(term, MachineSelector.Goal.Addr)} {machine.Reduce(Num(3), MachineSelector.Goal.Imm)}");
        Say(machine.Explain(Mul(Var("a"), Num(2)), MachineSelector.Goal.Reg));
        var plain = new PlainSelector();
        Say(plain.Reduce(Add(Neg(Var("p")), Var("q"))));
        Say(plain.Reduce(Enumerable.Range(0, 200_000).Aggregate((Expr)Var("r"), (e, _) => Neg(e))));
        var foreign = new ForeignSelector();
        Tree tree = new("ALL", new("ONE"), new("ONE"), new("NEG", new Tree("ONE")));
        Say($"{foreign.ReduceSum(tree)} {foreign.CostOf(tree, Form.Sum)} {foreign.ReduceSum(new("TWO"))}");
    }

    static void Storing()
    {
        Expr values = Values(1L << 40, true, 'c', -0.0, 1.50m, System.Numerics.BigInteger.Pow(10, 30), [1, 2], null, DayOfWeek.Friday, Guid.Empty, ["Up"]);
        Say(values);
        foreach (TermFormat format in Enum.GetValues<TermFormat>().Except([TermFormat.Dot]))
        {
            var stream = new MemoryStream();
            values.Write(stream, format);
            stream.Position = 0;
            Say($"{format} {Expr.Read(stream) == values}");
        }

        Say(JsonSerializer.Deserialize<Expr>(JsonSerializer.Serialize(values)) == values);
    }
}
