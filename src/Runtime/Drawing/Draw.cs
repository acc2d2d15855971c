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
        where TSource : IRandomSource => (long)(source.NextUInt64() >> (64 - AliasMethod.BitCount));

    /// <summary>Standard normal; almost always from one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Normal<TSource>(ref TSource source)
        where TSource : IRandomSource => Ziggurat(ref source, default(StandardNormal));

    /// <summary>Exponential with rate 1; almost always from one word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Exponential<TSource>(ref TSource source)
        where TSource : IRandomSource => Ziggurat(ref source, default(StandardExponential));

    /// <summary>An offset from the mode of a tabulated density.</summary>
#if NET
    [SkipLocalsInit]
#endif
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Ziggurat<TSource, TTable>(ref TSource source, TTable table)
        where TSource : IRandomSource
        where TTable : struct, IZiggurat
    {
        long word = (long)source.NextUInt64();
        int layer = (int)word & ZigguratLayout.LayerMask;
        double x = PointIn(word, table.IsSymmetric) * table.Width(layer);
        if (Math.Abs(x) < Math.Abs(table.Width(layer + 1)))
        {
            return x;
        }

        // The slow path gets a copy, so that the original can stay in registers.
        TSource copy = source;
        x = Resolve<TSource, TTable>(ref copy, layer, x);
        source = copy;
        return x;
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
    private static double PointIn(long word, bool isSymmetric) =>
        isSymmetric ? RandomWords.ToSignedUniform(word) : RandomWords.ToUniform(word);

    /// <summary>Settles a point that may be above the density, by giving it a uniform height in its layer.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double Resolve<TSource, TTable>(ref TSource source, int layer, double x)
        where TSource : IRandomSource
        where TTable : struct, IZiggurat
    {
        TTable table = default;
        while (true)
        {
            double height = table.Floor(layer) + Uniform(ref source) * table.Area / Math.Abs(table.Width(layer));
            bool isUnder = height < Maths.Exp(table.LogDensity(x));

            // About half are rejected. Drawing the next point regardless costs less than mispredicting that.
            long word = (long)source.NextUInt64();
            layer = (int)word & ZigguratLayout.LayerMask;
            double next = PointIn(word, table.IsSymmetric) * table.Width(layer);
            if (Math.Abs(next) < Math.Abs(table.Width(layer + 1)) || isUnder)
            {
                return Maths.Select(isUnder, x, next);
            }

            x = next;
        }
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
    private static ulong MultiplyHigh(ulong a, ulong b)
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
