using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Tool.Editing.Analysing;

// The checker says where a variable is bound. Each other free word like it in the rule is a use.
internal sealed partial class NameIndex
{
    private readonly List<Span> allScopes = [];

    /// <summary>The free names in a variable's rule, and those that the loops of its file bind.</summary>
    public IEnumerable<string> WordsAround(Symbol variable) =>
        from scope in allScopes
        where $"{scope}" == variable.Scope
        let rule = new Code(scope)
        from word in rule.Tokens.Where((_, i) => IsFree(rule, i)).Concat(LoopNamesIn(scope with { Start = 0 }))
        select word.Text;

    private static IEnumerable<Span> ScopesOf(Specification spec) =>
        spec.Syntax.TermFiles.SelectMany(file =>
                file.Rules.Select(rule => rule.Span.Written)
                    .Concat(file.Patterns.Select(pattern => pattern.Span))
                    .Concat(
                        file.Precedences.SelectMany(table => table.Levels)
                            .SelectMany(level => level.Entries, (_, entry) => entry.Span.Written)
                    )
            )
            .Concat(spec.Selectors.SelectMany(each => each.File.Rules, (_, rule) => ExtentOf(rule)));

    private static IEnumerable<CodeToken> LoopNamesIn(Span text)
    {
        List<CodeToken> tokens = TokensOf(text);
        return tokens.SelectMany(
            (token, i) =>
                token.Text is "for" or "@For"
                    ? tokens.Skip(i + 1).TakeWhile(next => next.Text is not ("in" or ";"))
                    : []
        );
    }

    /// <summary>A loop from its heading to the brace that ends its rules.</summary>
    private static Span ExtentOf(Loop loop)
    {
        Span rest = loop.Span.Written with { End = loop.Span.Written.Source.Text.Length };
        (int depth, bool isInBody) = (0, false);
        foreach (CodeToken token in new CodeLexer(rest.Source, rest.Start, rest.End).Tokens())
        {
            depth += token.Nesting;
            isInBody |= token.Is("{") && token.Span.Start >= loop.Rows[^1][^1].Span.Written.End;
            if (isInBody && depth == 0)
            {
                return rest with { End = token.Span.End };
            }
        }

        return rest;
    }

    private static IEnumerable<CodeToken> WordsInRows(Loop loop) =>
        from item in loop.Rows.SelectMany(row => row)
        let code = new Code(item.Span.Written)
        from word in code.Tokens.Where((_, i) => code.IsFreeName(i))
        select word;

    private void AddVariables(List<Span> scopes, List<(Name Name, object Meaning)> resolved)
    {
        var bindings = new Dictionary<(string, int), object>();
        foreach ((Name name, object meaning) in resolved)
        {
            if (meaning is Variable && Find(name.Span.Written) is null && name.Span.Written.Text == $"{name}")
            {
                bindings.TryAdd((name.Span.Written.Source.FullPath, name.Span.Written.Start), meaning);
            }
        }

        // Outer loops come before inner ones, whose names hide theirs.
        List<(Loop Loop, Span Extent)> loops =
        [
            .. resolved.Select(each => each.Meaning).OfType<Loop>().Distinct().Select(loop => (loop, ExtentOf(loop))),
        ];
        allScopes.AddRange([.. scopes, .. loops.Select(each => each.Extent)]);
        foreach (Span scope in scopes)
        {
            var rule = new Code(scope);
            AddUses(rule, VariablesOf(rule, bindings, loops.FindAll(each => each.Extent.Contains(scope))));
        }

        loops.ForEach(each => AddLoop(each.Loop, each.Extent));
    }

