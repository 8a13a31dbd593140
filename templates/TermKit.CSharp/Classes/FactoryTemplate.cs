using TermKit.Compiler.Model;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Classes;

/// <summary>Writes an operator's factory, which looks in the table before it allocates.</summary>
internal sealed class FactoryTemplate(SourceFile file, Operator op) : Template(file)
{
    private string Class => ClassOf(op);

    private string Stamp =>
        $"new rt::Hasher({Seed()}){string.Concat(op.Fields.Select(HashStep))}.ToStamp()";

    /// <summary>
    /// The children at which the table may register the term: the first and the last that are always there.
    /// </summary>
    private string Hosts
    {
        get
        {
            List<Field> children = [.. op.Fields.Where(each => each.Slot is { Phylum: not null, IsOptional: false })];
            return string.Concat(children.Take(1).Union(children.TakeLast(1)).Select(each => $", {ParameterOf(each)}"));
        }
    }

    private IEnumerable<Selector> EagerSelectors =>
        Spec.Selectors.Where(selector => Plan.Selectors[selector].IsLabelledWhenMade(op));

    private string Labelling => EagerSelectors.Any() ? ".__Labelled()" : "";

    private string Added => $"rt::TermTable.Add({NewNode("_stamp")}{Hosts})";

    /// <summary>A value made fit for a field: checked for null, and in lower case where that is due.</summary>
    public static string Admitted(string value, Field field, string name, string? type = null)
    {
        // The user's C# may have no type of its own, as with a collection expression.
        string typed = type is null ? "" : $"<{type}>";
        bool mayBeNull = field.Slot.Type is Phylum or Atom { Runtime: null } or Atom { IsString: true };
        string required =
            !mayBeNull || field.Slot.IsOptional
                ? value
                : $"rt::Values.{(field.Slot.IsArray ? "RequireAll" : "Require")}{typed}({value}, \"{name}\")";
        return Lowered(required, field.Slot);
    }

    public static string Lowered(string value, Slot slot) =>
        slot.Type == Atom.NoCaseString ? $"rt::Values.Lower({value})" : value;

    public void Write()
    {
        AllowName(Class);
        string heading =
            $"{Summary(op.Doc, $"The term <c>{Xml(op.Signature)}</c>.")}\n"
            + $"public static {Class} {Class}({ParametersOf(op)})";
        if (OperatorTemplate.IsSingleton(op))
        {
            File.Paragraph($"{heading} => ns::{Class}.__Instance;");
            return;
        }

        File.Member(heading, () =>
        {
            WriteAdmission();
            File.Write(op.Phylum.IsShared ? Lookup(Added) : $"return {NewNode()};");
        });
    }

    /// <summary>Writes the statements that make the parameters fit for their fields.</summary>
    public void WriteAdmission()
    {
        foreach (Field field in op.Fields)
        {
            string admitted = Admitted(ParameterOf(field), field, Names.ParameterOf(field));
            if (admitted != ParameterOf(field))
            {
                File.Write(
                    field.Slot.Type == Atom.NoCaseString ? $"{ParameterOf(field)} = {admitted};" : $"{admitted};"
                );
            }
        }
    }

    /// <summary>Writes how a draft finds its interned term, or else becomes it.</summary>
    public void WriteInterning()
    {
        string heading = $"{Override}tk::TermNode __Intern(rt::Rewriter _r)";
        List<string> fields =
        [
            .. op.Fields.Select(field => OperatorTemplate.Interned($"this.{Names.Of(field)}", field.Slot, "_r")),
        ];

        // A draft has no attributes, and the count of a draft cell may be wrong.
        if (op.Phylum.Element is not null || AttributesTemplate.NeedsInitializing(op.Phylum))
        {
            File.Paragraph($"{heading} =>\n    {Factory(op, fields)};");
            return;
        }

        IEnumerable<string> tests = AreSubterms(op, ParameterOf, "this").Prepend("rt::TermTable.IsAdoptable(this)");
        File.Member(heading, () =>
        {
            File.Write(
                string.Join('\n', op.Fields.Zip(fields, (field, value) => $"var {ParameterOf(field)} = {value};"))
            );
            File.Write(
                Lookup(
                    $"{string.Join(" && ", tests)}"
                        + $"\n    ? rt::TermTable.Adopt(this{Labelling}, _stamp{Hosts})\n    : {Added}"
                )
            );
        });
    }

    /// <summary>Writes how a new node gets the labels that are known already.</summary>
    public void WriteLabelling()
    {
        if (!EagerSelectors.Any())
        {
            return;
        }

        File.Member($"{Hidden}\ninternal {Class} __Labelled()", () =>
        {
            foreach (Selector selector in EagerSelectors)
            {
                string label = PhylumTemplate.LabelFieldOf(selector, Names);
                IEnumerable<string> children = Plan.Selectors[selector]
                    .KeyFields(op)
                    .Select(i => $"sys::Threading.Volatile.Read(ref this.{Names.Of(op.Fields[i])}.{label})");
                File.Write(
                    $"{label} = _Schema.{label}.Label({Commas([$"0x{Plan.NumberOf(op):X}", .. children])});"
                );
            }

            File.Write("return this;");
        });
    }

    /// <summary>A node whose attributes have no values yet.</summary>
    public string BareNode(string? stamp = null) => New(op, op.Fields.Select(ParameterOf), stamp ?? Stamp) + Labelling;

    private string NewNode(string? stamp = null) =>
        AttributesTemplate.NeedsInitializing(op.Phylum)
            ? $"rt::Attributes.Initialize({BareNode(stamp)})"
            : BareNode(stamp);

    private string Lookup(string otherwise) =>
        $$"""
            rt::Stamp _stamp = {{Stamp}};
            for (var _probe = new rt::TermProbe(_stamp{{Hosts}}); _probe.Next() is { } _found;)
                if (_found is {{Class}} _same{{string.Concat(
                op.Fields.Select(field => $" && {Same($"_same.{Names.Of(field)}", ParameterOf(field), field.Slot)}")
            )}}) return _same;
            return {{otherwise}};
            """;

    private string HashStep(Field field) =>
        field.Slot.Type is Phylum
            ? $".{(field.Slot.IsArray ? "AddTerms" : "AddTerm")}({ParameterOf(field)})"
            : $".Add({HashOf(field)})";

    private string HashOf(Field field) =>
        field.Slot switch
        {
            { IsOptional: true, Atom.IsString: true } => $"{ParameterOf(field)}?.GetHashCode() ?? 0",
            { IsOptional: true } => $"{ParameterOf(field)} is null ? 0 "
                + $": rt::Values.HashOf(({TypeOf(field.Slot.Single)}){ParameterOf(field)})",
            { IsArray: true } or { Atom.IsString: true } => $"{ParameterOf(field)}.GetHashCode()",
            _ => field.Slot.Type == Atom.Int ? ParameterOf(field) : $"rt::Values.HashOf({ParameterOf(field)})",
        };

    /// <summary>FNV-1a of the operator's full name: the same on every machine, unlike a string's own hash.</summary>
    private int Seed() => (int)$"{Spec.Namespace}.{op.Name}".Aggregate(2166136261, (hash, c) => (hash ^ c) * 16777619);
}
