using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>The least and the greatest of a zero-truncated Poisson number of exponentials, by inversion.</summary>
/// <remarks>Both are functions of the least of that many uniforms: an exponential of rate Lambda, cut at 1.</remarks>
internal sealed class PoissonExtremes(Arguments given)
{
    // Below this the count is always 1, and the products with Lambda could underflow.
    private readonly Value lambda = Name("lambda", Max(given[Key.Lambda], Tiny));

    public static Parameter[] Parameters => [new(Key.Rate, Domain.Positive), new(Key.Lambda, Domain.Positive)];

    public Variate Least => Finish(new Measure(Interval.HalfLine)
    {
        LogDensity = x => Log(lambda / Mass) - x + lambda * Expm1(-x),
        Cdf = x => CdfOfLeastUniform(Standard.Exponential.Measure.Cdf!(x)),
        Quantile = p => Standard.Exponential.Measure.Quantile!(QuantileOfLeastUniform(p)),
        Peak = Peaks.AreWithin(0, Vast, lambda) ? new Peak(0.0, x => lambda * Expm1(-x) - x) : null,
    }.DrawnBy(DrawLeast));

    public Variate Greatest => Finish(new Measure(Interval.HalfLine)
    {
        LogDensity = x => Log(lambda / Mass) - x - lambda * Exp(-x),
        Cdf = x => CdfOfLeastUniform(Standard.Exponential.Measure.Cdf!(x).Mirrored).Mirrored,
        Quantile = p => Standard.Exponential.Measure.Quantile!(QuantileOfLeastUniform(p.Mirrored).Mirrored),
        Peak = lambda.IsConstant
            ? new Peak(Max(Log(lambda), 0.0), x => -Min(lambda, 1.0) * Expm1(-x) - x) { IsLogConcave = true }
            : null,
    }.DrawnBy(() => Max(Log(lambda) - Log(DrawTimesLambda()), 0.0)));

    /// <summary>The chance that the Poisson count is not 0.</summary>
    private Value Mass => Name("mass", -Expm1(-lambda));

    private Variate Finish(Variate law) => law.Tabulated(given).Affine(0.0, Name("scale", 1 / given[Key.Rate]));

    private Value DrawLeast() => -Log1p(-Min(DrawTimesLambda() / lambda, Maths.NextDown(1)));

    private Value DrawTimesLambda() => -Log1p(-Mass * Uniform());

    private Tails CdfOfLeastUniform(Tails v) =>
        new(-Expm1(-lambda * v.Below) / Mass, -Exp(-lambda * v.Below) * (Expm1(-lambda * v.Above) / Mass));

    private Tails QuantileOfLeastUniform(Tails p)
    {
        Value v = Standard.Exponential.Measure.Quantile!(new Tails(p.Below * Mass, p.Above + p.Below * Exp(-lambda))) / lambda;
        return new Tails(v, Select(lambda < SafeLog, Log1p(p.Above * Expm1(lambda)) / lambda, 1 - v));
    }
}
