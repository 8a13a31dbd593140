using System.Security;
using TermKit.Compiler.Model;
using TermKit.Compiler.Planning;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Text;

namespace TermKit.CSharp.Writing;

/// <summary>What all templates share: how a spec's types, values and text are spelt in C#.</summary>
internal abstract class Template(SourceFile file)
{
    protected const string Hidden =
        "[sys::ComponentModel.EditorBrowsable(sys::ComponentModel.EditorBrowsableState.Never)]";

    protected const string ConstructorWarning = "TK0000";
    protected const string Unreachable = "CS0162";

    protected SourceFile File => file;

    protected Plan Plan => file.Plan;

    protected Specification Spec => Plan.Spec;

    protected Names Names => Plan.Names;

    /// <summary>What comes before the name of a generated class.</summary>
    protected virtual string Qualifier => "";

    /// <summary>What starts a member that the runtime calls. It needs no docs of its own.</summary>
    protected string Override
    {
        get
        {
            File.Silence("CS1591");
            return "protected override ";
        }
    }

    protected static string Quote(string text) => Characters.Quote(text);

    protected static string Bool(bool value) => value ? "true" : "false";

    /// <summary>The label of a case in a switch that leaves nothing out.</summary>
    protected static string Label(int number, bool isLast) => isLast ? "default" : $"case {number}";

    protected static string Commas(IEnumerable<string> parts) => string.Join(", ", parts);

    /// <summary>The same on lines of their own, as many on each as fit.</summary>
    protected static string Wrapped(IEnumerable<string> parts)
    {
        const int Width = 100;
        List<string> rows = [];
        foreach (string part in parts)
        {
            if (rows is [.., var last] && last.Length + part.Length < Width)
            {
                rows[^1] += $", {part}";
            }
            else
            {
                rows.Add($"\n    {part}");
            }
        }

        return string.Join(',', rows);
    }

    /// <summary>A comment with a declaration's text.</summary>
    protected static string Comment(Span span) => $"// {span.OneLine}";

    /// <summary>Text as it must stand in XML docs to stay text.</summary>
    protected static string Xml(string text) =>
        SecurityElement
            .Escape(Characters.Excerpt(text, int.MaxValue))
            .Replace("&apos;", "'", StringComparison.Ordinal)
            .Replace("&quot;", "\"", StringComparison.Ordinal);

    /// <summary>The user's documentation if there is any, else the given XML.</summary>
    protected static string Summary(string? doc, string otherwise) =>
        (doc?.Split('\n').Select(Xml).ToArray() ?? [otherwise]) switch
        {
            [string line] => $"/// <summary>{line}</summary>",
            var lines =>
                $"/// <summary>\n{string.Concat(lines.Select(line => $"/// {line}".TrimEnd() + "\n"))}/// </summary>",
        };

    protected string Literal(Head value, Slot slot)
    {
        string text = (value as Head.Literal)?.Text ?? "null";
        return (value is Head.Literal ? slot.Atom!.Runtime?.Kind : null) switch
        {
            AtomKind.Long => text + "L",
            AtomKind.UInt => text + "U",
            AtomKind.ULong => text + "UL",
            AtomKind.Double or AtomKind.Float when text is "NaN" => $"{slot.Atom}.NaN",
            AtomKind.Double or AtomKind.Float when text is "Infinity" => $"{slot.Atom}.PositiveInfinity",
            AtomKind.Double or AtomKind.Float when text is "-Infinity" => $"{slot.Atom}.NegativeInfinity",
            AtomKind.Double => text + "D",
            AtomKind.Float => text + "F",
            AtomKind.Decimal => text + "M",
            AtomKind.BigInt or AtomKind.Int128 or AtomKind.UInt128 when !long.TryParse(text, out _) =>
                $"{TypeOf(slot.Atom!)}.Parse(\"{text}\", sys::Globalization.CultureInfo.InvariantCulture)",
            AtomKind.UInt128 => text + "UL",
            null when value is Head.Literal { Place: { } at } known => Constant(text, at, known.Owner ?? slot.Atom!),
            _ => text,
        };
    }

