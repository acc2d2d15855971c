namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>
/// Poisson and binomial counts where each draw has its own parameters. They are drawn by inversion, which has no set-up to
/// repeat for each draw, and runs in vectors.
/// </summary>
internal static class LanewiseCounts
{
    /// <summary>Below this mean a search from 0 is the quicker. From here up the expansion's error is bounded.</summary>
    private const double LeastMeanForExpansion = 20;

    /// <summary>A whole real, for any mean from 0 to infinity.</summary>
    public static Value Poisson(Value mean)
    {
        Value isSmall = Name("isSmall", mean < LeastMeanForExpansion);
        Value finite = mean.IsPerDraw ? Min(mean, double.MaxValue) : mean;
        Value offset = Choose(
            isSmall,
            () => Searched(Exp(-mean), mean, 0.0),
            () => Expanded(finite, 0.0, Infinity, k => Counts.PoissonTails(k, finite)));
        return WholeSum(Name("origin", Select(isSmall, 0.0, Floor(mean))), offset);
    }

    /// <summary>An integer, for a chance of at most a half.</summary>
    public static Value Binomial(Value trials, Value p)
    {
        Value mean = Name("mean", trials * p), isSmall = Name("isSmall", mean < LeastMeanForExpansion), odds = p / (1 - p);
        Value offset = Choose(
            isSmall,
            () => Min(Searched(Exp(trials * Log1p(-p)), (trials + 1.0) * odds, odds), trials),
            () => Expanded(mean, p, ToReal(trials), k => Counts.BinomialTails(k, trials, p)));
        return ToInteger(Name("origin", Select(isSmall, 0.0, Floor(mean)))) + ToInteger(offset);
    }

    private static Value Searched(Value firstMass, Value a, Value b)
    {
        Explain($"A count with a mean of its own below {Numeral(LeastMeanForExpansion)} is found by a search from 0.");
        return Call(Intrinsics.CountQuantile, Uniform(), Name("firstMass", firstMass), a, b);
    }

    /// <summary>
    /// The quantile at the normal's Φ(z), less the floor of the mean. As in Giles (2016), Algorithm 955, an expansion in z
    /// with a bound on its error nearly always leaves one count, and the distribution function decides the rest.
    /// </summary>
    /// <param name="mean">The mean.</param>
    /// <param name="p">The chance of a success, which is 0 for Poisson's law.</param>
    /// <param name="greatest">The greatest count.</param>
    /// <param name="tails">The distribution function.</param>
    private static Value Expanded(Value mean, Value p, Value greatest, Func<Value, Tails> tails)
    {
        Explain("From there up it is the quantile at a normal variate, by an expansion; a doubtful case is settled exactly.");
        Value z = Normal(), zz = Name("zz", z * z), pq = Times(p, 1 - p), origin = Floor(mean);
        Value deviation = Name("deviation", Sqrt(mean * (1 - p))), overMean = 1 / mean;
        Value skew = (1 + p) * (1.0 / 3) + (1 - 2 * p) * (1.0 / 6) * zz;
        Value tilt = z * ((14 * pq - 2) * (1.0 / 72) - (1 + 2 * pq) * (1.0 / 72) * zz);
        Value overDeviation = p.Is(0) ? deviation * overMean : 1 / deviation;
        Value estimate = Name("estimate", mean - origin + deviation * z + skew + tilt * overDeviation);

        // Giles's bound, widened a little, and with a term for the farthest tails. tests/reference/count_expansion.py checks it.
        Value error = Name("error", (1.0 / 32 + zz * (1.0 / 80 + zz * (1.0 / 160 + zz * (1.0 / 4000)))) * overMean);
        Value Count(Value x) => Clamp(Floor(x), -origin, greatest.Is(Infinity) ? greatest : greatest - origin);
        Value least = Name("least", Count(estimate - error)), most = Name("most", Count(estimate + error));
        Value IsShort(Value offset) => Choose(
            z < 0, () => tails(origin + offset).Below < NormalCdf(z), () => tails(origin + offset).Above > NormalCdf(-z));
        return Name("offset", Usually(
            Equal(least, most),
            () => least,
            () => While(ToInteger(most - least), [least], at => IsShort(at[0]), at => [at[0] + 1])[0]));
    }
}
