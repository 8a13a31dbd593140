// Relational algebra. These phyla are shared, so the estimates are worked out once for each distinct plan.
%namespace Planner;

// A scan knows every test that names its table, and a join applies those that both its sides know.
Relation:
    Scan(table: string, tests: Test*)
  | Filter(test: Test, input: Relation)
  | Join(left: Relation, right: Relation)
  | Project(columns: Scalar*, input: Relation)
  ;

Test: Compare(left: Scalar, sign: string, right: Scalar) | And(first: Test, second: Test);

Scalar: Column(table: string, name: string) | Constant(value: int);

/// The scans of a relation, in one order however it joins them.
%attr Scan[] Relation::scans =>
    this is Scan scan ? [scan] : [.. GetChildren().OfType<Relation>().SelectMany(input => input.Scans).Order()];

/// The tests that its rows have passed: those that need no other table.
%attr Test[] Relation::passed =>
    [.. Scans.SelectMany(scan => scan.Tests).Distinct()
        .Where(test => !Tables(test).Except(Scans.Select(scan => scan.Table)).Any())];

/// The tests that a join applies itself.
%attr Test[] Join::on => [.. Passed.Except(Left.Passed).Except(Right.Passed)];

/// An estimate, which is the same for every order of the joins. The cheapest plan depends on that.
%attr long Relation::rows => Catalog.Estimate(Scans.Select(scan => scan.Table), Passed);

%function tables(test: Test): string*;
tables(Compare(Column(a, _), _, Column(b, _))) => [a, b];
tables(Compare(Column(a, _), _, _) | Compare(_, _, Column(a, _))) => [a];
tables(Compare(_, _, _)) => [];
tables(And(a, b)) => [..tables(a), ..tables(b)];

// These steps always pay, so they are rewritten: take conditions apart, and hand each to the scans that it names.
%rview place;

%rewrite place {
    Filter(And(a, b), r)  -> Filter(a, Filter(b, r));
    Filter(t, Join(l, r)) -> Join(Filter(t, l), Filter(t, r));

    Filter(t, Scan(table, tests)) where ([] | [.., table, ..]) := tables(t) -> Scan(table, [t, ..tests]);
    Filter(_, s=Scan(_, _)) -> s;

    Compare(k=Constant(_), "=", c=Column(_, _)) -> Compare(c, "=", k);
}

// These pay only sometimes, so they are equalities: every order is kept, and the selector picks one.
%rview reorder {saturate};

%rewrite reorder {
    Join(a, b)          -> Join(b, a);
    Join(a, Join(b, c)) -> Join(Join(a, b), c);
}

%uview show;

%unparse show {
    Project(columns, r) -> %group("project[" %join(columns, ", ") "](" %nest(%softline r) ")");
    Filter(t, r)        -> %group("filter[" t "](" %nest(%softline r) ")");
    Join(l, r)          -> %group("join(" %nest(%softline l "," %line r) ")");
    Scan(table, _)      -> table;
    Compare(a, sign, b) -> a " " sign " " b;
    And(a, b)           -> a " and " b;
    Column(name: name)  -> name;
}
