using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace TermKit.Printing;

/// <summary>
/// Collects printed text, keeps track of the column, and indents a line when its first character comes.
/// </summary>
internal sealed class Page
{
    /// <summary>Indentation stops here, or a term a million levels deep would print terabytes of blanks.</summary>
    public const int DeepestIndentation = 160;

    public const int NestIndentation = 2;

    public static readonly char[] NewLine = ['\n'];

    private const int SmartIndentation = 4;
    private const int LongestInt = 11;

    private TextWriter? target;
    private int width;
    private char[] buffer = [];
    private int length;

    /// <summary>Without a target, what has left the buffer. Chunks take less room than a doubling buffer.</summary>
    private StringBuilder? overflow;

    /// <summary>The width of the current line up to a place in the buffer. The rest is measured on demand.</summary>
    private (int End, long Width) measured;

    private bool isLineEmpty;
    private char lastFlushed;
    private long nesting;
    private int smartNesting;

    /// <summary>Whether a smart blank is needless here: at the start of a line, or after another.</summary>
    public bool DropsBlank => isLineEmpty || (length > 0 ? buffer[length - 1] : lastFlushed) is ' ' or '\t';

    /// <summary>The nesting, in blanks, at which lines start in the current column.</summary>
    public long Alignment => width - RoomAfter(0) - ((long)smartNesting * SmartIndentation);

    public void Start(TextWriter? newTarget, int newWidth)
    {
        (target, width, buffer, overflow) = (newTarget, newWidth, ArrayPool<char>.Shared.Rent(4096), null);
        (length, measured, isLineEmpty, lastFlushed, nesting, smartNesting) = (0, default, true, default, 0, 0);
    }

    /// <summary>How many more columns fit on this line, if the first comes after a shift by some levels.</summary>
    public long RoomAfter(int shift) => width - (isLineEmpty ? IndentationAfter(shift) : Column());

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(string text)
    {
        if (isLineEmpty || buffer.Length - length < text.Length)
        {
            Prepare(text.Length);
        }

        text.CopyTo(buffer.AsSpan(length));
        length += text.Length;
    }

    public void Write(int value)
    {
        if (isLineEmpty || buffer.Length - length < LongestInt)
        {
            Prepare(LongestInt);
        }

        value.TryFormat(buffer.AsSpan(length), out int written, provider: NumberFormatInfo.InvariantInfo);
        length += written;
    }

    public void WriteLines(string text)
    {
        // A line that ends at once gets no indentation.
        isLineEmpty &= text is not (['\n', ..] or ['\r', '\n', ..]);
        Write(text);
        measured = (length - (text.Length - text.LastIndexOf('\n') - 1), 0);
        if (measured.End == length)
        {
            (isLineEmpty, nesting) = (true, 0);
        }
    }

    /// <summary>Changes the smart printer's indentation by some levels.</summary>
    public void Shift(int levels) => smartNesting = Math.Max(0, smartNesting + levels);

    public void StartLine(long lineNesting)
    {
        Reserve(1);
        buffer[length++] = '\n';
        (measured, isLineEmpty, nesting) = ((length, 0), true, lineNesting);
    }

    /// <summary>Gives the text, or nothing if it went to the target.</summary>
    public string Finish()
    {
        target?.Write(buffer, 0, length);
        string text =
            target is not null ? ""
            : overflow is null ? new string(buffer, 0, length)
            : overflow.Append(buffer, 0, length).ToString();
        ArrayPool<char>.Shared.Return(buffer);
        (target, buffer, overflow, length) = (null, [], null, 0);
        return text;
    }

    private long Column()
    {
        measured = (length, measured.Width + Columns.Of(buffer.AsSpan(measured.End..length)));
        return measured.Width;
    }

    private int IndentationAfter(int shift) =>
        (int)Math.Min(
            Math.Max(0, nesting + (Math.Max(0L, smartNesting + shift) * SmartIndentation)),
            DeepestIndentation
        );

    private void Prepare(int count)
    {
        int blanks = isLineEmpty ? IndentationAfter(0) : 0;
        Reserve(blanks + count);
        buffer.AsSpan(length, blanks).Fill(' ');
        length += blanks;
        isLineEmpty = false;
    }

    private void Reserve(int count)
    {
        if (buffer.Length - length < count && length > 0)
        {
            Flush();
        }

        if (buffer.Length < count)
        {
            char[] smaller = buffer;
            buffer = ArrayPool<char>.Shared.Rent(count);
            ArrayPool<char>.Shared.Return(smaller);
        }
    }

    private void Flush()
    {
        if (target is null)
        {
            (overflow ??= new StringBuilder()).Append(buffer, 0, length);
        }
        else
        {
            target.Write(buffer, 0, length);
        }

        (lastFlushed, measured, length) = (buffer[length - 1], (0, Column()), 0);
    }
}
