using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;

namespace TermKit.Compiler.Planning;

/// <summary>
/// The C# name of everything in a specification. Programs are written against these, so the rules are fixed for good.
/// </summary>
internal sealed partial class Names
{
    public const string Factories = "Terms";
    public const string Views = "Views";
    public const string ResetAttributes = "ResetAttributes";

    private readonly Diagnostics diagnostics;
    private readonly Dictionary<object, string> names = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<(Phylum, TermAttribute), string> attributes = [];
    private readonly Dictionary<object, string> parameters = [];
    private readonly Dictionary<(Phylum, string), string> helpers = [];
    private readonly Dictionary<Field, string> keys = [];
    private readonly Dictionary<string, string> members = [];
    private readonly Dictionary<Specification, string> prefixes = [];
    private readonly Scope types;

    public Names(Specification spec, IReadOnlyList<Names> imported, Diagnostics diagnostics)
    {
        this.diagnostics = diagnostics;
        Import(spec, imported);
        types = new Scope(this, [Factories, Views]);
        List<Operator> operators = [.. spec.Phyla.SelectMany(phylum => phylum.Operators)];
        operators.ForEach(op =>
            names[op] = types.Add(
                Identifiers.Pascal(op.Name) is ResetAttributes ? ResetAttributes + "_" : Identifiers.Pascal(op.Name),
                op.Name,
                op.Span
            )
        );
        HashSet<string> operatorNames = [Factories, Views, .. operators.Select(Of)];
        foreach (Phylum phylum in spec.Phyla)
        {
            string name = Identifiers.Pascal(phylum.Name);
            names[phylum] = IsOneClass(phylum)
                ? Of(phylum.Operators[0])
                : types.Add(operatorNames.Contains(name) ? name + "Phylum" : name, phylum.Name, phylum.Span);
        }

        NameViews(spec.Views);
        NameFunctions(spec.Functions.Values, operators);
        spec.Selectors.ForEach(NameSelector);
        spec.Phyla.ForEach(NameMembers);
        spec.Extensions.ForEach(each => NameExtension(each, spec));
        foreach ((string spelling, string member) in imported.SelectMany(each => each.members))
        {
            members.TryAdd(spelling, member);
        }
        ResultParameter = types.AddHelper("TResult");
    }

    /// <summary>The type parameter of <c>Match</c> and of visitors.</summary>
    public string ResultParameter { get; }

    /// <summary>Whether a phylum and its only operator are one sealed class.</summary>
    public static bool IsOneClass(Phylum phylum) =>
        phylum.Operators is [Operator only] && Identifiers.Pascal(only.Name) == Identifiers.Pascal(phylum.Name);

    public static bool IsOfObject(string member) => ObjectMembers.Contains(member);

    /// <summary>A member that TermKit declares in a class, which must not have the class's name.</summary>
    public static string Own(string member, string className) => member == className ? member + "_" : member;

    /// <summary>
    /// The class of a phylum, an operator or a selector; the property of a field or a view; or the name of a goal.
    /// </summary>
    public string Of(object declaration) => names[declaration];

    public string Of(Phylum phylum, TermAttribute attribute) => attributes[(phylum, attribute)];

    /// <summary>What stands for a class within other names. An imported one has its namespace in front.</summary>
    public string StemOf(Phylum phylum) => PrefixOf(phylum.Home) + Of(phylum);

    public string StemOf(Operator op) => PrefixOf(op.Phylum.Home) + Of(op);

    public string PrefixOf(Specification? home) => home is null ? "" : prefixes.GetValueOrDefault(home, "");

    /// <summary>
    /// The members of an operator's class, or of a phylum's, with the attributes that importers have added.
    /// </summary>
    public HashSet<string> MembersOf(Phylum phylum, Operator? op, Specification spec)
    {
        op ??= IsOneClass(phylum) ? phylum.Operators[0] : null;
        IEnumerable<TermAttribute> added = spec.Visible.SelectMany(each => each.Extensions)
            .Where(each => each.Phylum == phylum && (each.Operator ?? op) == op)
            .Select(each => each.Attribute);
        return
        [
            .. TermMembers.Concat(phylum.Element is null ? [] : ListMembers),
            .. (op?.Fields ?? []).Select(Of),
            .. phylum
                .Attributes.Concat(op?.Attributes ?? [])
                .Concat(added)
                .Select(each => attributes.GetValueOrDefault((phylum, each), "")),
        ];
    }

    /// <summary>The parameter for a field, or for an operator in <c>Match</c>; not yet escaped.</summary>
    public string ParameterOf(object declaration) => parameters[declaration];

    /// <summary>A field's name at run time, and so in JSON and in stored terms.</summary>
    public string KeyOf(Field field) => keys[field];

    public string TagOf(Phylum phylum) => helpers[(phylum, "Tag")];

    public string VisitorOf(Phylum phylum) => helpers[(phylum, "Visitor")];

    public string ClassOf(View stateful) => parameters[stateful];

    /// <summary>The property for what follows <c>-></c>, if some field or attribute is spelt so.</summary>
    public string? MemberSpelt(string spelling) => members.GetValueOrDefault(spelling);
}
