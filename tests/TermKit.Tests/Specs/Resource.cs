using System.Collections.Concurrent;

namespace Syntax;

public sealed partial class Resource
{
    /// <summary>How often each resource was released, by its id.</summary>
    internal static readonly ConcurrentDictionary<int, int> Releases = [];

    partial void OnReleased() => Releases.AddOrUpdate(Id, 1, (_, count) => count + 1);
}
