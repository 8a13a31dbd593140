using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Tool.Editing.Typing;

/// <summary>
/// What is expected where some text ends. A rule that is being typed cannot be read, so this only follows the tokens:
/// which brackets are open, and which side of a rule it is. The specification says what the names mean.
/// </summary>
internal sealed partial class Surroundings
{
    private readonly Specification spec;
    private readonly Selector? selector;
    private readonly List<CodeToken> tokens;
    private readonly Span text;
    private int at;

    /// <summary>The first token of the current declaration.</summary>
    private int start;

    /// <summary>How many brackets were open when the C# started.</summary>
    private int codeDepth;

    /// <summary>What the right-hand side must be, and what is expected outside all brackets now.</summary>
    private Slot? result;
    private Slot? outermost;

    public Surroundings(Specification spec, Selector? selector, Span text)
    {
        (this.spec, this.selector, this.text) = (spec, selector, text);
        tokens =
        [
            .. new CodeLexer(text.Source, 0, text.Source.Text.Length)
                .Tokens()
                .TakeWhile(token => token.Span.Start < text.End),
        ];
        for (StartDeclaration(0); at < tokens.Count; at++)
        {
            if (Region == Region.Code)
            {
                FollowCode();
            }
            else
            {
                Follow();
            }
        }

        Region = IsInCommentOrString() ? Region.Nothing : Region;
    }

    public Region Region { get; private set; }

    public Stack<Bracket> Open { get; } = [];

    public OrderedDictionary<string, Local> Locals { get; } = [];

    /// <summary>The operator of the rule's pattern.</summary>
    public Operator? Root { get; private set; }

    public int CodeStart { get; private set; }

    /// <summary>Whether the C# is statements or members, rather than one expression.</summary>
    public bool IsStatements { get; private set; }

    /// <summary>In a selector: whether the C# is an action, which sees results where a guard sees nodes.</summary>
    public bool IsAction { get; private set; }

    /// <summary>Whether the C# is the block of a <c>Prologue</c>, after which its rule goes on.</summary>
    public bool IsPrologue { get; private set; }

    /// <summary>The directive of the current declaration, if it is one.</summary>
    public string? Directive =>
        Word(start) is "%" ? Word(start + 1)
        : Word(start) is ['@', _, ..] word ? word[1..]
        : null;

    /// <summary>Where the current declaration starts.</summary>
    public int Start => start < tokens.Count ? tokens[start].Span.Start : text.End;

    /// <summary>The phylum or operator whose attribute is being declared.</summary>
    public string? Owner =>
        Directive is "attr" or "member"
            ? Word(tokens.FindIndex(start, token => text.Source.Text.AsSpan(token.Span.Start).StartsWith("::")) - 1)
            : isPhylum ? Word(start) : null;

    /// <summary>Whether the last token is a colon after an item, rather than after the views of a clause.</summary>
    public bool IsAfterItem => Word(tokens.Count - 3) is not "[";

    /// <summary>The type that fits, where that is known.</summary>
    public Slot? Expected => ExpectedIn(Innermost);

    private Bracket? Innermost => Open.TryPeek(out Bracket? top) && top.Block is null ? top : null;

    private string? Block => Open.FirstOrDefault(each => each.Block is not (null or "for" or "For"))?.Block;

    private string? Word(int index) => index >= 0 && index < tokens.Count ? tokens[index].Text : null;

    private bool Sees(string symbol) =>
        text.Source.Text.AsSpan(tokens[at].Span.Start).StartsWith(symbol, StringComparison.Ordinal);

    /// <summary>Passes over a symbol of several tokens.</summary>
    private bool Take(string symbol)
    {
        int end = tokens[at].Span.Start + symbol.Length;
        if (!Sees(symbol))
        {
            return false;
        }

        for (; at + 1 < tokens.Count && tokens[at + 1].Span.Start < end; at++) { }

        return true;
    }

    private Slot? ExpectedIn(Bracket? bracket)
    {
        if (bracket?.Signature is not { Fields: [_, ..] fields })
        {
            return bracket is null ? outermost : bracket.Opener == '[' ? bracket.Whole?.Element : bracket.Whole;
        }

        // In a selector, an array or a list takes all the items that are left.
        return selector is null ? fields.ElementAtOrDefault(bracket.Index)?.Slot
            : fields[Math.Min(bracket.Index, fields.Count - 1)].Slot is { IsArray: true } many ? many.Single
            : fields.ElementAtOrDefault(bracket.Index)?.Slot;
    }

    private void StartDeclaration(int first)
    {
        while (Innermost is not null)
        {
            Open.Pop();
        }

        (start, result, outermost, Root, isPhylum) = (first, null, null, null, false);
        Region = selector is null ? Region.Pattern : Region.Nonterminal;
        Locals.Clear();
    }

    private void StartCode(char opener, bool isStatements = false, bool isAction = false)
    {
        Open.Push(new Bracket(opener, Region));
        (Region, codeDepth, CodeStart) = (Region.Code, Open.Count, tokens[at].Span.End);
        (IsStatements, IsAction, IsPrologue) = (isStatements, isAction, Word(at - 1) == "Prologue");
    }

    private void FollowCode()
    {
        char opener = Open.Peek().Opener;
        bool isOutermost = Open.Count == codeDepth;
        if (Take("%}") || (isOutermost && opener is ';' or '(' && tokens[at].Is(";")))
        {
            StartDeclaration(at + 1);
        }
        else if (tokens[at].Nesting > 0)
        {
            Open.Push(new Bracket(tokens[at].Text[0], Region.Code));
        }
        else if (tokens[at].Nesting < 0 && !(isOutermost && opener == '%'))
        {
            Region = Open.Pop().Outer;
            if (isOutermost && selector is not null && opener == '{' && !IsPrologue)
            {
                StartDeclaration(at + 1);
            }
        }
    }

    private bool IsInCommentOrString()
    {
        int end = tokens is [.., var last] ? last.Span.End : 0;
        if (end > text.End)
        {
            return !tokens[^1].Text.EndsWith('{');
        }

        ReadOnlySpan<char> gap = text.Source.Text.AsSpan(end..text.End);
        return gap[(gap.LastIndexOf('\n') + 1)..].Contains("//", StringComparison.Ordinal)
            || gap.LastIndexOf("/*") > gap.LastIndexOf("*/");
    }
}
