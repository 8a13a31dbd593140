using System.Buffers;

namespace TermKit.Text;

/// <summary>
/// Judges whether one input is Windows-1252. Western words are ASCII with an accent here and there, while words of
/// other scripts have no ASCII letter in them. Nor has a list of letters, so the words of both kinds are counted.
/// </summary>
internal sealed class CodePageEvidence
{
    /// <summary>From this length, a run that repeats no letter is hardly a word.</summary>
    private const int LongList = 12;

    private const string Signs = "€£¥¢×÷°±§¿¡";

    // French, German, Spanish, Portuguese, Italian, the mainland Nordic languages, Finnish and Estonian, Icelandic.
    private static readonly string[] Alphabets =
        ["àâæçéèêëîïôœùûüÿ", "äöüß", "áéíóúüñ", "áàâãçéêíóôõúü", "àèéìòù", "åäöæøé", "åäöõüšž", "áðéíóúýþæö"];

    private static readonly char[] Punctuation = [.. "«»‹›“”„‘’‚…–—¿¡•\u00A0"];
    private static readonly SearchValues<char> Unassigned = SearchValues.Create("\u0081\u008D\u008F\u0090\u009D");

    private long westernWords;
    private long foreignWords;

    /// <summary>Whether the input has evidently been in another code page. That is never taken back.</summary>
    public bool IsForeign { get; private set; }

    /// <summary>Takes in the next part of the input, and gives <see cref="IsForeign"/>.</summary>
    public bool Weigh(ReadOnlySpan<byte> bytes)
    {
        for (int done = 0; done < bytes.Length;)
        {
            Range run = CodePages.RunAfter(bytes, done);
            if (!System.Text.Unicode.Utf8.IsValid(bytes[run]))
            {
                Count(CodePages.FromWindows1252(bytes[run]), LettersBeside(bytes, run));
            }

            done = run.End.Value;
        }

        return IsForeign |= foreignWords > westernWords;
    }

    /// <summary>The ASCII letters that touch a run, up to two on each side.</summary>
    private static int LettersBeside(ReadOnlySpan<byte> bytes, Range run) =>
        LettersFrom(bytes, run.Start.Value - 1, -1) + LettersFrom(bytes, run.End.Value, 1);

    private static int LettersFrom(ReadOnlySpan<byte> bytes, int index, int step) =>
        !IsLetterAt(bytes, index) ? 0
        : !IsLetterAt(bytes, index + step) ? 1
        : 2;

    private static bool IsLetterAt(ReadOnlySpan<byte> bytes, int index) =>
        index >= 0 && index < bytes.Length && char.IsAsciiLetter((char)bytes[index]);

    private static bool IsAccented(char c) => c >= 'À' && char.IsLetter(c);

    private static bool IsOfOneLanguage(IEnumerable<char> letters) =>
        Alphabets.Any(alphabet => letters.Select(char.ToLowerInvariant).All(alphabet.Contains));

    // In Shift JIS, each hiragana starts with the byte of a low quotation mark.
    private static bool MayBeProse(string run, bool isInWord) =>
        run.AsSpan().Count('‚') < 3
        && run.Split(Punctuation).All(part => MayBeProsePart(part, isInWord))
        && (run.Length < 8 || run.Count(char.IsLetter) < run.Length / 2 || run.Distinct().Count() <= 2);

    private static bool MayBeProsePart(string part, bool isInWord) =>
        part.Distinct().Count() <= 1
        || (part.Length <= 3 && (isInWord || !part.Any(IsAccented)))
        || part is ['þ' or 'Þ', >= 'à'] or [_, 'ð'] or "çà" or "Çà";

    /// <summary>
    /// Letters and signs as a lexer lists them: each once, and those of one language, or in order, or very many.
    /// </summary>
    private static bool MayBeList(string run)
    {
        char[] letters = [.. run.Where(c => !Signs.Contains(c, StringComparison.Ordinal))];
        return run.Distinct().Count() == run.Length
            && (
                IsOfOneLanguage(letters)
                || (letters.All(IsAccented) && (letters.Length >= LongList || IsInOrder(letters)))
            );
    }

    // Shorter words are too often in order by chance.
    private static bool IsInOrder(char[] letters) => letters.Length >= 5 && letters.SequenceEqual(letters.Order());

    private void Count(string run, int lettersBeside)
    {
        IsForeign |= run.AsSpan().ContainsAny(Unassigned);
        if (lettersBeside >= 2 && run.Length <= 2 && IsOfOneLanguage(run))
        {
            westernWords++;
        }
        else if (!MayBeProse(run, isInWord: lettersBeside > 0) && !MayBeList(run))
        {
            foreignWords++;
        }
    }
}
