namespace Planner;

/// <summary>A fault in a query, at a position that counts from 1.</summary>
internal sealed class QueryException(int position, string message) : Exception(message)
{
    public int Position => position;
}
