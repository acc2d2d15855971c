using static SamplerGen.CompilerServices.ScalarLane;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

public static partial class Maths
{
    /// <summary>The sum of two whole numbers, rounded.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real WholeSum(Real origin, Real offset) => origin + offset;

    /// <summary>
    /// The log of Poisson's mass, in Loader's (2000) form, which does not cancel when the mean is huge. Binomial and
    /// hypergeometric masses are ratios of these. It is NaN or -∞ for a negative count.
    /// </summary>
    /// <param name="count">The count, which need not be whole.</param>
    /// <param name="mean">The mean.</param>
    /// <param name="excess">The count less the mean, which the caller may know more accurately than either.</param>
    public static Real LogPoissonMass(Real count, Real mean, Real excess)
    {
        Real positive = Where(Less(Splat(0.0), count), count, Splat(1.0));
        Real shortfall = -excess / positive;
        Real deviance = Log1pMinus(Max(shortfall, Splat(-0.5)));
        if (!All(Less(Splat(-0.5), shortfall)))
        {
            deviance = Where(Less(Splat(-0.5), shortfall), deviance, Log(mean / positive) - shortfall);
        }

        const double LogSqrtTwoPi = 0.91893853320467278;
        Real mass = positive * deviance - StirlingError(positive) - (Splat(0.5) * Log(positive) + Splat(LogSqrtTwoPi));
        return Where(Less(Splat(0.0), count), mass, Where(Equal(count, Splat(0.0)), -mean, Splat(double.NegativeInfinity)));
    }
}
