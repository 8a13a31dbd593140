using Syntax;
using static Syntax.Terms;

namespace TermKit.Tests.Terms;

[Collection(nameof(Collector))]
public class AttributeTests
{
    [Fact]
    public void Unshared_terms_are_equal_but_have_their_own_attributes()
    {
        (Leaf first, Leaf second) = (Leaf("a"), Leaf("a"));
        first.Line = 7;
        Assert.NotSame(first, second);
        Assert.True(first == second && first.GetHashCode() == second.GetHashCode());
        Assert.Equal((7, 1), (first.Line, second.Line));
    }

    [Fact]
    public void A_list_of_unshared_terms_keeps_its_own_elements()
    {
        (Nodes first, Nodes second) = ([Leaf("a")], [Leaf("a")]);
        Assert.NotSame(first[0], second[0]);
        Assert.True(first == second);
    }

    [Fact]
    public void A_rebuilt_node_keeps_its_attributes()
    {
        Fork fork = Fork(Fork(Leaf("drop"), Leaf("a")), Leaf("b"));
        (fork.Line, fork.Right.Line) = (3, 4);
        var pruned = (Fork)fork.Rewrite(Views.Prune);
        Assert.Equal(Fork(Leaf("a"), Leaf("b")), pruned);
        Assert.Equal((3, 4), (pruned.Line, pruned.Right.Line));
        Assert.Equal(3, fork.With(right: Leaf("c")).Line);
        Assert.Equal(3, fork.Substitute(Leaf("a"), Leaf("c")).Line);
    }

    [Fact]
    public void Setting_an_attribute_keeps_a_shared_term_until_the_reset()
    {
        WeakReference kind = Garbage.Watch(() =>
        {
            Kind("kept").Uses = 5;
            return Kind("kept");
        });
        Garbage.Collect();
        Assert.Equal(5, UsesOf("kept"));

        ResetAttributes();
        Garbage.Collect();
        Assert.False(kind.IsAlive);
        Assert.Equal(0, UsesOf("kept"));
    }

    [Fact]
    public void So_does_reading_one_that_can_be_changed_in_place()
    {
        WeakReference lines = Garbage.Watch(() => Kind("listed").Lines);
        Garbage.Collect();
        Assert.Same(lines.Target, Kind("listed").Lines);
    }

    [Fact]
    public void A_computed_attribute_is_worked_out_once_for_each_distinct_term() =>
        Assert.Equal(
            "3 3 2",
            Spec.Of(
                    "a.k",
                    """
                    E: A() | B(l: E, r: E);
                    %{ internal static int Calls; static int Note(int n) { Calls++; return n; } %}
                    %attr int abstract_phylum::size => Note(this is B b ? 1 + b.L.Size + b.R.Size : 1);
                    """
                )
                .Run(
                    """using static Generated.Terms; Console.Write($"{B(A(), A()).Size} {B(A(), A()).Size} {Calls}");"""
                )
        );

    [Fact]
    public void The_attribute_that_is_declared_for_fewer_phyla_counts() =>
        Assert.Equal(
            "own list all",
            Spec.Of(
                    "a.k",
                    """
                    E: A(); F: B(); Es: list E;
                    %attr string E::from => "own";
                    %attr string abstract_phylum::from => "all";
                    %attr string abstract_list::from => "list";
                    """
                )
                .Run("""using static Generated.Terms; Console.Write($"{A().From} {NilEs().From} {B().From}");""")
        );

    [Fact]
    public void Attributes_that_Kimwitu_tells_apart_stay_apart() =>
        Assert.Equal(
            "1 2 3|321",
            Spec.Of(
                    "a.k",
                    """
                    %option no-csgio
                    %storageclass declared;
                    E {!undeclared}: A() { int _k = 2; int k = 1; };
                    %member int A::k = 3;
                    a = A() -> [show: a->k a->_k %text(((E)a).K)];
                    """
                )
                .Run(
                    """
                    var a = Generated.Terms.A();
                    Console.Write($"{a.K} {a.K_} {a.K__}|{a.Print(Generated.Views.Show)}");
                    """
                )
        );

    [System.Runtime.CompilerServices.MethodImpl(System.Runtime.CompilerServices.MethodImplOptions.NoInlining)]
    private static int UsesOf(string name) => Kind(name).Uses;

    [Fact]
    public void A_deep_attribute_goes_from_the_leaves_up_and_raises_only_the_faults_that_it_asks_for() =>
        Assert.Equal(
            "100000 True 5000 DivideByZeroException",
            Spec.Of(
                    "a.k",
                    """
                    E: N(v: int) | S(e: E) | Left(e: E, ignored: E);
                    %attr int E::depth =>
                        this switch { N n => 0 / n.V, S s => 1 + s.E.Depth, _ => 1 + ((Left)this).E.Depth };
                    %attr int E::frames => this is S s ? s.E.Frames : new System.Diagnostics.StackTrace().FrameCount;
                    """
                )
                .Run(
                    """
                    using Generated; using static Generated.Terms;
                    E Tower(E foot, int height, Func<E, E> over) =>
                        Enumerable.Range(0, height).Aggregate(foot, (e, _) => over(e));
                    E tall = Tower(N(1), 100_000, S);
                    Console.Write($"{tall.Depth} {tall.Frames < 5_000} ");
                    Console.Write($"{Tower(N(2), 5_000, e => Left(e, N(0))).Depth} ");
                    try { _ = Tower(N(0), 5_000, S).Depth; }
                        catch (Exception fault) { Console.Write(fault.GetType().Name); }
                    """
                )
        );
}
