namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Poisson and binomial counts without a table. Their parameters may be constant, per call or per draw.</summary>
internal static class Counts
{
    /// <summary>How far from the ends Hörmann's squeeze starts.</summary>
    private const double SqueezeMargin = 0.07;

    /// <summary>Hörmann's hats cover the law from this mean up; below it a search is quick.</summary>
    public const double LeastMeanForRejection = 10;

    /// <summary>The longest product of mass ratios; so many factors below 2^63 cannot overflow.</summary>
    private const double MostRatios = 15;

    public static Variate Poisson(Value mean, Target target) =>
        new Measure(Interval.HalfLine)
        {
            IsDiscrete = true,
            Cdf = k => PoissonTails(k, mean),
            Peak = PoissonPeak(mean, Floor(mean)),
        }.DrawnBy(() => DrawPoisson(mean, target));

    /// <summary>Poisson's law without its 0, for a finite mean of at least 0.</summary>
    public static Variate PositivePoisson(Value lambda, Target target)
    {
        Value mean = Name("mean", Max(lambda, LeastNormal));
        Tails Cdf(Value k)
        {
            Tails whole = Poisson(mean, target).Measure.Cdf!(k);
            Value kept = -Expm1(-mean),
                above = whole.Above / kept;
            return new Tails(Select(mean < 1, 1 - above, (whole.Below - Exp(-mean)) / kept), above);
        }

        return new Measure(new Interval(1.0, Infinity))
        {
            IsDiscrete = true,
            Cdf = Cdf,
            Peak = PoissonPeak(mean, Max(Floor(mean), 1.0)),
        }.DrawnBy(() => DrawPoisson(mean, target, skipsZero: true));
    }

    /// <summary>Poisson's masses around a whole number, which is the mode of the law that they serve.</summary>
    public static Peak PoissonPeak(Value mean, Value mode)
    {
        Value LogMass(Value offset) => LogPoissonMass(mode + offset, mean, mode - mean + offset);
        return new Peak(mode, offset => LogMass(offset) - LogMass(0.0)) { IsLogConcave = true };
    }

    public static Variate Binomial(Value trials, Value p, Target target)
    {
        // Counting the rarer outcome keeps every digit when p is near 1.
        Value isMirrored = p > 0.5,
            rarer = Select(isMirrored, 1 - p, p),
            rarerMode = Floor((trials + 1.0) * rarer);
        Value LogMass(Value offset) => LogBinomialMass(trials, rarer, rarerMode, Select(isMirrored, -offset, offset));
        Value mode = Select(isMirrored, trials - ToInteger(rarerMode), ToInteger(rarerMode));
        return new Measure(new Interval(0, trials))
        {
            IsDiscrete = true,
            Cdf = k => BinomialTails(k, trials, p),
            Peak = new Peak(mode, offset => LogMass(offset) - LogMass(0.0)) { IsLogConcave = true },
        }.DrawnBy(() => DrawBinomial(trials, p, target));
    }

    public static Tails PoissonTails(Value k, Value mean) =>
        new(Call(Intrinsics.GammaAbove, k + 1.0, mean), Call(Intrinsics.GammaBelow, k + 1.0, mean));

    public static Tails BinomialTails(Value k, Value trials, Value p) => new(
        Call(Intrinsics.BetaBelow, trials - k, k + 1.0, 1 - p, p), Call(Intrinsics.BetaBelow, k + 1.0, trials - k, p, 1 - p));

    /// <summary>A whole real, for any mean from 0 to infinity.</summary>
    public static Value DrawPoisson(Value mean, Target target, bool skipsZero = false)
    {
        if (mean.ReadsElement && !skipsZero)
        {
            return LanewiseCounts.Poisson(mean);
        }

        // For one draw, a search stays quicker than rejection up to about twice as far.
        double leastForRejection = (target.Shares(mean) ? 1 : 2) * LeastMeanForRejection;
        Value isSmall = Name("isSmall", mean < leastForRejection),
            origin = Name("origin", Select(isSmall, 0.0, Floor(mean)));
        Value Small() =>
            skipsZero ? Searched("Poisson", 1.0, mean / Expm1(mean), mean, 0.0) : Searched("Poisson", 0.0, Exp(-mean), mean, 0.0);
        return WholeSum(origin, Choose(isSmall, Small, () =>
            {
                Explain($"Poisson with a mean of {Numeral(leastForRejection)} or more is drawn by Hörmann's "
                    + "transformed rejection (PTRS).");
                Value finite = mean.IsPerDraw ? Min(mean, double.MaxValue) : mean,
                    floor = Floor(finite),
                    fraction = finite - floor;
                Value b = 0.931 + 2.53 * Sqrt(finite);

                // The squeeze never reaches 0, so only the full test needs to leave it out.
                Value Count(Value offset) => skipsZero ? Select(floor + offset < 1, -1.0, floor + offset) : floor + offset;
                return TransformedRejection(
                    new Hat(-0.059 + 0.02483 * b, b, fraction + 0.43, 0.9277 - 3.6224 / (b - 2), 1.1239 + 1.1328 / (b - 3.4)),
                    (offset, height) => Log(height) <= LogPoissonMass(Count(offset), finite, offset - fraction));
            }));
    }

