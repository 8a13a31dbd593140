using System.Runtime.CompilerServices;

namespace TermKit.CompilerServices;

// The term of a "where" is built as a right-hand side is. But its rule needs the normal form at once, so an unwinding
// cannot go past it, and is finished here.
public sealed partial class Rewriter
{
    /// <summary>
    /// Conditions that wait for each other fire no rule, so the limit bounds the stack that they take.
    /// </summary>
    private const uint StackBytesForStep = 32;

    private const int LeastNesting = 10_000;
    private const int StepsForNesting = 16;

    private int waiting;

    /// <summary>The term of the nearest condition whose depth is a power of two, for Brent's method.</summary>
    private TermNode? awaited;

    /// <summary>
    /// Whether the step at hand has asked no condition. The rules of a volatile view say so; those that were compiled
    /// by an earlier release never do.
    /// </summary>
    public bool IsSure { get; set; }

    /// <summary>Rewrites under another view, as a part of this call: <c>x->rewrite(view)</c>.</summary>
    public T Rewrite<T>(TermNode<T> term, RewriteView other)
        where T : TermNode<T>, IPhylum
    {
        other.Admit(term);
        if (Watch is null && other.Recall(term) is { } known)
        {
            return (T)known;
        }

        // Step by step, this firing is paid for before it is known to be a step.
        return Budget.StepsLeft < -1 ? throw PastLimit() : (T)RunNested(other, term, other.Strategy);
    }

    /// <summary>Step by step, the term is built as written, and rewritten afterwards.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void StartCondition()
    {
        if (IsStepwise)
        {
            isUnwinding = true;
            UpdateEntryCheck();
        }
    }

    /// <summary>The normal form of the term that has been built since <see cref="StartCondition"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T EndCondition<T>(T term)
        where T : TermNode => isUnwinding ? Unsafe.As<T>(Force(term)) : term;

    /// <summary>The same for an array.</summary>
    public TermArray<T> EndConditions<T>(TermArray<T> terms)
        where T : TermNode
    {
        TermArray<T> normal = isUnwinding
            ? Map(terms, static (rewriter, term) => Unsafe.As<T>(rewriter.Force(term)))
            : terms;
        EndUnwinding();
        return normal;
    }

    /// <summary>
    /// The normal form of what C# gave a condition. It may have another operator, and so another class.
    /// </summary>
    public T Normal<T>(TermNode<T> term)
        where T : TermNode<T>, IPhylum => NormalIfTerm((T)term);

    /// <summary>The same for each element.</summary>
    public TermArray<T> Normal<T>(TermArray<T> values) => new(Array.ConvertAll(values.Items, NormalIfTerm));

    internal T NormalIfTerm<T>(T value)
    {
        if (value is not TermNode term || !CalledView.Reaches(term))
        {
            return value;
        }

        if (!CalledView.Knows(term))
        {
            return (T)(object)RewriteNested(term);
        }

        StartCondition();
        return (T)(object)EndCondition(Visit(term));
    }

    private TermNode Force(TermNode term)
    {
        TermNode result = IsStepwise ? RewriteNested(Intern(term)) : DriveHere(term);
        EndUnwinding();
        return result;
    }

    private void EndUnwinding()
    {
        isUnwinding = false;
        UpdateEntryCheck();
    }

    private TermNode RewriteNested(TermNode term) =>
        Depth > Math.Max(LeastNesting, Budget.Limit / StepsForNesting)
            ? throw PastLimit()
            : RunNested(
                CalledView,
                term,
                Strategy is Strategy.Once or Strategy.Outermost ? Strategy.Outermost : Strategy.Innermost
            );

    private TermNode DriveHere(TermNode term)
    {
        (StackProbe outerStack, nuint outerLowest, TermNode? outerAwaited) = (stack, lowestAddress, awaited);
        if (++waiting > 1)
        {
            TermNode whole = Intern(term);
            if (
                ReferenceEquals(whole, awaited)
                || waiting * (CalledView.MostStackBytes / StackBytesForStep)
                    > Math.Max(Budget.Limit, RewriteOptions.DefaultMaxSteps)
            )
            {
                throw ReferenceEquals(whole, awaited) ? NeedsItself(whole) : PastLimit();
            }

            awaited = int.IsPow2(waiting) ? whole : awaited;
        }

        TermNode result = DeepRecursion.IsNeeded ? DeepRecursion.Run(DriveAfresh) : DriveAfresh();
        (stack, lowestAddress, awaited) = (outerStack, outerLowest, outerAwaited);
        waiting--;
        return result;

        TermNode DriveAfresh()
        {
            lowestAddress = StackProbe.Here() - CalledView.MostStackBytes;
            return Drive(term);
        }
    }
}
