namespace TermKit.Tests.Printing;

/// <summary>A thread uses its printer again, which must not show.</summary>
public class PrinterReuseTests
{
    private const string Rules = """
        E: N(int) | Inner(E) | Open() | Fail() | Leak();
        %uview show, code {smart};
        %{ public static System.IO.TextWriter Leaked = null!; %}
        N(n) -> [show code: "n" n];
        Inner(e) -> [show: "<" %text(e.Print(Views.Show)) e ">"];
        Open() -> [code: "{\n\v" { kc_printer.NewLine = "|"; }] [show: "a" { kc_printer.WriteLine(); } "b"];
        Fail() -> [show: "lost" { throw new InvalidOperationException(); }];
        Leak() -> [show: { Leaked = kc_printer; }];
        """;

    [Fact]
    public void Nothing_is_left_of_an_earlier_print_and_a_writer_needs_no_allocation() =>
        Assert.Equal(
            "<<n1n1><n1n1>> n2 a\nb n3 n4 0",
            Spec.Of("a.k", Rules)
                .Run(
                    """
                    using Generated;
                    using static Generated.Terms;
                    Console.Write(Inner(Inner(N(1))).Print(Views.Show));
                    Open().Print(Views.Code);
                    Console.Write($" {N(2).Print(Views.Code)} {Open().Print(Views.Show)}");
                    try { Fail().Print(Views.Show); } catch (InvalidOperationException) { }
                    Console.Write($" {N(3).Print(Views.Show)}");
                    Leak().Print(Views.Show);
                    Leaked.Write("late\n");
                    E four = N(4);
                    Console.Write($" {four.Print(Views.Show)}");
                    long least = long.MaxValue;
                    for (int i = 0; i < 10; i++)
                    {
                        long before = GC.GetAllocatedBytesForCurrentThread();
                        four.Print(Views.Show, System.IO.TextWriter.Null);
                        least = Math.Min(least, GC.GetAllocatedBytesForCurrentThread() - before);
                    }
                    Console.Write($" {least}");
                    """
                )
        );
}
