using Calc;
using static Calc.Terms;

namespace TermKit.Tests.Terms;

public class TermTests
{
    private static readonly Expr Sample = Add(Num(0), Mul(Var("x"), Num(2)));

    [Fact]
    public void Equal_terms_are_one_object()
    {
        Assert.Same(Sample, Expr.Parse("""Add(Num(0), Mul(Var("x"), Num(2)))"""));
        Assert.Same(Call("f", [Sample]), Call(new string('f', 1), [Sample]));
        Assert.Same(Zero(), Zero());
        Assert.NotEqual<Expr>(Add(Num(1), Num(2)), Add(Num(2), Num(1)));
        Assert.NotEqual<Expr>(Add(Num(1), Num(2)), Mul(Num(1), Num(2)));
    }

    [Fact]
    public void Patterns_look_like_factories()
    {
        Assert.Same(Mul(Var("x"), Num(2)), Sample is Add(Num(0), var rest) ? rest : null);
        Assert.True((Expr)Call("f", [Zero(), Sample]) is Call("f", [Zero(), ..]));
        Assert.Equal(ExprTag.Add, Sample.Tag);
    }

    [Fact]
    public void With_keeps_the_instance_if_nothing_changes()
    {
        Add sum = Add(Num(1), Num(2));
        Assert.Same(sum, sum.With(right: Num(2)));
        Assert.Same(Add(Num(1), Zero()), sum.With(right: Zero()));
        Assert.Same(Return(null), Return(sum).With(result: null));
        Assert.Same(Return(sum), Return(sum).With());
    }

    [Fact]
    public void Factories_reject_null()
    {
        Assert.Equal("left", Assert.Throws<ArgumentNullException>(() => Add(null, Zero())).ParamName);
        Assert.Equal("name", Assert.Throws<ArgumentNullException>(() => Var(null)).ParamName);
        Assert.Equal("args", Assert.Throws<ArgumentNullException>(() => Call("f", [null])).ParamName);
    }

    [Fact]
    public void Match_dispatches_on_the_operator()
    {
        Expr[] terms = [Num(1), Var("x"), Zero(), Sample, Mul(Zero(), Zero()), Call("f", []), Block([]), Return(null)];
        Assert.Equal(
            [1, 2, 3, 4, 5, 6, 7, 8],
            terms.Select(term => term.Match(_ => 1, _ => 2, _ => 3, _ => 4, _ => 5, _ => 6, _ => 7, @return: _ => 8))
        );
    }

    [Fact]
    public void A_term_describes_itself()
    {
        Expr call = Call("f", [Sample, Num(2), Return(null)]);
        Assert.Equal("Call", call.GetOperator().Name);
        Assert.Equal([Sample, Num(2), Return(null)], call.GetChildren());
        Assert.Equal(
            ["Num", "Var", "Num", "Mul", "Add", "Return", "Call"],
            call.Descendants().Select(node => node.GetOperator().Name)
        );
    }

    [Fact]
    public void Children_can_be_replaced_by_others_that_fit()
    {
        Expr call = Call("f", [Num(1), Num(2)]);
        Assert.Same(call, call.WithChildren(call.GetChildren()));
        Assert.Same(Call("f", [Zero(), Sample]), call.WithChildren(Zero(), Sample));
        Assert.Throws<ArgumentException>(() => call.WithChildren(Zero()));
        Assert.Throws<ArgumentException>(() => call.WithChildren(Zero(), NilExprs()));
    }

    [Fact]
    public void Transform_visits_each_distinct_node_once()
    {
        int calls = 0;
        Expr numbered = Add(Sample, Sample).Transform((Num _) => Num(++calls));
        Assert.Same(Add(Num(1), Mul(Var("x"), Num(2))), ((Add)numbered).Right);
        Assert.Throws<InvalidOperationException>(() => Sample.Transform((Var _) => NilExprs()));
    }

