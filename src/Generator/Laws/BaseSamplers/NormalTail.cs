using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>A standard normal conditioned on being above a finite cutoff, which may be constant, per call or per draw.</summary>
internal static class NormalTail
{
    /// <summary>From here on the asymptotic series of Mills's ratio is right to the last digits.</summary>
    private const double SeriesStart = 30;

    /// <summary>Over a step that changes the logarithm by less, the difference of two tails would cancel.</summary>
    private const double ShortStep = 0.005;

    /// <summary>Where redrawing and Robert's method accept equally often: 68% of the time, the worst for either.</summary>
    private const double LeastRobertCutoff = -0.47;

    /// <summary>Below this, three terms of a series give the mass beside 0, or its inverse, to the last digits.</summary>
    private const double NearZero = 1e-3;

    /// <summary>The upper tail of the whole normal. Newton's method inverts it, with the hazard as the slope.</summary>
    public static FarTail FarOut => new(
        z => Call(Intrinsics.LogNormalCdf, -z),
        log => Fold(3, Sqrt(-2 * log), (_, z) => z + (Call(Intrinsics.LogNormalCdf, -z) - log) / Hazard(z)));

    /// <summary>The law above 0.</summary>
    public static Variate Half => new Measure(Interval.HalfLine)
    {
        LogDensity = z => -0.5 * z * z + 0.5 * Log(2 / Pi),
        Cdf = z => new Tails(
            Select(z < NearZero, Sqrt(2 / Pi) * z * (1 - z * z * (1.0 / 6 - z * z / 40)), 1 - 2 * NormalCdf(-z)),
            2 * NormalCdf(-z)),
        Quantile = p =>
        {
            Value y = Sqrt(0.5 * Pi) * p.Below, nearZero = y * (1 + y * y * (1.0 / 6 + 7.0 / 120 * y * y));
            return Select(y < NearZero, nearZero, -NormalQuantile(Clamp(0.5 * p.Above, double.Epsilon, 0.5)));
        },
        FarAbove = new FarTail(z => FarOut.LogAt(z) + Log(2.0), log => FarOut.PointAt(log - Log(2.0))),
    }.DrawnBy(() => Abs(Normal())) with
    {
        Within = StandardRanges.OfNormal,
    };

    /// <summary>The law, drawn without a table.</summary>
    public static Variate Above(Value cutoff)
    {
        Variate excess = Excess(cutoff);
        return new Measure(new Interval(cutoff, Infinity))
        {
            LogDensity = z => LogDensityOf(cutoff, z, z - cutoff),
            Cdf = z => TailsOf(cutoff, z, z - cutoff),
            Peak = excess.Measure.Peak is { } peak ? peak with { Mode = Max(cutoff, 0.0) } : null,
        }.DrawnBy(() => Choose(cutoff < LeastRobertCutoff, () => Redraw(cutoff), () => Plus(cutoff, Robert(cutoff))));
    }

    /// <summary>The law of the distance above the cutoff, which keeps its precision however far out the cutoff is.</summary>
    public static Variate Excess(Value cutoff) =>
        new Measure(Interval.HalfLine)
        {
            LogDensity = excess => LogDensityOf(cutoff, cutoff + excess, excess),
            Cdf = excess => TailsOf(cutoff, cutoff + excess, excess),
            Peak = Peaks.AreWithin(-Vast, Vast, cutoff)
                ? new Peak(Max(-cutoff, 0.0), x => -x * Plus(Max(cutoff, 0.0), 0.5 * x)) { IsLogConcave = true }
                : null,
        }.DrawnBy(() => Choose(cutoff < LeastRobertCutoff, () => Redraw(cutoff) - cutoff, () => Robert(cutoff)));

    /// <summary>The normal density over its upper tail, which is the reciprocal of Mills' ratio.</summary>
    public static Value Hazard(Value z) => Select(z < SeriesStart, Density(z) / NormalCdf(-z), FarHazard(z));

    /// <summary>Mills' ratio to the last digits, for a z above -30.</summary>
    public static Value MillsRatio(Value z) => Select(z < SeriesStart, NormalCdf(-z) / PreciseDensity(z), 1 / FarHazard(z));

    /// <summary>As <see cref="Density"/>, with the rounding error of the square put back.</summary>
    public static Value PreciseDensity(Value z) => Density(z) * (1 - 0.5 * RoundingErrors.OfProduct(z, z));

    /// <summary>The standard normal density.</summary>
    public static Value Density(Value z) => Exp(-0.5 * z * z) / Sqrt(2 * Pi);

    /// <summary>Simpson's rule, for a range so short that a difference of antiderivatives would cancel.</summary>
    public static Value Integrate(Func<Value, Value> function, Value start, Value length) =>
        length / 6 * (function(start) + 4 * function(start + 0.5 * length) + function(start + length));

    // Abramowitz and Stegun (1964), 26.2.12.
    private static Value FarHazard(Value z)
    {
        Value r = 1 / (z * z);
        return z / (1 - r * (1 - 3 * r * (1 - 5 * r * (1 - 7 * r * (1 - 9 * r * (1 - 11 * r))))));
    }

    private static Value LogDensityOf(Value cutoff, Value z, Value excess) => Select(
        cutoff < 0,
        -0.5 * z * z - (0.5 * Log(2 * Pi) + Call(Intrinsics.LogNormalCdf, -cutoff)),
        -excess * (cutoff + 0.5 * excess) + Log(Hazard(cutoff)));

    private static Tails TailsOf(Value cutoff, Value z, Value excess)
    {
        Value near = Call(Intrinsics.LogNormalCdf, -z) - Call(Intrinsics.LogNormalCdf, -cutoff);
        Value far = -excess * (cutoff + 0.5 * excess) - Log(Hazard(z) / Hazard(cutoff));
        Value isShort = excess * (1 + Abs(cutoff)) < ShortStep;
        Value logAbove = Select(isShort, -Integrate(Hazard, cutoff, excess), Select(cutoff < 0, near, far));
        return Standard.FromLog(logAbove).Mirrored;
    }

    private static Value Redraw(Value cutoff)
    {
        Explain("A normal is redrawn until it passes a low cutoff.");
        return Rejection(attempt =>
        {
            Value z = Normal();
            attempt.Require(z > cutoff);
            return z;
        });
    }

    // Robert (1995). The best rate exceeds the cutoff by its own reciprocal, so the test needs no subtraction of the two.
    private static Value Robert(Value cutoff)
    {
        Explain("The normal's tail is drawn under an exponential envelope (Robert).");
        Value mean = Name("mean", 1 / (0.5 * cutoff + Hypot(0.5 * cutoff, 1.0)));
        return Name("excess", Rejection(attempt =>
        {
            Value excess = mean * Exponential();
            attempt.Require(Exponential() > 0.5 * Square(excess - mean));
            return excess;
        }));
    }
}
