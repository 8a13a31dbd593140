// Resolves the names of a query, and turns it into the plainest algebra that means the same.
%namespace Planner;

%function bind(query: Query): Relation;
bind(Query(columns, tables, condition)) where source := productOf(tables) where test := bindTest(condition, tables)
    => Project(resolve(columns, tables), Filter(test, source));
bind(Query(columns, tables, _)) where source := productOf(tables) => Project(resolve(columns, tables), source);

%function productOf(tables: Identifier*): Relation;
productOf([.., Identifier(table), .., again=Identifier(table)])
    => { throw new QueryException(again.Position, $"The table '{table}' is named twice.") };
productOf([])              => { throw new QueryException(1, "A query needs a table.") };
productOf([only])          => Scan(Catalog.Require(only), []);
productOf([..first, last]) => Join(productOf(first), productOf([last]));

%function bindTest(condition: Condition, tables: Identifier*): Test;
bindTest(Comparison(a, sign, b), tables) => Compare(bindScalar(a, tables), sign, bindScalar(b, tables));
bindTest(Both(a, b), tables)             => And(bindTest(a, tables), bindTest(b, tables));
bindTest(sugar, tables)                  => bindTest(sugar->rewrite(desugar), tables);

%function bindScalar(operand: Operand, tables: Identifier*): Scalar;
bindScalar(Named(name), tables) => resolve(name, tables);
bindScalar(Literal(n), _)       => Constant(n);

%function resolve(name: Identifier, tables: Identifier*): Scalar;
resolve(Identifier(name), [.., Identifier(table), ..]) provided (Catalog.Tables[table].Columns.Contains(name))
    => Column(table, name);
resolve(name, _) => { throw new QueryException(name.Position, $"None of these tables has a column '{name.Text}'.") };
