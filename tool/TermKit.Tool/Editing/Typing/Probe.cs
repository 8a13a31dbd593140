using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;
using TermKit.Tool.Editing.Analysing;
using TermKit.Tool.Editing.Projects;

namespace TermKit.Tool.Editing.Typing;

/// <summary>
/// The C# at the cursor, bound by Roslyn as if it stood in the class that it is compiled into, after locals for the
/// rule's variables. That needs no new compilation, and works while the rule is half written.
/// </summary>
internal sealed partial record Probe(HostCode Code, SemanticModel Model, SyntaxToken Token)
{
    public ISymbol? Symbol =>
        Token.Parent is SimpleNameSyntax name && Model.GetSymbolInfo(name) is var info
            ? info.Symbol ?? info.CandidateSymbols.FirstOrDefault()
            : Model.GetDeclaredSymbol(Token.Parent!);

    public static Probe? Of(HostCode code, Cursor cursor, Unfinished around)
    {
        if (code.Analysis.PlanOf(cursor.Path) is not { } plan || Anchor(code, plan, cursor, around) is not { } anchor)
        {
            return null;
        }

        Span word = cursor.Word;
        var written = new Code(word with { Start = around.Hole.Start, End = word.Start });
        string lead = around.Hole.Region == Region.Statements ? "" : "_ = ";
        string head = $"{{ {LocalsOf(cursor.Plan!, around)}\n{lead}{AsCSharp(written.Span.Text, plan)}";
        string call = cursor.Source.Text.AsSpan(word.End).StartsWith("(") ? "()" : "";
        StatementSyntax statement = SyntaxFactory.ParseStatement(
            $"{head}{(word.Text is "" ? Hole.Word : word.Text)}{call}{ClosersOf(written)}; }}",
            options: anchor.SyntaxTree.Options
        );
        return code
            .Compilation.GetSemanticModel(anchor.SyntaxTree)
            .TryGetSpeculativeSemanticModel(anchor.SpanStart, statement, out SemanticModel? model)
            ? new Probe(code, model, statement.FindToken(head.Length))
            : null;
    }

    /// <summary>
    /// The members after a dot, or else all that is in scope; without those that are for generated code.
    /// </summary>
    public IEnumerable<ISymbol> Candidates()
    {
        ExpressionSyntax? target = Token.Parent?.Parent switch
        {
            MemberAccessExpressionSyntax access when access.Name == Token.Parent => access.Expression,
            QualifiedNameSyntax qualified when qualified.Right == Token.Parent => qualified.Left,
            MemberBindingExpressionSyntax binding => binding
                .FirstAncestorOrSelf<ConditionalAccessExpressionSyntax>()
                ?.Expression,
            _ => null,
        };
        return (target is null ? Model.LookupSymbols(Token.SpanStart) : MembersOf(target)).Where(IsForUsers);
    }

    /// <summary>The overloads of the innermost call around the cursor, and the position of the argument.</summary>
    public (IEnumerable<IMethodSymbol> Methods, int Argument)? Call() =>
        Token.Parent?.FirstAncestorOrSelf<ArgumentListSyntax>() is { Parent: InvocationExpressionSyntax call } arguments
            ? (Model.GetMemberGroup(call.Expression).OfType<IMethodSymbol>(), arguments.Arguments.SeparatorCount)
            : null;

    private static string ClosersOf(Code code)
    {
        var open = new Stack<char>();
        foreach (CodeToken token in code.Tokens.Where(each => each.Nesting != 0))
        {
            if (token.Nesting > 0)
            {
                open.Push(token.Text[^1] switch { '(' => ')', '[' => ']', _ => '}' });
            }
            else
            {
                open.TryPop(out _);
            }
        }

        return string.Concat(open);
    }

    /// <summary>Enough of what <see cref="CodeTranslator"/> does for Roslyn to see the types.</summary>
    private static string AsCSharp(string code, Plan plan) =>
        Borrowed()
            .Replace(code, found =>
                found.Value is ['-', '>', .. var member]
                    ? $".{plan.Names.MemberSpelt(member) ?? member}"
                    : CodeTranslator.MatchedNode
            );

    [GeneratedRegex(@"->\w*|\$0|#\w+|\bgetNode\(\)")]
    private static partial Regex Borrowed();

