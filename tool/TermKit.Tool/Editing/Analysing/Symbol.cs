using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Tool.Editing.Analysing;

internal enum SymbolKind
{
    Phylum,
    Type,
    Operator,
    Function,
    Pattern,
    View,
    Nonterminal,
    Variable,
    Field,
    Attribute,
}

/// <summary>Something with a name, told apart in a way that holds across analyses and projects.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Scope">Its namespace; the file of a selector's name; or the place of a variable's rule or loop.</param>
/// <param name="Name">Its name in the spec.</param>
/// <param name="Owner">
/// The operator of a field. Attributes of one name are one symbol, since <c>%keep</c> and hiding go by the name.
/// </param>
internal sealed record Symbol(SymbolKind Kind, string Scope, string Name, string Owner = "")
{
    /// <summary>Whether the generated C# has a name that is made from it.</summary>
    public bool IsInCSharp => Kind is not (SymbolKind.Variable or SymbolKind.Pattern or SymbolKind.Type);

    /// <summary>The symbol of a declaration of the specification, or of one of its imports.</summary>
    public static Symbol? Of(object meaning, Specification spec) =>
        meaning switch
        {
            TermType { Home: { } home } type => new(
                type is Phylum ? SymbolKind.Phylum : SymbolKind.Type,
                home.Namespace,
                type.Name
            ),
            Operator { Phylum.Home: { } home } op => new(SymbolKind.Operator, home.Namespace, op.Name),
            Function function => new(SymbolKind.Function, function.Home.Namespace, function.Name),
            View view => new(SymbolKind.View, view.Home.Namespace, view.Name),
            NamedPatternSyntax pattern => new(
                SymbolKind.Pattern,
                spec.HomeOf(pattern.Name.Span).Namespace,
                pattern.Name.Text
            ),
            Nonterminal goal when spec.Selectors.Find(each => each.Nonterminals.Contains(goal)) is { } selector => new(
                SymbolKind.Nonterminal,
                selector.File.Source.FullPath,
                goal.Name
            ),
            SelectorPattern pattern => new(SymbolKind.Pattern, pattern.File.Source.FullPath, pattern.Name),
            OperatorField({ Phylum.Home: { } home } op, { Name: { } name }) => new(
                SymbolKind.Field,
                home.Namespace,
                name,
                op.Name
            ),
            TermAttribute { Syntax: var attribute } => new(
                SymbolKind.Attribute,
                spec.HomeOf(attribute.Name.Span).Namespace,
                attribute.Name.Text
            ),
            _ => null,
        };
}

/// <summary>A name in a spec, without any qualifier, and the part of the model that it stands for.</summary>
internal sealed record Mention(Span Span, Symbol Symbol, object Meaning, bool IsDeclaration = false);

/// <summary>A name that <c>%for</c> or <c>@For</c> binds to one column of its rows.</summary>
internal sealed record LoopVariable(Loop Loop, int Column);
