// Removes the copies that allocation has made needless, and jumps to the next instruction.
%namespace Llvm;
%using Llvm.Ir;
%rview peephole;

ConsCode(Copy(r, r), rest)                            -> <peephole: rest>;
ConsCode(Update("subq", Imm(0), _), rest)             -> <peephole: rest>;
ConsCode(Update("addq", Imm(0), _), rest)             -> <peephole: rest>;
ConsCode(first=Copy(a, b), [Copy(b, a), ..rest])      -> <peephole: ConsCode(first, rest)>;
ConsCode(Goto(next), rest=[Mark(next), ..others])     -> <peephole: rest>;
ConsCode(GotoIf(p, next), ConsCode(Goto(far), rest=[Mark(next), ..others]))
    -> <peephole: ConsCode(GotoIf({ Predicates.Opposite(p) }, far), rest)>;
