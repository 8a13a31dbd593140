using System.Collections;
using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using TermKit.Printing;

namespace TermKit.CompilerServices;

/// <summary>
/// What unparse rules print to. The C# in a rule sees it as <c>kc_printer</c>, a <see cref="TextWriter"/> that
/// formats culture-invariantly; its other members are for generated code only.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Printer : TextWriter
{
    /// <summary>A finished printer is used again, so that printing to a writer starts no collection.</summary>
    [ThreadStatic]
    private static Printer? spare;

    private readonly Page page = new();
    private string? language;
    private Layout? layout;
    private SmartText? smart;
    private StackProbe stack;

    private Printer()
        : base(CultureInfo.InvariantCulture) { }

    /// <inheritdoc/>
    public override Encoding Encoding => Encoding.Unicode;

    /// <summary>Whether the stack is so deep that printing must go on through <see cref="Deeper"/>.</summary>
    public bool IsDeep => stack.IsLow;

    // Made on first use: most views have no layout items, and write straight to the page.
    private Layout Layout => layout ??= new Layout(page);

    /// <summary>Asks the processor for a subterm that is printed soon.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Fetch(TermNode term) => Prefetch.Of(term);

    /// <summary>Starts on a term, unless that must go on through <see cref="Deeper"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryEnter(TermNode term)
    {
        Prefetch.After(term);
        return !IsDeep;
    }

    /// <inheritdoc/>
    public override void Write(char value) => Write(value.ToString());

    /// <inheritdoc/>
    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    /// <inheritdoc/>
    public override void Write(ReadOnlySpan<char> buffer) => Write(buffer.ToString());

    /// <summary>Writes a string exactly as it is.</summary>
    public override void Write(string? value)
    {
        if (value?.Contains('\n', StringComparison.Ordinal) == true)
        {
            Layout.Lines(value);
        }
        else if (!string.IsNullOrEmpty(value))
        {
            Text(value);
        }
    }

    /// <inheritdoc/>
    public override void Write(int value)
    {
        if (layout is { IsWaiting: true })
        {
            layout.Text(value.ToString(CultureInfo.InvariantCulture));
        }
        else
        {
            page.Write(value);
        }
    }

    /// <summary>Prints literal text that is not empty and has no line end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Text(string text)
    {
        if (layout is { IsWaiting: true })
        {
            layout.Text(text);
        }
        else
        {
            page.Write(text);
        }
    }

    /// <summary>Prints literal text without a line end, in a smart view.</summary>
    public void SmartText(string text) => (smart ??= new SmartText(Layout)).Write(text);

    /// <summary><c>\n</c></summary>
    public void HardLine()
    {
        smart?.EndLine();
        Layout.HardLine();
    }

    /// <summary><c>%line</c></summary>
    public void Line() => Layout.Line(" ");

    /// <summary><c>%softline</c></summary>
    public void SoftLine() => Layout.Line("");

    /// <summary>Starts a <c>%group</c>.</summary>
    public void BeginGroup() => Layout.BeginGroup();

    /// <summary>Ends a <c>%group</c>.</summary>
    public void EndGroup() => Layout.EndGroup();

    /// <summary>Starts a <c>%nest</c>.</summary>
    public void BeginNest() => BeginNest(Page.NestIndentation);

    /// <summary>Starts a <c>%nest</c> by some blanks.</summary>
    public void BeginNest(int blanks) => Layout.Nest(blanks);

    /// <summary>Ends a <c>%nest</c>.</summary>
    public void EndNest() => Layout.EndNest();

    /// <summary>Starts an <c>%align</c>.</summary>
    public void BeginAlign() => Layout.Align();

    /// <summary>Ends an <c>%align</c>.</summary>
    public void EndAlign() => Layout.EndNest();

    /// <summary>Starts an <c>%ifbreak</c>.</summary>
    public void BeginIfBreak() => Layout.BeginIf(isFlat: false);

    /// <summary>Ends an <c>%ifbreak</c>.</summary>
    public void EndIfBreak() => Layout.EndIf();

    /// <summary>Starts an <c>%ifflat</c>.</summary>
    public void BeginIfFlat() => Layout.BeginIf(isFlat: true);

    /// <summary>Ends an <c>%ifflat</c>.</summary>
    public void EndIfFlat() => Layout.EndIf();

    /// <summary>Whether this language was chosen.</summary>
    public bool Speaks(string name) => name == language;

    /// <summary>Prints a term under a view.</summary>
    public void Term(TermNode term, UnparseView view) => view.CompiledRules.Print(this, term, view, 0, 0);

    /// <summary>Prints anything under a view: a term, a value, each element of an array, or nothing for null.</summary>
    public void Value(object? value, UnparseView view)
    {
        switch (value)
        {
            case TermNode term:
                view.Run(term, this, 0, null);
                break;
            case IEnumerable elements when value is Array or ITermArray:
                foreach (object? element in elements)
                {
                    Value(element, view);
                }

                break;
            default:
                Write(Values.Text(value));
                break;
        }
    }

    /// <summary>Prints anything, in parentheses if they are needed and it is no text that has its own.</summary>
    public void Enclosed(object? value, UnparseView view, bool isNeeded)
    {
        isNeeded &= value is not string text || !IsEnclosed(text);
        Write(isNeeded ? "(" : "");
        Value(value, view);
        Write(isNeeded ? ")" : "");

        // A parenthesis between quotes would be miscounted.
        static bool IsEnclosed(string text)
        {
            int depth = 0;
            return text is ['(', .., ')']
                && text[..^1].All(c => c is not ('"' or '\'') && (depth += c == '(' ? 1 : c == ')' ? -1 : 0) > 0);
        }
    }

    /// <summary>Prints anything under a view; if it is a term, between these levels of precedence.</summary>
    public void Operand(object? value, UnparseView view, int left, int right)
    {
        if (value is TermNode term)
        {
            view.CompiledRules.Check(term, language: null);
            view.CompiledRules.Print(this, term, view, left, right);
        }
        else
        {
            Value(value, view);
        }
    }

    /// <summary>The default rule: prints the fields in order.</summary>
    public void Fields(TermNode term, UnparseView view)
    {
        if (IsDeep)
        {
            Deeper(term, view, 0, 0);
            return;
        }

        OperatorInfo op = term.GetOperator();
        for (int i = 0; i < op.Arity; i++)
        {
            object? value = term.FieldAt(i);
            if (op.FieldAt(i).Phylum is null || value is null)
            {
                Value(value, view);
                continue;
            }

            foreach (TermNode child in value is TermNode only ? [only] : (ReadOnlySpan<TermNode>)(TermNode[])value)
            {
                Term(child, view);
            }
        }
    }

    /// <summary>Prints a term on a fresh stack.</summary>
    public void Deeper(TermNode term, UnparseView view, int left, int right) =>
        stack.Continue(() =>
        {
            view.CompiledRules.Print(this, term, view, left, right);
            return term;
        });

    internal static Printer Start(TextWriter? target, int width, string? language)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(width);
        Printer printer = spare ?? new Printer();
        spare = null;
        (printer.language, printer.layout, printer.smart) = (language, null, null);
        (printer.stack, printer.CoreNewLine) = (new StackProbe(), Page.NewLine);
        printer.page.Start(target, width);
        return printer;
    }

    /// <summary>Ends the layout, and gives the text unless it went to a writer.</summary>
    internal string Finish()
    {
        layout?.Finish();
        string text = page.Finish();
        (layout, smart, spare) = (null, null, this);
        return text;
    }
}
