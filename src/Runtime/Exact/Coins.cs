using SamplerGen.CompilerServices;

namespace SamplerGen.Exact;

/// <summary>Coins whose probabilities are exact, flipped with a few random bits each.</summary>
public static class Coins
{
    /// <summary>Returns true with probability <paramref name="p"/>, using at most two bits on average.</summary>
    public static bool Flip(BitSource bits, Ratio p)
    {
        ExactLimits.Probability(p, nameof(p));
        var reader = BitSource.Open(bits);
        return reader.Closing(reader.Chance(p.Numerator, p.Denominator));
    }

    /// <summary>Returns true with probability exp(-<paramref name="x"/>), for x of 0 or more.</summary>
    public static bool ExpMinus(BitSource bits, Ratio x)
    {
        ExactLimits.NonNegative(x, nameof(x));
        var reader = BitSource.Open(bits);
        return reader.Closing(reader.ExpMinus(x.Numerator, x.Denominator));
    }

    /// <summary>Returns true with probability 1 / (1 + exp(<paramref name="x"/>)), for x of either sign.</summary>
    public static bool Logistic(BitSource bits, Ratio x)
    {
        var magnitude = Ratio.Abs(ExactLimits.Operand(x, nameof(x)));
        var reader = BitSource.Open(bits);
        return reader.Closing(reader.Odds(new ExpMinusCoin(magnitude.Numerator, magnitude.Denominator))) != x.Sign < 0;
    }

    private readonly struct ExpMinusCoin(Whole x, Whole y) : ICoin
    {
        public bool Flip<TSource>(ref BitReader<TSource> bits)
            where TSource : IRandomSource => bits.ExpMinus(x, y);
    }
}
