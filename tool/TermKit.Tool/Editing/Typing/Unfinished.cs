using TermKit.Compiler.Checking.Rules;
using TermKit.Compiler.Checking.Selectors;
using TermKit.Compiler.Expanding;
using TermKit.Compiler.Model;
using TermKit.Compiler.Reading;
using TermKit.Compiler.Sources;
using TermKit.Compiler.Syntax;
using TermKit.Tool.Editing.Projects;

namespace TermKit.Tool.Editing.Typing;

/// <summary>
/// The declaration that is being typed. The compiler reads the file up to the cursor, and checks its last rule against
/// the specification as it stands; this only looks at their notes.
/// </summary>
internal sealed class Unfinished
{
    private readonly Specification spec;
    private readonly SourceText text;
    private readonly Diagnostics notes = new() { Mentions = [] };

    /// <summary>The type of the right-hand side, if the word is in that.</summary>
    private Slot? result;

    public Unfinished(Cursor at, Specification spec)
    {
        this.spec = spec;
        string start = at.Source.Text[..at.Word.Start];
        text = new SourceText(at.Source.Path, at.Source.FullPath, start + Hole.Word) { Hole = Hole };
        if (at.Selector is { } selector)
        {
            Check(SelectorFileReader.Read(text, spec.Namespace, new EditorLoader(at.Texts), new()), selector);
        }
        else
        {
            Check(TermFileReader.Read(text, spec.Namespace, new Diagnostics()));
        }

        Expected = result;
        Enumerable.Reverse(Hole.Around).ToList().ForEach(bracket => Enter(bracket, at.Selector is not null));
    }

    public Hole Hole { get; } = new();

    /// <summary>The type that fits, where that is known.</summary>
    public Slot? Expected { get; private set; }

    /// <summary>The innermost operator, function or named pattern around the word, and the field of that.</summary>
    public (object Callee, int Position)? Call { get; private set; }

    /// <summary>The fields that the word could name.</summary>
    public IEnumerable<Field> FreeFields { get; private set; } = [];

    public IEnumerable<Variable> Variables =>
        notes
            .Mentions!.Where(each => each.Name.Span.Written.Text == each.Name.Text)
            .Select(each => each.Meaning)
            .OfType<Variable>()
            .DistinctBy(each => each.Name);

    /// <summary>The operator of the rule's pattern.</summary>
    public Operator? Root { get; private set; }

    /// <summary>The phylum or operator whose attribute is being declared.</summary>
    public Name? Owner { get; private set; }

    public bool IsPrinting { get; private set; }

    /// <summary>In a selector: whether the word is in an action, which sees results where a guard sees nodes.</summary>
    public bool IsAction { get; private set; }

    public bool IsPrologue { get; private set; }

    private bool HasWord(Span? span) => span?.Source == text && span.Value.End == text.Text.Length;

    private void Check(TermFile file)
    {
        Owner = file.Attributes.Find(each => HasWord(each.Value?.Span))?.Owner
            ?? file.Phyla.Find(each => HasWord(each.Initializer?.Span))?.Name;
        RuleSyntax? rule = file
            .Rules.Concat(file.Patterns.Select(each => new RuleSyntax([each.Body], [], each.Span)))
            .LastOrDefault(each => HasWord(each.Span));
        if (rule is null)
        {
            return;
        }

        // Without its arrow, only the name says what kind of rule it is.
        Function? function = rule.Forms[^1].Pattern is PatternSyntax.Application call
            ? spec.FunctionNamed(call.Operator)
            : null;
        RuleSyntax left = rule with { Clauses = [], IsOfFunction = function is not null };
        new Expander(spec, notes).Expand([left]).ForEach(each => new CaseChecker(new(spec, notes), each).Check());
        var whole = notes.Mentions!.FindLast(each => each.Name.Text == "$0").Meaning as Variable;
        Root = whole?.Operator;
        result = rule.Clauses is [.., { Term: not null }] ? function?.Result ?? whole?.Slot : null;
        IsPrinting = rule.Clauses is [.., { Term: null }];
    }

    private void Check(SelectorFile file, Selector selector)
    {
        if (file.Rules is [.., var rule] && rule.Code.Any(code => HasWord(code.Span)))
        {
            (IsAction, IsPrologue) = (HasWord(rule.Action?.Code.Span), HasWord(rule.Prologue?.Code.Span));
            foreach (SelectorRuleSyntax form in new Expander(spec, notes, file).Expand([rule]))
            {
                new TreeChecker(spec, selector, notes).Check(form.Pattern);
                Root = TreeChecker.WordOf(form.Pattern) is { } word ? spec.OperatorNamed(word) : null;
            }
        }
    }

    private void Enter(Hole.Bracket bracket, bool isInSelector)
    {
        FreeFields = [];
        if (bracket.Head is not { } head)
        {
            Expected = Expected?.Element;
            return;
        }

        object? callee = spec.CalleesNamed(head, Expected).FirstOrDefault() ?? spec.HeadNamed(head);
        List<Field> fields = [.. (callee as Operator ?? (callee as Function)?.Signature)?.Fields ?? []];
        List<int> given =
        [
            .. bracket.Labels.Select((label, i) => label is null ? i : fields.FindIndex(f => f.Name == label.Text)),
        ];
        Call = callee is null ? Call : (callee, Math.Max(0, given[^1]));
        FreeFields = bracket.Labels[^1] is null ? fields.Where((_, i) => !given[..^1].Contains(i)) : [];

        // In a selector, an array takes all the items that are left.
        Expected = isInSelector && fields.Take(given[^1] + 1).LastOrDefault()?.Slot is { IsArray: true } many
            ? many.Single
            : fields.ElementAtOrDefault(given[^1])?.Slot;
    }
}
