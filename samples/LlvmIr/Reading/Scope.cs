namespace Llvm.Reading;

/// <summary>The variables and labels of a function, which may be used before they are defined.</summary>
internal sealed class Scope
{
    // A label has no type.
    private readonly Dictionary<string, DataType?> definitions = [];
    private readonly List<(Token Name, DataType? Type)> uses = [];
    private readonly Dictionary<string, Slot> slots = [];

    /// <summary>The variables that hold the parts of a value.</summary>
    public Variable[] Define(Token name, DataType type)
    {
        Declare(name, type);
        return PartsOf(name, type);
    }

    /// <summary>Makes a name stand for a piece of the frame, so that every use can be an addressing mode.</summary>
    public void DefineSlot(Token name, Extent extent)
    {
        Declare(name, TypeReader.Address);
        slots[Names.OfLocal(name)] = Slot(Names.OfLocal(name), extent);
    }

    public Label DefineLabel(Token name)
    {
        Declare(name, null);
        return Label(Names.OfLocal(name));
    }

    public Value Refer(Token name, DataType type)
    {
        uses.Add((name, type));
        return type == TypeReader.Address && slots.TryGetValue(Names.OfLocal(name), out Slot? slot)
            ? Value.Of(slot)
            : new Value(type, [.. PartsOf(name, type).Select(Terms.Use)]);
    }

    public Label ReferToLabel(Token name)
    {
        uses.Add((name, null));
        return Label(Names.OfLocal(name));
    }

    public void CheckUses()
    {
        foreach ((Token name, DataType? wanted) in uses)
        {
            if (!definitions.TryGetValue(Names.OfLocal(name), out DataType? type))
            {
                throw name.Error($"{name} is not defined");
            }

            if (type != wanted)
            {
                throw name.Error($"{name} is defined with another type");
            }
        }
    }

    private static Variable[] PartsOf(Token name, DataType type) =>
        [.. type.Parts.Select((part, i) => Variable(part.Bits, Names.OfLocal(name) + (i == 0 ? "" : $"-{i}")))];

    private void Declare(Token name, DataType? type)
    {
        if (!definitions.TryAdd(Names.OfLocal(name), type))
        {
            throw name.Error($"{name} is defined twice");
        }
    }
}
