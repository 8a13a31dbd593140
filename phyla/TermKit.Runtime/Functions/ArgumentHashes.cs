using System.Runtime.CompilerServices;
using TermKit.Interning;

namespace TermKit.Functions;

/// <summary>
/// Hashes requests. A long string or array that is handed down a recursion must not be read again at each level, even
/// if it gains or loses an element there. So the hash of an array is a polynomial, which can slide along it.
/// </summary>
internal sealed class ArgumentHashes
{
    private const int MostWindows = 64;
    private const ulong Base = 0x9E3779B97F4A7C15;

    /// <summary>What gives 1 when multiplied by the base.</summary>
    private const ulong Inverse = 0xF1DE83E19937733D;

    private readonly Dictionary<object, Window> windows = new(ReferenceEqualityComparer.Instance);

    public long Of(Request request)
    {
        long hash = RuntimeHelpers.GetHashCode(request.Name);
        foreach (object? argument in request.Arguments)
        {
            hash = ValueHash.Combine(hash, OfArgument(argument));
        }

        return hash;
    }

    private static long OfOne(object? value) =>
        value is TermNode term ? NodeIdentity.WideHashOf(term) : ValueHash.Of(value);

    private long OfArgument(object? argument)
    {
        if (argument is string { Length: >= ArrayPart.Shortest } text)
        {
            bool isKnown = windows.TryGetValue(text, out Window known);
            return (long)(isKnown ? known : Keep(text, new Window { Sum = (ulong)OfOne(text) })).Sum;
        }

        if (argument is TermNode || Request.ElementsOf(argument) is not var (whole, start, count))
        {
            return OfOne(argument);
        }

        int end = start + count;
        if (
            !windows.TryGetValue(whole, out Window window)
            || (long)Math.Abs(window.Start - start) + Math.Abs(window.End - end) > count
        )
        {
            window = new Window { Start = start, End = start, Power = 1 };
        }

        window.Slide(whole, start, end);
        return ValueHash.Combine(count, (long)(count < ArrayPart.Shortest ? window : Keep(whole, window)).Sum);
    }

    private Window Keep(object whole, Window window)
    {
        if (windows.Count == MostWindows)
        {
            windows.Clear();
        }

        return windows[whole] = window;
    }

    /// <summary>The sum of the hashes of some elements, each times the base to the power of its position.</summary>
    private struct Window
    {
        public int Start;
        public int End;
        public ulong Sum;

        /// <summary>The factor for the element at the end.</summary>
        public ulong Power;

        public void Slide(Array whole, int start, int end)
        {
            for (; End < end; Power *= Base)
            {
                Sum += At(End++) * Power;
            }

            for (; Start > start; Power *= Base)
            {
                Sum = At(--Start) + (Sum * Base);
            }

            for (; Start < start; Power *= Inverse)
            {
                Sum = (Sum - At(Start++)) * Inverse;
            }

            while (End > end)
            {
                Sum -= At(--End) * (Power *= Inverse);
            }

            ulong At(int index) => (ulong)ValueHash.Combine(0, OfOne(whole.GetValue(index)));
        }
    }
}
