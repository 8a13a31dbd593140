using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Syntax;
using TermKit.Tool.Editing.Protocol;

namespace TermKit.Tool.Editing.Analysing;

/// <summary>
/// A use, in C#, of a name that is generated from a spec's: <c>VisitAdd</c> has the form <c>Visit{0}</c>.
/// </summary>
internal sealed record HostUse(string Path, TextRange Range, string Form = "{0}", bool IsParameter = false)
{
    /// <summary>What stands here when the spec has this name.</summary>
    public string Spell(string name) =>
        IsParameter
            ? Identifiers.Escape(Identifiers.Camel(Identifiers.Pascal(name)))
            : Form.Replace("{0}", Identifiers.Pascal(name), StringComparison.Ordinal);
}

/// <summary>How a name of a spec is written in C#, and the last name of what has it as a member.</summary>
internal sealed record HostName(string Word, string Container, bool IsParameter, bool IsStatic);

/// <summary>Ties the generated types and members to the declarations that they come from.</summary>
internal sealed class HostNames
{
    private readonly HostCode code;

    /// <summary>By the full name in C#.</summary>
    private readonly Dictionary<string, (Symbol Symbol, object Meaning, string Form)> sources = [];

    private readonly HashSet<string> parameters = [];

    public HostNames(HostCode code)
    {
        this.code = code;
        foreach (Plan plan in code.Analysis.WithUpstream.SelectMany(each => each.Plans))
        {
            plan.Spec.Reached.Prepend(plan.Spec).ToList().ForEach(home => AddTerms(plan, home));
            plan.Spec.Selectors.ForEach(selector => AddGoals(plan, selector));
        }
    }

    public (Symbol Symbol, object Meaning)? SourceOf(ISymbol member) =>
        sources.TryGetValue(FullNameOf(member), out var source) ? (source.Symbol, source.Meaning) : null;

    /// <summary>The uses in the project's own files, and in the C# of its specs.</summary>
    public IEnumerable<HostUse> UsesOf(Symbol symbol) => BoundUsesOf(symbol).Union(DirectCallsOf(symbol));

    /// <summary>The names that are generated from a symbol.</summary>
    public IEnumerable<HostName> NamesOf(Symbol symbol) =>
        from source in sources
        where source.Value.Symbol == symbol
        let parts = source.Key.Split('.')
        let isOfInstance = symbol.Kind is SymbolKind.Field or SymbolKind.Attribute || source.Value.Form[0] != '{'
        select new HostName(parts[^1], parts[^2], parameters.Contains(source.Key), !isOfInstance);

    /// <summary>What a word may stand for; nothing if Roslyn cannot tell. An override counts as its base.</summary>
    public static IEnumerable<ISymbol> Meanings(SemanticModel model, SyntaxToken token)
    {
        IEnumerable<ISymbol?> found = token.Parent switch
        {
            SimpleNameSyntax { Parent: NameEqualsSyntax { Parent: UsingDirectiveSyntax alias } } =>
            [
                model.GetDeclaredSymbol(alias),
            ],
            IdentifierNameSyntax name when model.GetAliasInfo(name) is { } alias => [alias],
            SimpleNameSyntax name when model.GetSymbolInfo(name) is var info => [info.Symbol, .. info.CandidateSymbols],
            _ => [model.GetDeclaredSymbol(token.Parent!)],
        };
        return found.Select(BaseOf).OfType<ISymbol>().Where(each => each is not IErrorTypeSymbol);

        static ISymbol? BaseOf(ISymbol? member) =>
            member is IMethodSymbol { IsOverride: true } method ? BaseOf(method.OverriddenMethod) : member;
    }

    /// <summary>In a function's own C#, a call of a function is generated under another name.</summary>
    private IEnumerable<HostUse> DirectCallsOf(Symbol symbol) =>
        from plan in code.Analysis.Plans
        where symbol.Kind == SymbolKind.Function && plan.Spec.Namespace == symbol.Scope
        let name = plan.Names.Of(plan.Spec.Functions[symbol.Name])
        from rule in plan
            .Spec.Functions.Values.SelectMany(each => each.Cases, (_, each) => each.Rule.Span.Written)
            .Distinct()
        let text = new Code(rule)
        from token in text.Tokens.SkipLast(1).Index()
        where token.Item.Is(name) && text.IsFreeName(token.Index) && text.Tokens[token.Index + 1].Is("(")
        select new HostUse(rule.Source.FullPath, token.Item.Span.ToRange());

