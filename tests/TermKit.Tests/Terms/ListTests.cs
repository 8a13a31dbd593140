using CsCheck;
using Fields;

namespace TermKit.Tests.Terms;

public class ListTests
{
    private static readonly Gen<int[]> Arrays = Gen.Int[-5, 5].Array[0, 40];

    [Fact]
    public void List_functions_agree_with_those_of_arrays() =>
        Gen.Select(Arrays, Arrays)
            .Sample(
                (a, b) =>
                {
                    (Ints first, Ints second) = ([.. a], [.. b]);
                    Assert.Equal(a, Enumerable.Range(0, first.Count).Select(i => first[i]));
                    Assert.Same(Ints.Create([.. a, .. b]), first.Concat(second));
                    Assert.Equal<int>([.. a, 7], first.Append(7));
                    Assert.Equal<int>([7, .. a], first.Prepend(7));
                    Assert.Equal(7, first.Append(7).Last());
                    Assert.Equal(Enumerable.Reverse(a), first.Reverse());
                    Assert.Equal(a.Select(n => -n), first.Map(n => -n));
                    Assert.Equal(a.Where(n => n > 0), first.Filter(n => n > 0));
                    Assert.Equal(a.Zip(b, Math.Max), first.Merge(second, Math.Max));
                    Assert.Equal(string.Concat(a), first.Reduce("", (n, rest) => n + rest));
                    Assert.Equal(a[(a.Length / 3)..^(a.Length / 2)], first[(a.Length / 3)..^(a.Length / 2)]);
                }
            );

    [Fact]
    public void An_empty_list_has_no_elements_to_give()
    {
        Ints empty = [];
        Assert.True(empty.IsEmpty);
        Assert.Throws<InvalidOperationException>(() => empty.Last());
        Assert.Throws<ArgumentOutOfRangeException>(() => empty[0]);
    }

    [Fact]
    public void An_array_field_is_a_copy()
    {
        double[] numbers = [1, 2];
        Many many = Fields.Terms.Many([], TermArray.Create<double>(numbers), []);
        numbers[0] = 9;
        Assert.Equal([1, 2], many.Numbers);
    }
}
