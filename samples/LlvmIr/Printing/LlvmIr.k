// LLVM IR again, for a module whose statements have one operator each. Addresses are i64 throughout, and become
// pointers only where memory is used. Those are typed pointers, which both old and new releases of clang read.
%namespace Llvm;
%uview (llvm_ir);
%uview types;

Unit(definitions) -> [llvm_ir:
    "target triple = \"x86_64-pc-linux-gnu\"\n\n" definitions
    "\ndeclare i8* @llvm.stacksave()\ndeclare void @llvm.stackrestore(i8*)\n"
    "declare void @llvm.va_start(i8*)\ndeclare void @llvm.trap()\n"];

// The view types prints the type of a term.

Function(_, _, Signature(results, parameters, isVariadic), _) -> [types:
    %text(ResultType(results)) " (" %join(parameters, ", ") %text(Ellipsis(isVariadic, parameters.Count)) ")"];
Data(_, _, _, _, contents)             -> [types: "<{ " %join(contents, ", ") " }>"];
Import(_, _, true)                     -> [types: "void (...)"];
Import(_, _, false)                    -> [types: "i8"];
Parameter(Variable(bits, _), null), Number(bits, _) -> [types: "i" bits];
Argument(x, null)                      -> [types: "i" x->bits];
Parameter(_, extent), Argument(_, extent) -> [types: extent "*"];
Extent(size, _), Zeros(size)           -> [types: "[" size " x i8]"];
Text(bytes)                            -> [types: "[" %text(bytes.Length) " x i8]"];
Pointer(_, _)                          -> [types: "i64"];
Distance(_, _, _)                      -> [types: "i32"];

// Definitions

Import(name, linkage, true) -> [llvm_ir:
    "declare " %text(linkage is Weak ? "extern_weak " : "") "void " %text(GlobalName(name)) "(...)"
    %text(name.Contains("setjmp") || name == "vfork" ? " returns_twice" : "") "\n"];
Import(name, linkage, false) -> [llvm_ir:
    %text(GlobalName(name)) %text(linkage is Weak ? " = extern_weak" : " = external") " global i8\n"];

d=Data(name, linkage, isConstant, alignment, contents) -> [llvm_ir:
    %text(GlobalName(name)) " = " linkage %text(isConstant ? "constant " : "global ") d:types
    " <{ " %join(contents, ", ") " }>, align " alignment "\n"];

f=Function(name, linkage, Signature(results, parameters, isVariadic), blocks) -> [llvm_ir:
    "\ndefine " linkage %text(ResultType(results)) " " %text(GlobalName(name))
    "(" %join(parameters, ", ") %text(Ellipsis(isVariadic, parameters.Count)) ") {\nframe:\n"
    { foreach (Slot slot in f.Descendants().OfType<Slot>()) } ${
        "  " slot "-at = alloca " slot->Extent:types ", align " slot->Extent->Alignment "\n"
        "  " slot " = ptrtoint " slot->Extent:types "* " slot "-at to i64\n"
    $}
    { foreach (Parameter p in parameters.Where(p => p.ByValue is not null)) } ${
        "  " p->Variable " = ptrtoint " p:types " " p->Variable "-at to i64\n"
    $}
    "  br label %" %text(blocks[0].Label.Name) "\n" blocks "}\n"];

Internal() -> [llvm_ir: "internal "];
Exported() -> [llvm_ir: "dso_local "];
Weak()     -> [llvm_ir: "weak dso_local "];

p=Parameter(v, null)   -> [llvm_ir: p:types " " v];
p=Parameter(v, extent) -> [llvm_ir: p:types extent " " v "-at"];
e=Extent(_, alignment) -> [llvm_ir: " byval(" e:types ") align " alignment];
Block(Label(name), body) -> [llvm_ir: name ":\n" body];

