namespace SamplerGen.CompilerServices;

/// <summary>The steps of a draw from an <see cref="IZiggurat"/>.</summary>
internal static partial class Ziggurats
{
    /// <summary>The double just below 2^-63, so that no 63-bit integer scales to 1.</summary>
    private const double WordScale = (1 - 1.0 / (1L << 53)) / (1UL << 63);

    /// <summary>A draw that makes no call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Sample<TSource, TTable>(ref TSource source, TTable table)
        where TSource : IRandomSource
        where TTable : struct, IZiggurat
    {
        double x;
        long word;
        do
        {
            word = NextWord(ref source);
            int slot = (int)word & ZigguratLayout.SlotMask;
            if (slot >= table.FirstLayer)
            {
                x = InLayer(table, slot, word);
                break;
            }
        }
        while (!TryBox(ref source, table, word, out x));

        return x;
    }

    /// <summary>The same draw, with the rare path behind a call.</summary>
#if NET
    [SkipLocalsInit]
#endif
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SampleCompactly<TSource, TTable>(ref TSource source, TTable table)
        where TSource : IRandomSource
        where TTable : struct, IZiggurat
    {
        long word = NextWord(ref source);
        int slot = (int)word & ZigguratLayout.SlotMask;
        if (slot >= table.FirstLayer)
        {
            return InLayer(table, slot, word);
        }

#if NET
        // The call gets a copy, so that the original can stay in registers.
        TSource copy = source;
        double x = AfterMiss(ref copy, table, word);
        source = copy;
        return x;
#else
        return AfterMiss(ref source, table, word);
#endif
    }

    /// <summary>A word, moved so that a stub source of all zeros or all ones picks a layer, and its draw ends.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long NextWord<TSource>(ref TSource source)
        where TSource : IRandomSource => (long)source.NextUInt64() + ZigguratLayout.Slots / 2;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double InLayer<TTable>(TTable table, int slot, long word)
        where TTable : struct, IZiggurat =>
        FromMode(table, (table.IsSymmetric ? word : word >>> 1) * WordScale * table.Edge(slot));

    /// <summary>Whether a uniform point in the boxes is under the density. It uses the bits that the slot did not.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryBox<TSource, TTable>(ref TSource source, TTable table, long word, out double x)
        where TSource : IRandomSource
        where TTable : struct, IZiggurat
    {
        int box = (int)Draw.Alias(ref source, table);
        double offset = table.Edge(box) + (table.Edge(box + 1) - table.Edge(box)) * RandomWords.ToUniform(word);
        double height = table.Height(box) + (table.Height(box + 1) - table.Height(box)) * Draw.Uniform(ref source);
        x = FromMode(table, table.IsSymmetric ? offset * ((((int)word >> 9) & 2) - 1) : offset);
        return (box != 0) & (Maths.LogOfNormal(height) < table.LogDensity(offset));
    }

    /// <summary>Finishes a draw whose word picked no layer.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static double AfterMiss<TSource, TTable>(ref TSource source, TTable table, long word)
        where TSource : IRandomSource
        where TTable : struct, IZiggurat => TryBox(ref source, table, word, out double x) ? x : Sample(ref source, table);

    // Subtracting a zero changes no bit, so the JIT may drop it, as it may not an addition.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double FromMode<TTable>(TTable table, double offset)
        where TTable : struct, IZiggurat => offset - (0 - table.Mode);
}
