using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// U^(1/shape). Below shape 1 its density is unbounded at 0, so the value's binary exponent is drawn first, and then its
/// significand by rejection (Devroye, 1986, section VII.4). From shape 1 up it is a beta law.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactPower(Ratio shape, ExactScale scale) : IFractionLaw
{
    // A value this many places past the tolerance is 0 even as a double.
    private const int Negligible = 1075;

    private readonly Whole x = shape.Numerator, y = shape.Denominator;
    private readonly ExactBeta beta = shape >= 1 ? new(shape, 1, scale) : default;

    /// <inheritdoc/>
    public Ratio SampleFraction<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        if (x >= y)
        {
            return beta.SampleFraction(ref bits);
        }

        // Each halving of the range keeps 2^-shape of the mass.
        int exponent = 1;
        while (bits.Power(default(FairCoin), x, y))
        {
            if (++exponent > scale.Places + Negligible)
            {
                return scale.At(0, 0);
            }
        }

        // The significand 1 + f has density proportional to (1/(1+f))^(1-shape).
        var f = new LazyUniform();
        while (!bits.Power(new Opposite<OddsCoin>(new(0, f.Coin())), y - x, y))
        {
            f.Clear();
        }

        var significand = ((Whole)1 << scale.Places) + f.Truncate(ref bits, scale.Places);
        return scale.At(significand.Big, scale.Places + exponent);
    }

    private readonly struct FairCoin : ICoin
    {
        public bool Flip<TSource>(ref BitReader<TSource> bits)
            where TSource : IRandomSource => bits.Next() == 1;
    }
}
