// Position-independent assembly for the GNU assembler, in AT&T syntax.
%namespace Llvm.X86;
%using Llvm.Ir;
%uview gas;

Listing(entries) -> [gas: entries "\t.section .note.GNU-stack,\"\",@progbits\n"];

Import(name, Weak(), _) -> [gas: "\t.weak\t" name "\n\n"];
Import(_, _, _)         -> [gas: ];

Routine(name, linkage, code) -> [gas:
    "\t.text\n\t.balign\t16\n" %text(Binding(name, linkage)) "\t.type\t" name ", @function\n"
    name ":\n" code
    "\t.size\t" name ", .-" name "\n\n"];

d=Data(name, linkage, _, alignment, contents) -> [gas:
    "\t.section " %text(Section(d)) "\n\t.balign\t" alignment "\n" %text(Binding(name, linkage))
    "\t.type\t" name ", @object\n"
    name ":\n" contents
    "\t.size\t" name ", .-" name "\n\n"];

Number(8, n)                     -> [gas: "\t.byte\t" n "\n"];
Number(16, n)                    -> [gas: "\t.short\t" n "\n"];
Number(32, n)                    -> [gas: "\t.long\t" n "\n"];
Number(_, n)                     -> [gas: "\t.quad\t" n "\n"];
Text(bytes)                      -> [gas: "\t.ascii\t\"" %text(Escape(bytes, Octal)) "\"\n"];
Zeros(count)                     -> [gas: "\t.zero\t" count "\n"];
Pointer(symbol, offset)          -> [gas: "\t.quad\t" symbol %text(Signed(offset)) "\n"];
Distance(symbol, offset, origin) -> [gas: "\t.long\t" symbol %text(Signed(offset)) "-" origin "\n"];

Copy(source, target)                              -> [gas: "\tmovq\t" source ", " target "\n"];
Put(m, null, target), Update(m, null, target)     -> [gas: "\t" m "\t" target "\n"];
Put(m, source, target), Update(m, source, target) -> [gas: "\t" m "\t" source ", " target "\n"];
Fixed(m, [], _, _)                                -> [gas: "\t" m "\n"];
Fixed(m, operands, _, _)                          -> [gas: "\t" m "\t" %join(operands, ", ") "\n"];
Mark(label)                                       -> [gas: label ":\n"];
Goto(label)                                       -> [gas: "\tjmp\t" label "\n"];
GotoIf(p, label) -> [gas: "\tj" %text(Predicates.ConditionCode(p)) "\t" label "\n"];

r=Register(_)                     -> [gas: %text(Registers.Name(r, 64))];
Reg(r, bits)                      -> [gas: %text(Registers.Name(r, bits))];
Vector(n)                         -> [gas: "%xmm" n];
Imm(n)                            -> [gas: "$" n];
Mem(origin, null, _, offset)      -> [gas: %text($"{offset:0;-0;#}") "(" origin ")"];
Mem(origin, index, scale, offset) -> [gas: %text($"{offset:0;-0;#}") "(" origin "," index "," scale ")"];
Static(symbol, offset)            -> [gas: symbol %text(Signed(offset)) "(%rip)"];
Got(symbol)                       -> [gas: symbol "@GOTPCREL(%rip)"];
Callee(symbol)                    -> [gas: symbol "@PLT"];
Indirect(r)                       -> [gas: "*" r];

%{
static string Signed(long offset) => $"{offset:+0;-0;#}";

static string Binding(string name, Linkage linkage) =>
    linkage is Internal ? "" : $"\t{(linkage is Weak ? ".weak" : ".globl")}\t{name}\n";

// The loader writes the pointers in a constant before it is made read-only.
static string Section(Data data) => data switch
{
    { IsConstant: true } => data.Contents.Any(datum => datum is Pointer) ? ".data.rel.ro,\"aw\"" : ".rodata",
    _ => data.Contents.All(datum => datum is Zeros(_) or Number(_, 0)) ? ".bss" : ".data",
};

static string Octal(int code) => $"{code / 64}{code / 8 % 8}{code % 8}";
%}
