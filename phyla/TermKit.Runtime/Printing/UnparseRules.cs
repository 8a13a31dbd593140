using System.ComponentModel;
using TermKit.Text;

namespace TermKit.CompilerServices;

/// <summary>For generated code only: prints a term of any phylum by the rules of one view.</summary>
/// <param name="printer">Receives the text.</param>
/// <param name="term">The term.</param>
/// <param name="view">The view, with its state if it has any.</param>
/// <param name="left">The loosest precedence level that can stand next to what is on the left.</param>
/// <param name="right">The same for what is on the right.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public delegate void Unparser(Printer printer, TermNode term, UnparseView view, int left, int right);

/// <summary>For generated code only: the compiled rules of a view. A view without state is just this.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class UnparseRules(Schema schema, string name, Unparser unparser, params string[] languages) : UnparseView
{
    internal string Name => name;

    /// <summary>Prints a term. The nodes of an importer have no rules here, and get the default.</summary>
    internal void Print(Printer printer, TermNode term, UnparseView view, int left, int right)
    {
        if (schema.Knows(term))
        {
            unparser(printer, term, view, left, right);
        }
        else
        {
            printer.Fields(term, view);
        }
    }

    /// <inheritdoc/>
    protected override UnparseRules __Rules => this;

    internal void Check(TermNode term, string? language)
    {
        schema.RequireRelated(term, name);
        if (language is not null && !languages.Contains(language))
        {
            throw new ArgumentException(
                $"No language '{language}' is declared.{Spelling.Hint(language, languages)}",
                nameof(language)
            );
        }
    }

    internal IReadOnlyList<string> Languages => languages;
}
