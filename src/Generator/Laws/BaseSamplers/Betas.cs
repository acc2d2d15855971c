using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Beta variates on [0, 1].</summary>
internal static class Betas
{
    /// <summary>From this shape up, a gamma variate underflows less than once in 10^30 draws.</summary>
    public const double LeastPlainShape = 0.1;

    /// <summary>Where both shapes are above this, the terms of the plain log-density cancel.</summary>
    public const double GreatestPlainShape = 16;

    /// <summary>The law, drawn without a table.</summary>
    public static Variate Of(Value a, Value b) => new Measure(Interval.Unit)
    {
        LogDensity = x => LogDensity(a, b, Tails.Of(x)),
        Cdf = x => Cdf(a, b, Tails.Of(x)),
        Quantile = p => Call(Intrinsics.BetaQuantile, a, b, p.Below, p.Above),
        Peak = ((a >= 1) & (b >= 1)).IsTrue ? PeakOf(a - 1, b - 1) : null,
    }.DrawnBy(() => Draw(a, b));

    /// <summary>The law on [0, 1] with density proportional to (1 - x²)^power, drawn without a table.</summary>
    public static Variate HalfKernel(Value power) => Of(0.5, power + 1)
        .Through(Monotone.SquareRoot, Interval.Unit)
        .Knowing(known => known with { LogDensity = x => HalfKernelFunctions(power).LogDensity(Tails.Of(x)) })
        .WithPeak(power.IsConstant ? new Peak(0.0, x => power * Log1p(-x * x)) { IsLogConcave = true } : null);

    public static UnitFunctions Functions(Value a, Value b) => new(
        x => LogDensity(a, b, x),
        x => Cdf(a, b, x),
        p => new Tails(
            Call(Intrinsics.BetaQuantile, a, b, p.Below, p.Above), Call(Intrinsics.BetaQuantile, b, a, p.Above, p.Below)));

    /// <summary>The functions of <see cref="HalfKernel"/>.</summary>
    public static UnitFunctions HalfKernelFunctions(Value power)
    {
        UnitFunctions square = Functions(0.5, power + 1);
        static Tails Squared(Tails x) => new(x.Below * x.Below, x.Above * (1 + x.Below));
        Value LogOfHeight() => Log(2.0) - Call(Intrinsics.LogBeta, 0.5, power + 1);

        // Where the square underflows, the density is flat.
        Tails Cdf(Tails x) =>
            Standard.Either(x.Below < Tiny, Tails.Of(x.Below * Exp(LogOfHeight())), square.Cdf(Squared(x)));
        Tails Quantile(Tails p)
        {
            Value flat = p.Below / Exp(LogOfHeight()), rest = square.Quantile(p).Above;
            Value x = Select(flat < Tiny, flat, Sqrt(square.Quantile(p).Below));
            return new Tails(x, rest / (1 + x));
        }

        return new(x => LogOfHeight() + power * Logarithms.OfChance(Squared(x).Mirrored), Cdf, Quantile);
    }

    /// <summary>The logarithm of the density, at a point that is given as x and 1 - x.</summary>
    public static Value LogDensity(Value a, Value b, Tails x) =>
        Choose(Min(a, b) > GreatestPlainShape, () => LogDensityAboutMode(a - 1, b - 1, x), () =>
        {
            Value lesser = Min(x.Below, x.Above);
            Tails logs = new Tails(Log(lesser), Log1p(-lesser)).MirroredIf(x.Above < x.Below);
            return Logarithms.OfPower(logs.Below, a - 1) + Logarithms.OfPower(logs.Above, b - 1)
                - Name("logBeta", Call(Intrinsics.LogBeta, a, b));
        });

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

    private static Tails Cdf(Value a, Value b, Tails x) =>
        new(Call(Intrinsics.BetaBelow, a, b, x.Below, x.Above), Call(Intrinsics.BetaBelow, b, a, x.Above, x.Below));

    /// <summary>Loader's (2000) form of the density that is proportional to x^p·(1 - x)^q.</summary>
    private static Value LogDensityAboutMode(Value p, Value q, Tails x)
    {
        // The linear terms cancel only about the exact mode, so its rounding error is put back.
        Value half = 0.5 * p + 0.5 * q, least = 0.5 * Min(p, q), mode = least / half, isLow = p < q;
        Value modeError = RoundingErrors.OfQuotient(least, half) - mode * RoundingErrors.OfSum(0.5 * p, 0.5 * q) / half;
        Tails from = x.MirroredIf(!isLow);
        Value offset = Name("offset", from.Below - mode - modeError), n = Min(p + q, double.MaxValue);
        Value logPeak = Log1p(n) + LogPoissonMass(p, p, 0.0) + LogPoissonMass(q, q, 0.0) - LogPoissonMass(n, n, 0.0);
        return Name("logPeak", logPeak) + Min(p, q) * Logarithms.BelowTangent(from.Below, mode, offset)
            + Max(p, q) * Logarithms.BelowTangent(from.Above, 1 - mode, -offset);
    }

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
