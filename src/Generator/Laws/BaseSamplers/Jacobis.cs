using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>
/// The tilted Jacobi law J*(b, z) of Biane, Pitman and Yor (2001), for any real b. It is the sum over k ≥ 1 of G(b)/λ[k], where
/// 2λ[k] is z² + π²·(k - 1/2)².
/// </summary>
internal sealed class Jacobis
{
    /// <summary>Bounds of <see cref="JumpRatio"/>: its greatest value, and its least up to <see cref="ShortJump"/>.</summary>
    public const double GreatestRatio = 0.63, LeastRatio = 0.49, ShortJump = 2;

    /// <summary>From this mean number of candidate jumps up, the law is near enough to normal for the logistic hat.</summary>
    public const double MostJumps = 32;

    /// <summary>That hat's scale in standard deviations, and its area.</summary>
    public const double HatScale = 0.64, HatArea = 1.25;

    /// <summary>With less skewness, the law differs from the normal by less than the rounding of a value moves it.</summary>
    private const double LeastSkewness = 2e-8;

    private readonly Value b, z, rate, jumps, mean, deviation, skewness;

    /// <param name="b">The shape, at most 1e40.</param>
    /// <param name="z">The tilt, from 0 to 1e8.</param>
    public Jacobis(Value b, Value z)
    {
        (this.b, this.z, rate) = (b, z, Name("rate", Hypot(z, Pi / 2)));
        jumps = Name("jumps", GreatestRatio * Sqrt(2 * Pi) * b / rate);

        // The first three cumulants for b = 1. Their closed forms cancel near z = 0.
        Value y = z * z, fall = Exp(-2 * z), sechSquared = 4 * fall / Square(1 + fall), isSmall = y < 1e-3;
        Value Series(params double[] terms) =>
            Enumerable.Reverse(terms).Aggregate((Value)0.0, (sum, term) => term - Times(y, sum));

        Value first = Select(z < 1e-9, 1.0, -Expm1(-2 * z) / (1 + fall) / z);
        Value second = Select(
            isSmall, Series(2.0 / 3, 8.0 / 15, 34.0 / 105, 496.0 / 2835, 2764.0 / 31185), (first - sechSquared) / y);
        Value third = Select(isSmall, Series(16.0 / 15, 136.0 / 105, 992.0 / 945), (3 * second - 2 * first * sechSquared) / y);
        (mean, deviation) = (Name("mean", b * first), Name("deviation", Sqrt(b) * Sqrt(second)));
        skewness = Name("skewness", third / second / deviation);
    }

    public Variate Law => new Measure(Interval.HalfLine)
    {
        LogDensity = x => Choose(
            skewness < LeastSkewness, () => Limit.LogDensityAt(x), () => Call(Intrinsics.JacobiLogDensity, b, z, x)),
        Cdf = x =>
        {
            Value[] tails = Choose(
                skewness < LeastSkewness,
                () => Both(Limit.TailsAt(x)),
                () => Both(Integrated.FromLogOdds(Call(Intrinsics.JacobiLogOdds, b, z, x))));
            return new Tails(tails[0], tails[1]);
        },
    }.DrawnBy(() => Choose(jumps < MostJumps, ByJumps, UnderHat));

    private Measure Limit => Standard.Normal.Measure.Affine(mean, deviation);

    /// <summary>
    /// The Lévy density of J*(1, z) less that of the inverse Gaussian law with the same rate λ[1], over exp(-λ[1]·x)/sqrt(x).
    /// It has a theta function in it, whose two series meet at 2/π.
    /// </summary>
    public static Value JumpRatio(Value x) => Choose(
        x < 2 / Pi,
        () =>
        {
            Value rise = Expm1(Pi * Pi / 8 * x), q = Exp(-2 / x), cube = q * q * q;
            return (rise - 2 * (1 + rise) * q * (1 - cube * (1 - cube * q * q))) / (Sqrt(2 * Pi) * x);
        },
        () =>
        {
            Value q = Exp(-Pi * Pi * x);
            return (1 + q * (1 + q * q) - 1 / Sqrt(2 * Pi * x)) / Sqrt(x);
        });

    /// <summary>
    /// A lower and an upper bound of the log-density at w standard deviations from the mean, in those units. They are
    /// Edgeworth's first term, give or take twice the greatest that the next can be. They hold where |w|·skewness ≤ 1.
    /// </summary>
    public static Interval Squeeze(Value w, Value skewness)
    {
        Value square = w * w, middle = Standard.Normal.Measure.LogDensity!(w) + skewness / 6 * w * (square - 3);
        Value margin = Name("margin", Square(skewness) / 8 * (1 + square * square));
        return new Interval(middle - margin, middle + margin);
    }

    private static Value[] Both(Tails tails) => [tails.Below, tails.Above];

    /// <summary>The rest of the Lévy measure is finite, so it is a Poisson process of jumps, drawn by thinning.</summary>
    private Value ByJumps()
    {
        Explain("Pólya–Gamma is drawn as an inverse Gaussian variate plus a Poisson number of jumps, if they are few.");
        Value Jump()
        {
            Value x = Name("jump", Square(Normal() / rate)), height = Name("height", GreatestRatio * Uniform());
            return Choose((height < LeastRatio) & (x < ShortJump), () => x, () => Select(height < JumpRatio(x), x, 0.0));
        }

        Value start = b / rate * InverseGaussians.Draw(b * rate);
        Value count = Name("count", ToInteger(Counts.DrawPoisson(jumps, new Target(IsFill: false))));
        return start + FoldInLoop(count, 0.0, sum => sum + Jump());
    }

    private Value UnderHat() => Rejection(attempt =>
    {
        Explain("With a large Shape, Pólya–Gamma is drawn under a logistic hat, with Edgeworth's series as a squeeze.");
        Value u = Uniform(), w = Name("w", HatScale * Log(u / (1 - u))), x = Name("x", mean + deviation * w);
        Value level = Name("level", Log(HatArea / HatScale * u * (1 - u) * Uniform())), isCentral = Abs(w) * skewness <= 1;
        Interval squeeze = Squeeze(w, skewness);
        attempt.Require(!isCentral | (level < squeeze.High));
        attempt.Require(
            level < Call(Intrinsics.JacobiLogDensity, b, z, x) + Log(deviation),
            squeeze: isCentral & ((level <= squeeze.Low) | (skewness < LeastSkewness)));
        return x;
    });
}
