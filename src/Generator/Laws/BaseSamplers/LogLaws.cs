using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>The laws whose logarithms are normal, or nearly so.</summary>
internal static class LogLaws
{
    /// <summary>A greater size of Mu leaves a table too little room.</summary>
    private const double GreatestMu = 200;

    /// <summary>The parameters that <see cref="Of"/> reads.</summary>
    public static Parameter[] Parameters => [new(Key.Mu, Domain.Real, 0.0), new(Key.Sigma, Domain.NonNegative, 1.0)];

    /// <summary>The law of exp(Mu + Sigma·X), for a log-concave X whose variance is at most 1.</summary>
    public static Variate Of(Variate log, Arguments given)
    {
        Value mu = given[Key.Mu], sigma = given[Key.Sigma];
        Value End(Value end) => Select(sigma > 0, end, Exp(mu));
        Variate law = log.Affine(mu, sigma).Through(Monotone.Exponential, new Interval(End(0.0), End(Infinity)))
            .Knowing(known => known with
            {
                LogDensity = known.LogDensity is not { } spread ? null : x => Select(sigma > 0, spread(x), Infinity),
            });
        if (log.Measure.Peak is not { } peak || !Peaks.AreWithin(1 / Peaks.GreatestShape, 2, sigma)
            || !Peaks.AreWithin(-GreatestMu, GreatestMu, mu))
        {
            return law;
        }

        // Changing the variable tilts the density of X, which stays log-concave.
        Peak tilted = Peaks.Find(t => peak.LogAt(t) - sigma * t, reach: 4);
        Value mode = Exp(mu + sigma * (peak.Mode + tilted.Mode));
        return law.WithPeak(new Peak(mode, offset => tilted.LogAt(Log1p(offset / mode) / sigma))).Tabulated(given);
    }
}
