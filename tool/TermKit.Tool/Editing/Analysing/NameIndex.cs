using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Tool.Editing.Analysing;

/// <summary>Where each name stands in a project's specs, from what the checker has resolved.</summary>
internal sealed class NameIndex
{
    private readonly Dictionary<(string Path, int Start), Mention> mentions = [];
    private readonly ILookup<string, Mention> byFile;
    private readonly List<Span> allScopes = [];

    public NameIndex(List<Plan> plans, List<(Name Name, object Meaning)> resolved)
    {
        ILookup<SourceText, (Name Name, object Meaning)> bySource = resolved.ToLookup(each =>
            each.Name.Span.Written.Source
        );
        foreach (Specification spec in plans.Select(plan => plan.Spec))
        {
            List<Span> scopes = [.. ScopesOf(spec).Distinct()];
            allScopes.AddRange(scopes);
            IEnumerable<SourceText> sources = spec
                .Syntax.TermFiles.Select(file => file.Source)
                .Concat(spec.Selectors.Select(each => each.File.Source))
                .Union(scopes.Select(scope => scope.Source));
            List<(Name Name, object Meaning)> own = [.. sources.SelectMany(source => bySource[source])];
            own.ForEach(each => Add(each.Name.Span, each.Meaning, spec));
            AddDeclarations(spec);
            AddVariables(scopes, own.FindAll(each => each.Meaning is Variable or Tree));
            AddUnchecked(spec);
        }

        byFile = mentions.Values.OrderBy(each => each.Span.Start).ToLookup(each => each.Span.Source.FullPath);
    }

    public IEnumerable<Mention> All => mentions.Values;

    public IEnumerable<Mention> In(string path) => byFile[path];

    public Mention? At(string path, int offset) =>
        byFile[path].LastOrDefault(each => each.Span.Start <= offset && offset <= each.Span.End);

    /// <summary>The free names in a variable's rule, and those that the loops of its file bind.</summary>
    public IEnumerable<string> WordsAround(Symbol variable) =>
        from scope in allScopes
        where $"{scope}" == variable.Scope
        let rule = new Code(scope)
        from word in rule.Tokens.Where((_, i) => rule.IsFreeName(i)).Concat(LoopNamesIn(scope with { Start = 0 }))
        select word.Text;

    /// <summary>A selector's rule from its goal to the end of its action.</summary>
    public static Span ExtentOf(SelectorRuleSyntax rule) =>
        rule.Head.Written with
        {
            End = rule.Code.Select(code => code.Span.Written.End).Append(rule.Head.Written.End).Max(),
        };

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

    private static List<CodeToken> TokensOf(Span span) =>
        [.. new CodeLexer(span.Source, span.Start, span.End).Tokens()];

    private void Add(Span place, object meaning, Specification spec, bool isDeclaration = false)
    {
        Span written = place.Written;
        if (
            Symbol.Of(meaning, spec) is { } symbol
            && $".{written.Text}".EndsWith($".{symbol.Name}", StringComparison.Ordinal)
        )
        {
            Put(new Mention(written with { Start = written.End - symbol.Name.Length }, symbol, meaning, isDeclaration));
        }
    }

    private void Put(Mention mention) => mentions[(mention.Span.Source.FullPath, mention.Span.Start)] = mention;

    private Mention? Find(Span span) => mentions.GetValueOrDefault((span.Source.FullPath, span.Start));

    private void AddDeclarations(Specification spec)
    {
        foreach (TermFile file in spec.Syntax.TermFiles)
        {
            foreach (Name name in file.Phyla.Select(each => each.Name).Concat(file.Types.Select(each => each.Name)))
            {
                Declare(name.Span, spec.Types.GetValueOrDefault(name.Text));
            }

            file.Views.ForEach(view => Declare(view.Name.Span, spec.Views.Find(each => each.Name == view.Name.Text)));
            file.Patterns.ForEach(pattern => Declare(pattern.Name.Span, pattern));
        }

        spec.Operators.Values.ToList().ForEach(op => Declare(op.Span, op));
        spec.Functions.Values.ToList().ForEach(function => Declare(function.Signature.Span, function));
        spec.Views.ForEach(view => Declare(view.Span, view));
        foreach (Selector selector in spec.Selectors)
        {
            selector.File.Rules.ForEach(rule =>
                Declare(rule.Goal.Span, selector.Nonterminals.Find(goal => goal.Name == rule.Goal.Text))
            );
        }

        void Declare(Span span, object? meaning) => Add(span, meaning ?? "", spec, isDeclaration: true);
    }

    /// <summary>
    /// The checker names where variables are bound. Each other free word like that in the rule is a use.
    /// </summary>
    private void AddVariables(List<Span> scopes, List<(Name Name, object Meaning)> bound)
    {
        var bindings = new Dictionary<(string, int), object>();
        foreach ((Name name, object meaning) in bound.Where(each => each.Name.Span.Written.Text == $"{each.Name}"))
        {
            bindings.TryAdd((name.Span.Written.Source.FullPath, name.Span.Written.Start), meaning);
        }

        foreach (Span scope in scopes)
        {
            var rule = new Code(scope);
            var variables = new Dictionary<string, Mention>();
            foreach (CodeToken token in rule.Tokens)
            {
                if (bindings.GetValueOrDefault((scope.Source.FullPath, token.Span.Start)) is { } meaning)
                {
                    var symbol = new Symbol(SymbolKind.Variable, $"{scope}", token.Text);
                    variables.TryAdd(token.Text, new Mention(token.Span, symbol, meaning, IsDeclaration: true));
                }
            }

            // The source of a chain rule is its own variable.
            if (
                rule.Tokens is [_, _, var source, ..]
                && Find(source.Span) is { Meaning: Nonterminal } goal
                && !(
                    rule.Tokens.Count > 3
                    && rule.Tokens[3].Kind == CodeTokenKind.Name
                    && rule.Tokens[3].Text is not ("provided" or "Prologue")
                )
            )
            {
                variables.TryAdd(source.Text, goal);
            }

            foreach ((int i, CodeToken token) in rule.Tokens.Index())
            {
                if (variables.TryGetValue(token.Text, out Mention? first) && IsUse(rule, i))
                {
                    Put(
                        first with
                        {
                            Span = token.Span,
                            IsDeclaration = first.IsDeclaration && token.Span == first.Span,
                        }
                    );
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

        // Only where a rule's right-hand side starts does a name stand free after an arrow.
        bool isResult =
            at > 0
            && tokens[at - 1].Is("->")
            && (tokens[at - 1].Span.End < tokens[at].Span.Start || tokens.Take(at - 1).All(token => !token.Is("->")));
        return (rule.IsFreeName(at) || isResult)
            && !isLabel
            && !after.StartsWith("(")
            && Find(tokens[at].Span)?.Meaning is not (View or Nonterminal or TermType);
    }

    /// <summary>A named pattern that no rule uses is never checked, and yet has operators in it.</summary>
    private void AddUnchecked(Specification spec)
    {
        foreach (NamedPatternSyntax pattern in spec.Patterns.Values)
        {
            List<CodeToken> tokens = TokensOf(pattern.Body.Span);
            foreach (
                (CodeToken word, _) in tokens
                    .Zip(tokens.Skip(1))
                    .Where(pair => pair.Second.Is("(") && Find(pair.First.Span) is null)
            )
            {
                Add(word.Span, spec.HeadNamed(new Name(word.Text, word.Span)) ?? "", spec);
            }
        }
    }
}
