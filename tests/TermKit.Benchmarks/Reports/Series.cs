using System.Globalization;

namespace TermKit.Benchmarks.Reports;

/// <summary>The output of several runs of one program, whose lines are a name, a figure and a checksum.</summary>
internal sealed class Series
{
    /// <summary>For a ratio that is close to 1, or noisy.</summary>
    public const int ManyRuns = 21;

    private const int Runs = 5;

    private readonly List<string[]> lines = [];

    public IEnumerable<string> Names => lines.Select(line => line[0]).Distinct();

    /// <summary>
    /// Runs programs turn about, so that a machine that drifts slows them alike. An absent one gives null.
    /// </summary>
    public static Series?[] TurnAbout(params Func<string>?[] programs) => TurnAbout(Runs, programs);

    public static Series?[] TurnAbout(int runs, params Func<string>?[] programs)
    {
        Series?[] all = [.. programs.Select(program => program is null ? null : new Series())];
        for (int run = 0; run < runs; run++)
        {
            foreach ((Func<string>? program, Series? series) in programs.Zip(all))
            {
                series?.lines.AddRange(
                    program!().Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => line.Trim().Split(' '))
                );
            }
        }

        return all;
    }

    public static Series Of(Func<string> program) => TurnAbout(program)[0]!;

    /// <summary>A line for a series, from timing a program that gives its checksum.</summary>
    public static string Timed(string name, Func<string> program)
    {
        string checksum = "";
        double time = Workloads.Clock.Milliseconds(() => checksum = program());
        return FormattableString.Invariant($"{name} {time} {checksum}");
    }

    public double Median(string name, int column = 1) => MedianOf(Column(name, column));

    /// <summary>The median, over the runs, of this series' figure divided by the other's in the same run.</summary>
    public double Over(Series other, string name, string? otherName = null) =>
        MedianOf(Column(name, 1).Zip(other.Column(otherName ?? name, 1), (a, b) => a / b));

    public string ChecksumOf(string name) => lines.First(line => line[0] == name)[2];

    /// <exception cref="InvalidDataException">Some run gave another checksum.</exception>
    public void Check(string name, string checksum)
    {
        if (lines.Find(line => line[0] == name && line[2] != checksum) is { } wrong)
        {
            throw new InvalidDataException($"The checksum of {name} is {wrong[2]}, not {checksum}.");
        }
    }

    private static double MedianOf(IEnumerable<double> values) => values.Order().ElementAt(values.Count() / 2);

    private IEnumerable<double> Column(string name, int column) =>
        lines.Where(line => line[0] == name).Select(line => double.Parse(line[column], CultureInfo.InvariantCulture));
}
