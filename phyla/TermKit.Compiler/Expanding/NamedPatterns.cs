using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

/// <summary>The <c>%pattern</c>s of a specification: which are sound, how large they get, and copies of them.</summary>
internal sealed class NamedPatterns
{
    private readonly Diagnostics diagnostics;
    private readonly Specification spec;
    private readonly ImportedHeads heads;
    private readonly bool areHidden;

    /// <summary>By where each is declared.</summary>
    private readonly Dictionary<Span, NamedPatternSyntax> qualified = [];

    /// <summary>Null while a pattern is being measured. A faulty one has no forms.</summary>
    private readonly Dictionary<Span, Size?> sizes = [];

    private HashSet<string>? writtenNames;
    private int copies;

    /// <summary>They are hidden from selectors, which have no conditions.</summary>
    public NamedPatterns(Specification spec, ImportedHeads heads, Diagnostics diagnostics, bool areHidden)
    {
        (this.spec, this.heads, this.diagnostics, this.areHidden) = (spec, heads, diagnostics, areHidden);
        foreach (NamedPatternSyntax pattern in spec.Patterns.Values.Where(_ => !areHidden))
        {
            SizeOf(Qualified(pattern), pattern.Name);
        }
    }

    /// <summary>The variables that a form binds in at least one of its choices.</summary>
    public static IEnumerable<Name> VariablesOf(Form form) =>
        form.Conditions.OfType<ConditionSyntax.Where>()
            .Select(where => where.Pattern)
            .Prepend(form.Pattern)
            .SelectMany(pattern => pattern.All())
            .Select(part => (part as PatternSyntax.Word)?.Name ?? (part as PatternSyntax.Named)?.Name)
            .OfType<Name>();

    public NamedPatternSyntax? Find(Name name) =>
        !areHidden && spec.HeadNamed(name) is NamedPatternSyntax pattern ? Qualified(pattern) : null;

    public void StartRule() => copies = 0;

    /// <summary>A pattern with names that nothing else in the rule has.</summary>
    public NamedPatternSyntax Copy(NamedPatternSyntax pattern)
    {
        List<Name> own =
        [
            .. VariablesOf(pattern.Body)
                .Concat(
                    from guard in pattern.Body.Conditions.OfType<ConditionSyntax.Provided>()
                    from local in guard.Code.Locals
                    select new Name(local, guard.Code.Span)
                )
                .DistinctBy(name => name.Text),
        ];
        writtenNames ??=
        [
            .. spec.Syntax.TermFiles.SelectMany(file =>
                new Code(file.Source.Start with { End = file.Source.Text.Length }).Names
            ),
        ];
        do
        {
            copies++;
        } while (own.Exists(name => writtenNames.Contains($"{name}_{copies}")));

        var renamed = own.ToDictionary(
            name => name.Text,
            name => new TermSyntax.Word(new Name($"{name}_{copies}", name.Span) { Spelling = name.Text })
        );
        var substitution = new Substitution(renamed.GetValueOrDefault, diagnostics)
        {
            OwnNames = [.. renamed.Values.Select(word => word.Name.Text)],
        };
        return new NamedPatternSyntax(
            pattern.Name,
            [.. pattern.Parameters.Select(parameter => renamed[parameter.Text].Name)],
            substitution.Apply(pattern.Body)
        );
    }

    public Size SizeOf(Form form) =>
        Together(
            form.Conditions.OfType<ConditionSyntax.Where>()
                .Select(where => new PatternPart(where.Pattern))
                .Prepend(new PatternPart(form.Pattern))
        );

    private NamedPatternSyntax Qualified(NamedPatternSyntax pattern) =>
        qualified.GetValueOrDefault(pattern.Name.Span)
        ?? (qualified[pattern.Name.Span] = pattern with { Body = heads.Qualify(pattern.Body) });

    private Size SizeOf(PatternSyntax pattern)
    {
        switch (pattern)
        {
            case PatternSyntax.Named named:
                return SizeOf(named.Pattern);
            case PatternSyntax.Repeated repeated:
                return SizeOf(repeated.Each);
            case PatternSyntax.List list:
                return Together(list.Elements);
            case PatternSyntax.Choice { Options: [] }:
                return default;
            case PatternSyntax.Choice choice:
                List<Size> options = [.. choice.Options.Select(SizeOf)];
                return new(
                    options.Sum(each => each.Forms),
                    options.Max(each => each.Parts),
                    options.Max(each => each.Added)
                );
            case PatternSyntax.Application op:
                Size fields = Together(op.Fields);
                Size body = Find(op.Operator) is { } used ? SizeOf(used, op.Operator) : new Size(1, 0, 0);
                return new(body.Forms * fields.Forms, body.Parts + fields.Parts, body.Parts + fields.Added);
            default:
                return new Size(1, 1, 0);
        }
    }

    private Size Together(IEnumerable<PatternPart> parts)
    {
        List<(Size Size, bool Commutes)> sized = [.. parts.Select(part => (SizeOf(part.Pattern), part.Commutes))];
        return new Size(
            Arrangements.Count(sized.Select(each => (each.Size.Forms, each.Commutes))),
            1 + sized.Sum(each => each.Size.Parts),
            sized.Sum(each => each.Size.Added)
        );
    }

    private Size SizeOf(NamedPatternSyntax pattern, Name use)
    {
        if (sizes.TryAdd(pattern.Name.Span, null))
        {
            int errors = diagnostics.ErrorCount;
            CheckParameters(pattern);
            Size size = SizeOf(pattern.Body);
            sizes[pattern.Name.Span] = diagnostics.ErrorCount > errors || diagnostics.IsFull ? default : size;
        }
        else if (sizes[pattern.Name.Span] is null)
        {
            diagnostics.Error(Problem.Cycle, use.Span, $"The pattern '{use}' is defined by itself. Use a function.");
        }

        return sizes[pattern.Name.Span].GetValueOrDefault();
    }

    private void CheckParameters(NamedPatternSyntax pattern)
    {
        HashSet<string> bound = [.. VariablesOf(pattern.Body).Select(name => name.Text)];
        foreach (Name parameter in pattern.Parameters)
        {
            if (pattern.Parameters.First(other => other.Text == parameter.Text) is var first && first != parameter)
            {
                diagnostics.Twice("parameter", parameter, first.Span);
            }
            else if (!bound.Contains(parameter.Text))
            {
                string message = $"Neither the pattern nor a 'where' binds the parameter '{parameter}'.";
                diagnostics.Error(Problem.UnknownVariable, parameter.Span, message);
            }
        }
    }

    /// <summary>
    /// How many forms a pattern has, the parts of the largest, and how many of those named patterns add.
    /// </summary>
    public readonly record struct Size(double Forms, double Parts, double Added);
}
