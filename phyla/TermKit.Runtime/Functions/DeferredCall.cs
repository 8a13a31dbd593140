using System.ComponentModel;
using System.Runtime.CompilerServices;
using TermKit.Functions;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: a call of a function that is to be deferred. A suspended rule awaits it.</summary>
/// <typeparam name="T">The type of its result.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DeferredCall<T> : INotifyCompletion
{
    private readonly Calls calls;
    private readonly Request? request;

    /// <summary>Describes a call.</summary>
    public DeferredCall(
        Calls calls,
        string name,
        bool isVolatile,
        Func<Calls, object?[], Resumable<T>> rules,
        object?[] arguments
    ) => (this.calls, request) = (calls, new(name, isVolatile, rules, arguments));

    private DeferredCall(Calls calls) => this.calls = calls;

    /// <summary>Never, since the driver looks for the result.</summary>
    public bool IsCompleted => false;

    /// <summary>Runs it now.</summary>
    public T Run() => (T)calls.Run(request!)!;

    /// <summary>Makes it a tail call: the value that the rule then returns counts for nothing.</summary>
    public T Instead()
    {
        calls.Driver.Wanted = request;
        return default!;
    }

    /// <summary>Tells the driver what the rule is waiting for.</summary>
    public DeferredCall<T> GetAwaiter()
    {
        // The rule keeps its awaiter, and must not keep the request alive.
        calls.Driver.Wanted = request;
        return new(calls);
    }

    /// <summary>The result, when the rule is resumed.</summary>
    public T GetResult() => (T)calls.Driver.Result!;

    /// <summary>Is never called: the driver resumes rules itself.</summary>
    public void OnCompleted(Action continuation) => throw new NotSupportedException();
}
