using TermKit.Compiler.Model;
using TermKit.Compiler.Syntax;
using TermKit.CSharp.Writing;

namespace TermKit.CSharp.Classes;

/// <summary>Writes the stored and computed attributes of one class.</summary>
internal sealed class AttributesTemplate(SourceFile file, Phylum phylum) : Template(file)
{
    private static readonly CodeScope Scope = new() { Self = "this" };

    public static bool NeedsInitializing(Phylum phylum) => phylum.HasStoredAttributes || phylum.Initializers.Count > 0;

    public void Write(IReadOnlyList<TermAttribute> attributes, IReadOnlyList<Code> initializers)
    {
        if (attributes is not [])
        {
            // They get their values after the constructor has run.
            File.Silence("CS8618");
        }

        List<TermAttribute> stored = [.. attributes.Where(attribute => !attribute.IsComputed)];
        stored.ForEach(WriteStored);
        foreach (TermAttribute attribute in attributes.Except(stored))
        {
            WriteComputed(attribute);
        }

        if (stored.Count + initializers.Count > 0)
        {
            WriteInitialization(stored, initializers);
        }

        if (stored.Count > 0 && !phylum.IsShared)
        {
            WriteCopying(stored);
        }
    }

    private string TypeOf(TermAttribute attribute) =>
        attribute.Slot is { } slot ? TypeOf(slot) : TypeOf(attribute.Syntax.Type);

    private string Heading(TermAttribute attribute, string kind) =>
        $"{Summary(attribute.Syntax.Doc, $"The {kind} attribute <c>{attribute.Name}</c>.")}\n"
        + $"public {TypeOf(attribute)} {Names.Of(phylum, attribute)}";

    private void WriteStored(TermAttribute attribute)
    {
        string store = $"_value{Names.Of(phylum, attribute)}";
        string keeping = $$"""

            {
                get => _Schema._attributes.{{(IsRepeatable(attribute) ? "Lend" : "Hold")}}(this, {{store}});
                set
                {
                    _Schema._attributes.Keep(this);
                    {{store}} = value;
                }
            }

            private {{TypeOf(attribute)}} {{store}};
            """;
        File.Paragraph(Heading(attribute, "stored") + (phylum.IsShared ? keeping : " { get; set; }"));
    }

    /// <summary>Whether a term that is collected and made again is sure to get the same initial value.</summary>
    private bool IsRepeatable(TermAttribute attribute) =>
        phylum.Initializers.Count == 0
        && (attribute.Syntax.Value?.Tokens ?? []).All(token =>
            !token.IsInHole
            && (token.Kind != CodeTokenKind.Name || token.Text is "true" or "false" or "null" or "default")
        );

    // Threads that race both compute the value, and both get the same, since the expression must be pure.
    private void WriteComputed(TermAttribute attribute)
    {
        string name = Names.Of(phylum, attribute);
        File.Paragraph(
            $$"""
            {{Heading(attribute, "computed")}} => _has{{name}} ? _value{{name}} : _Keep{{name}}();

            private {{TypeOf(attribute)}} _value{{name}};
            private volatile bool _has{{name}};

            private {{TypeOf(attribute)}} _Keep{{name}}()
            {
                using var _computation = rt::Computation.Start();
                if (_computation.IsDeep)
                    _computation.PrepareBelow(this, static _t => _t._has{{name}}, static _t => _t._Keep{{name}}());
                _value{{name}} = rt::DeepRecursion.IsNeeded
                    ? rt::DeepRecursion.Run(_Compute{{name}})
                    : _Compute{{name}}();
                _has{{name}} = true;
                return _value{{name}};
            }

            private {{TypeOf(attribute)}} _Compute{{name}}() =>
                {{Embed(attribute.Syntax.Value!, Scope)}};
            """
        );
    }

    private void WriteInitialization(List<TermAttribute> stored, IReadOnlyList<Code> initializers) =>
        File.Member($"{Override}void __InitializeAttributes()", () =>
        {
            File.Write("base.__InitializeAttributes();");
            foreach (TermAttribute attribute in stored)
            {
                string initial = attribute.Syntax.Value is { } value ? Embed(value, Scope) : "default!";
                File.Write($"this.{Names.Of(phylum, attribute)} = {initial};");
            }

            foreach (Code statements in initializers)
            {
                File.Block(null, () => File.Write(Embed(statements, Scope, isExpression: false)));
            }
        });

    private void WriteCopying(List<TermAttribute> stored) =>
        File.Member($"{Override}void __CopyAttributes(tk::TermNode original)", () =>
        {
            File.Write("base.__CopyAttributes(original);");
            foreach (TermAttribute attribute in stored)
            {
                string name = Names.Of(phylum, attribute);
                string owner = phylum.Operators.Find(op => op.Attributes.Contains(attribute)) is { } op
                    ? ClassOf(op)
                    : ClassOf(phylum);
                File.Write($"this.{name} = (({owner})original).{name};");
            }
        });
}
