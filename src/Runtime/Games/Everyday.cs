// Keeps the calls of the methods that throw, which must all be in this file.
#define ENABLE_UNITY_COLLECTIONS_CHECKS

using System.Buffers.Binary;
using System.Diagnostics;
using SamplerGen.CompilerServices;

namespace SamplerGen.Games;

/// <summary>
/// The calls of <see cref="Random"/>, and a few more, for <see cref="Rng"/> and any other struct source. They are unbiased,
/// allocate nothing, and give the same values on every platform.
/// </summary>
/// <remarks>A range holds its lower end and not its upper one. If the ends are equal, the result is that end.</remarks>
public static partial class Everyday
{
    /// <summary>An integer from 0 up to but not including <see cref="int.MaxValue"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next<TSource>(this ref TSource source)
        where TSource : struct, IRandomSource => (int)Below(ref source, int.MaxValue);

    /// <summary>An integer from 0 up to but not including <paramref name="n"/>, or 0 if that is 0.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="n"/> is negative.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next<TSource>(this ref TSource source, int n)
        where TSource : struct, IRandomSource => (int)source.NextInt64(n);

    /// <summary>An integer from <paramref name="min"/> up to but not including <paramref name="max"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="min"/> is above <paramref name="max"/>.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Next<TSource>(this ref TSource source, int min, int max)
        where TSource : struct, IRandomSource => (int)source.NextInt64(min, max);

    /// <summary>An integer from 0 up to but not including <see cref="long.MaxValue"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long NextInt64<TSource>(this ref TSource source)
        where TSource : struct, IRandomSource => (long)Below(ref source, long.MaxValue);

    /// <inheritdoc cref="Next{TSource}(ref TSource, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long NextInt64<TSource>(this ref TSource source, long n)
        where TSource : struct, IRandomSource
    {
        if (n < 0)
        {
            Throw.NegativeCount();
        }

        return (long)Below(ref source, (ulong)n);
    }

    /// <inheritdoc cref="Next{TSource}(ref TSource, int, int)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long NextInt64<TSource>(this ref TSource source, long min, long max)
        where TSource : struct, IRandomSource
    {
        if (min > max)
        {
            Throw.BadMin();
        }

        return min + (long)Below(ref source, (ulong)(max - min));
    }

    /// <summary>A uniform multiple of 2^-24 in [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float NextSingle<TSource>(this ref TSource source)
        where TSource : struct, IRandomSource => (int)(source.NextUInt64() >> 40) * (1f / (1 << 24));

    /// <inheritdoc cref="NextDouble{TSource}(ref TSource, double, double)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float NextSingle<TSource>(this ref TSource source, float min, float max)
        where TSource : struct, IRandomSource
    {
        // As in NextDouble, the share that rounds up to max goes to min.
        float x = (float)source.NextDouble(min, max);
        return x < max ? x : min;
    }

    /// <summary>A uniform multiple of 2^-53 in [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NextDouble<TSource>(this ref TSource source)
        where TSource : struct, IRandomSource => Uniforms.ToFraction(source.NextUInt64());

    /// <summary>A uniform number from <paramref name="min"/> up to but not including <paramref name="max"/>.</summary>
    /// <exception cref="ArgumentOutOfRangeException">An end is not finite, or the first is above the second.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double NextDouble<TSource>(this ref TSource source, double min, double max)
        where TSource : struct, IRandomSource
    {
        double width = max - min;
        bool isOrdinary = width is >= 0 and <= double.MaxValue;
        if (!isOrdinary)
        {
            RequireRange(min, max);
        }

        // Rounding gives each end half a step's share. The half that reaches max makes min's whole.
        double u = source.NextDouble(), x = isOrdinary ? min + width * u : min * (1 - u) + max * u;
        return x < max ? x : min;
    }

    /// <summary>True with the chance <paramref name="p"/>: never at 0 or less, and always at 1 or more.</summary>
    /// <remarks>It takes one word whatever the chance, so tuning a chance does not move later values.</remarks>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="p"/> is NaN.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Chance<TSource>(this ref TSource source, double p)
        where TSource : struct, IRandomSource
    {
        if (double.IsNaN(p))
        {
            Throw.BadChance();
        }

        return source.NextDouble() < p;
    }

    /// <summary>Fills <paramref name="buffer"/> with random bytes: eight from each word, its lowest first.</summary>
    public static void NextBytes<TSource>(this ref TSource source, Span<byte> buffer)
        where TSource : struct, IRandomSource
    {
        // A local copy stays in registers.
        TSource local = source;
        for (; buffer.Length >= sizeof(ulong); buffer = buffer[sizeof(ulong)..])
        {
            BinaryPrimitives.WriteUInt64LittleEndian(buffer, local.NextUInt64());
        }

        ulong last = buffer.IsEmpty ? 0 : local.NextUInt64();
        for (int i = 0; i < buffer.Length; i++)
        {
            buffer[i] = (byte)(last >> (8 * i));
        }

        source = local;
    }

    /// <inheritdoc cref="NextBytes{TSource}(ref TSource, Span{byte})"/>
    public static void NextBytes<TSource>(this ref TSource source, byte[] buffer)
        where TSource : struct, IRandomSource
    {
        Guard.NotNull(buffer, nameof(buffer));
        source.NextBytes(buffer.AsSpan());
    }

    /// <summary>
    /// What <see cref="Draw.Between"/> gives, with no set-up: the division waits until a word might be rejected (Lemire, 2019).
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ulong Below<TSource>(ref TSource source, ulong count)
        where TSource : IRandomSource
    {
        ulong word;
        do
        {
            word = source.NextUInt64();
        }
        while (word * count < count && word * count < (0 - count) % count);

        return Draw.MultiplyHigh(word, count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void RequireRange(double min, double max)
    {
        if (!(Math.Abs(max) <= double.MaxValue))
        {
            Throw.BadMax();
        }

        if (!(min >= double.MinValue && min <= max))
        {
            Throw.BadMin();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Place<TSource>(ref TSource source, int count)
        where TSource : struct, IRandomSource
    {
        if (count == 0)
        {
            Throw.NoItems();
        }

        return (int)Below(ref source, (uint)count);
    }

    /// <summary>Burst allows only a throw of literal text, and warns of one in a method without this attribute.</summary>
    [System.Diagnostics.CodeAnalysis.SuppressMessage("Usage", "CA2208", Justification = "The parameters are the callers'.")]
    private static class Throw
    {
        private const string Checks = "ENABLE_UNITY_COLLECTIONS_CHECKS";

        [Conditional(Checks)]
        public static void NegativeCount() => throw new ArgumentOutOfRangeException("n", "n must be 0 or more.");

        [Conditional(Checks)]
        public static void BadMin() => throw new ArgumentOutOfRangeException("min", "min must be finite, and at most max.");

        [Conditional(Checks)]
        public static void BadMax() => throw new ArgumentOutOfRangeException("max", "max must be finite.");

        [Conditional(Checks)]
        public static void BadChance() => throw new ArgumentOutOfRangeException("p", "p must not be NaN.");

        [Conditional(Checks)]
        public static void NoItems() => throw new ArgumentException("There are no items to pick from.", "items");
    }
}
