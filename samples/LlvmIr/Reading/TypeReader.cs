namespace Llvm.Reading;

/// <summary>Reads types. A named type is read when it is first needed, as it may be defined further down.</summary>
internal sealed class TypeReader
{
    public static readonly DataType Void = Foreign("void", 0);
    public static readonly DataType Address = Integer(64);

    private const long LargestType = 1L << 47;

    private static readonly Dictionary<string, int> ForeignSizes = new()
    {
        ["void"] = 0,
        ["metadata"] = 0,
        ["opaque"] = 0,
        ["half"] = 2,
        ["bfloat"] = 2,
        ["float"] = 4,
        ["double"] = 8,
        ["x86_fp80"] = 16,
        ["fp128"] = 16,
    };

    private readonly TokenStream tokens;
    private readonly Dictionary<string, int> definitions = [];
    private readonly Dictionary<string, DataType> named = [];

    public TypeReader(TokenStream tokens)
    {
        this.tokens = tokens;
        for (int i = 0; tokens.Peek(i).Kind != TokenKind.End; i++)
        {
            if (tokens.Peek(i + 1).Text == "=" && tokens.Peek(i + 2).Text == "type")
            {
                definitions[tokens.Peek(i).Text] = i + 3;
            }
        }
    }

    /// <summary>The alignment of integers of over 64 bits, which the module's data layout may raise.</summary>
    public int WideAlignment { get; set; } = 8;

    public DataType IntegerOf(int bits) => bits > 64 ? WideInteger(bits, WideAlignment) : Integer(bits);

    public static bool IsTypeName(string word) => word == "ptr" || ForeignSizes.ContainsKey(word) || BitsOf(word) > 0;

    /// <summary>Reads any type. Of a function type it reads the result, and stops at the parameters.</summary>
    public DataType Read()
    {
        tokens.GuardDepth();
        if (SkipPointer())
        {
            return Address;
        }

        Token token = tokens.Take();
        return token.Text switch
        {
            "[" => ReadArray(token),
            "{" => ReadStruct(isPacked: false),
            "<" when tokens.Accept("{") => ReadStruct(isPacked: true),
            "<" => throw token.Unsupported("a vector type"),
            _ when token.Kind == TokenKind.Local => Resolve(token),
            var word when ForeignSizes.TryGetValue(word, out int size) => Foreign(word, size),
            var word when BitsOf(word) > 128 => throw token.Unsupported($"the type {token}, wider than 128 bits,"),
            var word when BitsOf(word) > 0 => IntegerOf(BitsOf(word)),
            _ => throw token.Expected("a type"),
        };
    }

    /// <summary>Reads the type of something in memory.</summary>
    public DataType ReadSized()
    {
        Token start = tokens.Next;
        DataType type = Read();
        return type is Foreign(var name, 0) ? throw start.Error($"the type '{name}' has no size") : type;
    }

    /// <summary>Reads the type of a value, or, where that is allowed, <c>void</c>.</summary>
    public DataType ReadValueType(bool allowVoid = false)
    {
        Token start = tokens.Next;
        DataType type = allowVoid ? Read() : ReadSized();
        if (type != Void && type.Descendants().OfType<Foreign>().FirstOrDefault() is { } foreign)
        {
            throw start.Unsupported($"a value of type '{foreign.Name}'");
        }

        return type.Size <= 1024 ? type : throw start.Unsupported("an aggregate value of over 1024 bytes");
    }

    /// <summary>Reads the type of a parameter or an argument.</summary>
    public DataType ReadPassedType()
    {
        Token start = tokens.Next;
        DataType type = ReadValueType();
        return type.Descendants().Any(part => part is WideInteger)
            ? throw start.Unsupported($"an argument of type {start}")
            : type;
    }

    private static int BitsOf(string word) => word is ['i', .. var digits] && int.TryParse(digits, out int n) ? n : 0;

    /// <summary>Skips a pointer type without looking at its target, which may be of any type, or recursive.</summary>
    private bool SkipPointer()
    {
        int start = tokens.Position;
        int? end = tokens.Sees("ptr") ? start + 1 : null;
        tokens.SkipBracketed();
        while (tokens.Sees("*") || tokens.Sees("("))
        {
            end = tokens.Sees("*") ? tokens.Position + 1 : end;
            tokens.SkipBracketed();
        }

        if (tokens.Sees("addrspace"))
        {
            throw tokens.Next.Unsupported("'addrspace'");
        }

        tokens.Position = end ?? start;
        return end is not null;
    }

    private ArrayOf ReadArray(Token start)
    {
        long count = tokens.ExpectCount();
        tokens.Expect("x");
        DataType element = ReadSized();
        tokens.Expect("]");
        return (Int128)count * element.Size < LargestType
            ? ArrayOf(count, element)
            : throw start.Error("the array is larger than the address space");
    }

    private StructOf ReadStruct(bool isPacked)
    {
        List<DataType> fields = [];
        tokens.ReadList("}", () => fields.Add(ReadSized()));
        tokens.ExpectIf(isPacked, ">");
        return StructOf([.. fields], isPacked);
    }

    private DataType Resolve(Token name)
    {
        // Until it has been read a type has no size, so one that contains itself is an error.
        if (named.TryAdd(name.Text, Foreign(name.Text, 0)))
        {
            int resume = tokens.Position;
            tokens.Position = definitions.TryGetValue(name.Text, out int start)
                ? start
                : throw name.Error($"the type {name} is not defined");
            named[name.Text] = Read();
            tokens.Position = resume;
        }

        return named[name.Text];
    }
}
