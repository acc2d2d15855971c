using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>The distribution functions of gamma and beta laws whose first shape is raised by a Poisson count.</summary>
internal static class NoncentralTails
{
    /// <summary>The relative error of a few operations.</summary>
    private const double FewRoundings = 1e-14;

    /// <summary>The tails of G(a + N) at y, where N has that mean.</summary>
    public static Tails OfGamma(Value a, Value mean, Value y) =>
        Mix(mean, PositiveRoot(a, Sqrt(mean) * Sqrt(y)), n => Gammas.Of(a + n).Measure.Cdf!(y));

    /// <summary>The tails of G(a + N)/G(b) at the number whose logarithm is given.</summary>
    public static Tails OfRatio(Value a, Value b, Value mean, Value log)
    {
        // Past the cap, a greater mean only scales the law.
        Value capped = Gammas.Capped(mean), scaledLog = log - Log((a + mean) / (a + capped));
        Value rate = capped * Standard.Logistic.Measure.Cdf!(scaledLog).Below;
        Value likeliest = PositiveRoot(a - rate, Sqrt(rate) * Sqrt(a + b));
        return Mix(capped, likeliest, n => new GeneralizedBetaFamily(a + n, b).CdfOfLog(scaledLog));
    }

    /// <summary>The n at which n·(n + linear) is the square of <paramref name="root"/>.</summary>
    private static Value PositiveRoot(Value linear, Value root)
    {
        Value half = 0.5 * linear, radius = Hypot(half, root);
        return Select(half > 0, root * (root / (radius + half)), radius - half);
    }

    /// <summary>In a far tail the terms are greatest at the count that best explains the point, and not at the mean.</summary>
    private static Tails Mix(Value mean, Value likeliest, Func<Value, Tails> given)
    {
        Value positive = Max(mean, LeastNormal);

        // Beside a vast mean, a few roundings are many deviations.
        likeliest = Select(Abs(likeliest - positive) < FewRoundings * positive, positive, likeliest);
        return new Tails(
            Average(positive, Min(likeliest, positive), n => given(n).Below),
            Average(positive, Max(likeliest, positive), n => given(n).Above));
    }

    /// <summary>
    /// The mean of a function of the count, from at most 130 terms around the greatest. They lie on a bell of deviation at least
    /// √(centre/2), so taking one in every √centre/3 is the trapezoid rule with an error of exp(-9π²).
    /// </summary>
    private static Value Average(Value mean, Value centre, Func<Value, Value> function)
    {
        Value middle = Name("middle", Floor(Min(centre, 0.5 * double.MaxValue))), deviation = Sqrt(middle);
        Value stride = Name("stride", Max(Floor(deviation / 3), 1.0));
        Value before = Name("before", Floor(Min(middle, 9 * deviation) / stride)), after = Ceiling((9 * deviation + 18) / stride);
        Value sum = Sum(ToInteger(before + after + 1), i =>
        {
            Value offset = (i - before) * stride, n = Name("n", middle + offset);
            return Exp(LogPoissonMass(n, mean, middle - mean + offset)) * function(n);
        });
        return Min(stride * sum, 1.0);
    }
}
