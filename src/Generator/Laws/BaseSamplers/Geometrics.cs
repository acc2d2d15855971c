using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>
/// Geometric counts, and their mixtures. Each is a whole real, which may be infinite. Parameters may be constant, per call or
/// per draw.
/// </summary>
internal static class Geometrics
{
    /// <summary>What the pages of these laws say of huge counts.</summary>
    public const string Limits = "A count is found as a double, so beyond about 10^15 not every integer can come out. "
        + "A count beyond the result type saturates.";

    /// <summary>The failures before the first success, for <paramref name="p"/> in [0, 1].</summary>
    public static Variate Of(Value p) => AtRate(RateOf(p));

    /// <summary>-ln(1 - p): the rate of the exponential variate whose whole part is geometric.</summary>
    public static Value RateOf(Value p) => Name("rate", Abs(Log1p(-p)));

    /// <summary>The law with mass in proportion to exp(-rate·k), for a rate from 0 to infinity.</summary>
    public static Variate AtRate(Value rate) => new Measure(Interval.HalfLine)
    {
        IsDiscrete = true,
        Cdf = k => Standard.Exponential.Measure.Cdf!((k + 1.0) * rate),
        Quantile = p => Max(Ceiling(Standard.Exponential.Measure.Quantile!(p) / rate) - 1, 0.0),
        Peak = new Peak(0.0, k => -Min(rate, double.MaxValue) * k) { IsLogConcave = true },
    }.DrawnBy(() => DrawAtRate(rate));

    /// <summary>The law with all its functions, given the logarithm of the chance of success and the rate.</summary>
    public static Measure Complete(Value logP, Value rate) =>
        AtRate(rate).Measure.Stepped(Steps.LogSlack) with { LogDensity = k => logP + Logarithms.OfPower(-rate, k) };

    public static Value DrawAtRate(Value rate) =>
        Floor(rate.IsPerDraw ? Exponential() / rate : Exponential() * Name("scale", 1 / rate));

    /// <summary>The logarithmic law (Kemp, 1981), given ln(1 - P), which keeps its digits where P rounds to 1.</summary>
    public static Value DrawLogarithmic(Value logOfRest)
    {
        Explain("The logarithmic law is geometric, with a chance of success of (1 - P)^U.");
        return 1 + DrawAtRate(Name("rate", Log1p(1 / Expm1(Abs(logOfRest) * Uniform()))));
    }

    /// <summary>Sibuya's law, for 0 &lt; alpha ≤ nu + 1 (Kozubowski and Podgórski, 2018); ordinarily nu is 0.</summary>
    public static Value DrawSibuya(Value alpha, Value nu)
    {
        Explain("Sibuya's law is geometric, with a beta variate as its chance of success.");

        // The shapes add up to 1 or more, so at most one variate underflows, and 0 or infinity is then the right rate.
        return 1 + DrawAtRate(Name("rate", Log1p(Gammas.Draw(alpha) / Gammas.Draw(SibuyaRest(alpha, nu)))));
    }

    /// <summary>nu + 1 - alpha, without cancellation, and kept above 0.</summary>
    public static Value SibuyaRest(Value alpha, Value nu) =>
        Name("rest", Max(Select(alpha < 2, Plus(nu, 1 - alpha), nu - alpha + 1), LeastNormal));
}
