using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Student's t variates.</summary>
internal static class Students
{
    /// <summary>Cauchy's law, which has one degree of freedom, drawn without a table.</summary>
    public static Variate Cauchy => TwoPieces.Symmetric(HalfCauchy.DrawnBy(() => TanPi(0.5 * Uniform())));

    private static Measure HalfCauchy => new(Interval.HalfLine)
    {
        LogDensity = x => Log(2 / Pi) - Select(x < Vast, 1.0, 2.0) * Log1p(Select(x < Vast, x * x, x)),
        Cdf = x => new Tails(2 / Pi * Atan(x), 2 / Pi * Atan(1 / x)),
        Quantile = p => SinPi(0.5 * p.Below) / SinPi(0.5 * p.Above),
        Peak = new Peak(0.0, x => -Log1p(x * x)),
    };

    /// <summary>The functions of the standard law.</summary>
    public static Measure Functions(Value degrees)
    {
        Value n = Gammas.Capped(degrees);
        return TwoPieces.Symmetric(degrees.Is(1)
            ? HalfCauchy
            : new GeneralizedBetaFamily(0.5, Name("half", 0.5 * n)).Functions(2.0, Magnitude.Of(1 / n)));
    }

    /// <summary>The standard law, drawn from a table if the declaration allows one and the degrees of freedom suit it.</summary>
    public static Variate Of(Value degrees, Arguments given)
    {
        if (degrees.Is(1))
        {
            return Cauchy.Tabulated(given);
        }

        Value n = Gammas.Capped(degrees), half = Name("half", 0.5 * n);
        Value Draw() => Normal() * Choose(
            half < Betas.LeastPlainShape,
            () => Exp(0.5 * (Log(half) - Gammas.DrawLog(half))),
            () => Sqrt(half / Gammas.Draw(half)));

        // A tail that is too heavy for a table of its own may still be a power of one that has a table.
        Variate signedRoot = TwoPieces.Symmetric(new GeneralizedBetaFamily(0.5, half).Root(2.0, given, logUnit: -Log(n)));
        if ((n < Peaks.LeastTailIndex).IsTrue)
        {
            return signedRoot;
        }

        Variate law = signedRoot.DrawnBy(Draw).WithPeak(
            n.IsConstant ? new Peak(0.0, x => -(half + 0.5) * Log1p(x * x / n)) { IsSymmetric = true } : null);
        return law.Explained("Student's t is a normal over the root of a gamma variate.").Tabulated(given);
    }
}
