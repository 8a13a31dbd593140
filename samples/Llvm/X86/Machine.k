// x86-64 code as terms. The operators tell instructions apart only by what they read and write.
%namespace Llvm.X86;
%import Llvm;

/// Numbers below 16 are the machine's own; the others are virtual until they are allocated.
Register: Register(number: int);

Operand:
    Reg(register: Register, bits: int)
  | Vector(number: int)
  | Imm(value: long)
  | Mem(origin: Register, index: Register?, scale: int, offset: long)
    /// Memory at a symbol, relative to the instruction pointer.
  | Static(symbol: string, offset: long)
    /// The cell of the global offset table that holds a symbol's address.
  | Got(symbol: string)
  | Callee(symbol: string)
  | Indirect(register: Register)
  ;

Instruction:
    Copy(source: Register, target: Register)
    /// Writes its target without reading it.
  | Put(mnemonic: string, source: Operand?, target: Operand)
    /// Reads its target and writes it.
  | Update(mnemonic: string, source: Operand?, target: Operand)
    /// Writes none of its operands, but has fixed registers that it reads and writes.
  | Fixed(mnemonic: string, operands: Operand*, inputs: Register*, outputs: Register*)
  | Mark(label: string)
  | Goto(label: string)
  | GotoIf(predicate: string, label: string)
    /// Stands for the epilogue until the frame is known.
  | Exit(results: Register*)
  ;

Code: list Instruction;

/// Functions become routines. Data and imports stay as the IR has them.
Entry: Routine(name: string, linkage: Linkage, code: Code) | Passive(definition: Definition);

Listing: Listing(entries: Entry*);

%attr Register[] Instruction::reads => this switch
{
    Copy copy => [copy.Source],
    Put(_, var source, Reg) => RegistersIn(source),
    Fixed(_, var operands, var inputs, _) => [.. operands.SelectMany(RegistersIn), .. inputs],
    _ => RegistersIn(this),
};

%attr Register[] Instruction::writes => this switch
{
    Copy copy => [copy.Target],
    Put(_, _, Reg target) => [target.Register],
    Update(_, _, Reg target) => [target.Register],
    Fixed instruction => [.. instruction.Outputs],
    _ => [],
};

%{
static Register[] RegistersIn(TermNode? term) => [.. term?.Descendants().OfType<Register>() ?? []];
%}
