using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: a computed attribute of an imported class, which has no field for it.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[System.Diagnostics.CodeAnalysis.SuppressMessage("Naming", "CA1711", Justification = "It is a term's attribute.")]
public sealed class ImportedAttribute<TTerm, TValue>(Func<TTerm, TValue> compute)
    where TTerm : TermNode
{
    /// <summary>The value for a term, which is worked out once.</summary>
    public TValue Of(TTerm term) => Memory.Find(term, this) is StrongBox<TValue> kept ? kept.Value! : Keep(term);

    private TValue Keep(TTerm term)
    {
        using var computation = Computation.Start();
        if (computation.IsDeep)
        {
            computation.PrepareBelow(term, below => Memory.Find(below, this) is not null, below => Of(below));
        }

        TValue value = DeepRecursion.IsNeeded ? ComputeDeeper(term) : compute(term);
        Memory.Keep(term, this, new StrongBox<TValue>(value));
        return value;
    }

    private TValue ComputeDeeper(TTerm term) => DeepRecursion.Run(() => compute(term));
}
