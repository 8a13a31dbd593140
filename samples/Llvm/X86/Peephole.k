// Removes the copies that allocation has made needless, and jumps to the next instruction.
%namespace Llvm.X86;
%using Llvm.Ir;
%rview peephole;

%rewrite peephole {
    ConsCode(Copy(r, r) | Update("subq" | "addq", Imm(0), _), rest) | ConsCode(Goto(l), rest=[Mark(l), ..]) -> rest;
    ConsCode(first=Copy(a, b), [Copy(b, a), ..rest]) -> [first, ..rest];
    ConsCode(GotoIf(p, next), [Goto(far), ..rest=[Mark(next), ..]]) -> [GotoIf(Predicates.Opposite(p), far), ..rest];
}