    /// <summary>A test that two interned fields are the same.</summary>
    protected static string Same(string left, string right, Slot slot) =>
        slot.Atom is { } atom && atom.Runtime?.Kind is null or AtomKind.Double or AtomKind.Float or AtomKind.Decimal
            ? $"rt::Values.Same({left}, {right})"
        : slot.Phylum is { IsShared: true } ? SameObject(left, right, slot)
        : $"{left} == {right}";

    private static string SameObject(string left, string right, Slot slot) =>
        $"(object{(slot.IsOptional ? "?" : "")}){left} == {right}";

    /// <summary>A value that has been tested for null in a way that C# may not follow.</summary>
    protected static string Present(string value, Slot slot) => slot.IsOptional ? $"{value}!" : value;

    /// <summary>A test that two fields hold the very same nodes, or the same values.</summary>
    protected static string Identical(string left, string right, Slot slot) =>
        slot.Type is Atom ? Same(left, right, slot)
        : slot.IsArray ? $"rt::Values.Identical({left}, {right})"
        : SameObject(left, right, slot);

    /// <summary>The tests that some values are the very subterms of a node.</summary>
    protected IEnumerable<string> AreSubterms(Operator op, Func<Field, string> value, string node) =>
        from each in op.Fields
        where each.Slot.Type is Phylum
        select Identical(value(each), $"{node}.{Names.Of(each)}", each.Slot);

    /// <summary>
    /// The first and the last of an operator's shared subterms. Those may lie anywhere, so the last is fetched early.
    /// </summary>
    protected static (Field First, Field Last)? SharedPair(Operator op) =>
        op.Fields.Where(field => field.Slot is { Phylum.IsShared: true, IsOptional: false }).ToList()
            is [var first, .., var last]
            ? (first, last)
            : null;

    protected string ClassOf(Phylum phylum) =>
        (Spec.IsOwn(phylum.Home) ? Qualifier : RootOf(phylum.Home)) + Names.Of(phylum);

    protected string ClassOf(Operator op) =>
        (Spec.IsOwn(op.Phylum.Home) ? Qualifier : RootOf(op.Phylum.Home)) + Names.Of(op);

    /// <summary>The class of an unparse view with state.</summary>
    protected string ClassOf(View view) => (Spec.IsOwn(view.Home) ? "" : RootOf(view.Home)) + Names.ClassOf(view);

    protected string RootOf(Specification? home) => SourceFile.RootOf(home, Spec);

    /// <summary>The number of a term's phylum; see <see cref="Plan.NumberOf(Phylum)"/>.</summary>
    protected string NumberOfPhylum(string term) =>
        Spec.Imports is [] ? $"rt::Schema.PhylumOf({term})" : $"_Schema._all.NumberOf({term})";

    protected string TypeOf(Slot slot) =>
        slot.IsArray ? $"tk::TermArray<{TypeOf(slot.Single)}>" : TypeOf(slot.Type) + (slot.IsOptional ? "?" : "");

    protected string TypeOf(TermType type) => type is Phylum phylum ? ClassOf(phylum) : TypeOf((Atom)type);

    protected string TypeOf(Atom atom) =>
        atom switch
        {
            { Definition: not null } => File.AliasOf(atom),
            { IsString: true } => "string",
            { Runtime.Kind: AtomKind.BigInt } => "sys::Numerics.BigInteger",
            { Runtime.Kind: AtomKind.Int128 or AtomKind.UInt128 } => $"sys::{atom}",
            _ => atom == Atom.Pointer ? "sys::IntPtr" : atom.Name,
        };

