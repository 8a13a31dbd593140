using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;

namespace TermKit.CSharp.Writing;

/// <summary>Decides how the rules of a function make their calls.</summary>
/// <param name="Function">The function.</param>
/// <param name="CanWait">Whether this is the copy of its rules that is suspended while a deep call runs.</param>
/// <param name="Store">Writes a local for a value before the statement at hand, and gives its name.</param>
internal sealed record Caller(Function Function, bool CanWait, Func<string, string> Store)
{
    /// <summary>A call. Outside a function's rules there is no caller, and it is one of the public method.</summary>
    /// <param name="callee">What is called.</param>
    /// <param name="scope">Where the call stands.</param>
    /// <param name="plan">Has the names.</param>
    /// <param name="isUnconditional">Whether it may run before the rest of its expression.</param>
    /// <returns>What stands around the arguments, and whether the call must be a statement of its own.</returns>
    public static (string Opening, string Closing, bool IsStored) Around(
        Function callee,
        CodeScope scope,
        Plan plan,
        bool isUnconditional = true
    )
    {
        string name = plan.Names.Of(callee);
        if (scope.Caller is not { } caller || callee.Home != plan.Spec)
        {
            return ($"{SourceFile.RootOf(callee.Home, plan.Spec)}{Names.Factories}.{name}(", ")", false);
        }

        // C# may hold a span while it works out arguments, and a span cannot wait in the heap.
        string context = callee.Parameters is [] ? "_c" : "_c, ";
        bool waits =
            caller.CanWait
            && plan.Recursion.LeadsBack(callee, caller.Function)
            && (!scope.IsArgument || (isUnconditional && !caller.Function.IsVolatile));
        return waits
            ? ($"(await {name}_later({context}", "))", scope.IsArgument)
            : ($"{name}_call({context}", ")", false);
    }
}