    private IEnumerable<ISymbol> MembersOf(ExpressionSyntax target) =>
        Model.GetSymbolInfo(target).Symbol is INamespaceOrTypeSymbol container
            ? Model
                .LookupSymbols(Token.SpanStart, container)
                .Where(member => member.IsStatic || member is INamespaceOrTypeSymbol)
        : Model.GetTypeInfo(target).Type is { } type
            ? Model
                .LookupSymbols(Token.SpanStart, type, includeReducedExtensionMethods: true)
                .Where(member => member is { IsStatic: false } and not ITypeSymbol)
        : [];

    private bool IsForUsers(ISymbol symbol) =>
        symbol.CanBeReferencedByName
        && (symbol.Name is CodeTranslator.MatchedNode || !symbol.Name.StartsWith('_'))
        && (symbol.Locations.Any(place => place.SourceTree == Token.SyntaxTree) || !IsPlumbing(symbol));

    private static bool IsPlumbing(ISymbol symbol) =>
        symbol is ILocalSymbol or IParameterSymbol
        || (
            symbol
                is IMethodSymbol
            {
                DeclaredAccessibility: not Accessibility.Public,
                Locations: [{ IsInSource: true } only]
            }
            && HostCode.Written(only) is null
        )
        || symbol.GetAttributes().Any(each =>
            each.AttributeClass?.Name == "EditorBrowsableAttribute" && each.ConstructorArguments is [{ Value: 1 }]
        );

    /// <summary>Some statement in a generated method of the class that the C# belongs to.</summary>
    private static SyntaxNode? Anchor(HostCode code, Plan plan, Cursor cursor, Unfinished around)
    {
        object? owner = code.Analysis.SelectorOf(cursor.Path)
            ?? (
                around.Owner is { Text: var name }
                    ? plan.Spec.Types.GetValueOrDefault(name) as Phylum
                        ?? (object?)plan.Spec.Operators.GetValueOrDefault(name)
                    : null
            );
        INamedTypeSymbol? type = code.Compilation.Assembly.GetTypeByMetadataName(
            $"{plan.Spec.Namespace}.{(owner is null ? Names.Factories : plan.Names.Of(owner).TrimStart('@'))}"
        );
        return type?.DeclaringSyntaxReferences.Where(part => code.Generated.Contains(part.SyntaxTree))
            .SelectMany(part => part.GetSyntax().ChildNodes().OfType<MethodDeclarationSyntax>())
            .Where(method => owner is null || !method.Modifiers.Any(SyntaxKind.StaticKeyword))
            .Select(method =>
                (SyntaxNode?)method.Body?.Statements.FirstOrDefault() ?? method.ExpressionBody?.Expression
            )
            .FirstOrDefault(node => node is not null);
    }

    private static string LocalsOf(Plan plan, Unfinished around)
    {
        IEnumerable<Variable> locals = around.IsPrologue ? [] : around.Variables;
        if (around.Root is { } root)
        {
            var node = new Variable(CodeTranslator.MatchedNode, new Slot(root.Phylum), root);
            locals = around.IsPrologue ? [node, node with { Name = "p" }] : locals.Append(node);
        }

        return (around.IsPrinting ? "global::System.IO.TextWriter kc_printer = default; " : "")
            + string.Concat(locals.Select(each => $"{TypeOf(each)} @{each.Name} = default; "));

        string TypeOf(Variable local) =>
            local is { Goal: { } goal, Slot.Element: { } each } && !goal.Phyla.Contains(local.Slot.Phylum!)
                ? $"global::System.Collections.Generic.List<{TypeOf(local with { Slot = each })}>"
            : around.IsAction && local.Goal?.ReturnType is { } reduced ? reduced.Text
            : local.Operator is { Phylum.Home: { } home } op ? $"global::{home.Namespace}.{plan.Names.Of(op)}"
            : NameOf(local.Goal?.Phyla.ToList() is [var only] ? new Slot(only) : local.Slot);

        string NameOf(Slot slot) =>
            slot.IsArray ? $"global::TermKit.TermArray<{NameOf(slot.Single)}>"
            : slot.Type is Phylum { Home: { } space } phylum ? $"global::{space.Namespace}.{plan.Names.Of(phylum)}"
            : slot.Atom?.Definition is { } definition ? definition.Text
            : slot.Atom?.Runtime?.NewArray(0).GetType().GetElementType() is { } type ? $"global::{type}"
            : "dynamic";
    }
}
