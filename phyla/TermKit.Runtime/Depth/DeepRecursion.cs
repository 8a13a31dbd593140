using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: lends a fresh stack to a recursion that has used up its own. The work runs on a helper
/// thread while the caller waits. That is the only way where the user's C# stands between the levels.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class DeepRecursion
{
    [ThreadStatic]
    private static Helper? helper;

    /// <summary>Whether the current stack is nearly used up.</summary>
    public static bool IsNeeded => !RuntimeHelpers.TryEnsureSufficientExecutionStack();

    /// <summary>Runs some work on a fresh stack, with the caller's culture, async-local values and limits.</summary>
    public static T Run<T>(Func<T> work)
    {
        if (OperatingSystem.IsBrowser() || OperatingSystem.IsWasi())
        {
            throw new InsufficientExecutionStackException(
                "This term is too deep for the stack, and WebAssembly has no second thread to go on with."
            );
        }

        T result = default!;
        var job = new Job(() => result = work(), ExecutionContext.Capture());
        if (helper?.TryStart(job) != true)
        {
            helper = new Helper(job);
        }

        helper.Wait();
        Rethrowing.Throw(job.Failure);
        return result;
    }

    private sealed class Job(Action work, ExecutionContext? context)
    {
        private readonly CallContext? call = CallContext.Running;

        public Exception? Failure { get; private set; }

        public void Run()
        {
            using var scope = new CallContext.Scope(call);
            try
            {
                if (context is not null)
                {
                    ExecutionContext.Restore(context);
                }

                work();
            }
            catch (Exception exception)
            {
                Failure = exception;
            }
        }
    }

    /// <summary>
    /// Lingers a little between jobs: a wide node at the edge of the stack crosses it once for each child.
    /// </summary>
#pragma warning disable CA1001 // The semaphores never make a wait handle, and so hold nothing to dispose.
    private sealed class Helper
#pragma warning restore CA1001
    {
        private const int StackBytes = 64 * 1024 * 1024;
        private static readonly TimeSpan Linger = TimeSpan.FromMilliseconds(200);
        private static readonly Job Retired = new(() => { }, null);

        private readonly SemaphoreSlim started = new(1);
        private readonly SemaphoreSlim finished = new(0);
        private Job? job;

        public Helper(Job first)
        {
            job = first;
            new Thread(Serve, StackBytes) { IsBackground = true, Name = "TermKit deep stack" }.UnsafeStart();
        }

        public bool TryStart(Job next)
        {
            if (Interlocked.CompareExchange(ref job, next, null) is not null)
            {
                return false;
            }

            started.Release();
            return true;
        }

        public void Wait() => finished.Wait();

        private void Serve()
        {
            while (true)
            {
                if (started.Wait(Linger))
                {
                    RunJob();
                    finished.Release();
                }
                else if (Interlocked.CompareExchange(ref job, Retired, null) is null)
                {
                    return;
                }
            }
        }

        // A frame of its own, so that the lingering thread holds on to nothing of the job.
        [MethodImpl(MethodImplOptions.NoInlining)]
        private void RunJob()
        {
            job!.Run();
            job = null;
        }
    }
}
