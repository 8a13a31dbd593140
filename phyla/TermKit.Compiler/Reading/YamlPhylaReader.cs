using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.CompilerServices;
using TermKit.Text;
using YamlDotNet.Core;

namespace TermKit.Compiler.Reading;

/// <summary>Reads a <c>.phyla.yaml</c> file into the same syntax as a <c>.k</c> file gives.</summary>
internal sealed class YamlPhylaReader(TermFile file, Diagnostics diagnostics)
{
    public static TermFile Read(SourceText source, string defaultNamespace, Diagnostics diagnostics)
    {
        var file = new TermFile(source, defaultNamespace);
        try
        {
            YamlNode.Parse(source).ForEach(new YamlPhylaReader(file, diagnostics).ReadDocument);
        }
        catch (YamlException fault)
        {
            diagnostics.Error(
                Problem.BadYaml,
                YamlNode.SpanAt(source, fault.Start.Index, fault.End.Index),
                fault.Message
            );
            diagnostics.Damage(new Code(new Span(source, 0, source.Text.Length)).Names);
        }

        return file;
    }

    private static SyntaxException Expected(string what, YamlNode node)
    {
        string found =
            node.IsMapping ? "a mapping"
            : node.IsSequence ? "a sequence"
            : node.IsNull ? "nothing"
            : node.Text!.FirstOrDefault(c => c is >= '\u2018' and <= '\u201E') is not '\0' and char curly
                ? Characters.Describe(curly)
            : $"'{Characters.Excerpt(node.Text!)}'";
        return new SyntaxException(node.Span, $"Expected {what}, but found {found}.", Problem.BadYaml);
    }

    private static Name NameOf(YamlNode node, string what) =>
        Characters.IsName(node.Text) ? new Name(node.Text!, node.Span) : throw Expected(what, node);

    private static bool TruthOf(YamlNode node) =>
        AtomType.Bool.Parse(YamlCoreSchema.Respell(node.Text ?? "")) as bool? ?? throw Expected("true or false", node);

    private static TypeSyntax TypeOf(YamlNode node)
    {
        string text = node.Text ?? "";
        Multiplicity multiplicity =
            text.EndsWith('?') ? Multiplicity.Optional
            : text.EndsWith('*') ? Multiplicity.Many
            : Multiplicity.One;
        string name = multiplicity == Multiplicity.One ? text : text[..^1].TrimEnd();
        return name.Split('.').All(part => Characters.IsName(part))
            ? new TypeSyntax(new Name(name, node.Span), multiplicity)
            : throw Expected("a type such as 'Expr', 'Expr?' or 'Expr*'", node);
    }

    private void ReadDocument(YamlNode document) =>
        ForEachKey(document, ["namespace", "types", "phyla"], (key, value) =>
        {
            if (key == "namespace")
            {
                file.OwnNamespace =
                    value.Text?.Split('.').All(part => Characters.IsName(part)) == true
                        ? new Name(value.Text, value.Span)
                        : throw Expected("a namespace", value);
            }
            else
            {
                ForEachEntry(value, key == "types" ? ReadTypeAlias : ReadPhylum);
            }
        });

    private void ReadTypeAlias(YamlNode key, YamlNode value) =>
        file.Types.Add(
            new TypeAliasSyntax(
                NameOf(key, "a name for the type"),
                value is { Text: [_, ..] } ? new Code(value.Span) : throw Expected("a C# type", value)
            )
        );

    private void ReadPhylum(YamlNode name, YamlNode body)
    {
        var operators = new List<OperatorSyntax>();
        var phylum = new PhylumSyntax(NameOf(name, "a phylum's name"), operators, null);
        int errors = diagnostics.ErrorCount;
        ForEachKey(body, ["doc", "shared", "operators", "list"], (key, value) =>
        {
            if (key == "operators")
            {
                ForEachEntry(value, (op, fields) => operators.Add(ReadOperator(op, fields)));
            }

            phylum = key switch
            {
                "doc" => phylum with { Doc = value.Text?.TrimEnd() ?? throw Expected("text", value) },
                "list" => phylum with { ListOf = TypeOf(value) },
                "shared" => phylum with { Storage = new StorageSyntax(new Name("uniq", value.Span), !TruthOf(value)) },
                _ => phylum,
            };
        });
        if (diagnostics.ErrorCount > errors)
        {
            diagnostics.Damage([phylum.Name.Text]);
        }

        file.Phyla.Add(phylum);
    }

    private OperatorSyntax ReadOperator(YamlNode name, YamlNode body)
    {
        List<FieldSyntax> fields = body.IsSequence
            ? body.Items.ConvertAll(type => new FieldSyntax(null, TypeOf(type)))
            : [];
        if (!body.IsSequence)
        {
            ForEachEntry(body, (field, type) =>
                fields.Add(new FieldSyntax(NameOf(field, "a field's name"), TypeOf(type)))
            );
        }

        return new OperatorSyntax(NameOf(name, "an operator's name"), null, fields);
    }

    private void ForEachKey(YamlNode mapping, string[] known, Action<string, YamlNode> read)
    {
        var seen = new Dictionary<string, Span>();
        ForEachEntry(mapping, (key, value) =>
        {
            var name = new Name(key.Text ?? throw Expected("a key", key), key.Span);
            if (!known.Contains(name.Text))
            {
                diagnostics.Unknown(Problem.BadYaml, "key", name, known);
            }
            else if (seen.TryAdd(name.Text, name.Span))
            {
                read(name.Text, value);
            }
            else
            {
                diagnostics.Twice("key", name, seen[name.Text]);
            }
        });
    }

    /// <summary>Reads each entry of a mapping, which may be left empty, and goes on after a faulty one.</summary>
    private void ForEachEntry(YamlNode mapping, Action<YamlNode, YamlNode> read)
    {
        if (!mapping.IsMapping && !mapping.IsNull)
        {
            Expected("a mapping", mapping).ReportTo(diagnostics);
            return;
        }

        foreach (YamlNode[] entry in mapping.Items.Chunk(2))
        {
            try
            {
                read(entry[0], entry[1]);
            }
            catch (SyntaxException fault)
            {
                fault.ReportTo(diagnostics);
            }
        }
    }
}
