namespace Llvm;

/// <summary>The state of the view <c>llvm_ir</c>: the type of each symbol, and a supply of names.</summary>
public sealed partial class LlvmIr(Unit unit)
{
    private readonly Dictionary<string, string> types = unit.Definitions.ToDictionary(
        definition => definition.Symbol,
        definition => definition.Print(Views.Types)
    );

    private int nameCount;

    internal string NewName() => $"%p{++nameCount}";

    internal string AddressOf(string symbol) => $"ptrtoint ({types[symbol]}* {GlobalName(symbol)} to i64)";

    /// <summary>Writes the instruction that makes a pointer of an address, and gives the pointer's name.</summary>
    internal string Cast(TextWriter output, Expr address, string pointerType)
    {
        string name = NewName();
        output.Write($"  {name} = inttoptr i64 {address.Print(this)} to {pointerType}\n");
        return name;
    }

    /// <summary>An argument as a call spells it. A struct that goes by value needs a pointer first.</summary>
    internal string Pass(TextWriter output, Argument argument)
    {
        string type = argument.Print(Views.Types);
        return argument.ByValue is { } extent
            ? $"{type}{extent.Print(this)} {Cast(output, argument.Value, type)}"
            : $"{type} {argument.Value.Print(this)}";
    }
}
