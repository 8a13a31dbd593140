using System.ComponentModel;

namespace TermKit.CompilerServices;

/// <summary>
/// For generated code only: carries what a specification declares to the builds that import it. They read it from
/// metadata, in the form that docs/formats.md specifies. Every later constructor starts with the version too.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[AttributeUsage(AttributeTargets.Class)]
public sealed class DeclarationsAttribute : Attribute
{
    /// <summary>Version 1.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Style", "IDE0060", Justification = "Only metadata is read.")]
    public DeclarationsAttribute(int version, bool isPublic, uint checksum, string[] lines, Type[] types) { }
}
