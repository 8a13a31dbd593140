namespace TermKit.Tests.Tool;

/// <summary>Long runs, each in a process whose heap could not hold a few bytes for each step.</summary>
public sealed class BoundedMemoryTests : IDisposable
{
    private const string Loops = """
        E: Num(value: long) | Sub(E, E) | Loop(E, E) | Bad() | Node(parts: E*) | Call(long) | Eval(E);

        %function mix(sum: long, n: long): long;
        mix(sum, n) => { sum ^ n };

        %function spin(n: long, sum: long): long;
        spin(0, sum) => sum;
        spin(n, sum) => spin({ n - 1 }, mix(sum, n));

        %function ping(n: long): long; ping(0) => 0; ping(n) => pong({ n - 1 });
        %function pong(n: long): long; pong(n) => ping(n);

        %function tree(from: long, to: long): long;
        tree(n, n)     => n;
        tree(from, to) => { Tree(from, (from + to) / 2) + Tree((from + to) / 2 + 1, to) };

        %function size(e: E): int;
        size(Node(parts)) => { 1 + parts.Sum(part => Size(part)) };
        size(Sub(a, _))   => { 1 + Size(a) };
        size(_)           => { throw new FormatException("bad leaf") };

        %function deep(depth: int, e: E): int;
        deep(0, e) => size(e);
        deep(n, e) => deep({ n - 1 }, Node([Sub(e, e)]));

        %function next(n: long): E;
        next(n) => Eval(Num({ n + 1 }))->rewrite(eager);
        Eval(Num(n)) -> <eager: Node([next(n)])>;

        %rview eager;
        %rview lazy {outermost}: eager;
        %rview effects {volatile}: eager;
        %rewrite eager {
            Loop(_, Num(0))     -> Num(0);
            Loop(_, Num(n))     -> Loop(Num(n), Sub(Num(n), Num(1)));
            Sub(Num(a), Num(b)) -> Num({ a - b });
            Call(n)             -> Num(spin(n, 0));
        }
        """;

    private readonly Scratch scratch = new Scratch().Write("a.k", Loops);

    [Theory]
    [InlineData("call --function spin", "20000000 0", "20000000")]
    [InlineData("call --function ping", "20000000", "0")]
    [InlineData("call --function tree", "1 20000000", "200000010000000")]
    [InlineData("rewrite --view eager", "Call(9000000)", "Num(9000000)")]
    [InlineData("rewrite --view eager", "Loop(Num(0), Num(9000000))", "Num(0)")]
    [InlineData("rewrite --view lazy", "Loop(Num(0), Num(1500000))", "Num(0)")]
    [InlineData("rewrite --view effects", "Loop(Num(0), Num(1500000))", "Num(0)")]
    public void A_long_loop_runs_in_a_small_heap(string command, string term, string expected) =>
        Assert.Equal(expected, Run(command, term).Succeeded().Trim());

    [Theory]
    [InlineData("call --function deep", "10000 Bad()", "bad leaf")]
    [InlineData("rewrite --view eager --max-steps 12000", "Eval(Num(0))", "step limit of 12,000")]
    public void So_does_an_exception_from_deep_down(string command, string term, string message) =>
        Assert.Contains(message, Run(command, term).Failed(), StringComparison.Ordinal);

    public void Dispose() => scratch.Dispose();

    private Outcome Run(string command, string term) =>
        new Shell(scratch.Root) { Variables = { ["DOTNET_GCHeapHardLimit"] = "0x6000000" } }.Run(
            "dotnet",
            [ToolCall.Assembly, .. command.Split(' '), "a.k", "--term", term]
        );
}
