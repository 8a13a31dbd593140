// Values. Each is an integer and has no effect, so equal terms are equal values.
%namespace Llvm;

/// A name that is assigned in one place.
Variable: Variable(bits: int, name: string);

/// The size and alignment of a piece of memory, in bytes.
Extent: Extent(size: long, alignment: long);

Expr:
    /// The value is kept sign-extended, so true is -1. Int makes one from any number.
    Const(width: int, value: long)
  | Use(variable: Variable)
    /// The address of something that this module defines.
  | Global(name: string)
    /// The address of something that may be in a shared library.
  | Extern(name: string)
    /// The address of a fixed piece of the stack frame.
  | Slot(name: string, extent: Extent)
    /// The epoch counts the writes before the load in its block. It keeps loads apart that may see different memory.
  | Load(width: int, address: Expr, epoch: int)
  | Add(left: Expr, right: Expr)  | Sub(left: Expr, right: Expr)  | Mul(left: Expr, right: Expr)
  | SDiv(left: Expr, right: Expr) | UDiv(left: Expr, right: Expr)
  | SRem(left: Expr, right: Expr) | URem(left: Expr, right: Expr)
  | And(left: Expr, right: Expr)  | Or(left: Expr, right: Expr)   | Xor(left: Expr, right: Expr)
  | Shl(left: Expr, right: Expr)  | LShr(left: Expr, right: Expr) | AShr(left: Expr, right: Expr)
    /// The predicate is spelled as in LLVM: eq, ne, ult, sge and so on.
  | Compare(predicate: string, left: Expr, right: Expr)
  | Select(condition: Expr, whenTrue: Expr, whenFalse: Expr)
  | Trunc(width: int, operand: Expr) | ZExt(width: int, operand: Expr) | SExt(width: int, operand: Expr)
    /// An extension whose new bits do not matter. Only the view lower makes one.
  | Widen(width: int, operand: Expr)
  | Freeze(operand: Expr)
    /// The address of a member, at any depth, of the aggregate at an address. The view expand removes it.
  | Gep(aggregate: DataType, address: Expr, indices: Expr*)
    /// A pure llvm.* function, named without prefix and types. The view expand removes it.
  | Intrinsic(name: string, width: int, arguments: Expr*)
    /// An integer of over 64 bits, and the bits from 64 up of one. The view expand removes both.
  | Pair(low: Expr, high: Expr) | High(operand: Expr)
  ;

%attr bool Expr::isLeaf => this is Const or Use or Global or Extern or Slot;

%attr int Expr::bits => this switch
{
    Const(var width, _) => width,
    Load(var width, _, _) => width,
    Trunc(var width, _) => width,
    ZExt(var width, _) => width,
    SExt(var width, _) => width,
    Widen(var width, _) => width,
    Intrinsic(_, var width, _) => width,
    Use use => use.Variable.Bits,
    Pair pair => 64 + pair.High.Bits,
    High high => high.Operand.Bits - 64,
    Compare => 1,
    Global or Extern or Slot or Gep => 64,
    _ => ((Expr)GetChildren()[^1]).Bits,
};

%{
/// <summary>The constant with the low bits of a number.</summary>
public static Const Int(int bits, long value) => Const(bits, value << (64 - bits) >> (64 - bits));

/// <summary>A constant as wide as another value.</summary>
public static Const Like(Expr model, long value) => Int(model.Bits, value);

/// <summary>A value cut down to the width of another.</summary>
public static Expr Narrow(Expr model, Expr value) => Trunc(model.Bits, value);

/// <summary>The value of a constant, zero-extended.</summary>
public static ulong Unsigned(int bits, long value) => (ulong)value << (64 - bits) >> (64 - bits);
%}
