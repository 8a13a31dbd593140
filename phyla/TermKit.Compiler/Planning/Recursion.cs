using TermKit.Compiler.Model;

namespace TermKit.Compiler.Planning;

/// <summary>Finds the functions that call each other, and those whose depth therefore has no bound.</summary>
internal sealed class Recursion(Plan plan)
{
    private readonly Dictionary<Function, List<(Function Callee, bool IsTail)>> calls = [];
    private readonly Dictionary<Function, HashSet<Function>> reached = [];

    /// <summary>The call that is all of a rule's result, if one is.</summary>
    public static Term.Apply? TailCallOf(Case rule, Function function) =>
        rule.Result is Term.Apply call
        && call.Function.Home == function.Home
        && call.Slot!.Required == function.Result.Required
            ? call
            : null;

    /// <summary>Whether a call can lead back to its caller.</summary>
    public bool LeadsBack(Function callee, Function caller) => ReachedFrom(callee).Contains(caller);

    /// <summary>Whether a function waits for a call that leads back to it, and so must wait in the heap.</summary>
    public bool IsDeep(Function function) =>
        CallsOf(function).Exists(call => !call.IsTail && LeadsBack(call.Callee, function));

    private HashSet<Function> ReachedFrom(Function start) =>
        reached.GetValueOrDefault(start)
        ?? (reached[start] = [.. Traversal.Reach([start], each => CallsOf(each).Select(call => call.Callee))]);

    private List<(Function Callee, bool IsTail)> CallsOf(Function function) =>
        calls.GetValueOrDefault(function)
        ?? (
            calls[function] =
            [
                .. function.Cases.SelectMany(rule => CallsIn(rule, function)),
                .. function.Traverses ? function.Owner.WithWalker.Select(each => (each, false)) : [],
            ]
        );

    private IEnumerable<(Function, bool)> CallsIn(Case rule, Function function) =>
        rule
            .Terms.Where(term => term.Callee?.Home == plan.Spec)
            .Select(term => (term.Callee!, ReferenceEquals(term, TailCallOf(rule, function))))
            .Concat(
                rule.Code.SelectMany(code => new CallSites(code, rule.Variables, plan).All())
                    .Select(site => (site.Function, false))
            );
}
