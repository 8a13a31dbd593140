using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CompilerServices;

namespace TermKit.Compiler.Model;

/// <summary>What a field can hold: the terms of a phylum, or values.</summary>
internal abstract class TermType(string name)
{
    public string Name => name;

    /// <summary>The specification that declares it; null for what is built in or only stands in.</summary>
    public Specification? Home { get; init; }

    public string FullName => Home is null ? name : $"{Home.Namespace}.{name}";

    /// <summary>
    /// Whether some specification sees another type of this name, so that messages must tell them apart.
    /// </summary>
    public bool HasNamesake { get; set; }

    public override string ToString() => HasNamesake ? FullName : name;
}

/// <summary>A type of value: a built-in one, or one from <c>%type</c>.</summary>
internal sealed class Atom(string name, AtomType? runtime, Code? definition = null) : TermType(name)
{
    public static readonly Atom Int = new("int", AtomType.Int);
    public static readonly Atom Long = new("long", AtomType.Long);
    public static readonly Atom BigInt = new("bigint", AtomType.BigInt);
    public static readonly Atom Bool = new("bool", AtomType.Bool);
    public static readonly Atom Char = new("char", AtomType.Char);
    public static readonly Atom Double = new("double", AtomType.Double);
    public static readonly Atom Decimal = new("decimal", AtomType.Decimal);
    public static readonly Atom String = new("string", AtomType.String);
    public static readonly Atom NoCaseString = new("nocasestring", AtomType.NoCaseString);
    public static readonly Atom Pointer = new("voidptr", AtomType.Pointer);

    /// <summary>A type that only the C# compiler knows.</summary>
    public static readonly Atom Host = new("var", runtime: null);

    /// <summary>A term of any phylum, which only generated code has.</summary>
    public static readonly Atom AnyTerm = new("tk::TermNode", runtime: null);

    /// <summary>The numbers of other widths. Their names give way to whatever a spec declares.</summary>
    public static readonly IReadOnlyList<Atom> Sized = [.. AtomType.Sized.Select(type => new Atom(type.Name, type))];

    public static readonly IReadOnlyDictionary<string, Atom> BuiltIn = Sized
        .Concat([Int, Long, BigInt, Bool, Char, Double, Decimal, String, NoCaseString, Pointer])
        .Select(atom => (atom.Name, atom))
        .Concat([("integer", Int), ("real", Double), ("casestring", String)])
        .ToDictionary();

    /// <summary>How the runtime reads and writes a built-in type; null for a <c>%type</c>.</summary>
    public AtomType? Runtime => runtime;

    /// <summary>The C# type of a <c>%type</c>.</summary>
    public Code? Definition => definition;

    public bool IsString => runtime?.Kind == AtomKind.String;
}

internal sealed class Phylum(Name name, int index) : TermType(name.Text)
{
    public Span Span => name.Span;

    public int Index => index;

    public string? Doc { get; set; }

    public List<Operator> Operators { get; } = [];

    /// <summary>The element type of a list phylum, whose operators are its nil and then its cons.</summary>
    public Slot? Element { get; set; }

    public bool IsShared { get; set; } = true;

    /// <summary>The field that alone keeps it from being shared, since it can hold an unshared term.</summary>
    public (Operator Operator, Field Field)? UnsharedBy { get; set; }

    public List<TermAttribute> Attributes { get; } = [];

    public List<Code> Initializers { get; } = [];

    public Operator Nil => Operators[0];

    public Operator Cons => Operators[1];

    public bool HasStoredAttributes =>
        Attributes.Concat(Operators.SelectMany(op => op.Attributes)).Any(attribute => !attribute.IsComputed);

    /// <summary>For each type, the phyla that have a field of it.</summary>
    public static ILookup<TermType, Phylum> Containers(IEnumerable<Phylum> phyla) =>
        phyla
            .SelectMany(phylum =>
                phylum.Operators.SelectMany(op => op.Fields).Select(field => (field.Slot.Type, Outer: phylum))
            )
            .Distinct()
            .ToLookup(pair => pair.Type, pair => pair.Outer);

