using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using TermKit.CompilerServices;
using TermKit.Formats;
using TermKit.Handles;

namespace TermKit;

/// <summary>The members of a term that take or give its own phylum.</summary>
/// <typeparam name="TPhylum">The phylum's class.</typeparam>
[JsonConverter(typeof(AnyTermJsonConverter))]
public abstract class TermNode<TPhylum> : TermNode
    where TPhylum : TermNode<TPhylum>, IPhylum
{
    /// <summary>For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TermNode(int operatorIndex, Stamp stamp)
        : base(operatorIndex, stamp) { }

    /// <summary>Reads term text.</summary>
    /// <example><code>Expr e = Expr.Parse("""Add(Num(1), Var("x"))""");</code></example>
    /// <exception cref="TermFormatException">The text is not exactly one term of this phylum.</exception>
    public static TPhylum Parse(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return (TPhylum)TermStorage.Parse(text, TPhylum.Phylum);
    }

    /// <summary>Reads term text, and says whether it was exactly one term of this phylum.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out TPhylum? term)
    {
        try
        {
            term = text is null ? null : Parse(text);
        }
        catch (TermFormatException)
        {
            term = null;
        }

        return term is not null;
    }

    /// <summary>
    /// Reads the one term that a stream holds, in whichever format it is, and leaves the stream open.
    /// </summary>
    /// <exception cref="TermFormatException">The stream is bad, cut, or holds something else.</exception>
    public static TPhylum Read(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return (TPhylum)TermStorage.ReadOne(stream, TPhylum.Phylum);
    }

    /// <summary>Reads, as they are asked for, the terms that were written to a stream one after the other.</summary>
    /// <exception cref="TermFormatException">The stream is bad, cut, or holds something else.</exception>
    public static IEnumerable<TPhylum> ReadAll(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        return TermStorage.ReadAll(stream, Expectation.Of(TPhylum.Phylum)).Cast<TPhylum>();
    }

    /// <summary>The normal form of this term under a view: subterms first, until no rule applies.</summary>
    /// <example><code>Expr simple = e.Rewrite(Views.Simplify);</code></example>
    /// <exception cref="RewriteLimitException">More rules fired than <see cref="RewriteOptions.MaxSteps"/>.</exception>
    public TPhylum Rewrite(RewriteView view, RewriteOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(view);
        return Unsafe.As<TPhylum>(view.Run(this, options));
    }

    /// <summary>
    /// This term with other direct subterms, in the order of <see cref="TermNode.GetChildren"/>; the same instance if
    /// nothing changes. With that method, it carries any traversal of your own.
    /// </summary>
    /// <exception cref="ArgumentException">The subterms differ from the old ones in number or in phylum.</exception>
    public TPhylum WithChildren(params IEnumerable<TermNode> children)
    {
        TermNode[] replacements = [.. children];
        return replacements
            .Select(child => child?.PhylumInfo)
            .SequenceEqual(GetChildren().Select(old => old.PhylumInfo))
            ? (TPhylum)Children.Replace(this, replacements)
            : throw new ArgumentException($"These subterms do not fit {DebuggerText}.", nameof(children));
    }

    /// <summary>
    /// Rebuilds this term bottom-up, calling <paramref name="transform"/> once for each distinct node.
    /// </summary>
    /// <exception cref="InvalidOperationException">A result is not of the phylum of the node it replaces.</exception>
    public TPhylum Transform(Func<TermNode, TermNode> transform) => Transform<TermNode>(transform);

    /// <summary>
    /// Rebuilds this term bottom-up, calling <paramref name="transform"/> once for each distinct node of a type.
    /// </summary>
    /// <example><code>Expr doubled = e.Transform((Num n) => Num(2 * n.Value));</code></example>
    /// <exception cref="InvalidOperationException">A result is not of the phylum of the node it replaces.</exception>
    public TPhylum Transform<T>(Func<T, TermNode> transform)
        where T : TermNode
    {
        ArgumentNullException.ThrowIfNull(transform);
        return (TPhylum)Traversal.Rebuild<T>(this, (_, rebuilt) => rebuilt is T match ? transform(match) : rebuilt);
    }

    /// <summary>
    /// Replaces each occurrence of a subterm. What the replacing itself creates is not replaced again.
    /// </summary>
    /// <exception cref="ArgumentException">The two terms are of different phyla.</exception>
    public TPhylum Substitute(TermNode old, TermNode @new)
    {
        ArgumentNullException.ThrowIfNull(old);
        ArgumentNullException.ThrowIfNull(@new);
        if (old.PhylumInfo != @new.PhylumInfo)
        {
            throw new ArgumentException(
                $"A term of phylum {@new.PhylumInfo} cannot replace one of phylum {old.PhylumInfo}.",
                nameof(@new)
            );
        }

        return (TPhylum)Traversal.Rebuild<TermNode>(this, (before, rebuilt) => before == old ? @new : rebuilt);
    }

    /// <summary>A strong handle to this term. All the strong handles to one term share one count.</summary>
    public TermHandle<TPhylum> ToHandle() => new((TPhylum)this, Ownership.Acquire(this));
}
