namespace Calc;

/// <summary>Lets a test decide what the guards and actions of the specs do, on its own thread.</summary>
internal static class Hooks
{
    public static readonly AsyncLocal<Func<string, bool>> Answer = new();

    public static bool Ask(string name) => Answer.Value?.Invoke(name) ?? false;
}
