using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Tool.Editing.Analysing;

/// <summary>Where each name stands in a project's specs, from what the checker has resolved.</summary>
internal sealed partial class NameIndex
{
    private readonly Dictionary<(string Path, int Start), Mention> mentions = [];
    private readonly ILookup<string, Mention> byFile;

    public NameIndex(List<Plan> plans, List<(Name Name, object Meaning)> resolved)
    {
        ILookup<SourceText, (Name Name, object Meaning)> bySource = resolved.ToLookup(each =>
            each.Name.Span.Written.Source
        );
        foreach (Specification spec in plans.Select(plan => plan.Spec))
        {
            List<Span> scopes = [.. ScopesOf(spec).Distinct()];
            IEnumerable<SourceText> sources = spec
                .Syntax.TermFiles.Select(file => file.Source)
                .Concat(spec.Selectors.Select(each => each.File.Source))
                .Union(scopes.Select(scope => scope.Source));
            List<(Name Name, object Meaning)> own = [.. sources.SelectMany(source => bySource[source])];
            own.ForEach(each => Add(each.Name.Span, each.Meaning, spec));
            AddDeclarations(spec);
            AddVariables(scopes, own);
            AddMembers(spec, scopes);
            AddUnchecked(spec);
        }

        byFile = mentions.Values.OrderBy(each => each.Span.Start).ToLookup(each => each.Span.Source.FullPath);
    }

    public IEnumerable<Mention> All => mentions.Values;

    public IEnumerable<Mention> In(string path) => byFile[path];

    public Mention? At(string path, int offset) =>
        byFile[path].LastOrDefault(each => each.Span.Start <= offset && offset <= each.Span.End);

    /// <summary>A selector's rule from its goal to the end of its action.</summary>
    public static Span ExtentOf(SelectorRuleSyntax rule) =>
        rule.Head.Written with
        {
            End = rule.Code.Select(code => code.Span.Written.End).Append(rule.Head.Written.End).Max(),
        };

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
            selector.File.Patterns.ForEach(each =>
                Declare(each.Name.Span, new SelectorPattern(selector.File, each.Name.Text))
            );
            selector.Nonterminals.ForEach(goal => Declare(goal.Span, goal));
            selector.File.Rules.ForEach(rule =>
                Declare(rule.Goal.Span, selector.Nonterminals.Find(goal => goal.Name == rule.Goal.Text))
            );
        }

        void Declare(Span span, object? meaning) => Add(span, meaning ?? "", spec, isDeclaration: true);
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