    /// <summary>Some phyla, and those that can contain one of them at any depth.</summary>
    public static HashSet<Phylum> Around(IEnumerable<Phylum> inner, ILookup<TermType, Phylum> containers) =>
        [.. Traversal.Reach(inner, each => containers[each])];

    /// <summary>Gives the phylum the nil and cons of a list.</summary>
    public void MakeList(Slot element)
    {
        Element = element;
        Operators.Add(new Operator(new Name("Nil" + Name, Span), this, 0, []));
        Operators.Add(
            new Operator(
                new Name("Cons" + Name, Span),
                this,
                1,
                [new Field("head", element, Span), new Field("tail", new Slot(this), Span)]
            )
        );
    }
}

internal sealed class Operator(Name name, Phylum phylum, int index, IReadOnlyList<Field> fields)
{
    public string Name => name.Text;

    public Span Span => name.Span;

    public Phylum Phylum => phylum;

    /// <summary>The position in its phylum.</summary>
    public int Index => index;

    public IReadOnlyList<Field> Fields => fields;

    public string? Doc { get; init; }

    public List<TermAttribute> Attributes { get; } = [];

    public string FullName => $"{phylum.Home!.Namespace}.{Name}";

    /// <summary>The operator as it is declared.</summary>
    public string Signature =>
        $"{Name}({string.Join(", ", fields.Select(each => (each.Name is null ? "" : $"{each.Name}: ") + each.Slot))})";

    public override string ToString() => Name;
}

/// <summary>A field of an operator. It is a class, since two fields may be alike in all but their position.</summary>
internal sealed class Field(string? name, Slot slot, Span span)
{
    public string? Name => name;

    public Slot Slot => slot;

    public Span Span => span;

    /// <summary>A field like this, of another type.</summary>
    public Field Holding(Slot other) => new(name, other, span);
}

/// <summary>A field, with the operator that has it.</summary>
internal sealed record OperatorField(Operator Operator, Field Field)
{
    /// <summary>The fields whose names the spec has written, which those of a list are not.</summary>
    public static IEnumerable<OperatorField> NamedIn(Operator op) =>
        from field in op.Fields
        where field.Name is not null && op.Phylum.Element is null
        select new OperatorField(op, field);
}

/// <summary>A type together with how many of it: <c>T</c>, <c>T?</c> or <c>T*</c>.</summary>
internal sealed record Slot(TermType Type, Multiplicity Multiplicity = Multiplicity.One)
{
    public bool IsOptional => Multiplicity == Multiplicity.Optional;

    public bool IsArray => Multiplicity == Multiplicity.Many;

    /// <summary>The phylum, if the slot holds at most one term.</summary>
    public Phylum? Phylum => IsArray ? null : Type as Phylum;

    /// <summary>The type of value, if the slot holds at most one.</summary>
    public Atom? Atom => IsArray ? null : Type as Atom;

    /// <summary>What an array or a list holds; null for anything else.</summary>
    public Slot? Element => IsArray ? Single : Phylum?.Element;

    public Slot Single => new(Type);

    /// <summary>The same, but never null.</summary>
    public Slot Required => IsOptional ? Single : this;

    public override string ToString() =>
        Type
        + (
            IsArray ? "*"
            : IsOptional ? "?"
            : ""
        );
}

/// <summary>An attribute. Its type is a slot if it names one of the spec's, and otherwise C#.</summary>
internal sealed record TermAttribute(AttributeSyntax Syntax, Slot? Slot)
{
    public string Name => Syntax.Name.Text;

    public bool IsComputed => Syntax.IsComputed;
}

/// <summary>A computed attribute that an importer gives to a phylum, or to one of its operators.</summary>
internal sealed record Extension(Phylum Phylum, Operator? Operator, TermAttribute Attribute);
