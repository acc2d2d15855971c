using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>The start of a probability's binary expansion, packed in a word.</summary>
internal static class Expansion
{
    /// <summary>How many places after the point a word holds.</summary>
    public const int Places = 62;

    /// <summary>The units digit, the first 62 places, and then a bit that says whether any later place is 1.</summary>
    public static ulong Of(BigInteger numerator, BigInteger denominator)
    {
        ulong places = (ulong)BigInteger.DivRem(numerator << Places, denominator, out var remainder);
        return 2 * places + (remainder.IsZero ? 0UL : 1UL);
    }
}
