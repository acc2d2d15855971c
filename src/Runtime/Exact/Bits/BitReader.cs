using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// Reads a source's words bit by bit, from the top, for the length of one call. It holds a copy of the source, which
/// <see cref="Close"/> hands back. It starts with the bits that a <see cref="BitSource"/> has left over, and returns its own.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public struct BitReader<TSource>
    where TSource : IRandomSource
{
#pragma warning disable IDE0044 // A readonly field would be copied for each word, and never advance.
    private TSource source;
#pragma warning restore IDE0044
    private ulong window;
    private int count;

    /// <summary>Starts reading.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public BitReader(TSource source)
    {
        this.source = source;
        (window, count) = default(TSource) is null && source is BitSource keeper ? keeper.TakeSpare() : default;
    }

    /// <summary>How many bits <see cref="Peek"/> showed.</summary>
    internal readonly int Count => count;

    /// <summary>Stops reading, and returns the advanced source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly TSource Close()
    {
        if (default(TSource) is null && source is BitSource keeper)
        {
            keeper.KeepSpare(window, count);
        }

        return source;
    }

    /// <summary>Stops reading a class, which needs no handing back, and passes on the result of the reading.</summary>
    internal readonly T Closing<T>(T result)
    {
        Close();
        return result;
    }

    /// <summary>Shows at least one of the next bits, at the top of a word whose other bits are 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong Peek()
    {
        if (count == 0)
        {
            (window, count) = (source.NextUInt64(), 64);
        }

        return window;
    }

    /// <summary>Uses up from 1 to <see cref="Count"/> bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Skip(int bits)
    {
        window = window << (bits - 1) << 1;
        count -= bits;
    }

    /// <summary>The next bit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Next()
    {
        int bit = (int)(Peek() >> 63);
        Skip(1);
        return bit;
    }

    /// <summary>The next 0 to 64 bits, as an integer.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong Next(int bits)
    {
        ulong value = 0;
        while (bits > 0)
        {
            ulong shown = Peek();
            int taken = Math.Min(bits, count);
            value = (value << (taken - 1) << 1) | (shown >> (64 - taken));
            Skip(taken);
            bits -= taken;
        }

        return value;
    }

    /// <summary>Appends any number of random digits to <paramref name="value"/>.</summary>
    internal Whole Append(Whole value, int digits)
    {
        for (; digits > 0; digits -= 62)
        {
            int taken = Math.Min(digits, 62);
            value = (value << taken) + (long)Next(taken);
        }

        return value;
    }

    /// <summary>Reads up to the first 1, or to <paramref name="most"/> zeros, and returns how many zeros there were.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Zeros(int most = int.MaxValue) => Match(0, most);

    /// <summary>
    /// Reads while the bits agree with the first <paramref name="length"/> of <paramref name="pattern"/>, which goes on in
    /// zeros, and then reads the one that differs. Returns how many agreed.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int Match(ulong pattern, int length)
    {
        int agreed = 0;
        while (agreed < length)
        {
            int run = 64 - Binary.Length(Peek() ^ pattern);
            int shown = Math.Min(length - agreed, count);
            if (run < shown)
            {
                Skip(run + 1);
                return agreed + run;
            }

            Skip(shown);
            pattern = pattern << (shown - 1) << 1;
            agreed += shown;
        }

        return agreed;
    }
}
