namespace Llvm.Reading;

/// <summary>Reads the definition of one function.</summary>
internal sealed partial class FunctionReader
{
    private readonly TokenStream tokens;
    private readonly TypeReader types;
    private readonly Symbols symbols;
    private readonly ValueReader values;
    private readonly CallReader calls;
    private readonly FunctionBuilder body = new();
    private readonly Attributes header;
    private readonly DataType resultType;
    private readonly List<Parameter> parameters = [];
    private int numberedParameters;

    // A function that returns a struct through a pointer also gives that pointer back.
    private Variable? resultAddress;

    public FunctionReader(TokenStream tokens, TypeReader types, Symbols symbols)
    {
        (this.tokens, this.types, this.symbols) = (tokens, types, symbols);
        values = new ValueReader(tokens, types, symbols, body.Scope);
        calls = new CallReader(tokens, types, symbols, values, body);
        header = Attributes.Read(tokens, types);
        resultType = calls.ReadResultType();
    }

    public void ReadDefinition()
    {
        Token name = tokens.Expect(TokenKind.Global, "the function's name");
        Signature signature = ReadSignature();
        if (Attributes.Read(tokens, types).Alignment > 16)
        {
            throw name.Unsupported("a function aligned to more than 16 bytes");
        }

        TermArray<Block> blocks = ReadBlocks();
        symbols.Define(
            name,
            header.Has("available_externally")
                ? Import(Names.OfGlobal(name), Exported(), isFunction: true)
                : Function(Names.OfGlobal(name), header.Linkage, signature, blocks)
        );
    }

    private Signature ReadSignature()
    {
        tokens.Expect("(");
        tokens.ReadList(")", ReadParameter);
        TermArray<int> resultBits = resultAddress is null
            ? [.. resultType.Parts.Select(part => header.PassedBits(part.Bits))]
            : [64];
        return Signature(resultBits, [.. parameters], body.IsVariadic);
    }

    private void ReadParameter()
    {
        if (tokens.Accept("..."))
        {
            body.IsVariadic = true;
            return;
        }

        DataType type = types.ReadPassedType();
        var attributes = Attributes.Read(tokens, types);
        Token name = tokens.Next.Kind == TokenKind.Local ? tokens.Take() : NextNumber();
        numberedParameters += name.Text[1..].All(char.IsAsciiDigit) ? 1 : 0;
        foreach (Variable part in body.Define(name, type))
        {
            Variable passed = body.Passed(part, attributes);
            parameters.Add(Parameter(passed, attributes.ByValueExtent(name)));
            body.Narrow(part, passed);
            resultAddress = attributes.Has("sret") ? part : resultAddress;
        }
    }

    /// <summary>The name that LLVM gives to a parameter or an entry block that has none.</summary>
    private Token NextNumber() => tokens.Next with { Kind = TokenKind.Local, Text = $"%{numberedParameters}" };

    private TermArray<Block> ReadBlocks()
    {
        tokens.Expect("{");
        ReadBlock(tokens.Next.Kind == TokenKind.Label ? tokens.Take() : NextNumber());
        while (!tokens.Accept("}"))
        {
            ReadBlock(tokens.Expect(TokenKind.Label, "a label or '}'"));
        }

        return body.Finish();
    }

    private void ReadBlock(Token label)
    {
        body.Begin(body.Scope.DefineLabel(label));
        while (!body.IsBlockFinished)
        {
            Token? result = tokens.Next.Kind == TokenKind.Local ? tokens.Take() : null;
            tokens.ExpectIf(result is not null, "=");
            if (tokens.Next.Text.StartsWith("#dbg_", StringComparison.Ordinal))
            {
                tokens.Take();
                tokens.SkipBracketed();
                continue;
            }

            ReadInstruction(result, tokens.Expect(TokenKind.Word, "an instruction"));
            Attributes.ReadTrailer(tokens, types);
        }
    }
}
