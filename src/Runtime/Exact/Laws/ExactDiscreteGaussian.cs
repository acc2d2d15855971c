using System.ComponentModel;
using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>Mass proportional to exp(-(k-μ)²/(2σ²)) on the integers (Karney, 2016, algorithm D).</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactDiscreteGaussian : IIntegerLaw, IFractionLaw
{
    // μ = nearest + direction·offset/unit, with offset/unit from 0 to 1/2, and σ = sigma/unit.
    private readonly Whole nearest, offset, sigma, unit, width;
    private readonly int direction;

    /// <summary>Prepares the law. With σ = 0 it is the integer nearest to μ, or either of two.</summary>
    public ExactDiscreteGaussian(Ratio mu, Ratio sigma)
    {
        var rounded = Ratio.Floor(mu + new Ratio(1, 2));
        var common = mu.Denominator / BigInteger.GreatestCommonDivisor(mu.Denominator, sigma.Denominator) * sigma.Denominator;
        (nearest, unit, direction) = (rounded, common, mu < rounded ? -1 : 1);
        offset = (Ratio.Abs(mu - rounded) * common).Numerator;
        this.sigma = (sigma * common).Numerator;
        width = Ratio.Ceiling(sigma);
    }

    /// <inheritdoc/>
    public long Sample<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource => Draw(ref bits).Saturated;

    /// <inheritdoc/>
    public Ratio SampleFraction<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource => Draw(ref bits).Big;

    private Whole Draw<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource => nearest + direction * (sigma >= unit ? Wide(ref bits) : Narrow(ref bits));

    // The value is k + x standard deviations from μ, as in ExactNormal, but x = rest/sigma is a fraction.
    private Whole Wide<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        while (true)
        {
            long k = ExactNormal.IntegerPart(ref bits);
            int sign = 1 - 2 * bits.Next();
            var start = sigma * k + sign * offset;
            var value = Whole.Ceiling(start, unit) + bits.Below(width);
            var rest = value * unit - start;
            bool countedTwice = k == 0 && rest.IsZero && sign < 0;
            if (rest < sigma && !countedTwice && bits.ExpMinus(rest * (2 * k * sigma + rest), 2 * sigma * sigma))
            {
                return sign * value;
            }
        }
    }

    // Below σ = 1 the integers may all lie far out in the tails, where Karney's proposals never land. Measured against the
    // nearest integer, j has mass exp(-j(j - 2·offset/unit)/(2σ²)), and j = -g and j = g + 1 both lie under exp(-g/(2σ²)).
    private Whole Narrow<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        if (sigma.IsZero)
        {
            return 2 * offset < unit ? 0 : bits.Next();
        }

        var twiceVariance = 2 * sigma * sigma;
        while (true)
        {
            long g = bits.ExpMinusRun(unit * unit, twiceVariance);
            long j = bits.Next() == 1 ? g + 1 : -g;
            if (bits.ExpMinus((j * (j * unit - 2 * offset) - g * unit) * unit, twiceVariance))
            {
                return j;
            }
        }
    }
}
