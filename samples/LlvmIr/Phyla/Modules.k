// Statements, and everything that holds them.
%namespace Llvm;

Stmt:
    Let(target: Variable, value: Expr)
    /// Takes the value that the predecessor has fed to it.
  | Phi(target: Variable, predecessors: Label*)
    /// One input of a phi. It stands at the end of the predecessor, where it is an ordinary use of a value.
  | Feed(phi: Variable, origin: Label, value: Expr)
  | Store(address: Expr, value: Expr, isVolatile: bool)
    /// A volatile load: it is never merged, moved or dropped.
  | Fetch(target: Variable, address: Expr)
    /// Only a variadic call has a count of fixed arguments.
  | Call(results: Variable*, callee: Expr, fixedCount: int?, arguments: Argument*)
  | Allocate(target: Variable, size: Expr, alignment: long)
  | SaveStack(target: Variable)
  | RestoreStack(saved: Expr)
  | StartVarargs(address: Expr)
  | Trap()
  | Jump(target: Label)
  | Branch(condition: Expr, whenTrue: Label, whenFalse: Label)
  | Switch(value: Expr, otherwise: Label, cases: Case*)
  | Return(values: Expr*)
  | Unreachable()
  ;

/// Whether a load must stay on its side of the statement.
%attr bool Stmt::endsEpoch => this is Store or Fetch or Call or RestoreStack or StartVarargs;

Label: Label(name: string);
Case: Case(bits: int, value: long, target: Label);
Block: Block(label: Label, body: Stmt*);

/// With an extent, the value is the address of a struct to copy to the stack: LLVM's byval.
Argument: Argument(value: Expr, byValue: Extent?);
Parameter: Parameter(variable: Variable, byValue: Extent?);
Signature: Signature(resultBits: int*, parameters: Parameter*, isVariadic: bool);

Linkage: Internal() | Exported() | Weak();

/// A piece of a global's initial value.
Datum:
    Number(bits: int, value: long)
  | Text(bytes: string)
  | Zeros(count: long)
  | Pointer(symbol: string, offset: long)
    /// An entry of a relative lookup table: 32 bits that hold symbol + offset - origin.
  | Distance(symbol: string, offset: long, origin: string)
  ;

Definition:
    Function(name: string, linkage: Linkage, signature: Signature, blocks: Block*)
  | Data(name: string, linkage: Linkage, isConstant: bool, alignment: long, contents: Datum*)
  | Import(name: string, linkage: Linkage, isFunction: bool)
  ;

%attr string Definition::symbol => Match(
    function: function => function.Name,
    data: data => data.Name,
    import: import => import.Name);

Unit: Unit(definitions: Definition*);

%{
/// <summary>The bytes of a <c>Text</c>, with a backslash and some digits for each that cannot stand in quotes.</summary>
public static string Escape(string bytes, Func<int, string> digits) =>
    string.Concat(bytes.Select(c => c is < ' ' or > '~' or '"' or '\\' ? $"\\{digits(c)}" : $"{c}"));
%}
