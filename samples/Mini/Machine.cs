using System.Collections.Immutable;

namespace Mini;

/// <summary>Runs code on a stack of values, each a number or a function.</summary>
internal sealed class Machine
{
    private readonly Stack<object> values = new();

    /// <summary>The number that some code leaves; null if it leaves a function.</summary>
    public static int? Run(Code code)
    {
        var machine = new Machine();
        machine.Run(code, []);
        return machine.values.Pop() as int?;
    }

    private static int Apply(char sign, int left, int right) =>
        sign switch
        {
            '+' => left + right,
            '-' => left - right,
            '*' => left * right,
            _ => left < right ? 1 : 0,
        };

    private void Run(Code code, ImmutableStack<object> locals)
    {
        foreach (Instruction instruction in code)
        {
            switch (instruction)
            {
                case Push(int value):
                    values.Push(value);
                    break;
                case Fetch(int depth):
                    values.Push(locals.ElementAt(depth));
                    break;
                case Operate(char sign):
                    int right = PopNumber();
                    values.Push(Apply(sign, PopNumber(), right));
                    break;
                case OperateBy(char sign, int value):
                    values.Push(Apply(sign, PopNumber(), value));
                    break;
                case Branch(Code then, Code otherwise):
                    Run(PopNumber() != 0 ? then : otherwise, locals);
                    break;
                case Capture(Code body):
                    values.Push(new Function(body, locals));
                    break;
                case Enter():
                    object argument = values.Pop();
                    var callee = (Function)values.Pop();
                    Run(callee.Body, callee.Locals.Push(argument));
                    break;
                case Bind(Code body):
                    Run(body, locals.Push(values.Pop()));
                    break;
            }
        }
    }

    private int PopNumber() => (int)values.Pop();

    private sealed record Function(Code Body, ImmutableStack<object> Locals);
}