d=Number(_, n)  -> [llvm_ir: d:types " " n];
d=Text(bytes)   -> [llvm_ir: d:types " c\"" %text(Escape(bytes, c => $"{c:X2}")) "\""];
d=Zeros(_)      -> [llvm_ir: d:types " zeroinitializer"];
Pointer(symbol, offset) -> [llvm_ir: "i64 add (i64 " %text(kc_current_view.AddressOf(symbol)) ", i64 " offset ")"];
Distance(symbol, offset, origin) -> [llvm_ir:
    "i32 trunc (i64 sub (" { Datum target = Pointer(symbol, offset); } target
    ", i64 " %text(kc_current_view.AddressOf(origin)) ") to i32)"];

// Operands

Variable(_, name), Label(name), Slot(name, _) -> [llvm_ir: "%" name];
Const(_, n)                -> [llvm_ir: n];
Global(name), Extern(name) -> [llvm_ir: %text(kc_current_view.AddressOf(name))];

// Operations

Add(a, b)  -> [llvm_ir: "add i" a->bits " " a ", " b];
Sub(a, b)  -> [llvm_ir: "sub i" a->bits " " a ", " b];
Mul(a, b)  -> [llvm_ir: "mul i" a->bits " " a ", " b];
SDiv(a, b) -> [llvm_ir: "sdiv i" a->bits " " a ", " b];
UDiv(a, b) -> [llvm_ir: "udiv i" a->bits " " a ", " b];
SRem(a, b) -> [llvm_ir: "srem i" a->bits " " a ", " b];
URem(a, b) -> [llvm_ir: "urem i" a->bits " " a ", " b];
And(a, b)  -> [llvm_ir: "and i" a->bits " " a ", " b];
Or(a, b)   -> [llvm_ir: "or i" a->bits " " a ", " b];
Xor(a, b)  -> [llvm_ir: "xor i" a->bits " " a ", " b];
Shl(a, b)  -> [llvm_ir: "shl i" a->bits " " a ", " b];
LShr(a, b) -> [llvm_ir: "lshr i" a->bits " " a ", " b];
AShr(a, b) -> [llvm_ir: "ashr i" a->bits " " a ", " b];

Compare(p, a, b) -> [llvm_ir: "icmp " p " i" a->bits " " a ", " b];
Select(c, a, b)  -> [llvm_ir: "select i1 " c ", i" a->bits " " a ", i" b->bits " " b];
Trunc(w, x)      -> [llvm_ir: "trunc i" x->bits " " x " to i" w];
ZExt(w, x)       -> [llvm_ir: "zext i" x->bits " " x " to i" w];
SExt(w, x)       -> [llvm_ir: "sext i" x->bits " " x " to i" w];
Freeze(x)        -> [llvm_ir: "freeze i" x->bits " " x];

// Statements. A cast that changes nothing is how LLVM writes a copy.

Let(v, x) provided (x.IsLeaf) -> [llvm_ir: "  " v " = bitcast i" x->bits " " x " to i" x->bits "\n"];
Let(v, x)                     -> [llvm_ir: "  " v " = " x "\n"];
Feed(v, Label(origin), x)     -> [llvm_ir: "  " v "-from-" origin " = bitcast i" x->bits " " x " to i" x->bits "\n"];
Phi(v, predecessors) -> [llvm_ir:
    "  " v " = phi i" v->bits " "
    %text(string.Join(", ", predecessors.Select(from => $"[ %{v.Name}-from-{from.Name}, %{from.Name} ]"))) "\n"];

Let(v, Load(w, address, _)) -> [llvm_ir:
    { string p = kc_current_view.Cast(kc_printer, address, $"i{w}*"); }
    "  " v " = load i" w ", i" w "* " p ", align 1\n"];
Fetch(v=Variable(w, _), address) -> [llvm_ir:
    { string p = kc_current_view.Cast(kc_printer, address, $"i{w}*"); }
    "  " v " = load volatile i" w ", i" w "* " p ", align 1\n"];