    private IEnumerable<HostUse> BoundUsesOf(Symbol symbol)
    {
        HashSet<string> names = [.. NamesOf(symbol).Select(each => each.Word)];
        foreach (SyntaxTree tree in code.Compilation.SyntaxTrees)
        {
            SemanticModel model = code.Compilation.GetSemanticModel(tree);
            foreach (
                SyntaxToken token in code.PartsOf(tree)
                    .SelectMany(part => part.DescendantTokens(descendIntoTrivia: true))
                    .Where(token => names.Contains(token.ValueText))
            )
            {
                if (
                    HostCode.Written(token.GetLocation()) is var (path, range)
                    && IsWrittenAt(token.Text, path, range)
                    && Meanings(model, token).FirstOrDefault(each => SourceOf(each)?.Symbol == symbol) is { } member
                )
                {
                    yield return new HostUse(path, range, sources[FullNameOf(member)].Form, member is IParameterSymbol);
                }
            }
        }
    }

    private static string FullNameOf(ISymbol member) =>
        member is IMethodSymbol { MethodKind: MethodKind.Constructor } ? FullNameOf(member.ContainingType)
        : member.ContainingSymbol is null or INamespaceSymbol { IsGlobalNamespace: true } ? member.Name
        : $"{FullNameOf(member.ContainingSymbol)}.{member.Name}";

    /// <summary>Generated code may follow a spec's on its line, and so seem to be in the spec.</summary>
    public bool IsWrittenAt(string word, string path, TextRange range) =>
        code.Analysis.SourceOf(path) is not { } source
        || source.Text[source.OffsetOf(range.Start)..source.OffsetOf(range.End)] == word;

    private void Add(Plan plan, object meaning, string container, string form = "{0}") =>
        Put(
            plan,
            meaning,
            $"{container}.{form.Replace("{0}", plan.Names.Of(meaning), StringComparison.Ordinal)}",
            form
        );

    private void Put(Plan plan, object meaning, string fullName, string form = "{0}") =>
        sources.TryAdd(
            fullName.Replace("@", "", StringComparison.Ordinal),
            (Symbol.Of(meaning, plan.Spec)!, meaning, form)
        );

    private void PutParameter(Plan plan, object meaning, string fullName)
    {
        Put(plan, meaning, fullName);
        parameters.Add(fullName.Replace("@", "", StringComparison.Ordinal));
    }

    private void AddTerms(Plan plan, Specification home)
    {
        (string space, Names names) = (home.Namespace, plan.Names);
        foreach (Phylum phylum in home.Phyla)
        {
            Add(plan, phylum, space);
            Add(plan, phylum, space, "{0}Tag");
            Add(plan, phylum, space, "{0}Visitor");
            foreach (Operator op in phylum.Operators)
            {
                Add(plan, op, space);
                Add(plan, op, $"{space}.{Names.Factories}");
                Add(plan, op, $"{space}.{names.TagOf(phylum)}");
                Add(plan, op, $"{space}.{names.VisitorOf(phylum)}", "Visit{0}");
                PutParameter(plan, op, $"{space}.{names.Of(phylum)}.Match.{names.ParameterOf(op)}");
                AddMembers(plan, op, space);
            }

            phylum.Attributes.ForEach(each => Put(plan, each, $"{space}.{names.Of(phylum)}.{names.Of(phylum, each)}"));
        }

        home.Functions.Values.ToList().ForEach(function => Add(plan, function, $"{space}.{Names.Factories}"));
        home.Views.ForEach(view => Add(plan, view, $"{space}.{Names.Views}"));

        // A view with state is a class.
        home.Views.ForEach(view => Add(plan, view, space));
    }

    private void AddMembers(Plan plan, Operator op, string space)
    {
        (Names names, string type) = (plan.Names, $"{space}.{plan.Names.Of(op)}");
        op.Attributes.ForEach(each => Put(plan, each, $"{type}.{names.Of(op.Phylum, each)}"));
        string[] methods = [$"{space}.{Names.Factories}.{names.Of(op)}", $"{type}.With", $"{type}.Deconstruct"];
        foreach (OperatorField named in OperatorField.NamedIn(op))
        {
            Put(plan, named, $"{type}.{names.Of(named.Field)}");
            foreach (string method in methods)
            {
                PutParameter(plan, named, $"{method}.{names.ParameterOf(named.Field)}");
            }
        }
    }

    private void AddGoals(Plan plan, Selector selector)
    {
        string type = $"{plan.Spec.Namespace}.{plan.Names.Of(selector)}";
        foreach (Nonterminal goal in selector.Nonterminals)
        {
            Add(plan, goal, $"{type}.Goal");
            Add(plan, goal, type, "Reduce{0}");
        }
    }
}