    /// <summary>An integer.</summary>
    public static Value DrawBinomial(Value trials, Value p, Target target)
    {
        Value isMirrored = Name("isMirrored", p > 0.5),
            rarer = Name("rarer", Select(isMirrored, 1 - p, p));
        if (trials.ReadsElement || p.ReadsElement)
        {
            Value rarerCount = Name("k", LanewiseCounts.Binomial(trials, rarer));
            return Select(isMirrored, trials - rarerCount, rarerCount);
        }

        Value mean = Name("mean", trials * rarer),
            isSmall = Name("isSmall", mean < LeastMeanForRejection);
        Value origin = Name("origin", Select(isSmall, 0.0, Floor(mean + rarer))),
            odds = rarer / (1 - rarer);
        Value Small() => Searched("Binomial", 0.0, Exp(trials * Log1p(-rarer)), (trials + 1.0) * odds, odds);
        Value offset = Choose(isSmall, Small, () =>
        {
            Explain("Binomial with a mean of 10 or more is drawn by Hörmann's transformed rejection (BTRS).");
            Value deviation = Sqrt(mean * (1 - rarer)),
                b = 1.15 + 2.53 * deviation;
            Value LogRatio(Value offset) =>
                LogBinomialMass(trials, rarer, origin, offset) - LogBinomialMass(trials, rarer, origin, 0.0);

            // Near the mode a few multiplications are quicker than the logarithms, unless those are in vectors.
            Value IsUnder(Value offset, Value height) =>
                target.Shares(mean)
                    ? Log(height) <= LogRatio(offset)
                    : height
                        <= Choose(
                            Abs(offset) <= MostRatios,
                            () => Call(Intrinsics.BinomialRatio, origin, trials - origin, odds, offset),
                            () => Exp(LogRatio(offset)));
            return TransformedRejection(
                new Hat(
                    -0.0873 + 0.0248 * b + 0.01 * rarer,
                    b,
                    mean - origin + 0.5,
                    0.92 - 4.2 / b,
                    (2.83 + 5.1 / b) * deviation),
                IsUnder);
        });
        Value count = Name("k", ToInteger(origin) + ToInteger(offset));
        return Select(isMirrored, trials - count, count);
    }

    /// <summary>The log of the mass at origin + offset, up to a constant: two Poisson counts, given their sum.</summary>
    private static Value LogBinomialMass(Value trials, Value p, Value origin, Value offset)
    {
        Value mean = trials * p,
            excess = Plus(origin - mean, offset);
        return LogPoissonMass(Plus(origin, offset), mean, excess)
            + LogPoissonMass(trials - origin - offset, trials - mean, -excess);
    }

    private static Value Searched(string law, Value first, Value firstMass, Value a, Value b)
    {
        Explain($"{law} with a small mean is drawn by inversion.");
        return Call(Intrinsics.SearchCount, Uniform(), first, Name("firstMass", firstMass), a, b);
    }

    /// <summary>Hörmann (1993). It works in offsets from an origin near the mean, which stay exact if that is huge.</summary>
    private static Value TransformedRejection(Hat hat, Func<Value, Value, Value> isUnder)
    {
        Value a = Name("a", hat.A),
            b = Name("b", hat.B),
            squeeze = Name("vr", hat.Squeeze);
        Value shift = Name("c", hat.Shift), scale = Name("alpha", hat.Scale);
        return Name(
            "offset",
            Rejection(attempt =>
            {
                Value u = Name("centred", Uniform() - 0.5),
                    v = Name("v", Uniform()),
                    us = Name("us", 0.5 - Abs(u));
                Value offset = Name("candidate", Floor((2 * a / us + b) * u + shift));
                attempt.Require(
                    isUnder(offset, v * scale / (a / (us * us) + b)), squeeze: (us >= SqueezeMargin) & (v <= squeeze));
                return offset;
            }));
    }

    private readonly record struct Hat(Value A, Value B, Value Shift, Value Squeeze, Value Scale);
}
