using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using TermKit.Interning;
using static Calc.Terms;

namespace TermKit.Tests.Terms;

/// <summary>What is not held goes back.</summary>
[Collection(nameof(Collector))]
public class MemoryTests
{
    private const int Many = 400_000;

    [Fact]
    public void One_held_term_does_not_hold_a_chain_of_results() =>
        Assert.Equal(
            "False",
            Spec.Of(
                    "a.k",
                    """
                    E: Start() | Ping(int) | Pong(int);
                    Start() -> <even: Pong(0)>;
                    Ping(n) -> <even: Pong({ n + 1 })>;
                    Pong(n) -> <odd: Ping({ n + 1 })>;
                    """
                )
                .Run(
                    """
                    using System.Runtime.CompilerServices;
                    using Generated;
                    WeakReference last = Passes();
                    for (int i = 0; i < 4; i++) { GC.Collect(); GC.WaitForPendingFinalizers(); }
                    Console.Write(last.IsAlive);

                    [MethodImpl(MethodImplOptions.NoInlining)]
                    static WeakReference Passes()
                    {
                        E term = Terms.Start();
                        for (int i = 0; i < 1000; i++) term = term.Rewrite(Views.Even).Rewrite(Views.Odd);
                        return new(term);
                    }
                    """
                )
        );

    [Fact]
    public void Handles_go_back_after_a_peak_though_its_threads_live()
    {
        Garbage.Collect();
        long before = HandlePool.Capacity;
        using var made = new CountdownEvent(2);
        using var end = new ManualResetEventSlim();
        List<Thread> threads = [new(() => Work(1)), new(() => Work(2))];
        threads.ForEach(thread => thread.Start());
        made.Wait();
        Garbage.Collect();
        long after = HandlePool.Capacity;
        end.Set();
        threads.ForEach(thread => thread.Join());
        Assert.InRange(after - before, long.MinValue, Many / 20);

        void Work(int seed)
        {
            Garbage.Watch(() => Enumerable.Range(seed * Many, Many).Select(i => Return(Num(i))).ToList());
            made.Signal();
            end.Wait();
        }
    }

    [Fact]
    public void A_copy_of_the_runtime_can_be_unloaded_though_a_finalizer_makes_terms()
    {
        WeakReference context = LoadAndUnload();
        for (int i = 0; i < 10 && context.IsAlive; i++)
        {
            Garbage.Collect();
        }

        Assert.False(context.IsAlive);
    }

    [Fact]
    public void A_weak_handle_of_a_live_owner_locks_though_a_forgotten_one_is_finalized()
    {
        for (int i = 9_000; i < 9_020; i++)
        {
            Garbage.Watch(() => Syntax.Terms.Resource(i).ToHandle());
            GC.Collect();
            using TermHandle<Syntax.Resource> owner = Syntax.Terms.Resource(i).ToHandle();
            GC.WaitForPendingFinalizers();
            Assert.True(owner.Weak().TryLock(out TermHandle<Syntax.Resource> second));
            second.Dispose();
        }
    }

    [Fact]
    public void A_value_that_was_read_stays_and_an_initial_value_may_be_the_term_itself() =>
        Assert.Equal(
            "1 1 Unknown() Unknown()",
            Spec.Of(
                    "a.k",
                    """
                    %{ static int counter; %}
                    Id {uniq}: Name(string) { int number = ++counter; };
                    Ty {uniq}: Unknown() | Named(string) { Ty resolved = Unknown(); };
                    """
                )
                .Run(
                    """
                    using static Generated.Terms;
                    Func<int> read = () => Name("x").Number;
                    Console.Write(read());
                    GC.Collect();
                    Console.Write($" {read()} {Named("a").Resolved} {Unknown().Resolved}");
                    """
                )
        );

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference LoadAndUnload()
    {
        using var image = new MemoryStream();
        const string Use = """
            public class Use
            {
                private static readonly Use Last = new();
                public static object Make() => Generated.Terms.N(Last.GetHashCode());
                ~Use() => _ = Enumerable.Range(0, 5_000).Select(Generated.Terms.N).ToList();
            }
            """;
        Assert.True(Spec.Of("a.k", "E: N(int);").With("Use.cs", Use).Compilation().Emit(image).Success);
        image.Position = 0;
        var context = new AssemblyLoadContext("plug-in", isCollectible: true);
        context.LoadFromAssemblyPath(typeof(TermNode).Assembly.Location);
        Assert.False(context.LoadFromStream(image).GetType("Use").GetMethod("Make").Invoke(null, null) is TermNode);
        context.Unload();
        return new WeakReference(context);
    }
}