    private Dictionary<string, Mention> VariablesOf(
        Code rule,
        Dictionary<(string, int), object> bindings,
        List<(Loop Loop, Span Extent)> around
    )
    {
        var variables = new Dictionary<string, Mention>();
        List<CodeToken> rowWords = [.. around.SelectMany(each => WordsInRows(each.Loop))];
        foreach (CodeToken token in rule.Tokens)
        {
            if (bindings.GetValueOrDefault((rule.Span.Source.FullPath, token.Span.Start)) is { } meaning)
            {
                // A row that uses a variable ties together its namesakes in all the rules of the loop.
                List<CodeToken> inRows = rowWords.FindAll(word => word.Is(token.Text));
                Span scope = inRows is [] ? rule.Span : around[0].Extent;
                var symbol = new Symbol(SymbolKind.Variable, $"{scope}", token.Text);
                variables.TryAdd(token.Text, new Mention(token.Span, symbol, meaning, IsDeclaration: true));
                inRows.ForEach(word => Put(new Mention(word.Span, symbol, meaning)));
            }
        }

        // The source of a chain rule is its own variable.
        if (
            rule.Tokens is [_, _, var source, ..]
            && Find(source.Span) is { Meaning: Nonterminal } goal
            && rule.Tokens is not [_, _, _, { Kind: CodeTokenKind.Name, Text: not ("provided" or "Prologue") }, ..]
        )
        {
            variables.TryAdd(source.Text, goal);
        }

        return variables;
    }

    private void AddUses(Code rule, Dictionary<string, Mention> variables)
    {
        // In a selector's C#, "#reg" is the node that is reduced to reg.
        Dictionary<string, Mention> goals = rule
            .Tokens.Select(token => Find(token.Span))
            .OfType<Mention>()
            .Where(each => each.Meaning is Nonterminal)
            .DistinctBy(each => each.Symbol.Name)
            .ToDictionary(each => each.Symbol.Name);
        foreach ((int i, CodeToken token) in rule.Tokens.Index())
        {
            if (i > 0 && rule.Tokens[i - 1].Is("#") && goals.GetValueOrDefault(token.Text) is { } goal)
            {
                Put(goal with { Span = token.Span, IsDeclaration = false });
            }
            else if (variables.TryGetValue(token.Text, out Mention? first) && IsUse(rule, i))
            {
                Put(first with { Span = token.Span, IsDeclaration = first.IsDeclaration && token.Span == first.Span });
            }
        }
    }

    private void AddLoop(Loop loop, Span extent)
    {
        var text = new Code(extent);
        int body = loop.Rows[^1][^1].Span.Written.End;
        foreach ((int column, Name name) in loop.Variables.Index())
        {
            var symbol = new Symbol(SymbolKind.Variable, $"{extent}", name.Text);
            var declaration = new Mention(
                name.Span.Written,
                symbol,
                new LoopVariable(loop, column),
                IsDeclaration: true
            );
            Put(declaration);
            foreach ((int i, CodeToken token) in text.Tokens.Index())
            {
                if (
                    token.Is(name.Text)
                    && token.Span.Start >= body
                    && IsFree(text, i)
                    && Find(token.Span)?.Meaning is not OperatorField
                )
                {
                    Put(declaration with { Span = token.Span, IsDeclaration = false });
                }
            }
        }
    }

    private bool IsBeforeView(IReadOnlyList<CodeToken> tokens, int at) =>
        at + 2 < tokens.Count && Find(tokens[at + 2].Span)?.Meaning is View;

    private bool IsUse(Code rule, int at)
    {
        IReadOnlyList<CodeToken> tokens = rule.Tokens;
        ReadOnlySpan<char> after = rule.Span.Source.Text.AsSpan(tokens[at].Span.End);
        bool isLabel =
            after.StartsWith(":") && at > 0 && tokens[at - 1].Text is "(" or "," && !IsBeforeView(tokens, at);
        return IsFree(rule, at)
            && !isLabel
            && !after.StartsWith("(")
            && Find(tokens[at].Span)?.Meaning is not (View or Nonterminal or TermType);
    }

    /// <summary>Only where a rule's right-hand side starts does a name stand free after an arrow.</summary>
    private static bool IsFree(Code text, int at) =>
        text.IsFreeName(at)
        || (
            at > 0
            && text.Tokens[at - 1] is { Text: "->" } arrow
            && (
                arrow.Span.End < text.Tokens[at].Span.Start
                || text.Tokens.Take(at - 1).Reverse().TakeWhile(token => !token.Is(";")).All(token => !token.Is("->"))
            )
        );
}
