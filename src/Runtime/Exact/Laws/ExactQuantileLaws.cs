using System.ComponentModel;
using System.Numerics;

namespace SamplerGen.CompilerServices;

// These laws read digits of a uniform number until the quantiles of all that start so lie within the tolerance
// (Devroye and Gravel, 2020).

/// <summary>The uniform law on [0, 1), moved and scaled.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactUniform(ExactScale scale) : IFractionLaw
{
    /// <inheritdoc/>
    public Ratio SampleFraction<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource => scale.At(bits.Append(0, scale.Places).Big, scale.Places);
}

/// <summary>The Laplace law, whose quantile at v/2 is ln v.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactLaplace(ExactScale scale) : IFractionLaw
{
    /// <inheritdoc/>
    public Ratio SampleFraction<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        var (sign, v, one) = FoldedUniform.Draw(ref bits, scale.Places + 1);
        return scale.At(sign * Logarithm.Of(v, one, scale.Places + 1), scale.Places + 1);
    }
}

/// <summary>The logistic law, whose quantile at v/2 is ln(v/(2-v)), and at most twice as steep as ln v.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactLogistic(ExactScale scale) : IFractionLaw
{
    /// <inheritdoc/>
    public Ratio SampleFraction<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        var (sign, v, one) = FoldedUniform.Draw(ref bits, scale.Places + 2);
        return scale.At(sign * Logarithm.Of(v, 2 * one - v, scale.Places + 1), scale.Places + 1);
    }
}

/// <summary>A uniform number as the end of (0, 1) that it is nearer to, and twice its distance v from that end.</summary>
internal static class FoldedUniform
{
    /// <summary>Reads enough digits to fix ln v within 2^-<paramref name="places"/>. Sign is 1 at the lower end.</summary>
    public static (int Sign, BigInteger V, BigInteger One) Draw<TSource>(ref BitReader<TSource> bits, int places)
        where TSource : IRandomSource
    {
        int half = bits.Next(), first = 1;
        while (bits.Next() == half)
        {
            first++;
        }

        // In the upper half v's digits are the complements of those read.
        var digits = bits.Append(0, places).Big;
        var lead = BigInteger.One << places;
        return (1 - 2 * half, half == 0 ? lead + digits : 2 * lead - 1 - digits, lead << first);
    }
}
