using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class DirichletLaw : Law
{
    /// <summary>Above this the variates are scaled down, so that their sum is finite.</summary>
    private const double HugeAlpha = 1e280;

    /// <summary>The factor that scales them down.</summary>
    private const double Shrinking = 1e-20;

    /// <summary>How far from 1, for each share, the sum of a point may be.</summary>
    private const double SumSlack = 1e-15;

    /// <summary>From here on the plain formula of a gamma density cancels.</summary>
    private const double LargeAlpha = 32;

    public override LawPage Page => new(
        "Shares of a whole, whose means are in proportion to Alphas. The greater the Alphas, the less the shares vary.",
        "Alphas = new[] { 2.0, 3.0, 5.0 }",
        "Each gamma variate over their sum. Constant alphas have tables if there are up to 16, or if all are equal. "
            + "If every alpha is below 0.1 the variates could all underflow, so their logarithms are drawn.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula =
        [
            "f(x) = Γ(s)·Π[i] x[i]^(Alphas[i] - 1)/Γ(Alphas[i]), for positive x[i] that sum to 1",
            "s = Σ[i] Alphas[i]",
        ],
        Limits = "With a tiny alpha, a share is often below the least double, and is then 0. "
            + "The density is 0 unless the shares add up to 1, to within 1e-15 for each.",
        SciPy = "dirichlet(Alphas)",
        MathNet = "Dirichlet(Alphas)",
    };

    public override Parameter[] Parameters => [Parameter.List(Key.Alphas, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        Series alphas = given.List(Key.Alphas)!;
        Value n = given.Settle(alphas.Length, Key.Alphas), greatest = Name("greatest", alphas.Max());
        bool areEqual = alphas.Constants?.Distinct().Count() == 1;
        Value Alpha(Value i) => alphas[areEqual ? 0 : i];

        Series Plainly()
        {
            Value unit = Name("unit", Select(greatest > HugeAlpha, Shrinking, 1.0));
            return Shares.Of(Series.Generate(n, i => unit * Gammas.Quickest(Alpha(i), given).Draw()).Named("gamma"));
        }

        Series ByLogarithms()
        {
            Explain("With every alpha below 0.1 the gamma variates could all underflow, so their logarithms are drawn.");
            return Shares.Softmax(Series.Generate(n, i => Gammas.DrawScaledLog(Alpha(i), greatest)).Named("score"), greatest);
        }

        Value areTiny = greatest < Betas.LeastPlainShape;
        return new RandomVector(n, () => new WholeSeries(n).Choose(areTiny, ByLogarithms, Plainly), Interval.Unit)
        {
            LogDensity = x => LogDensity(x, alphas, n, given),
        };
    }

    /// <summary>The density of gamma variates in proportion to the shares, given their sum. It does not cancel.</summary>
    private static Value LogDensity(Series x, Series alphas, Value n, Arguments given)
    {
        Value total = Name("total", Sum(n, i => alphas[i]));
        given.Require(
            total <= SafeGreatest, Key.Alphas, "The sum of Alphas", total, "at most 1e290 for a density", Rules.PastLimit);
        Value Term(Value alpha, Value share) => Choose(
            alpha < LargeAlpha,
            () => Logarithms.OfPower(Log(share), alpha - 1) - total * share + (alpha * Log(total) - LogGamma(alpha)),
            () => LogPoissonMass(alpha, total * share, alpha - total * share - RoundingErrors.OfProduct(total, share))
                + (Log(alpha) - Log(share)));

        Value isInside = Fold(n, Abs(Sum(n, i => x[i]) - 1) <= SumSlack * n, (i, soFar) => soFar & (x[i] >= 0));
        Value log = Sum(n, i => Term(alphas[i], x[i])) - (LogMasses.AtMean(total) + Log(total));
        return Select(isInside, Logarithms.OrVanishing(log), -Infinity);
    }
}
