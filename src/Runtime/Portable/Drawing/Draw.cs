using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>The random primitives that every recipe is built on, for one value at a time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Draw
{
    /// <summary>Uniform on (0, 1), from one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Uniform<TSource>(ref TSource source)
        where TSource : IRandomSource => RandomWords.ToUniform((long)source.NextUInt64());

    /// <summary>Uniform on the integers below 2^62, from one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Bits<TSource>(ref TSource source)
        where TSource : IRandomSource => RandomWords.ToBits((long)source.NextUInt64());

    /// <summary>A value from a tabulated density.</summary>
    /// <remarks>
    /// On .NET the rare path is inlined too. With a call anywhere in the user's loop, that JIT keeps the loop's variables in
    /// memory, which makes a sum of draws three times slower. Mono's keeps them there anyway, and is slowed by a long method.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Ziggurat<TSource, TTable>(ref TSource source, TTable table)
        where TSource : IRandomSource
        where TTable : struct, IZiggurat =>
#if NET
        Ziggurats.Sample(ref source, table);
#else
        Ziggurats.SampleCompactly(ref source, table);
#endif

    /// <summary>A value from a density that has been fitted piece by piece, nearly always from one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Boxes<TSource>(ref TSource source, ReadOnlySpan<double> table, long slots, bool isWhole)
        where TSource : IRandomSource
    {
        double x = DensityBoxes.InBox(table, (int)slots, Bits(ref source), isWhole);
        return double.IsNaN(x) ? DensityBoxes.Leftover(ref source, table, (int)slots) : x;
    }

    /// <summary>An index from an alias table, from one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Alias<TSource, TTable>(ref TSource source, TTable table)
        where TSource : IRandomSource
        where TTable : struct, IAliasTable
    {
        long bits = Bits(ref source);
        return AliasMethod.Pick(bits, table.Entry((int)bits & (table.Columns - 1)), table.Columns - 1);
    }

    /// <inheritdoc cref="Alias{TSource, TTable}(ref TSource, TTable)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Alias<TSource>(ref TSource source, ReadOnlySpan<long> entries)
        where TSource : IRandomSource
    {
        long bits = Bits(ref source);
        return AliasMethod.Pick(bits, entries[(int)bits & (entries.Length - 1)], entries.Length - 1);
    }

    /// <summary>
    /// An exactly uniform integer in a closed range (Lemire, 2019), given <see cref="UniformRange.Threshold"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Between<TSource>(ref TSource source, long low, long high, long threshold)
        where TSource : IRandomSource
    {
        long value;
        while (!TryScale(source.NextUInt64(), low, high, threshold, out value)) { }

        return value;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryScale(ulong word, long low, long high, long threshold, out long value)
    {
        // The whole range of long has 2^64 values, which wraps to 0.
        ulong count = (ulong)(high - low) + 1;
        value = low + (long)(count == 0 ? word : MultiplyHigh(word, count));
        return word * count >= (ulong)threshold;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ulong MultiplyHigh(ulong a, ulong b)
    {
#if NET
        return System.Runtime.Intrinsics.X86.Bmi2.X64.IsSupported
            ? System.Runtime.Intrinsics.X86.Bmi2.X64.MultiplyNoFlags(a, b)
            : Math.BigMul(a, b, out _);
#else
        ulong middle = (a >> 32) * (uint)b + (((ulong)(uint)a * (uint)b) >> 32);
        ulong carry = (uint)a * (b >> 32) + (uint)middle;
        return (a >> 32) * (b >> 32) + (middle >> 32) + (carry >> 32);
#endif
    }
}
