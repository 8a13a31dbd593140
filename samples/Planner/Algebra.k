// Relational algebra. These phyla are shared, so the estimates are worked out once for each distinct plan.
%namespace Planner;

Relation:
    Scan(table: string)
  | Filter(test: Test, input: Relation)
  | Product(left: Relation, right: Relation)
  | Join(test: Test, left: Relation, right: Relation)
  | Project(columns: Scalar*, input: Relation)
  ;

Test: Compare(left: Scalar, sign: string, right: Scalar) | And(first: Test, second: Test);

Scalar: Column(table: string, name: string) | Constant(value: int);

/// The tables that a relation reads.
%attr HashSet<string> Relation::tables =>
    this is Scan scan ? [scan.Table] : [.. GetChildren().OfType<Relation>().SelectMany(input => input.Tables)];

/// An estimate of the number of rows.
%attr long Relation::rows => Math.Max(1, Match(
    scan: scan => Catalog.Tables[scan.Table].Rows,
    filter: filter => filter.Input.Rows / (filter.Test is Compare(_, "=", _) ? 100 : 3),
    product: product => product.Left.Rows * product.Right.Rows,
    join: join => Math.Min(join.Left.Rows, join.Right.Rows),
    project: project => project.Input.Rows));

/// Whether a test needs no table but those of a relation.
%function reads(test: Test, only: Relation): bool;
reads(Compare(a, _, b), only) => { Has(only, a) && Has(only, b) };
reads(And(a, b), only)        => { Reads(a, only) && Reads(b, only) };

%function has(relation: Relation, value: Scalar): bool;
has(r, Column(table, _)) => r.Tables.Contains(table);
has(_, Constant(_))      => true;

%function links(test: Test, left: Relation, right: Relation): bool;
links(t=Compare(sign: "="), l, r) => { !Reads(t, l) && !Reads(t, r) };
links(_, _, _)                    => false;

// Take conditions apart, and move each as far down as it can go.
%rview optimize;

%rewrite optimize {
    Filter(And(a, b), r) -> Filter(a, Filter(b, r));
    Filter(Compare(k=Constant(_), "=", c=Column(_, _)), r) -> Filter(Compare(c, "=", k), r);

    Filter(t, Product(l, r)) provided (Reads(t, l))    -> Product(Filter(t, l), r);
    Filter(t, Product(l, r)) provided (Reads(t, r))    -> Product(l, Filter(t, r));
    Filter(t, Product(l, r)) provided (Links(t, l, r)) -> Join(t, l, r);
    Filter(t, Join(on, l, r)) provided (Reads(t, l))   -> Join(on, Filter(t, l), r);
    Filter(t, Join(on, l, r)) provided (Reads(t, r))   -> Join(on, l, Filter(t, r));

    // A filter that is stuck above a product must not hold up the ones above it.
    Filter(t, Filter(stuck, p=Product(l, r))) provided (Reads(t, l) || Reads(t, r) || Links(t, l, r))
        -> Filter(stuck, Filter(t, p));
}

%uview show;

%unparse show {
    Project(columns, r) -> %group("project[" %join(columns, ", ") "](" %nest(%softline r) ")");
    Filter(t, r)        -> %group("filter[" t "](" %nest(%softline r) ")");
    Product(l, r)       -> %group("product(" %nest(%softline l "," %line r) ")");
    Join(t, l, r)       -> %group("join[" t "](" %nest(%softline l "," %line r) ")");
    Compare(a, sign, b) -> a " " sign " " b;
    And(a, b)           -> a " and " b;
    Column(name: name)  -> name;
}
