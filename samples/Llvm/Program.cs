using Llvm;
using Llvm.Reading;

if (args is ["--help" or "-h"])
{
    Console.WriteLine(Options.Usage);
    return 0;
}

if (Options.Parse(args) is not { Input: { } input } options)
{
    Console.Error.WriteLine(Options.Usage);
    return 2;
}

try
{
    Statistics? statistics = options.ShowStatistics ? new() : null;
    Write(Translate(UnitReader.Read(File.ReadLines(input)), new Compiler(statistics)));
    statistics?.WriteTo(Console.Error);
    return 0;
}
catch (SourceException fault)
{
    Console.Error.WriteLine($"{input}({fault.Place.Line},{fault.Place.Column}): error: {fault.Message}");
    return 1;
}
catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or InvalidDataException)
{
    Console.Error.WriteLine($"error: {fault.Message}");
    return 1;
}

string Translate(Unit unit, Compiler compiler) =>
    options switch
    {
        { DotFunction: { } name } => compiler.ToDot(
            unit.Definitions.OfType<Function>().FirstOrDefault(function => function.Name == name)
                ?? throw new InvalidDataException($"{input} defines no function '{name}'.")
        ),
        { EmitLlvm: true } => compiler.ToLlvm(unit),
        _ => compiler.ToAssembly(unit),
    };

// The text is complete before the file is opened, so a fault in the input leaves no output behind.
void Write(string text)
{
    using TextWriter output = options.Output is null
        ? new StreamWriter(Console.OpenStandardOutput())
        : File.CreateText(options.Output);
    output.Write(text);
}
