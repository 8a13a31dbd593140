using System.ComponentModel;
using System.Diagnostics;
using System.Text.Json.Serialization;
using TermKit.CompilerServices;
using TermKit.Formats;

namespace TermKit;

/// <summary>An immutable tree node: an operator and its fields. Equality and order are structural.</summary>
[DebuggerDisplay("{DebuggerText,nq}")]
[JsonConverter(typeof(AnyTermJsonConverter))]
public abstract class TermNode : IEquatable<TermNode>, IComparable<TermNode>, IComparable
{
    /// <summary>The width that layout aims for when none is given.</summary>
    internal const int DefaultWidth = 80;

    // These fields take 24 bytes, so that a binary node takes 56.

    /// <summary>The slot of the first shared term over this one; see <see cref="Interning.ParentLink"/>.</summary>
    internal int FirstParent;

    internal ushort FirstParentHash;

    /// <summary>What passes remember about this node; see <see cref="Memory"/>.</summary>
    internal object? Memo;

    /// <summary>The structural hash, or one of the marks of a draft; see <see cref="Stamp"/>.</summary>
    internal int Hash;

    /// <summary>More bits of the hash; see <see cref="Hasher"/>.</summary>
    internal ushort HashExtension;

    /// <summary>The operator's position in its phylum.</summary>
    internal readonly ushort OperatorIndex;

    /// <summary>A bit for each of the first rewrite views under which this term is known to be normal.</summary>
    internal ushort NormalBits;

    /// <summary>For generated code only.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected TermNode(int operatorIndex, Stamp stamp)
    {
        OperatorIndex = (ushort)operatorIndex;
        (Hash, HashExtension) = (stamp.Value, stamp.Extension);
    }

    /// <summary>For generated code only: the description of this term's phylum.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    protected abstract PhylumInfo __Phylum { get; }

    /// <summary>For generated code only: the operator's position in its phylum.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    protected int __Tag => OperatorIndex;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal PhylumInfo PhylumInfo => __Phylum;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal long WideHash => (uint)Hash | ((long)HashExtension << 32);

    /// <summary>Whether this node was made during rewriting and is not interned. Users never see one.</summary>
    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal bool IsDraft => (uint)Hash <= Stamp.PendingDraft;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    internal string DebuggerText => TermText.Abbreviate(this);

    /// <summary>Whether two terms are structurally equal. Takes constant time for shared terms.</summary>
    public static bool operator ==(TermNode? left, TermNode? right) =>
        ReferenceEquals(left, right) || (left is not null && left.Equals(right));

    /// <summary>Whether two terms differ.</summary>
    public static bool operator !=(TermNode? left, TermNode? right) => !(left == right);

    /// <summary>Whether <paramref name="left"/> comes before <paramref name="right"/>.</summary>
    public static bool operator <(TermNode? left, TermNode? right) => TermOrder.Compare(left, right) < 0;

    /// <summary>Whether <paramref name="left"/> does not come after <paramref name="right"/>.</summary>
    public static bool operator <=(TermNode? left, TermNode? right) => TermOrder.Compare(left, right) <= 0;

    /// <summary>Whether <paramref name="left"/> comes after <paramref name="right"/>.</summary>
    public static bool operator >(TermNode? left, TermNode? right) => TermOrder.Compare(left, right) > 0;

    /// <summary>Whether <paramref name="left"/> does not come before <paramref name="right"/>.</summary>
    public static bool operator >=(TermNode? left, TermNode? right) => TermOrder.Compare(left, right) >= 0;

    /// <summary>Whether two terms are structurally equal. Takes constant time for shared terms.</summary>
    public bool Equals(TermNode? other) =>
        ReferenceEquals(this, other)
        || (other is not null && WideHash == other.WideHash && !__Phylum.IsShared && TermOrder.AreEqual(this, other));

    /// <inheritdoc/>
    public sealed override bool Equals(object? obj) => Equals(obj as TermNode);

    /// <summary>The structural hash, which the node keeps. It may differ from one process to the next.</summary>
    public sealed override int GetHashCode() => Hash;

