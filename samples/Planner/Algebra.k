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

%{
static bool Reads(Test test, Relation only) =>
    test.Descendants().OfType<Column>().All(column => only.Tables.Contains(column.Table));

static bool Links(Test test, Relation left, Relation right) =>
    test is Compare(_, "=", _) && !Reads(test, left) && !Reads(test, right);
%}

// Take conditions apart, and move each as far down as it can go.
%rview optimize;

%nowarn TK3009;
Filter(And(a, b), r) -> <optimize: Filter(a, Filter(b, r))>;
%nowarn TK3009;
Filter(Compare(k=Constant(_), "=", c=Column(_, _)), r) -> <optimize: Filter(Compare(c, "=", k), r)>;

Filter(t, Product(l, r)) provided (Reads(t, l))    -> <optimize: Product(Filter(t, l), r)>;
Filter(t, Product(l, r)) provided (Reads(t, r))    -> <optimize: Product(l, Filter(t, r))>;
Filter(t, Product(l, r)) provided (Links(t, l, r)) -> <optimize: Join(t, l, r)>;
Filter(t, Join(on, l, r)) provided (Reads(t, l))   -> <optimize: Join(on, Filter(t, l), r)>;
Filter(t, Join(on, l, r)) provided (Reads(t, r))   -> <optimize: Join(on, l, Filter(t, r))>;

// A filter that is stuck above a product must not hold up the ones above it.
Filter(t, Filter(stuck, p=Product(l, r))) provided (Reads(t, l) || Reads(t, r) || Links(t, l, r))
    -> <optimize: Filter(stuck, Filter(t, p))>;

%uview show;

Project(columns, r) -> [show: %group("project[" %join(columns, ", ") "](" %nest(%softline r) ")")];
Filter(t, r)        -> [show: %group("filter[" t "](" %nest(%softline r) ")")];
Product(l, r)       -> [show: %group("product(" %nest(%softline l "," %line r) ")")];
Join(t, l, r)       -> [show: %group("join[" t "](" %nest(%softline l "," %line r) ")")];
Compare(a, sign, b) -> [show: a " " sign " " b];
And(a, b)           -> [show: a " and " b];
Column(_, name)     -> [show: name];
