namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>What the laws whose functions come from <see cref="Integrals"/> have in common.</summary>
internal static class Integrated
{
    /// <summary>Both tails, from one evaluation of ln(P(X ≤ x)/P(X &gt; x)).</summary>
    public static Tails FromLogOdds(Value logOdds)
    {
        Value odds = Name("odds", Exp(-Abs(Name("logOdds", logOdds))));
        return new Tails(1 / (1 + odds), odds / (1 + odds)).MirroredIf(logOdds < 0);
    }

    /// <summary>The law with the density and distribution function of another description of it.</summary>
    public static Measure WithFunctionsOf(this Measure known, Measure complete) =>
        known with { LogDensity = complete.LogDensity, Cdf = complete.Cdf };

    /// <summary>A log-density for x above 0, with its limit at 0, near which the density is a multiple of x^power.</summary>
    public static Func<Value, Value> DownToZero(Value power, Func<Value, Value> logDensity) => x => Select(
        (x > 0) | Equal(power, 0), logDensity(Max(x, double.Epsilon)), Select(power < 0, Infinity, -Infinity));
}
