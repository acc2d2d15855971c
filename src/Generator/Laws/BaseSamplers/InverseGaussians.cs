using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Inverse Gaussian variates: the times at which a Brownian motion with drift first reaches a level.</summary>
internal static class InverseGaussians
{
    /// <summary>Below this ratio of shape to mean, the tail is too long for a table.</summary>
    private const double LeastTabulatedShape = 1e-6;

    /// <summary>Below this, the two terms of the upper tail would cancel.</summary>
    private const double CloseRatio = 0.005;

    /// <summary>The law with variance mean³/shape, drawn from a table if that is allowed and the ratio suits one.</summary>
    public static Variate Of(Value mean, Value shape, Arguments given)
    {
        (Value phi, Value scale) = Standardised(mean, shape);
        return OfMeanOne(phi).Tabulated(given).Affine(0.0, scale);
    }

    /// <summary>The functions of that law, with an upper tail that keeps its digits however far out.</summary>
    public static Measure Functions(Value mean, Value shape)
    {
        (Value phi, Value scale) = Standardised(mean, shape);
        return (OfMeanOne(phi).Measure with { Cdf = x => PreciseCdf(phi, x) }).Affine(0.0, scale);
    }

    private static (Value Phi, Value Scale) Standardised(Value mean, Value shape)
    {
        // A mean this far above the shape already gives Lévy's law, out to a probability of 1e-50.
        Value scale = Name("scale", Min(mean, Vast * shape));
        return (Name("phi", Gammas.Capped(shape / scale)), scale);
    }

    private static Variate OfMeanOne(Value phi) => new Measure(Interval.HalfLine)
    {
        LogDensity = x => Logarithms.OrVanishing(0.5 * Log(phi / (2 * Pi)) - 1.5 * Log(x) - 0.5 * phi * (x - 1) * ((x - 1) / x)),
        Cdf = x => Cdf(phi, x),
        Peak = Peaks.AreWithin(LeastTabulatedShape, Peaks.GreatestShape, phi)
            ? Peaks.At(phi / (1.5 + Hypot(1.5, phi)), x => -1.5 * Log(x) - 0.5 * phi * (x - 1) * ((x - 1) / x))
            : null,
    }.DrawnBy(() => Draw(phi));

    /// <summary>A variate of mean 1 and variance 1/phi.</summary>
    public static Value Draw(Value phi)
    {
        // The two roots are reciprocals. The greater is a sum of positive terms, where the paper's lesser one cancels.
        Explain("The inverse Gaussian is drawn by Michael–Schucany–Haas.");
        Value y = Name("y", 0.5 / phi * Square(Normal())), root = Name("root", 1 + y + Sqrt(y * (2 + y)));
        return Select(Uniform() * (1 + root) > 1, 1 / root, root);
    }

    // Shuster (1968), with his second term written through the normal's hazard, so that no factor overflows.
    private static Tails Cdf(Value phi, Value x)
    {
        Value r = Sqrt(phi) / Sqrt(x), near = r * (x - 1), far = r * (x + 1);
        Value second = NormalTail.Density(near) / NormalTail.Hazard(far);

        // The upper tail is a difference that cancels when the two points are close. The slope of ln hazard is hazard - z.
        Value logRatio = NormalTail.Integrate(z => NormalTail.Hazard(z) - z, near, 2 * r);
        Value above = Select(r < CloseRatio, -NormalCdf(-near) * Expm1(-logRatio), NormalCdf(-near) - second);
        return new Tails(Min(NormalCdf(near) + second, 1.0), Max(above, 0.0));
    }

    // The upper tail is the normal density times a difference of Mills' ratio M, whose slope is z·M - 1.
    private static Tails PreciseCdf(Value phi, Value x)
    {
        Value r = Sqrt(phi) / Sqrt(x), near = Name("near", r * (x - 1)), density = NormalTail.PreciseDensity(near);
        Value second = density * NormalTail.MillsRatio(r * (x + 1));
        Value above = Choose(
            r < CloseRatio * Max(near, 1.0),
            () => density * 2 * r * GaussLegendre.Mean(z => 1 - z * NormalTail.MillsRatio(z), near, 2 * r),
            () => NormalCdf(-near) - second);
        return new Tails(Min(NormalCdf(near) + second, 1.0), Max(above, 0.0));
    }
}
