using Sorting;
using static Sorting.Terms;

namespace TermKit.Benchmarks.Workloads;

/// <summary>Insertion sort on Peano numbers, as Peers/sort.maude has it.</summary>
internal static class SortWorkload
{
    public static void Run()
    {
        Clock.WarmUp(seed => Problem(20 + (int)(seed % 20)).Rewrite(Views.Run));
        Truth problem = Problem(400);
        Truth result = problem;
        Clock.Report("sort", Clock.Milliseconds(() => result = problem.Rewrite(Views.Run)), result.GetOperator());
    }

    private static Leq Problem(int size)
    {
        Nat n = Enumerable.Range(0, size).Aggregate((Nat)Z(), (less, _) => S(less));
        return Leq(n, Length(Sort(Down(n))));
    }
}
