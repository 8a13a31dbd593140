using TermKit.Compiler.Model;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;

namespace TermKit.Compiler.Expanding;

/// <summary>Spells out the patterns of both languages. A pattern with a fault has no forms.</summary>
internal sealed class PatternForms
{
    private readonly FieldNames fields;
    private readonly ImportedHeads heads;
    private readonly NamedPatterns named;
    private readonly SizeLimits limits;
    private readonly Diagnostics diagnostics;
    private readonly bool isForSelector;

    public PatternForms(Specification spec, SizeLimits limits, Diagnostics diagnostics, bool isForSelector)
    {
        (this.limits, this.diagnostics, this.isForSelector) = (limits, diagnostics, isForSelector);
        fields = new FieldNames(spec, diagnostics);
        heads = new ImportedHeads(spec, diagnostics);
        named = new NamedPatterns(spec, heads, diagnostics, areHidden: isForSelector);
    }

    public List<Form> Of(RuleSyntax rule) =>
        Of([.. rule.Forms.Select(form => heads.Qualify(form, rule.IsOfFunction))], rule.Span, () =>
            Substitution.NamesIn(rule with { Forms = [] })
        );

    /// <summary>The forms of the patterns of one rule, given the names that the rest of the rule uses.</summary>
    public List<Form> Of(List<Form> written, Span rule, Func<HashSet<string>> used)
    {
        named.StartRule();
        List<NamedPatterns.Size> sizes = written.ConvertAll(named.SizeOf);
        return
            sizes is not []
            && sizes.TrueForAll(size => size.Forms is not (0 or double.NaN))
            && limits.AllowsParts(sizes.Max(size => size.Added), rule)
            && limits.AllowsForms(sizes.Sum(size => size.Forms), written.Count, rule)
            ? [.. written.Select(Of).SelectMany(forms => forms.Count > 1 ? WithUses(forms, used()) : forms)]
            : [];
    }

    private static List<ConditionSyntax> ConditionsOf(Arrangement<Form> arrangement) =>
        [.. arrangement.Parts.SelectMany(part => part.Conditions)];

    /// <summary>Notes the variables that each form needs. If one lacks any, there are no forms.</summary>
    private List<Form> WithUses(List<Form> forms, HashSet<string> usedByClauses)
    {
        List<Name> variables = [.. forms.SelectMany(VariablesOf).DistinctBy(name => name.Text)];
        var noted = new List<Form>();
        foreach (Form form in forms)
        {
            Form conditions = form with { Pattern = new PatternSyntax.Wildcard(form.Span) };
            HashSet<string> used =
            [
                .. usedByClauses,
                .. Substitution.NamesIn(new RuleSyntax([conditions], [], form.Span)),
            ];
            noted.Add(form with { Used = variables.FindAll(name => used.Contains(name.Text)) });
            if (
                noted[^1]
                    .Used.ExceptBy(VariablesOf(form).Select(name => name.Text), name => name.Text)
                    .FirstOrDefault() is
                { } missing
            )
            {
                diagnostics.Error(
                    isForSelector ? Problem.BadBinding : Problem.UnknownVariable,
                    missing.Span,
                    $"The rule uses '{missing}', but not every choice binds it."
                );
                return [];
            }
        }

        return noted;

        // At the root, a name by itself is an operator or a phylum.
        IEnumerable<Name> VariablesOf(Form form) =>
            isForSelector
                ? form.Pattern.All().OfType<PatternSyntax.Named>().Select(each => each.Name).Where(n => n.Text != "_")
                : NamedPatterns.VariablesOf(form).Skip(form.Pattern is PatternSyntax.Word ? 1 : 0);
    }

    /// <summary>Makes the first place that has a parameter's name match its argument too.</summary>
    private Form Plug(Form form, Name parameter, PatternSyntax argument)
    {
        bool isPlugged = false;
        form = form with { Pattern = Into(form.Pattern), Conditions = [.. form.Conditions.Select(IntoCondition)] };
        if (!isPlugged)
        {
            string message = $"Not every choice here binds the parameter '{parameter}'.";
            diagnostics.Error(Problem.UnknownVariable, form.Span, message);
        }

        return form;

        ConditionSyntax IntoCondition(ConditionSyntax condition) =>
            condition is ConditionSyntax.Where where ? where with { Pattern = Into(where.Pattern) } : condition;

        PatternSyntax Into(PatternSyntax pattern)
        {
            Name? own = (pattern as PatternSyntax.Named)?.Name ?? (pattern as PatternSyntax.Word)?.Name;
            if (isPlugged || own?.Text != parameter.Text)
            {
                return pattern.WithParts(Into);
            }

            isPlugged = true;
            return pattern is PatternSyntax.Named each
                ? each with { Pattern = new PatternSyntax.Both(each.Pattern, argument) }
                : new PatternSyntax.Named(own, argument, pattern.Span);
        }
    }