    /// <summary>A type that the user wrote. One that cannot be wrong needs no more than one <c>#line</c>.</summary>
    protected string TypeOf(Code type) =>
        type.Text is "string" or "int" or "long" or "bool" or "double" or "object"
        || (Spec.Phyla.Exists(phylum => Names.Of(phylum) == type.Text) && !File.IsFirstUse(type))
            ? type.Text
            : File.Locate(type.Span, type.Text);

    protected string ParameterOf(Field field) => Identifiers.Escape(Names.ParameterOf(field));

    protected string ParametersOf(Operator op) =>
        Commas(op.Fields.Select(field => $"{TypeOf(field.Slot)} {ParameterOf(field)}"));

    protected string Factory(Operator op, IEnumerable<string> arguments) =>
        $"{RootOf(op.Phylum.Home)}{Names.Factories}.{Names.Of(op)}({Commas(arguments)})";

    protected string New(Operator op, IEnumerable<string> fields, string stamp)
    {
        if (!Spec.IsOwn(op.Phylum.Home))
        {
            return $"_New{Names.StemOf(op)}({Commas(fields.Append(stamp))})";
        }

        File.Silence(ConstructorWarning);
        return $"new {ClassOf(op)}({Commas(fields.Append(stamp))})";
    }

    /// <summary>
    /// C# warns of a static member that could be taken for a program's start, or for a member of every object.
    /// </summary>
    protected void AllowName(string member) =>
        File.Silence(member == "Main" ? ["CS0028"] : Names.IsOfObject(member) ? ["CS0108", "CS0114"] : []);

    /// <summary>An array of some elements, with whole arrays between them, which need not be copied.</summary>
    protected string ArrayOf(Slot slot, IEnumerable<(string Value, bool IsArray)> parts)
    {
        (List<string> arrays, List<string> run) = ([], []);
        foreach ((string value, bool isArray) in parts)
        {
            if (isArray && run is not [])
            {
                arrays.Add($"[{Commas(run)}]");
                run.Clear();
            }

            (isArray ? arrays : run).Add(value);
        }

        return arrays is [] ? $"(({TypeOf(slot)})[{Commas(run)}])"
            : (run is [] ? arrays : [.. arrays, $"[{Commas(run)}]"]).Aggregate((first, second) =>
                $"rt::Kimwitu.concat<{TypeOf(slot.Single)}>({first}, {second})"
            );
    }

    /// <summary>A value as the runtime passes it, where an array is the one inside.</summary>
    protected static string Boxed(string value, Slot slot) => slot.IsArray ? $"rt::Values.Unwrap({value})" : value;

    protected string Unboxed(string value, Slot slot) =>
        slot.IsArray ? $"rt::Values.Wrap<{TypeOf(slot.Single)}>({value})" : $"({TypeOf(slot)}){value}!";

    protected string TagOf(string term, Phylum phylum) => $"{term}.{Names.Own("Tag", Names.Of(phylum))}";

    protected string TagOf(Operator op) => $"{RootOf(op.Phylum.Home)}{Names.TagOf(op.Phylum)}.{Names.Of(op)}";

    protected string ViewOf(View view) => $"{RootOf(view.Home)}{Names.Views}.{Names.Of(view)}";

    /// <summary>The user's C#, with Kimwitu++'s forms translated, located in the spec.</summary>
    protected string Embed(Code code, CodeScope scope, bool isExpression = true) =>
        new CodeTranslator(code, scope, File).Embed(isExpression);

    /// <summary>A constant of a <c>%type</c>, which may be called by its name in the spec.</summary>
    private string Constant(string text, Span place, Atom atom)
    {
        string[] names = Spec.IsOwn(atom.Home) ? [atom.Name] : [atom.Name, atom.FullName];
        if (Array.Find(names, name => text.StartsWith($"{name}.", StringComparison.Ordinal)) is not { } type)
        {
            return File.Locate(place, text);
        }

        string member = text[(type.Length + 1)..];
        Span written = place with { Start = Math.Max(place.Start, place.End - member.Length) };
        return $"{File.AliasOf(atom)}.{File.Locate(written, member)}";
    }
}