    [Fact]
    public void Substitute_replaces_every_occurrence()
    {
        Assert.Same(
            Call("f", [Sample, Block([Sample])]),
            Call("f", [Zero(), Block([Zero()])]).Substitute(Zero(), Sample)
        );
        Assert.Throws<ArgumentException>(() => Sample.Substitute(Zero(), NilExprs()));
    }

    [Fact]
    public void Terms_are_ordered_by_operator_and_then_by_fields()
    {
        Expr[] sorted =
        [
            Num(-1),
            Num(10),
            Var("B"),
            Var("a"),
            Add(Num(1), Num(9)),
            Add(Num(2), Num(0)),
            Call("f", []),
            Call("f", [Num(1), Num(1)]),
            Call("f", [Num(2)]),
            Return(null),
            Return(Zero()),
        ];
        Assert.Equal(sorted, Enumerable.Reverse(sorted).Order());
    }

    [Fact]
    public void Terms_of_several_phyla_are_ordered_by_phylum_first()
    {
        TermNode[] sorted = [Num(1), Var("x"), Add(Zero(), Zero()), NilExprs(), ConsExprs(Zero(), [])];
        Assert.All(sorted.Index(), each => Assert.Equal(each.Index, sorted.Count(other => other < each.Item)));
    }

    [Fact]
    public void Numbers_are_the_same_only_when_their_bits_are()
    {
        Assert.NotSame(Fields.Terms.Fraction(0.0, 1m), Fields.Terms.Fraction(-0.0, 1m));
        Assert.NotSame(Fields.Terms.Fraction(0.0, 1.0m), Fields.Terms.Fraction(0.0, 1.00m));
        Assert.Same(Fields.Terms.Fraction(double.NaN, 1m), Fields.Terms.Fraction(double.NaN, 1m));
        Assert.NotSame(Fields.Terms.Many([], [0.0], []), Fields.Terms.Many([], [-0.0], []));
    }

    [Fact]
    public void A_nocasestring_is_stored_in_lower_case() =>
        Assert.Equal("title", Fields.Terms.Words("", "TITLE", 'x', true).Folded);

    [Fact]
    public void Pretty_breaks_what_does_not_fit()
    {
        Assert.Equal(Sample.ToString(), Sample.Pretty(width: 34));
        Assert.Equal("Add(\n  Num(0),\n  Mul(Var(\"x\"), Num(2)))", Sample.Pretty(width: 33));
    }

    [Fact]
    public void Yaml_and_items_declare_phyla_too()
    {
        FromYaml.Exprs list = [FromYaml.Terms.Add(FromYaml.Terms.Num(1), FromYaml.Terms.Zero())];
        Inline.Shapes shapes = [Inline.Terms.Pair(Inline.Terms.Circle(radius: 1.5), Inline.Terms.Circle(2))];
        Assert.Equal("[Add(Num(1), Zero())] [Pair(Circle(1.5), Circle(2))]", $"{list} {shapes}");
    }

    [Fact]
    public void A_view_refuses_the_terms_of_another_specification() =>
        Assert.Throws<ArgumentException>(() => Peano.Terms.Z().Rewrite(Views.Simplify));

    [Fact]
    public void Transform_finds_a_type_below_other_phyla_and_may_be_nested() =>
        Assert.Equal(
            "Top([F(N(2), Wrap(N(3)))], Leaf(7)) Top([F(N(0), Wrap(N(2)))], Leaf(7)) "
                + "Top([F(N(1), Wrap(N(2)))], Leaf(8))",
            Spec.Of("a.k", "U: Top(D*, L); D: F(E, W?); W: Wrap(E); E: N(v: int); L: Leaf(int);")
                .Run(
                    """
                    using Generated; using static Generated.Terms;
                    U top = Top([F(N(1), Wrap(N(2)))], Leaf(7));
                    Console.Write(top.Transform((N n) => N(n.V + 1)));
                    Console.Write($" {top.Transform((F f) => f.With(f.E.Transform((E _) => N(0))))}");
                    Console.Write($" {top.Transform((TermKit.TermNode<L> _) => Leaf(8))}");
                    """
                )
        );
}
