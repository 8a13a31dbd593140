using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Linking;

/// <summary>
/// Writes what importers need of a specification, in the term language. It holds no rule and no C# but types, so that
/// editing those leaves it as it is.
/// </summary>
internal static class DeclarationText
{
    public const string Type = "%type ";
    public const string Using = "%using ";

    /// <summary>Takes the place of C#, which only its own assembly can run.</summary>
    private const string Guard = " provided (true)";

    public static List<string> Of(Specification spec)
    {
        List<Atom> types = TypesOf(spec);
        return
        [
            .. spec.Imports.Select(each => $"{ImportOf(each.Namespace)}{each.Library?.Assembly}"),
            .. spec.Usings.Where(_ => types is not []).Select(code => $"{Using}{code.Canonical};").Distinct(),
            .. types.Select(atom => $"{Type}{atom.Name} = {atom.Definition!.Canonical};"),
            .. spec.Phyla.Select(Of),
            .. spec.Phyla.SelectMany(AttributesOf),
            .. spec.Extensions.Select(each => Of(each.Attribute, each.Operator?.FullName ?? each.Phylum.FullName)),
            .. spec.Kept.Select(name => $"%keep {name};"),
            .. spec.Constants.Select(op => $"%constant {op.FullName};"),
            .. spec.Languages.Select(name => $"%language {name};"),
            .. spec.Views.OrderBy(view => view.Name, StringComparer.Ordinal).SelectMany(Of),
            .. spec.Functions.Values.Select(Of),
            .. spec.Patterns.Values.SelectMany(pattern => Of(pattern, spec)),
        ];
    }

    /// <summary>The <c>%type</c>s, in the order of their lines.</summary>
    public static List<Atom> TypesOf(Specification spec) =>
        [.. spec.Types.Values.OfType<Atom>().OrderBy(atom => atom.Name, StringComparer.Ordinal)];

    /// <summary>What a running importer compares, since its code has the positions of operators in it.</summary>
    public static uint FingerprintOf(Phylum phylum) => Library.ChecksumOf(Of(phylum));

    /// <summary>The assembly in which a library found one of its imports.</summary>
    public static string AssemblyOf(string import, Library library) =>
        library
            .Lines.FirstOrDefault(line => line.StartsWith(ImportOf(import), StringComparison.Ordinal))
            ?[ImportOf(import).Length..]
            is [_, ..] other
            ? other
            : library.Assembly;

    private static string ImportOf(string name) => $"%import {name}; //";

    private static string Of(Phylum phylum) =>
        $"{phylum.Name} {{{(phylum.IsShared ? "" : "!")}uniq}}: "
        + (
            phylum.Element is { } element
                ? $"list {Of(element, phylum.Home!)};"
                : $"{string.Join(" | ", phylum.Operators.Select(op => Of(op, phylum.Home!)))};"
        );

    private static string Of(Operator op, Specification home) =>
        $"{op.Name}({string.Join(", ", op.Fields.Select(field => Of(field, home)))})";

    private static string Of(Field field, Specification home) =>
        (field.Name is null ? "" : $"{field.Name}: ") + Of(field.Slot, home);

    private static string Of(Slot slot, Specification home)
    {
        TermType type = slot.Type;

        // A phylum may hide one spelling of a built-in type, as "int" would leave "integer".
        string name =
            type.Home == home ? type.Name
            : type.Home is not null || home.Visible.All(each => !each.Types.ContainsKey(type.Name)) ? type.FullName
            : Atom.BuiltIn.First(each => each.Value == type && each.Key != type.Name).Key;
        return name + (slot.IsArray ? "*" : slot.IsOptional ? "?" : "");
    }

    private static IEnumerable<string> AttributesOf(Phylum phylum) =>
        phylum.Attributes.Select(attribute => Of(attribute, phylum.Name))
            .Concat(phylum.Operators.SelectMany(op => op.Attributes, (op, attribute) => Of(attribute, op.Name)));

    private static string Of(TermAttribute attribute, string owner) =>
        $"%attr {attribute.Syntax.Type.Canonical} {owner}::{attribute.Name}"
        + $"{(attribute.IsComputed ? " => default" : "")};";

    private static string Of(Function function) =>
        $"%function {Of(function.Signature, function.Home)}: {Of(function.Result, function.Home)}"
        + $"{(function.IsVolatile ? " {volatile}" : "")};";

    private static IEnumerable<string> Of(View view)
    {
        string name = view.HasState ? $"({view.Name})" : view.Name;
        yield return $"%{(view.IsRewrite ? 'r' : 'u')}view {name}{(view.IsVolatile ? " {volatile}" : "")};";

        ILookup<int, Rank> levels = view.Precedence.SelectMany(ranks => ranks).ToLookup(rank => rank.Level);
        if (levels.Count > 0)
        {
            IEnumerable<string> table = Enumerable.Range(1, levels.Max(level => level.Key)).Select(level =>
                $"{levels[level].FirstOrDefault()?.Kind ?? Associativity.Left} ".ToLowerInvariant()
                + $"{string.Join(", ", levels[level].Select(Of).Distinct())};");
            yield return $"%precedence {view.Name} {{ {string.Join(' ', table)} }}";
        }
    }

    private static string Of(Rank rank)
    {
        bool isExact =
            rank.Case.IsUnconditional
            && rank.Case.Pattern.All().TrueForAll(part => part.Head is null or Head.Op or Head.Literal);
        return rank.IsPattern ? Of(rank.Case.Pattern) + (isExact ? "" : Guard) : rank.Operator.FullName;

        static string Of(Pattern pattern) =>
            pattern.Operator is { } op
                ? $"{op.FullName}({string.Join(", ", pattern.Parts.Select(Of))})"
                : pattern.Head is Head.Literal literal ? WithoutWords(literal.Text, pattern.Slot) : "_";

        // NaN and the infinities are constants of their type.
        static string WithoutWords(string text, Slot slot) =>
            slot.Atom!.Runtime?.IsFloating != true ? text
            : text switch
            {
                "NaN" => $"{slot.Atom.Name}.NaN",
                "Infinity" => $"{slot.Atom.Name}.PositiveInfinity",
                "-Infinity" => $"{slot.Atom.Name}.NegativeInfinity",
                _ => text,
            };
    }

    private static string[] Of(NamedPatternSyntax pattern, Specification spec) =>
        PatternCode.IsIn(pattern, spec)
            ? [$"%pattern {pattern.Name}() = _{Guard};"]
            : [.. $"%pattern {pattern.Span.Text}".Split('\n').Select((line, i) => i == 0 ? line : " " + line)];
}
