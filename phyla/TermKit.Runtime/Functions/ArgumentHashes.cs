using System.Runtime.CompilerServices;
using TermKit.Interning;

namespace TermKit.Functions;

/// <summary>
/// Hashes requests. A long string or array that is handed down a recursion must not be read again at each level, even
/// if it gains or loses an element there. So the hash of an array is a polynomial, which can slide along it.
/// </summary>
internal sealed class ArgumentHashes
{
    private const int MostWindows = 16;
    private const int ShortSlide = 8;
    private const ulong Base = 0x9E3779B97F4A7C15;

    /// <summary>What gives 1 when multiplied by the base.</summary>
    private const ulong Inverse = 0xF1DE83E19937733D;

    /// <summary>The one that was used last comes last.</summary>
    private readonly List<Window> windows = [];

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
            Window? known = Nearest(text, 0, 0);
            return (long)Keep(known ?? new Window(text) { Sum = (ulong)OfOne(text) }).Sum;
        }

        if (argument is TermNode || Request.ElementsOf(argument) is not var (whole, start, count))
        {
            return OfOne(argument);
        }

        int end = start + count;
        Window? near = count < ArrayPart.Shortest ? null : Nearest(whole, start, end);

        // Another argument may be the part of the array that this window is on, so only a short way is slid in place.
        Window window =
            near is null || near.DistanceTo(start, end) > count ? new Window(whole) { Start = start, End = start }
            : near.DistanceTo(start, end) > ShortSlide ? near.Copy()
            : near;
        window.Slide(start, end);
        return ValueHash.Combine(count, (long)(count < ArrayPart.Shortest ? window : Keep(window)).Sum);
    }

    private Window? Nearest(object whole, int start, int end) =>
        windows.Where(each => ReferenceEquals(each.Whole, whole)).MinBy(each => each.DistanceTo(start, end));

    private Window Keep(Window window)
    {
        if (!windows.Remove(window) && windows.Count == MostWindows)
        {
            windows.RemoveAt(0);
        }

        windows.Add(window);
        return window;
    }

    /// <summary>The sum of the hashes of some elements, each times the base to the power of its position.</summary>
    private sealed class Window(object whole)
    {
        public int Start;
        public int End;
        public ulong Sum;

        /// <summary>The factor for the element at the end.</summary>
        public ulong Power = 1;

        public object Whole => whole;

        public long DistanceTo(int start, int end) => (long)Math.Abs(Start - start) + Math.Abs(End - end);

        public Window Copy() => (Window)MemberwiseClone();

        public void Slide(int start, int end)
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

            ulong At(int index) => (ulong)ValueHash.Combine(0, OfOne(((Array)whole).GetValue(index)));
        }
    }
}
