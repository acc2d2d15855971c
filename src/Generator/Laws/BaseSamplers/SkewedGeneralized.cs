using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Theodossiou's (1998) skewed laws, which are two-piece laws with mean 0 and variance 1.</summary>
internal static class SkewedGeneralized
{
    /// <summary>The powers for which the logarithms of the moments are finite.</summary>
    public static Domain Powers => Domain.Closed(1e-50, 1e50);

    public static Parameter[] Parameters =>
        [.. Parameter.LocationAndScale, new(Key.Lambda, Domain.Open(-1, 1)), new(Key.P, Powers)];

    /// <summary>The law whose size is a multiple of B^(1/P).</summary>
    /// <param name="radicand">B.</param>
    /// <param name="logMoment">The logarithm of the mean of a power of B.</param>
    /// <param name="given">The values of <see cref="Parameters"/>.</param>
    public static Variate Of(PowerFamily radicand, Func<Value, Value> logMoment, Arguments given)
    {
        // The size is measured in its root mean square.
        Value lambda = given[Key.Lambda], p = given[Key.P], logRootMeanSquare = 0.5 * logMoment(2 / p);
        Variate size = radicand.Root(p, given, logUnit: Name("logUnit", p * logRootMeanSquare));
        Value mean = Name("mean", 2 * lambda * Exp(Min(logMoment(1 / p) - logRootMeanSquare, 0.0)));
        Value deviation = Name("deviation", Sqrt(1 + 3 * lambda * lambda - mean * mean));
        Variate centredOnMode = TwoPieces.Of(size, (1 - lambda) / deviation, (1 + lambda) / deviation).Tabulated(given);
        return centredOnMode.Affine(-mean / deviation, 1.0).Located(given);
    }
}
