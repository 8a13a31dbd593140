using System.ComponentModel;
using System.Runtime.CompilerServices;
using TermKit.Functions;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: a call of a function that is to be deferred. A suspended rule awaits it.</summary>
/// <typeparam name="T">The type of its result.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DeferredCall<T>(
    Calls calls,
    string name,
    bool isVolatile,
    Func<Calls, object?[], Resumable<T>> rules,
    object?[] arguments
) : INotifyCompletion
{
    private readonly Request request = new(name, isVolatile, rules, arguments);

    /// <summary>Never, since the driver looks for the result.</summary>
    public bool IsCompleted => false;

    /// <summary>Runs it now.</summary>
    public T Run() => (T)calls.Run(request)!;

    /// <summary>Makes it a tail call: the value that the rule then returns counts for nothing.</summary>
    public T Instead()
    {
        calls.Driver.Wanted = request;
        return default!;
    }

    /// <summary>Tells the driver what the rule is waiting for.</summary>
    public DeferredCall<T> GetAwaiter()
    {
        calls.Driver.Wanted = request;
        return this;
    }

    /// <summary>The result, when the rule is resumed.</summary>
    public T GetResult() => (T)calls.Driver.Result!;

    /// <summary>Is never called: the driver resumes rules itself.</summary>
    public void OnCompleted(Action continuation) => throw new NotSupportedException();
}
