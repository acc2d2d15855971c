using static SamplerGen.CompilerServices.ScalarLane;
using Bits = System.Int64;
using Mask = System.Boolean;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

public static partial class Maths
{
    /// <summary>
    /// The quantile of a law on 0, 1, … whose mass at k is its mass at k - 1 times a/k - b, for a mean of at most 20. What
    /// rounding leaves of the mass goes to the mode.
    /// </summary>
    /// <param name="u">The probability.</param>
    /// <param name="mass">The mass at 0.</param>
    /// <param name="a">For Poisson's law, the mean; for the binomial, the odds times one more than the trials.</param>
    /// <param name="b">For Poisson's law, 0; for the binomial, the odds, which are at most 1.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real CountQuantile(Real u, Real mass, Real a, Real b)
    {
        // No mass is negative, so a lane that has finished counts no further while it waits. Nor is one subnormal, and slow.
        Real least = Splat(1e-100), zero = Splat(0), rest = u - mass;
        Bits count = SplatBits(0);

        // Two steps at a time, so that each pass waits for only one product and one difference of the pass before.
        for (int k = 1; k < Reciprocals.Count - 1; k += 2)
        {
            Mask goesOn = Less(zero, rest);
            if (None(goesOn))
            {
                return ToReal(count);
            }

            Real step = a * Splat(Reciprocals.Values[k]) - b, nextStep = a * Splat(Reciprocals.Values[k + 1]) - b;
            Real between = Max(mass * step, least);
            mass = Max(mass * (step * nextStep), least);
            count = Tally(Tally(count, goesOn), Less(between, rest));
            rest -= between + mass;
        }

        return Where(Less(zero, rest), Floor(a / (b + Splat(1))), ToReal(count));
    }
}
