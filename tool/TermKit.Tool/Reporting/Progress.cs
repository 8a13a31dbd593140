using System.Diagnostics;

namespace TermKit.Tool.Reporting;

/// <summary>
/// Shows a person what the tool is busy with, once that has taken a while, on a line that is then wiped.
/// </summary>
internal sealed class Progress : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMilliseconds(500);

    private readonly Terminal terminal;
    private readonly Timer timer;
    private readonly long start = Stopwatch.GetTimestamp();
    private readonly Lock gate = new();
    private int shownLength;
    private bool isDone;

    private Progress(Terminal terminal, Func<string> activity)
    {
        this.terminal = terminal;
        timer = new Timer(
            _ => Show($"{activity()}... {Stopwatch.GetElapsedTime(start).TotalSeconds:F0} s"),
            null,
            Patience,
            Patience
        );
    }

    public static T While<T>(Terminal terminal, string activity, Func<T> work) => While(terminal, () => activity, work);

    public static T While<T>(Terminal terminal, Func<string> activity, Func<T> work)
    {
        using Progress? progress = terminal.IsInteractive ? new Progress(terminal, activity) : null;
        return work();
    }

    public void Dispose()
    {
        timer.Dispose();
        lock (gate)
        {
            isDone = true;
            terminal.Errors.Write(shownLength == 0 ? "" : $"\r{new string(' ', shownLength)}\r");
        }
    }

    private void Show(string line)
    {
        lock (gate)
        {
            if (!isDone)
            {
                terminal.Errors.Write($"\r{line.PadRight(shownLength)}");
                shownLength = Math.Max(shownLength, line.Length);
            }
        }
    }
}
