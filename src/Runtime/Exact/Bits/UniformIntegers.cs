namespace SamplerGen.CompilerServices;

/// <summary>Exactly uniform integers.</summary>
internal static class UniformIntegers
{
    /// <summary>An integer from 0 to <paramref name="max"/>, by the Fast Dice Roller (Lumbroso, 2013).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong UpTo<TSource>(this ref BitReader<TSource> bits, ulong max)
        where TSource : IRandomSource
    {
        int length = Binary.Length(max);
        ulong value = bits.Next(length);
        if (value <= max)
        {
            return value;
        }

        // What was rejected is still uniform on a smaller range, which doubles until it covers the whole again.
        ulong count = max + 1;
        ulong range = (ulong.MaxValue >> (64 - length)) - max;
        value -= count;
        while (true)
        {
            int doublings = length - Binary.Length(range);
            doublings -= range << doublings >= count ? 1 : 0;
            range <<= doublings;
            value = (value << doublings) | bits.Next(doublings);

            // The last doubling may pass 2^64, so the test avoids it, and the subtractions undo any wrapping.
            ulong rest = value + (ulong)bits.Next();
            if (rest < count - value)
            {
                return value + rest;
            }

            value += rest - count;
            range += range - count;
        }
    }

    /// <summary>An integer from 0 up to but not including <paramref name="count"/>, which may be of any size.</summary>
    public static Whole Below<TSource>(this ref BitReader<TSource> bits, Whole count)
        where TSource : IRandomSource
    {
        if (count.IsWord)
        {
            return (long)bits.UpTo((ulong)count.Saturated - 1);
        }

        Whole value;
        do
        {
            value = bits.Append(0, (count - 1).Length);
        }
        while (value >= count);
        return value;
    }
}