Store(address, x, isVolatile) -> [llvm_ir:
    { string p = kc_current_view.Cast(kc_printer, address, $"i{x.Bits}*"); }
    "  store " %text(isVolatile ? "volatile " : "") "i" x->bits " " x ", i" x->bits "* " p ", align 1\n"];

c=Call(results, callee, _, arguments) -> [llvm_ir:
    { string type = CalleeType(c); }
    { string f = kc_current_view.Cast(kc_printer, callee, $"{type}*"); }
    { string[] passed = [.. arguments.Select(argument => kc_current_view.Pass(kc_printer, argument))]; }
    { string result = results.Count == 1 ? $"%{results[0].Name}" : kc_current_view.NewName(); }
    "  " %text(results.Count == 0 ? "" : $"{result} = ") "call " type " " f "(" %text(string.Join(", ", passed)) ")\n"
    { foreach ((int i, Variable part) in results.Index().Where(_ => results.Count > 1)) } ${
        "  " part " = extractvalue " %text(ResultType(results.Select(r => r.Bits))) " " result ", " i "\n"
    $}];

Allocate(v, size, alignment) -> [llvm_ir:
    "  " v "-at = alloca i8, i64 " size ", align " alignment "\n  " v " = ptrtoint i8* " v "-at to i64\n"];
SaveStack(v) -> [llvm_ir: "  " v "-at = call i8* @llvm.stacksave()\n  " v " = ptrtoint i8* " v "-at to i64\n"];
RestoreStack(saved) -> [llvm_ir:
    { string p = kc_current_view.Cast(kc_printer, saved, "i8*"); } "  call void @llvm.stackrestore(i8* " p ")\n"];
StartVarargs(address) -> [llvm_ir:
    { string p = kc_current_view.Cast(kc_printer, address, "i8*"); } "  call void @llvm.va_start(i8* " p ")\n"];

Trap()                      -> [llvm_ir: "  call void @llvm.trap()\n"];
Unreachable()               -> [llvm_ir: "  unreachable\n"];
Jump(target)                -> [llvm_ir: "  br label " target "\n"];
Branch(c, yes, no)          -> [llvm_ir: "  br i1 " c ", label " yes ", label " no "\n"];
Switch(x, otherwise, cases) -> [llvm_ir: "  switch i" x->bits " " x ", label " otherwise " [\n" cases "  ]\n"];
Case(bits, n, target)       -> [llvm_ir: "    i" bits " " n ", label " target "\n"];
Return([])                  -> [llvm_ir: "  ret void\n"];
Return([x])                 -> [llvm_ir: "  ret i" x->bits " " x "\n"];
Return([x, y]) -> [llvm_ir:
    { string type = ResultType([x.Bits, y.Bits]), half = kc_current_view.NewName(), pair = kc_current_view.NewName(); }
    "  " half " = insertvalue " type " undef, i" x->bits " " x ", 0\n"
    "  " pair " = insertvalue " type " " half ", i" y->bits " " y ", 1\n"
    "  ret " type " " pair "\n"];

%{
internal static string GlobalName(string name) => System.Text.Ascii.IsValid(name) ? $"@{name}" : $"@\"{name}\"";

static string Ellipsis(bool isVariadic, int count) => !isVariadic ? "" : count == 0 ? "..." : ", ...";

static string ResultType(IEnumerable<int> parts) => parts.ToArray() switch
{
    [] => "void",
    [var bits] => $"i{bits}",
    var several => $"{{ {string.Join(", ", several.Select(bits => $"i{bits}"))} }}",
};

static string CalleeType(Call call)
{
    string[] parameters = [.. call.Arguments.Take(call.FixedCount ?? int.MaxValue).Select(a => a.Print(Views.Types))];
    return $"{ResultType(call.Results.Select(result => result.Bits))} "
        + $"({string.Join(", ", parameters)}{Ellipsis(call.FixedCount is not null, parameters.Length)})";
}
%}
