using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// An exponential value digit by digit. Its binary digits are independent, and the one worth 2^-j is 1 with odds of
/// exp(-2^-j) (Chatterji, 1964). Sampling at rate 1 and then scaling keeps every rate prompt.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct ExactExponential(ExactScale scale) : IFractionLaw
{
    /// <inheritdoc/>
    public Ratio SampleFraction<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        Whole value = bits.ExpMinusRun(1, 1);
        for (int place = 1; place <= scale.Places;)
        {
            long word = 0;
            int length = Math.Min(scale.Places + 1 - place, 62);
            for (int i = 0; i < length; i++)
            {
                word = 2 * word + (bits.Odds(new DigitOdds(place++)) ? 1 : 0);
            }

            value = (value << length) + word;
        }

        return scale.At(value.Big, scale.Places);
    }

    private readonly struct DigitOdds(int place) : ICoin
    {
        public bool Flip<TSource>(ref BitReader<TSource> bits)
            where TSource : IRandomSource => bits.ExpMinus(new AllZero(place));
    }

    /// <summary>The coin with probability 2^-count.</summary>
    private readonly struct AllZero(int count) : ICoin
    {
        public bool Flip<TSource>(ref BitReader<TSource> bits)
            where TSource : IRandomSource => bits.Zeros(count) == count;
    }
}
