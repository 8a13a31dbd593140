using System.Text.RegularExpressions;

namespace Llvm.Reading;

/// <summary>Reads calls, of functions and of intrinsics.</summary>
internal sealed partial class CallReader(
    TokenStream tokens,
    TypeReader types,
    Symbols symbols,
    ValueReader values,
    FunctionBuilder body
)
{
    private const int VaListSize = 24;

    [GeneratedRegex(@"^@llvm\.(.+?)(\.[ip]\d.*)?$")]
    private static partial Regex IntrinsicName { get; }

    /// <summary>The intrinsics that do nothing but inform an optimizer or a debugger.</summary>
    [GeneratedRegex(@"^(dbg\..*|lifetime\..*|experimental\.noalias\..*|assume|donothing|prefetch|sideeffect|va_end)$")]
    private static partial Regex Hint { get; }

    public static bool IsIntrinsic(Token name) => IntrinsicName.IsMatch(name.Text);

    public DataType ReadResultType()
    {
        Token start = tokens.Next;
        DataType type = types.ReadValueType(allowVoid: true);
        return type.Parts.Length <= Abi.ResultRegisters
            ? type
            : throw start.Unsupported("a result that needs more than two registers");
    }

    public void Read(Token? result)
    {
        var attributes = Attributes.Read(tokens, types);
        DataType type = ReadResultType();
        int? fixedCount = tokens.Accept("(") ? ReadFixedCount() : null;
        if (IsIntrinsic(tokens.Next))
        {
            ReadIntrinsic(result, type);
        }
        else
        {
            ReadOrdinary(body.Define(result, type), attributes, fixedCount);
        }

        Attributes.Read(tokens, types);
        if (tokens.Sees("["))
        {
            throw tokens.Next.Unsupported("an operand bundle");
        }
    }

    /// <summary>Reads the parameters of a function type, and counts them if they end in an ellipsis.</summary>
    private int? ReadFixedCount()
    {
        int count = 0;
        for (; !tokens.Sees(")") && !tokens.Sees("..."); tokens.Accept(","))
        {
            count += types.ReadPassedType().Parts.Length;
        }

        bool isVariadic = tokens.Accept("...");
        tokens.Expect(")");
        return isVariadic ? count : null;
    }

    private void ReadOrdinary(Variable[] results, Attributes attributes, int? fixedCount)
    {
        Expr callee = tokens.Sees("asm")
            ? throw tokens.Next.Unsupported("inline assembly")
            : values.Read(TypeReader.Address).Parts[0];
        (List<Argument> arguments, bool returnsAddress) = ReadArguments();
        Variable[] passed = returnsAddress
            ? [body.NewVariable(64)]
            : [.. results.Select(r => body.Passed(r, attributes))];
        body.Add(Call([.. passed], callee, fixedCount, [.. arguments]));
        foreach ((Variable narrow, Variable promoted) in results.Zip(passed))
        {
            body.Narrow(narrow, promoted);
        }
    }

    private (List<Argument> Arguments, bool ReturnsAddress) ReadArguments()
    {
        List<Argument> arguments = [];
        bool returnsAddress = false;
        tokens.Expect("(");
        tokens.ReadList(")", ReadArgument);
        return (arguments, returnsAddress);

        void ReadArgument()
        {
            Token start = tokens.Next;
            DataType type = types.ReadPassedType();
            var attributes = Attributes.Read(tokens, types);
            Extent? byValue = attributes.ByValueExtent(start);
            returnsAddress |= attributes.Has("sret");
            arguments.AddRange(values.Read(type).Parts.Select(part => Argument(attributes.Promote(part), byValue)));
        }
    }

    private void ReadIntrinsic(Token? result, DataType type)
    {
        Token callee = tokens.Take();
        string name = IntrinsicName.Match(callee.Text).Groups[1].Value;
        if (Hint.IsMatch(name))
        {
            tokens.SkipLine();
            return;
        }

        TermArray<Expr> arguments = [.. ReadArguments().Arguments.Select(argument => argument.Value)];
        if (Effect(name, arguments, result) is { } statement)
        {
            body.Add(statement);
            return;
        }

        Expr[] parts =
        [
            .. type.Parts.Select((part, i) => Intrinsic(i == 0 ? name : $"{name}.flag", part.Bits, arguments)),
        ];
        bool isKnown = parts.Length > 0 && parts.All(Expands);
        body.Assign(result, isKnown ? new Value(type, parts) : throw callee.Unsupported($"the intrinsic {callee}"));
    }

    private static bool Expands(Expr call) =>
        call.Rewrite(Views.Expand) is not Intrinsic and var expansion && expansion.Bits == call.Bits;

    private Stmt? Effect(string name, TermArray<Expr> arguments, Token? result) =>
        (name.Replace(".inline", ""), arguments) switch
        {
            (("memcpy" or "memmove") and var copy, [var to, var from, var size, _]) => Library(copy, to, from, size),
            ("memset", [var to, var filler, var size, _]) => Library("memset", to, ZExt(32, filler), size),
            ("va_start", [var list]) when body.IsVariadic => StartVarargs(list),
            ("va_copy", [var to, var from]) => Library("memcpy", to, from, Const(64, VaListSize)),
            ("stacksave", []) => SaveStack(body.Define(result, TypeReader.Address)[0]),
            ("stackrestore", [var saved]) => RestoreStack(saved),
            ("trap" or "ubsantrap", _) => Trap(),
            _ => null,
        };

    private Call Library(string name, Expr target, Expr source, Expr size) =>
        Call(
            [],
            symbols.ReferToLibrary(name),
            fixedCount: null,
            [Argument(target, null), Argument(source, null), Argument(ZExt(64, size), null)]
        );
}