    /// <summary>Orders by operator, as declared, and then by fields. The order is the same in every process.</summary>
    public int CompareTo(TermNode? other) => TermOrder.Compare(this, other);

    int IComparable.CompareTo(object? obj) =>
        obj is null or TermNode
            ? CompareTo((TermNode?)obj)
            : throw new ArgumentException("A term can be compared only with a term.", nameof(obj));

    /// <summary>Describes this term's operator: its name, phylum and fields.</summary>
    public OperatorInfo GetOperator() => __Phylum.OperatorAt(OperatorIndex);

    /// <summary>The direct subterms, left to right: arrays are spread, and absent fields left out.</summary>
    public IReadOnlyList<TermNode> GetChildren() => Children.ToArray(this);

    /// <summary>Each distinct node of this term once, children first; the term itself comes last.</summary>
    public IEnumerable<TermNode> Descendants() => Traversal.Descendants(this);

    /// <summary>The term text on one line, which <c>Parse</c> reads back.</summary>
    public override string ToString() => TermText.Format(this);

    /// <summary>The term text, with each term that does not fit the width broken into a line for each field.</summary>
    /// <example><code>Console.WriteLine(term.Pretty(width: 40));</code></example>
    public string Pretty(int width = DefaultWidth)
    {
        var printer = Printer.Start(null, width, language: null);
        PrettyText.Write(this, printer);
        return printer.Finish();
    }

    /// <summary>Prints this term by the unparse rules of a view.</summary>
    /// <param name="view">One of the generated <c>Views</c>, or an instance of a view with state.</param>
    /// <param name="width">The width that <c>%group</c>s try to fit.</param>
    /// <param name="language">The <c>%language</c> whose items are printed.</param>
    public string Print(UnparseView view, int width = DefaultWidth, string? language = null)
    {
        ArgumentNullException.ThrowIfNull(view);
        return view.Run(this, null, width, language);
    }

    /// <summary>Prints this term to a writer by the unparse rules of a view.</summary>
    /// <param name="view">One of the generated <c>Views</c>, or an instance of a view with state.</param>
    /// <param name="writer">Receives the text. Given <c>kc_printer</c>, the term joins the layout under way.</param>
    /// <param name="width">The width that <c>%group</c>s try to fit.</param>
    /// <param name="language">The <c>%language</c> whose items are printed.</param>
    public void Print(UnparseView view, TextWriter writer, int width = DefaultWidth, string? language = null)
    {
        ArgumentNullException.ThrowIfNull(view);
        ArgumentNullException.ThrowIfNull(writer);
        view.Run(this, writer, width, language);
    }

    /// <summary>
    /// Stores this term, and leaves the stream open. Attributes are no part of a term, and are not stored.
    /// </summary>
    /// <exception cref="NotSupportedException">The value of a <c>%type</c> would not read back.</exception>
    public void Write(Stream stream, TermFormat format)
    {
        ArgumentNullException.ThrowIfNull(stream);
        TermStorage.Write(this, stream, format);
    }

    /// <summary>For generated code only: a field, boxed; for a <see cref="TermArray{T}"/>, the array inside.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual object? __Field(int index) => throw new ArgumentOutOfRangeException(nameof(index));

    /// <summary>For generated code only: the interned term that this draft stands for.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual TermNode __Intern(Rewriter rewriter) => this;

    /// <summary>For generated code only: takes over the stored attributes of a node with the same operator.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void __CopyAttributes(TermNode original) { }

    /// <summary>For generated code only: gives the stored attributes their initial values.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void __InitializeAttributes() { }

    /// <summary>For generated code only: calls <c>OnReleased</c>.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected virtual void __Released() { }

    internal object? FieldAt(int index) => __Field(index);

    internal TermNode InternDraft(Rewriter rewriter) => __Intern(rewriter);

    internal void CopyAttributesFrom(TermNode original) => __CopyAttributes(original);

    internal void InitializeAttributes() => __InitializeAttributes();

    internal void NotifyReleased() => __Released();
}
