using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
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
    private const string Placeholder = "__here";

    public ISymbol? Symbol =>
        Token.Parent is SimpleNameSyntax name && Model.GetSymbolInfo(name) is var info
            ? info.Symbol ?? info.CandidateSymbols.FirstOrDefault()
            : Model.GetDeclaredSymbol(Token.Parent!);

    public static Probe? Of(HostCode code, Cursor cursor, Surroundings around)
    {
        if (code.Analysis.PlanOf(cursor.Path) is not { } plan || Anchor(code, plan, cursor, around) is not { } anchor)
        {
            return null;
        }

        Span word = cursor.Word;
        string before = AsCSharp(cursor.Source.Text[Math.Min(around.CodeStart, word.Start)..word.Start], plan);
        string head = $"{{ {LocalsOf(cursor, around)}\n{(around.IsStatements ? "" : "_ = ")}{before}";
        string closers = string.Concat(
            around
                .Open.TakeWhile(each => each.Outer == Region.Code)
                .Select(each => ")]}"["([{".IndexOf(each.Opener, StringComparison.Ordinal)])
        );
        string call = cursor.Source.Text.AsSpan(word.End).StartsWith("(") ? "()" : "";
        StatementSyntax statement = SyntaxFactory.ParseStatement(
            $"{head}{(word.Text is "" ? Placeholder : word.Text)}{call}{closers}; }}",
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
    private static SyntaxNode? Anchor(HostCode code, Plan plan, Cursor cursor, Surroundings around)
    {
        object? owner = code.Analysis.SelectorOf(cursor.Path)
            ?? (
                around.Owner is { } name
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

    private static string LocalsOf(Cursor cursor, Surroundings around)
    {
        Plan plan = cursor.Plan!;
        var locals = new Dictionary<string, Local>(around.Locals);

        // The checker knows the types of more, as those that a "where" binds.
        int line = cursor.Source.PositionOf(around.Start).Line;
        foreach (
            Mention each in cursor
                .Analysis.Names.In(cursor.Path)
                .Where(each => each.Symbol.Scope.StartsWith($"{cursor.Path}({line},", StringComparison.Ordinal))
        )
        {
            if (each.Meaning is Variable known && locals.GetValueOrDefault(each.Symbol.Name)?.Slot is null)
            {
                locals[each.Symbol.Name] = new Local(known.Slot, known.Operator);
            }
        }

        if (around.Root is { } root)
        {
            locals[CodeTranslator.MatchedNode] = new Local(new Slot(root.Phylum), root);
        }

        if (around.IsPrologue && locals.TryGetValue(CodeTranslator.MatchedNode, out Local? node))
        {
            locals = new() { ["p"] = node, [CodeTranslator.MatchedNode] = node };
        }

        bool isPrinting = around.Open.Any(each => each.Outer == Region.Items);
        return (isPrinting ? "global::System.IO.TextWriter kc_printer = default; " : "")
            + string.Concat(locals.Select(each => $"{TypeOf(each.Value)} @{each.Key} = default; "));

        string TypeOf(Local local) =>
            local.IsMany ? $"global::System.Collections.Generic.List<{TypeOf(local with { IsMany = false })}>"
            : around.IsAction && local.Goal?.ReturnType is { } reduced ? reduced.Text
            : local.Operator is { Phylum.Home: { } home } op ? $"global::{home.Namespace}.{plan.Names.Of(op)}"
            : local.Slot is not { } slot ? "dynamic"
            : slot.IsArray ? $"global::TermKit.TermArray<{TypeOf(new Local(slot.Single))}>"
            : slot.Type is Phylum { Home: { } space } phylum ? $"global::{space.Namespace}.{plan.Names.Of(phylum)}"
            : slot.Atom?.Definition?.Text
                ?? (
                    slot.Atom?.Runtime?.NewArray(0).GetType().GetElementType() is { } type
                        ? $"global::{type}"
                        : "dynamic"
                );
    }
}
