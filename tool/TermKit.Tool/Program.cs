using TermKit.Tool;
using TermKit.Tool.Compiling;

RoslynLoader.Install();
using Terminal terminal = Terminal.OfProcess();

// So that what a spec's C# writes comes in order with the results.
Console.SetOut(terminal.Results);
return CommandLine.Run(args, terminal);
