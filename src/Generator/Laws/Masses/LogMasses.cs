using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Masses;

/// <summary>The logarithms of Poisson and binomial masses, in forms that do not cancel (Loader, 2000).</summary>
internal static class LogMasses
{
    /// <summary>Below this count the plain formula is the quickest, and is still right to about 1e-13.</summary>
    private const int FewCounts = 128;

    private static readonly double[] LogFactorials = [.. Enumerable.Range(1, FewCounts).Select(n => Maths.LogGamma(n))];

    /// <summary>The caller may know k - mean more accurately than by subtraction.</summary>
    public static Value Poisson(Value k, Value mean, Value? excess = null) => Choose(
        k < FewCounts,
        () => Logarithms.OfPower(Log(mean), k) - mean - LogFactorial(k),
        () => LogPoissonMass(ToReal(k), mean, excess ?? k - mean));

    public static Value Binomial(Value k, Value trials, Value p)
    {
        Value n = ToReal(trials);
        Value Plainly() => LogFactorial(n) - LogFactorial(k) - LogFactorial(n - k)
            + Logarithms.OfPower(Log(p), k) + Logarithms.OfPower(Log1p(-p), n - k);

        return Choose(
            n < FewCounts, Plainly, () => Split(ToReal(k), n - k, n, Tails.Of(p), k - n * p - RoundingErrors.OfProduct(n, p)));
    }

    /// <summary>The binomial mass of two real counts with that total, given also the first one's excess over its mean.</summary>
    public static Value Split(Value successes, Value failures, Value total, Tails p, Value excess) =>
        LogPoissonMass(successes, total * p.Below, excess) + LogPoissonMass(failures, total * p.Above, -excess) - AtMean(total);

    /// <summary>The Poisson mass at its own mean.</summary>
    public static Value AtMean(Value count) => LogPoissonMass(ToReal(count), ToReal(count), 0.0);

    private static Value LogFactorial(Value k) =>
        Series.OfConstants(LogFactorials)[ToInteger(Clamp(ToReal(k), 0.0, FewCounts - 1))];
}
