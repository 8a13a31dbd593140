using Llvm.Ir;

namespace Llvm.X86;

internal sealed partial class CodeBuilder
{
    private const int MostCasesInARow = 4;

    public Reg Materialize(Condition condition)
    {
        Reg result = NewRegister(8);
        Emit(condition.Comparison);
        Emit(Terms.Put("set" + Predicates.ConditionCode(condition.Predicate), null, result));
        return result;
    }

    public Reg Choose(Condition condition, Reg whenTrue, Reg whenFalse)
    {
        Reg result = Duplicate(whenFalse);
        int bits = Word(result.Bits);
        Emit(condition.Comparison);
        Emit(Update("cmov" + Predicates.ConditionCode(condition.Predicate), whenTrue.Sized(bits), result.Sized(bits)));
        return result;
    }

    public void Jump(Label target) => Emit(Goto(NameOf(target)));

    public void Branch(Condition condition, Label whenTrue, Label whenFalse)
    {
        JumpIf(condition, NameOf(whenTrue));
        Jump(whenFalse);
    }

    /// <summary>A switch, as a binary search through its cases in ascending order.</summary>
    public void Search(Reg value, Case[] cases, Label otherwise)
    {
        if (cases.Length > MostCasesInARow)
        {
            int middle = cases.Length / 2;
            string upperHalf = NewLabel();
            JumpIf(CompareWith(value, "sge", cases[middle].Value), upperHalf);
            Search(value, cases[..middle], otherwise);
            Emit(Mark(upperHalf));
            Search(value, cases[middle..], otherwise);
            return;
        }

        foreach (Case @case in cases)
        {
            JumpIf(CompareWith(value, "eq", @case.Value), NameOf(@case.Target));
        }

        Jump(otherwise);
    }

    private Condition CompareWith(Reg value, string predicate, long constant)
    {
        Operand right = constant == (int)constant ? Imm(constant) : Put("mov", 64, Imm(constant));
        return Condition.Of("cmp", value.Bits, value, right, predicate);
    }

    private void JumpIf(Condition condition, string label)
    {
        Emit(condition.Comparison);
        Emit(GotoIf(condition.Predicate, label));
    }
}
