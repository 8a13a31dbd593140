using TermKit.CompilerServices;

namespace TermKit.Saturation;

/// <summary>Uses the rules of a <c>{saturate}</c> view as equalities.</summary>
public static class SaturationExtensions
{
    /// <summary>Finds the terms that are equal to this one, until there are no more or a limit is reached.</summary>
    /// <example><code>Expr small = e.Saturate(Views.Algebra).Smallest();</code></example>
    /// <exception cref="ArgumentException">The view does not saturate, or the term is unshared.</exception>
    /// <exception cref="UnsoundRulesException">Two constants became equal.</exception>
    public static EGraph<T> Saturate<T>(this TermNode<T> term, RewriteView view, SaturateOptions? options = null)
        where T : TermNode<T>, IPhylum => Explore<T>(term, view, options);

    /// <summary>Grows one graph from two terms until they meet. Null means not proved, rather than unequal.</summary>
    /// <exception cref="ArgumentException">The view does not saturate, or the terms are unshared.</exception>
    /// <exception cref="UnsoundRulesException">Two constants became equal.</exception>
    public static Proof? Prove<T>(
        this TermNode<T> term,
        TermNode<T> other,
        RewriteView view,
        SaturateOptions? options = null
    )
        where T : TermNode<T>, IPhylum
    {
        ArgumentNullException.ThrowIfNull(other);
        return Meet(term, other, view, options);
    }

    internal static EGraph<T> Explore<T>(TermNode term, RewriteView view, SaturateOptions? options)
        where T : TermNode => new(Run(term, null, view, options), term);

    internal static Proof? Meet(TermNode term, TermNode other, RewriteView view, SaturateOptions? options) =>
        Run(term, other, view, options) is { HasReachedGoal: true } run ? new Proof(run.Log!, term, other) : null;

    private static Saturator Run(TermNode term, TermNode? other, RewriteView view, SaturateOptions? options)
    {
        ArgumentNullException.ThrowIfNull(view);
        if (view.Equalities is null)
        {
            throw new ArgumentException($"The view '{view}' is not declared with {{saturate}}.", nameof(view));
        }

        view.Admit(term);
        var run = new Saturator(
            view,
            options ?? SaturateOptions.Default,
            keepsLog: other is not null || options?.Trace is not null
        );
        CallContext? caller = CallContext.Running;
        CancellationToken token = options?.CancellationToken ?? caller?.Budget.Token ?? default;
        var budget = new Calling.StepBudget(RewriteOptions.DefaultMaxSteps, 0, token);
        var start = new CallStart(view, term, view.Strategy, caller, budget, Watch: null);
        new SaturationCall(start, call => run.Run(call, term, other)).Run();
        return run;
    }
}
