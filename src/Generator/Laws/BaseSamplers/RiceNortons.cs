using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Sigma·√(χ²/shape) for a noncentral χ² of 2·shape degrees of freedom. Its mean square is Nu² + 2·Sigma².</summary>
internal static class RiceNortons
{
    /// <summary>Between these, the squares of the parameters and their ratios stay finite.</summary>
    private const double LeastPlain = 1e-50, GreatestPlain = 1e50;

    /// <summary>From this mean on, the law is narrower than the spacing of doubles, and so is a step.</summary>
    private const double StepMean = 1e40;

    /// <summary>The parameters that <see cref="Of"/> reads.</summary>
    public static Parameter[] Parameters => [new(Key.Nu, Domain.NonNegative), new(Key.Sigma, Domain.NonNegative, 1.0)];

    public static Variate Of(Value shape, Arguments given)
    {
        // In this unit no square overflows.
        Value nu = given[Key.Nu],
            sigma = given[Key.Sigma],
            m = Gammas.Capped(shape);
        Value unit =
            Peaks.AreWithin(LeastPlain, GreatestPlain, Max(nu, sigma), m) ? 1.0 : Name("unit", Max(Max(nu, sigma), LeastNormal));
        Value length = Name("length", nu / unit),
            deviation = Name("deviation", sigma / unit / Sqrt(m));
        Value logScale = Name("logScale", Log(sigma) + 0.5 * Log(2 / m));

        // With a small shape the central part's square underflows long before the part itself does.
        Value Draw() =>
            Choose(
                m < Betas.LeastPlainShape,
                () => Hypot(Exp(0.5 * Gammas.DrawLog(m) + logScale), unit * Sqrt(Noncentrals.DrawSurplus(length, deviation))),
                () => unit * Sqrt(Noncentrals.DrawSquares(m, length, deviation, given)));

        Value HalfSquare(Value x) => Square(Sqrt(0.5 * m) * (x / sigma));
        Tails Cdf(Value x)
        {
            Value mean = HalfSquare(nu),
                log = 2 * (Log(x) - logScale);
            Tails nearZero = Standard.FromLog(m * log - Call(Intrinsics.LogGammaRatio, 1.0, m) - mean);
            Tails spread = Standard.Either(log < Gammas.LeastPlainLog, nearZero, NoncentralTails.OfGamma(m, mean, HalfSquare(x)));

            Tails step = Tails.Of(Select(x / unit < Hypot(length, Sqrt(2.0) * (sigma / unit)), 0.0, 1.0));
            return Standard.Either(mean < StepMean, spread, step);
        }

        return new Measure(new Interval(Select(sigma > 0, 0.0, nu), Select(sigma > 0, Infinity, nu))) { Cdf = Cdf }.DrawnBy(Draw);
    }

    /// <summary>See <see cref="Law.Complete"/>.</summary>
    public static Measure Complete(Value shape, Arguments given, Measure known)
    {
        Value nu = given[Key.Nu], sigma = given[Key.Sigma], m = Gammas.Capped(shape), deviation = sigma / Sqrt(m);
        Value HalfSquare(Value x) => 0.5 * Square(Sqrt(m) * (x / sigma));
        Value LogHalfSquare(Value x) => 2 * (Log(x) - Log(sigma)) + Log(0.5 * m);
        Value mean = Name("mean", HalfSquare(nu)), centre = Hypot(nu, Sqrt(2.0) * sigma);
        Value LogDensity(Value x) => Choose(
            mean < StepMean,
            () => Call(Intrinsics.NoncentralGammaLogDensity, m, mean, HalfSquare(x), LogHalfSquare(x)) + Log(2.0) - Log(x),
            () => Select(Equal(x, centre), -Log(Sqrt(2 * Pi) * deviation), -0.5 * Square((x - centre) / deviation)));

        return known with
        {
            LogDensity = Integrated.DownToZero(2 * m - 1, LogDensity),
            Cdf = x => Integrated.FromLogOdds(Choose(
                mean < StepMean,
                () => Call(Intrinsics.NoncentralGammaLogOdds, m, mean, HalfSquare(x), LogHalfSquare(x)),
                () => Select(x < centre, -Infinity, Infinity))),
        };
    }
}
