namespace TermKit;

/// <summary>Term text or a stored term is bad, cut short, or does not fit the phyla.</summary>
public sealed class TermFormatException : FormatException
{
    internal TermFormatException(Formats.Place place, string cause)
        : base($"{place}: {cause}") => (Line, Column, Offset, Cause) = (place.Line, place.Column, place.Offset, cause);

    /// <summary>The line of the fault from 1, or 0 where there are no lines.</summary>
    public int Line { get; }

    /// <summary>The column of the fault from 1, or 0 where there are no lines.</summary>
    public int Column { get; }

    /// <summary>Where there are no lines, the number of bytes before the fault.</summary>
    public long Offset { get; }

    /// <summary>What is wrong: the message without the place.</summary>
    public string Cause { get; }
}
