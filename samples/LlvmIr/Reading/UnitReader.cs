namespace Llvm.Reading;

/// <summary>Reads a module of textual LLVM IR.</summary>
public sealed class UnitReader
{
    private readonly TokenStream tokens;
    private readonly TypeReader types;
    private readonly Symbols symbols = new();

    private UnitReader(IEnumerable<string> lines)
    {
        tokens = new TokenStream(Lexer.Split(lines));
        types = new TypeReader(tokens);
    }

    /// <summary>The module that some lines define.</summary>
    /// <exception cref="SourceException">The input is malformed, or has a construct that is not supported.</exception>
    public static Unit Read(IEnumerable<string> lines)
    {
        var reader = new UnitReader(lines);
        while (reader.tokens.Next.Kind != TokenKind.End)
        {
            reader.ReadEntity(reader.tokens.Take());
        }

        return reader.symbols.Link();
    }

    private void ReadEntity(Token first)
    {
        switch (first)
        {
            case { Text: "define" }:
                new FunctionReader(tokens, types, symbols).ReadDefinition();
                break;
            case { Text: "declare" }:
                ReadDeclaration();
                break;
            case { Text: "target" }:
                ReadTarget();
                break;
            case { Text: "source_filename" or "attributes" or ['$', ..] or "@llvm.used" or "@llvm.compiler.used" }:
            case { Kind: TokenKind.Metadata }:
            case { Kind: TokenKind.Local } when tokens.Peek(1).Text == "type":
                tokens.SkipLine();
                break;
            case { Text: "@llvm.global_ctors" or "@llvm.global_dtors" }:
                throw first.Unsupported($"{first}, the list of constructors or destructors,");
            case { Text: "module" }:
                throw first.Unsupported("inline assembly");
            case { Kind: TokenKind.Global }:
                symbols.Define(first, ReadGlobal(Names.OfGlobal(first)));
                break;
            default:
                throw first.Expected("a definition or a declaration in textual LLVM IR");
        }
    }

    private void ReadTarget()
    {
        bool isTriple = tokens.Take().Text == "triple";
        tokens.Expect("=");
        Token target = tokens.Expect(TokenKind.Quoted, "a string");
        string[] parts = target.Text.Trim('"').Split('-');
        if (parts.Contains("i128:128"))
        {
            types.WideAlignment = 16;
        }

        if (isTriple && (parts[0] != "x86_64" || !parts.Contains("linux") || parts[^1].Contains("x32")))
        {
            throw target.Unsupported($"the target {target.Text}, which is not x86-64 Linux,");
        }
    }

    /// <summary>Only the name matters, since every call spells out its own types.</summary>
    private void ReadDeclaration()
    {
        Linkage linkage = Attributes.Read(tokens, types).Linkage;
        while (tokens.LineGoesOn && tokens.Next.Kind != TokenKind.Global)
        {
            tokens.Take();
        }

        Token name = tokens.Expect(TokenKind.Global, "the function's name");
        tokens.SkipLine();
        if (!CallReader.IsIntrinsic(name))
        {
            symbols.Define(name, Import(Names.OfGlobal(name), linkage, isFunction: true));
        }
    }

    private Definition ReadGlobal(string name)
    {
        tokens.Expect("=");
        var attributes = Attributes.Read(tokens, types);
        bool isConstant = tokens.Accept("constant");
        tokens.ExpectIf(!isConstant, "global");
        if (attributes.Has("external") || attributes.Has("extern_weak") || attributes.Has("available_externally"))
        {
            tokens.SkipLine();
            return Import(name, attributes.Linkage, isFunction: false);
        }

        DataType type = types.ReadSized();
        TermArray<Datum> contents = new DataReader(tokens, new(tokens, types, symbols, null), name).Read(type);
        long alignment = Attributes.ReadTrailer(tokens, types) ?? type.Alignment;
        return Data(name, attributes.Linkage, isConstant, alignment, contents);
    }
}