    private List<Form> Of(Form written) =>
        Arrangements
            .Of([Of(written.Pattern), .. written.Conditions.Select(condition => Of(condition, written))], _ => false)
            .ConvertAll(each => new Form(each.Parts[0].Pattern, ConditionsOf(each), written.Span));

    /// <summary>Only the conditions of these forms count.</summary>
    private List<Form> Of(ConditionSyntax condition, Form owner) =>
        condition is ConditionSyntax.Where where
            ? Of(where.Pattern)
                .ConvertAll(form =>
                    form with
                    {
                        Conditions = [where with { Pattern = form.Pattern }, .. form.Conditions],
                    }
                )
            : [owner with { Conditions = [condition] }];

    private List<Form> Of(PatternSyntax pattern)
    {
        if (pattern is PatternSyntax.Word { Name: var name } && named.Find(name) is not null)
        {
            string message =
                $"'{name}' is a variable here, and matches anything. For the pattern, write '{name}(...)'.";
            diagnostics.Warning(Problem.VariableLikeOperator, name.Span, message);
        }

        return pattern switch
        {
            PatternSyntax.Choice choice => [.. choice.Options.SelectMany(Of)],
            PatternSyntax.Named each => Of(each.Pattern)
                .ConvertAll(form => form with { Pattern = each with { Pattern = form.Pattern } }),
            PatternSyntax.Repeated repeated => Of(repeated.Each)
                .ConvertAll(form => form with { Pattern = repeated with { Each = form.Pattern } }),
            PatternSyntax.List list => Arrange(list.Elements)
                .ConvertAll(each => new Form(
                    list with
                    {
                        Elements = Elements(list, each),
                    },
                    ConditionsOf(each),
                    list.Span
                )),
            PatternSyntax.Application use when named.Find(use.Operator) is { } definition => OfUse(use, definition),
            PatternSyntax.Application op => OfOperator(op),
            _ => [new Form(pattern, [], pattern.Span)],
        };

        static List<PatternPart> Elements(PatternSyntax.List list, Arrangement<Form> each) =>
            [
                .. list.Elements.Select(
                    (part, i) => new PatternPart(each.Parts[each.SourceOf(i)].Pattern) { IsSegment = part.IsSegment }
                ),
            ];
    }

    private List<Arrangement<Form>> Arrange(IReadOnlyList<PatternPart> parts) =>
        Arrangements.Of([.. parts.Select(part => Of(part.Pattern))], i => parts[i].Commutes);

    private List<Form> OfOperator(PatternSyntax.Application op)
    {
        if (fields.Place(op) is not var (positions, count))
        {
            return [];
        }

        return Arrange(op.Fields).ConvertAll(each =>
        {
            PatternPart[] parts = [.. Enumerable.Repeat(new PatternPart(new PatternSyntax.Wildcard(op.Span)), count)];
            foreach ((int i, int position) in positions.Index())
            {
                parts[position] = new PatternPart(each.Parts[each.SourceOf(i)].Pattern)
                {
                    SwappedWith = op.Fields[i].Commutes ? positions[i + 1] : null,
                };
            }

            return new Form(op with { Fields = parts }, ConditionsOf(each), op.Span);
        });
    }

    private List<Form> OfUse(PatternSyntax.Application use, NamedPatternSyntax definition)
    {
        if (fields.Place(use) is (_, int count) && count != definition.Parameters.Count)
        {
            string parameters = Diagnostics.Count(definition.Parameters.Count, "parameter");
            diagnostics.Error(
                Problem.WrongArity,
                use.Operator.Span,
                $"'{use.Operator}' has {parameters}, not {count}."
            );
            return [];
        }

        NamedPatternSyntax copy = named.Copy(definition);
        return Arrangements
            .Of([Of(copy.Body), OfOperator(use)], _ => false)
            .ConvertAll(each =>
            {
                Form form = each.Parts[0];
                var given = (PatternSyntax.Application)each.Parts[1].Pattern;
                foreach ((Name parameter, PatternPart argument) in copy.Parameters.Zip(given.Fields))
                {
                    form = Plug(form, parameter, argument.Pattern);
                }

                return form with
                {
                    Conditions = [.. form.Conditions, .. each.Parts[1].Conditions],
                };
            });
    }
}
