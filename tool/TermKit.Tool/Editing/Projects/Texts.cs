using System.Collections.Immutable;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Projects;

/// <summary>The open documents at one moment, by path. A later moment has a higher time.</summary>
internal sealed record Texts(long Time, ImmutableDictionary<string, Document> Open)
{
    /// <summary>An open document keeps the client's spelling, since a client may compare URIs as text.</summary>
    public string UriOf(string path) => Open.GetValueOrDefault(path)?.Uri ?? Places.UriOf(path);
}
