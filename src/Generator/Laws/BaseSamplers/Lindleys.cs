namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>What Lindley's law and its relatives share.</summary>
internal static class Lindleys
{
    /// <summary>Theta times Lindley's variate, with density proportional to (theta + y)·exp(-y), drawn without a table.</summary>
    public static Variate Scaled(Value theta)
    {
        var chances = new Tails(theta / (1 + theta), 1 / (1 + theta));
        Value height = Max(theta, 1.0);
        return Mixtures.Either(chances, Standard.Exponential, Gammas.Of(2.0))
            .Knowing(known => known with { LogDensity = y => Log(chances.Below + chances.Above * y) - y })
            .DrawnBy(() => Exponential() + Select(Coin(chances.Above), Exponential(), 0.0))
            .WithPeak(
                theta.IsConstant ? new Peak(Max(1 - theta, 0.0), y => Log1p(y / height) - y) { IsLogConcave = true } : null);
    }
}
