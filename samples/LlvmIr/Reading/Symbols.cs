namespace Llvm.Reading;

/// <summary>The global names of a module, which may be used before they are defined.</summary>
internal sealed class Symbols
{
    private readonly OrderedDictionary<string, Definition> definitions = [];
    private readonly OrderedDictionary<string, Token> firstUses = [];
    private readonly SortedSet<string> libraryFunctions = [];

    public void Define(Token name, Definition definition)
    {
        if (!definitions.TryAdd(definition.Symbol, definition))
        {
            throw name.Error($"{name} is defined twice");
        }
    }

    public Global Refer(Token token)
    {
        string name = Names.OfGlobal(token);
        firstUses.TryAdd(name, token);
        return Global(name);
    }

    /// <summary>A function of the C library that stands in for an intrinsic.</summary>
    public Global ReferToLibrary(string name)
    {
        libraryFunctions.Add(name);
        return Global(name);
    }

    /// <summary>The whole module, now that it is known which names come from elsewhere.</summary>
    public Unit Link()
    {
        if (firstUses.FirstOrDefault(use => !definitions.ContainsKey(use.Key)).Value is { } unknown)
        {
            throw unknown.Error($"{unknown} is neither defined nor declared");
        }

        foreach (string name in libraryFunctions)
        {
            definitions.TryAdd(name, Import(name, Exported(), isFunction: true));
        }

        return Unit([.. definitions.Values])
            .Transform((Global global) => definitions[global.Name] is Import ? Extern(global.Name) : global);
    }
}
