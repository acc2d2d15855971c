using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Stable variates of scale 1 in the S1 parameterisation, by Chambers, Mallows and Stuck (1976).</summary>
internal static class Stables
{
    /// <summary>Below this index a factor alone may overflow where the product does not.</summary>
    private const double SmallAlpha = 0.1;

    private static Measure Levy => new(Interval.HalfLine)
    {
        LogDensity = Integrated.DownToZero(Infinity, x => -0.5 / x - 1.5 * Log(x) - 0.5 * Log(2 * Pi)),
        Cdf = x => NormalTail.Half.Measure.TailsAt(1 / Sqrt(x)).Mirrored,
        Quantile = p => 1 / Square(NormalTail.Half.Measure.Quantile!(p.Mirrored)),
    };

    public static Value Draw(Value alpha, Value beta, Target target) => DrawAt(alpha, beta, 1.0, target);

    /// <summary>The variate times time^(1/alpha), even where one factor would overflow and the other underflow.</summary>
    public static Value DrawAt(Value alpha, Value beta, Value time, Target target)
    {
        if (alpha.Is(2))
        {
            Explain("Stable with Alpha 2 is normal with variance 2.");
            return Sqrt(2 * time) * Normal();
        }

        Explain("The stable variate is drawn by Chambers–Mallows–Stuck.");
        Value sign = Name("sign", Select(beta < 0, -1.0, 1.0)), skew = Name("skew", Abs(beta));
        return sign * Choose(Equal(alpha, 1), () => time * AtAlphaOne(skew), () => Elsewhere(alpha, skew, time, target));
    }

    /// <summary>The law's functions, in closed form if constants make it Cauchy's or Lévy's.</summary>
    public static Measure Functions(Value alpha, Value beta) =>
        alpha.Is(1) && beta.Is(0) ? Students.Cauchy.Measure
        : alpha.Is(0.5) && beta.Is(1) ? Levy
        : alpha.Is(0.5) && beta.Is(-1) ? Levy.Through(Monotone.Negation, Support(alpha, beta))
        : new Measure(Support(alpha, beta))
        {
            LogDensity = x => Call(Intrinsics.StableLogDensity, alpha, beta, x),
            Cdf = x => Integrated.FromLogOdds(Call(Intrinsics.StableLogOdds, alpha, beta, x)),
        };

    /// <summary>At an index of 1, S1 moves the law as it scales it. This is how far, in units of the scale.</summary>
    public static Value Drift(Value alpha, Value beta, Value scale) =>
        Name("drift", Choose(Equal(alpha, 1) & (scale > 0), () => Times(2 / Pi * beta, Log(scale)), () => 0.0));

    public static Interval Support(Value alpha, Value beta) =>
        new(Select((alpha < 1) & Equal(beta, 1), 0.0, -Infinity), Select((alpha < 1) & Equal(beta, -1), 0.0, Infinity));

    /// <summary>
    /// About how often a variate's size passes a vast one (Samorodnitsky and Taqqu, 1994, property 1.2.15). A geometric stable
    /// variate has the same tail. <paramref name="logWeight"/> is alpha times the logarithm of the scale.
    /// </summary>
    public static Value ChanceBeyond(Value alpha, Value logWeight, double size) =>
        -Expm1(-2 / Pi * SinPi(0.5 * alpha) * Exp(LogGamma(alpha) + logWeight - alpha * Log(size)));

    // Angles are in half-turns from the left end, where the sines vanish and must keep their relative accuracy.
    private static Value AtAlphaOne(Value skew)
    {
        Value u = Uniform();
        if (skew.Is(0))
        {
            return TanPi(u - 0.5);
        }

        Value arm = Name("arm", 1 - skew + 2 * skew * u), cosine = Name("cosine", SinPi(u));
        return -(arm * CosPi(u) / cosine + 2 / Pi * skew * Log(Exponential() * cosine / arm));
    }

    private static Value Elsewhere(Value alpha, Value skew, Value time, Target target)
    {
        Skewing skewing = AreConstant(alpha, skew) || target.Shares(alpha, skew) ? ByAngle(alpha, skew) : BySides(alpha, skew);
        Value side = Name("side", Select(alpha < 1, 1.0, -1.0)), u = Uniform(), cosine = Name("cosine", SinPi(u));
        Value ratio = Name("ratio", skewing.SineLessGap(side * alpha * u) / cosine);
        Value log = Log(skewing.SinePlusGap(Abs(1 - alpha) * u) / (Exponential() * cosine));
        Value exponent = Plus(skewing.LogScale, (1 - alpha) / alpha * Plus(log, Times(1 / (1 - alpha), Log(time))));
        return Choose(
            alpha < SmallAlpha,
            () => Select(ratio < 0, -1.0, 1.0) * Exp(Log(Max(Abs(ratio), double.Epsilon)) + exponent),
            () => ratio * Exp(exponent));
    }

    /// <summary>The quicker form for each draw.</summary>
    private static Skewing ByAngle(Value alpha, Value skew)
    {
        Value tangent = Name("tangent", Abs(TanPi(0.5 * alpha)));
        Value gap = Name("gap", Atan((1 - skew) * tangent / (1 + skew * tangent * tangent)) / Pi);
        Value logScale = Name("logScale", Log1p(Square(skew * tangent)) / (2 * alpha));
        return new Skewing(angle => SinPi(angle - gap), angle => SinPi(Plus(angle, gap)), logScale);
    }

    /// <summary>The quicker form to set up: the gap's cosine and sine, times the scale's root, need no arctangent.</summary>
    private static Skewing BySides(Value alpha, Value skew)
    {
        Value sine = SinPi(0.5 * alpha), cosine = Abs(CosPi(0.5 * alpha));
        Value along = Name("along", cosine + skew * sine * sine / cosine), across = Name("across", (1 - skew) * sine);
        return new Skewing(
            angle => SinPi(angle) * along - CosPi(angle) * across, angle => SinPi(angle) * along + CosPi(angle) * across, 0.0);
    }

    /// <summary>
    /// The gap is how far the skewed angle is from its extreme. It is exactly 0 for a skew of 1, so the support's end is sharp.
    /// </summary>
    private sealed record Skewing(Func<Value, Value> SineLessGap, Func<Value, Value> SinePlusGap, Value LogScale);
}
