namespace: FromYaml
phyla:
  Expr:
    doc: An arithmetic expression.
    operators:
      Num: { value: int }
      Add: { left: Expr, right: Expr }
      Zero:
  Exprs:
    list: Expr
