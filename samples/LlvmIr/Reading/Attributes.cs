namespace Llvm.Reading;

/// <summary>The few attributes that change the code. All others are hints, and are skipped.</summary>
internal sealed class Attributes
{
    // Skipping one of these would give wrong code.
    private static readonly HashSet<string> Refused =
    [
        .. "addrspace alias appending atomic byref cc gc ifunc inalloca inreg musttail nest".Split(' '),
        .. "personality preallocated prefix prologue section swifterror swiftself thread_local".Split(' '),
    ];

    // The words that start what follows the attributes: a value, or the rest of a global.
    private static readonly HashSet<string> Enders =
    [
        .. "true false null undef poison zeroinitializer c global constant".Split(' '),
        .. "blockaddress dso_local_equivalent no_cfi splat".Split(' '),
    ];

    private readonly HashSet<string> words = [];
    private DataType? byValue;

    public long? Alignment { get; private set; }

    public Linkage Linkage =>
        Has("private") || Has("internal") ? Internal()
        : words.Overlaps(["weak", "weak_odr", "linkonce", "linkonce_odr", "common", "extern_weak"]) ? Weak()
        : Exported();

    /// <summary>Reads the attributes that follow on this line, up to a type, a value or a punctuation mark.</summary>
    public static Attributes Read(TokenStream tokens, TypeReader types)
    {
        var attributes = new Attributes();
        while (tokens.LineGoesOn && StartsAttribute(tokens.Next))
        {
            attributes.ReadOne(tokens, types);
        }

        return attributes;
    }

    /// <summary>Reads what follows the operands, such as <c>, align 4, !tbaa !5</c>, for its alignment.</summary>
    public static long? ReadTrailer(TokenStream tokens, TypeReader types)
    {
        long? alignment = null;
        while (tokens.Accept(","))
        {
            alignment = Read(tokens, types).Alignment ?? alignment;
        }

        return alignment;
    }

    public bool Has(string word) => words.Contains(word);

    /// <summary>The width at which a value crosses a call: C promotes what is narrower than <c>int</c>.</summary>
    public int PassedBits(int bits) => Has("signext") || Has("zeroext") ? Math.Max(bits, 32) : bits;

    public Expr Promote(Expr value) => Value.Resize(value, PassedBits(value.Bits), Has("signext"));

    /// <summary>The room that a struct passed by value takes on the stack, if the argument is one.</summary>
    public Extent? ByValueExtent(Token argument) =>
        byValue switch
        {
            null => null,
            { Size: > 1 << 24 } => throw argument.Unsupported("a 'byval' struct of over 16 MB"),
            _ when Alignment > 16 => throw argument.Unsupported("a 'byval' struct aligned to more than 16 bytes"),
            _ => Extent(byValue.Size, Math.Max(8, Alignment ?? byValue.Alignment)),
        };

    private static bool StartsAttribute(Token token) =>
        token.Kind is TokenKind.Hash or TokenKind.Quoted or TokenKind.Metadata
        || (
            token.Kind == TokenKind.Word
            && !Enders.Contains(token.Text)
            && !TypeReader.IsTypeName(token.Text)
            && !ValueReader.IsOperation(token.Text)
        );

    private void ReadOne(TokenStream tokens, TypeReader types)
    {
        Token token = tokens.Take();
        words.Add(token.Text);
        if (Refused.Contains(token.Text) || IsForeignConvention(token.Text))
        {
            throw token.Unsupported($"{token}");
        }

        if (token.Text == "align")
        {
            long count = tokens.ExpectCount();
            Alignment = long.IsPow2(count) && count < 1 << 30 ? count : throw token.Unsupported($"alignment {count}");
        }
        else if (token.Text == "byval")
        {
            tokens.Expect("(");
            byValue = types.ReadSized();
            tokens.Expect(")");
        }
        else if (tokens.Sees("(") || (token.Text == "!" && tokens.Sees("{")))
        {
            tokens.SkipBracketed();
        }
        else if (token.Kind == TokenKind.Quoted && tokens.Accept("="))
        {
            tokens.Expect(TokenKind.Quoted, "the attribute's value");
        }
    }

    // clang gives fastcc and coldcc only to functions that no other module calls, so they can be System V too.
    private static bool IsForeignConvention(string word) =>
        word is [.., 'c', 'c'] and not ("ccc" or "fastcc" or "coldcc" or "x86_64_sysvcc");
}
