// A query as it was written. The stored attribute makes these phyla unshared,
// so that each occurrence of a name is a node of its own, and knows where it stands.
%namespace Planner;

Query: Query(columns: Identifier*, tables: Identifier*, where: Condition?);

Identifier: Identifier(text: string)
{
    /// Where the name starts in the query, from 1.
    int position;
};

Condition:
    Comparison(left: Operand, sign: string, right: Operand)
  | Between(subject: Operand, low: Operand, high: Operand)
  | Both(first: Condition, second: Condition)
  ;

Operand: Named(name: Identifier) | Literal(value: int);

// Rewriting keeps the positions, so errors found afterwards still point into the query.
%rview desugar;

Between(x, low, high) -> <desugar: Both(Comparison(x, ">=", low), Comparison(x, "<=", high))>;
