using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using TermKit.Functions;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: the rules of a function at work on one call. They are an <c>async</c> method only so that
/// the C# compiler keeps their locals in the heap; no task and no other thread is involved.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Resumable
{
    private protected Resumable() { }

    internal bool IsDone { get; private protected set; }

    internal object? Result { get; private protected set; }

    /// <summary>While these wait: the rules that wait for them in turn, and their place in the table, if any.</summary>
    internal Resumable? Caller { get; set; }

    internal Driver.Entry? Entry { get; set; }

    private protected IAsyncStateMachine? Machine { get; set; }

    /// <summary>Whether the result is an exception.</summary>
    private protected bool HasFailed { get; set; }

    /// <summary>Rules that never wait, and so have ended already.</summary>
    public static Resumable<T> Of<T>(T result)
    {
        var rules = Resumable<T>.Create();
        rules.SetResult(result);
        return rules;
    }

    /// <summary>Runs the rules until they wait or end.</summary>
    internal void Resume()
    {
        Machine?.MoveNext();
        Rethrowing.Throw(HasFailed ? (Exception)Result! : null);
    }
}

/// <summary>For generated code only: a <see cref="Resumable"/> that is its own async method builder.</summary>
/// <typeparam name="T">The type of the result.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
[AsyncMethodBuilder(typeof(Resumable<>))]
[SuppressMessage("Style", "IDE0060", Justification = "C# prescribes these signatures.")]
[SuppressMessage("Performance", "CA1822", Justification = "C# prescribes these signatures.")]
public sealed class Resumable<T> : Resumable
{
    private Resumable() { }

    /// <summary>This.</summary>
    public Resumable<T> Task => this;

    /// <summary>A new one.</summary>
    public static Resumable<T> Create() => new();

    /// <summary>Moves the method to the heap, without running it.</summary>
    public void Start<TMachine>(ref TMachine machine)
        where TMachine : IAsyncStateMachine => Machine = machine;

    /// <summary>Is not needed, since the method is in the heap from the start.</summary>
    public void SetStateMachine(IAsyncStateMachine machine) { }

    /// <summary>Ends it with a result.</summary>
    public void SetResult(T result) => (IsDone, Result) = (true, result);

    /// <summary>Ends it with an exception.</summary>
    public void SetException(Exception exception) => (HasFailed, Result) = (true, exception);

    /// <summary>Suspends it.</summary>
    public void AwaitOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : INotifyCompletion
        where TMachine : IAsyncStateMachine
    { }

    /// <summary>Suspends it.</summary>
    public void AwaitUnsafeOnCompleted<TAwaiter, TMachine>(ref TAwaiter awaiter, ref TMachine machine)
        where TAwaiter : ICriticalNotifyCompletion
        where TMachine : IAsyncStateMachine
    { }
}
