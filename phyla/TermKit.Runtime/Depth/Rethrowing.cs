using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;

namespace TermKit;

/// <summary>Throws an exception on from where the runtime has caught it, between the levels of a recursion.</summary>
internal static class Rethrowing
{
    private static readonly ConditionalWeakTable<Exception, ExceptionDispatchInfo> FirstTraces = [];

    /// <summary>Only the innermost trace is kept. Copying it whole at each level would take quadratic time.</summary>
    public static void Throw(Exception? exception)
    {
        if (exception is not null)
        {
            FirstTraces.GetValue(exception, ExceptionDispatchInfo.Capture).Throw();
        }
    }
}
