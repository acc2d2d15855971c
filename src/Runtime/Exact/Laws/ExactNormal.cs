using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// A normal value as ±(k + x): k has mass proportional to exp(-k²/2), and a uniform x is kept with probability
/// exp(-kx - x²/2), which takes only a few of its digits (Karney, 2016, algorithm N).
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactNormal(ExactScale scale) : IFractionLaw
{
    /// <inheritdoc/>
    public Ratio SampleFraction<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        var x = new LazyUniform();
        long k = Magnitude(ref bits, x);

        // Both signs round down, so that 0 is no likelier than its neighbours.
        bool negative = bits.Next() == 1;
        var magnitude = ((Whole)k << scale.Places) + x.Truncate(ref bits, scale.Places);
        return scale.At((negative ? -1 - magnitude : magnitude).Big, scale.Places);
    }

    /// <summary>The whole part of a normal value's size. Its fraction is left in an empty <paramref name="x"/>.</summary>
    internal static long Magnitude<TSource>(ref BitReader<TSource> bits, LazyUniform x)
        where TSource : IRandomSource
    {
        for (; ; x.Clear())
        {
            long k = IntegerPart(ref bits);
            if (Accept(ref bits, k, x))
            {
                return k;
            }
        }
    }

    /// <summary>An integer k of 0 or more, with mass proportional to exp(-k²/2).</summary>
    internal static long IntegerPart<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        while (true)
        {
            long k = bits.ExpMinusRun(1, 2);
            if (bits.ExpMinus((Whole)k * (k - 1), 2))
            {
                return k;
            }
        }
    }

    /// <summary>True with probability exp(-kx - x²/2).</summary>
    internal static bool Accept<TSource>(ref BitReader<TSource> bits, long k, LazyUniform x)
        where TSource : IRandomSource
    {
        while (k > 0 && bits.ExpMinus(x.Coin()))
        {
            k--;
        }

        return k == 0 && bits.ExpMinus(new HalfSquare(x.Coin()));
    }

    private readonly struct HalfSquare(LazyUniform.DigitCoin x) : ICoin
    {
        public bool Flip<TSource>(ref BitReader<TSource> bits)
            where TSource : IRandomSource => bits.Next() == 1 && x.Flip(ref bits) && x.Flip(ref bits);
    }
}
