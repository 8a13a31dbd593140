using System.CommandLine;
using TermKit.CompilerServices;
using TermKit.Formats;
using TermKit.Functions;
using TermKit.Tool.Compiling;
using TermKit.Tool.Reporting;

namespace TermKit.Tool.Commands;

internal sealed class CallCommand : InputCommand
{
    private readonly Option<string> name = new("--function")
    {
        Description = "The function. Its arguments are read in order, as often as the input has them.",
        HelpName = "F",
        Required = true,
    };

    private readonly List<object?> arguments = [];
    private FunctionInfo function = null!;
    private Place end;

    public CallCommand(Terminal terminal)
        : base(
            "call",
            "Print what a function gives.",
            "Lang.k --function typeOf --term \"Empty() Lit(1)\"",
            terminal
        ) => Add(name);

    private OperatorInfo Signature => function.Signature;

    protected override Action<Stream, string> Start(ParseResult call, LoadedSpec spec)
    {
        function = spec.Function(call.GetRequiredValue(name));
        return Signature.Arity == 0
            ? (_, _) => { }
        : (stream, source) => Read(ReaderOf(stream, source, new Expectation([function.Schema], null), call));
    }

    protected override void Finish()
    {
        if (Signature.Arity == 0)
        {
            Call();
        }
        else if (arguments.Count > 0)
        {
            throw end.Fault(
                $"The input ends before the argument '{Signature.FieldAt(arguments.Count)}' of {Signature}."
            );
        }
    }

    private void Read(ITermReader reader)
    {
        while (!reader.IsAtEnd())
        {
            arguments.Add(reader.Next(Signature.FieldAt(arguments.Count)));
            if (arguments.Count == Signature.Arity)
            {
                Call();
            }
        }

        end = reader.Place;
    }

    private void Call()
    {
        object?[] given = [.. arguments];
        arguments.Clear();
        Current = () => Request.Describe(Signature.Name, given);
        object? result = Progress.While(Terminal, "Calling", () => function.Invoke(given));
        TermText.Write(result, Terminal.Results, function.Result);
        Current = null;
        Terminal.Results.Write('\n');
        Terminal.Results.Flush();
    }
}
