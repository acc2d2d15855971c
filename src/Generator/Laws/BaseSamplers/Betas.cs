namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Beta variates on [0, 1].</summary>
internal static class Betas
{
    /// <summary>From this shape up, a gamma variate underflows less than once in 10^30 draws.</summary>
    public const double LeastPlainShape = 0.1;

    /// <summary>The law, drawn without a table.</summary>
    public static Variate Of(Value a, Value b) => new Measure(Interval.Unit)
    {
        LogDensity = x => LogDensity(a, b, x),
        Cdf = x => new Tails(Call(Intrinsics.BetaBelow, a, b, x, 1 - x), Call(Intrinsics.BetaBelow, b, a, 1 - x, x)),
        Quantile = p => Call(Intrinsics.BetaQuantile, a, b, p.Below, p.Above),
        Peak = ((a >= 1) & (b >= 1)).IsTrue ? PeakOf(a - 1, b - 1) : null,
    }.DrawnBy(() => Draw(a, b));

    /// <summary>The law on [0, 1] with density proportional to (1 - x²)^power, drawn without a table.</summary>
    public static Variate HalfKernel(Value power) => Of(0.5, power + 1)
        .Through(Monotone.SquareRoot, Interval.Unit)
        .WithPeak(power.IsConstant ? new Peak(0.0, x => power * Log1p(-x * x)) { IsLogConcave = true } : null);

    public static Value Draw(Value a, Value b)
    {
        if (a.Is(1) || b.Is(1))
        {
            Explain("Beta with a shape of 1 is a power of one uniform.");
            return !a.Is(1) ? Exp(-1 / a * Exponential()) : b.Is(1) ? Uniform() : -Expm1(-1 / b * Exponential());
        }

        Explain("Beta is one gamma variate's share of two.");
        Value least = Name("least", Min(a, b));
        return Choose(least < LeastPlainShape, () => FromLogs(a, b, least), () =>
        {
            // Halves, so that two huge variates have a finite sum.
            Value x = 0.5 * Gammas.Draw(a), y = 0.5 * Gammas.Draw(b);
            return x / (x + y);
        });
    }

    private static Value LogDensity(Value a, Value b, Value x) =>
        Select(Equal(a, 1), 0.0, (a - 1) * Log(x)) + Select(Equal(b, 1), 0.0, (b - 1) * Log1p(-x))
            - Name("logBeta", Call(Intrinsics.LogBeta, a, b));

    private static Value FromLogs(Value a, Value b, Value least)
    {
        Explain("With a shape below 0.1 the variates could underflow, so their logarithms are drawn, by Marsaglia–Tsang.");
        Value logOdds = Name("logOdds", (Gammas.DrawScaledLog(a, least) - Gammas.DrawScaledLog(b, least)) / least);
        Value lesserOdds = Exp(-Abs(logOdds));
        return Select(logOdds > 0, 1.0, lesserOdds) / (1 + lesserOdds);
    }

    /// <summary>The peak of x^p·(1 - x)^q.</summary>
    private static Peak PeakOf(Value p, Value q)
    {
        Value half = 0.5 * p + 0.5 * q, mode = 0.5 * p / half, rest = 0.5 * q / half;

        // The terms that are linear in the offset cancel at an inner mode, so they are left out.
        Peak peak = half.Is(0) ? Standard.Uniform.Measure.Peak!
            : p.Is(0) ? new Peak(0.0, offset => q * Log1p(-offset))
            : q.Is(0) ? new Peak(1.0, offset => p * Log1p(offset))
            : new Peak(mode, offset => p * Log1pMinus(offset / mode) + q * Log1pMinus(-offset / rest));
        return peak with { IsLogConcave = true, IsSymmetric = Equal(p, q).IsTrue };
    }
}
