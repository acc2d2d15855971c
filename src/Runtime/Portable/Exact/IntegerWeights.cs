using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>Fractional weights as the least integers in the same proportion.</summary>
internal sealed class IntegerWeights
{
    /// <exception cref="ArgumentException">A weight is negative, none is positive, or they are past a limit.</exception>
    public IntegerWeights(IReadOnlyList<Ratio> weights, string name)
    {
        if (weights.Count > ExactLimits.Weights)
        {
            throw new ArgumentException(TooLong, name);
        }

        BigInteger denominator = 1, factor = 0;
        int longest = 0;
        foreach (var weight in weights)
        {
            ExactLimits.NonNegative(weight, name);
            denominator *= weight.Denominator / BigInteger.GreatestCommonDivisor(denominator, weight.Denominator);
            factor = BigInteger.GreatestCommonDivisor(factor, weight.Numerator);
            longest = Math.Max(longest, Binary.Length(weight.Numerator));
            int length = Binary.Length(denominator);
            if (length > ExactLimits.CommonDenominatorBits || (long)(length + longest) * weights.Count > ExactLimits.WeightBits)
            {
                throw new ArgumentException(TooLong, name);
            }
        }

        if (factor.IsZero)
        {
            throw new ArgumentException("At least one weight must be above 0.", name);
        }

        Values = [.. weights.Select(weight => weight.Numerator / factor * (denominator / weight.Denominator))];
        Total = Values.Aggregate(BigInteger.Add);
    }

    public static string TooLong =>
        $"An exact choice takes at most {ExactLimits.Weights} weights, whose common denominator has at most "
        + $"{ExactLimits.CommonDenominatorBits} bits, and which have at most {ExactLimits.WeightBits} bits in all over it.";

    public BigInteger[] Values { get; }

    public BigInteger Total { get; }

    /// <summary>Where each outcome's share of the total starts, and then the total.</summary>
    public IEnumerable<BigInteger> Boundaries()
    {
        BigInteger sum = 0;
        yield return sum;
        foreach (var value in Values)
        {
            yield return sum += value;
        }
    }

    /// <summary>The <see cref="Expansion"/> of each boundary, as a share of the total.</summary>
    public ulong[] BoundaryExpansions() => [.. Boundaries().Select(boundary => Expansion.Of(boundary, Total))];
}
