namespace TermKit.Formats;

/// <summary>The values of a <c>%type</c> are stored as their own text, which TermKit cannot vouch for.</summary>
internal static class CustomValues
{
    /// <summary>Refuses, before anything is written, a term that would not read back as itself.</summary>
    public static void RequireStorable(TermNode root)
    {
        if (!root.PhylumInfo.Schema.HasCustomFields)
        {
            return;
        }

        foreach (TermNode node in root.Descendants())
        {
            foreach (TermField field in node.GetOperator().Fields.Where(IsCustom))
            {
                object? content = node.FieldAt(field.Index);
                foreach (object? value in field.IsArray ? (Array)content! : new[] { content })
                {
                    Require(value, field);
                }
            }
        }
    }

    public static bool IsCustom(TermField field) => field.Type.Atom?.Kind == AtomKind.Custom;

    private static void Require(object? value, TermField field)
    {
        AtomType type = field.Type.Atom!;
        if (value is not null && !(type.Parse(type.Format(value)) is { } again && type.Same(value, again)))
        {
            throw new NotSupportedException(
                $"The field '{field.Name}' of {field.Operator} cannot be stored: "
                    + $"its type does not parse '{Text.Characters.Excerpt(type.Format(value))}' back to the same value."
            );
        }
    }
}
