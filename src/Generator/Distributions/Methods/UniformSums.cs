namespace SamplerGen.Generator.Distributions;

/// <summary>Sums of independent uniforms, in a time that is bounded whatever their number.</summary>
internal static class UniformSums
{
    /// <summary>Up to this count, the alternating sum for the density loses at most three digits.</summary>
    private const int MostInFormula = 16;

    private const int MostTables = 8;

    /// <summary>Up to this count, adding the uniforms is quicker than a binomial for each binary place.</summary>
    private const int MostAdded = 64;

    /// <summary>From this count up, two corrections to the normal give the distribution function to 1e-17.</summary>
    private const int LeastNearlyNormal = 100_000;

    public static Variate Of(Value count, Arguments given)
    {
        if (Peaks.AreWithin(0, MostInFormula, count))
        {
            return Few((int)count.Integer, given);
        }

        Value FromTables()
        {
            // Nearly equal parts need at most two tables.
            int total = (int)count.Integer, parts = (total + MostInFormula - 1) / MostInFormula;
            return Sum(parts, i => Few((total + (int)i.Integer) / parts, given).Draw());
        }

        var support = new Interval(0.0, ToReal(count));
        Value Many() => support.Confine(
            0.5 * count + Choose(count < LeastNearlyNormal, () => CentredByPlaces(count, given), () => CentredByNormal(count)));
        Value Any() => Choose(count <= MostAdded, () => Sum(count, _ => Uniform()), Many);
        return new Variate(Peaks.AreWithin(0, MostTables * MostInFormula, count) ? FromTables : Any, support);
    }

    private static Variate Few(int count, Arguments given)
    {
        if (count < 2)
        {
            return count == 0 ? Standard.Constant(0.0) : Standard.Uniform;
        }

        double middle = 0.5 * count;
        Value Density(Value offset) => Spline(count, count - 1, middle - Abs(offset));
        Tails Cdf(Value x)
        {
            Value lesser = Spline(count, count, Min(x, count - x));
            return new Tails(Select(x < middle, lesser, 1 - lesser), Select(x < middle, 1 - lesser, lesser));
        }

        var law = new Variate(() => Sum(count, _ => Uniform()), new Interval(0.0, (double)count))
        {
            Cdf = Cdf,
            Peak = new Peak(middle, offset => Log(Density(offset) / Density(0.0))) { IsSymmetric = true, IsLogConcave = true },
        };
        return count == 2 ? law : law.Tabulated(given);
    }

    /// <summary>Σ (-1)^k·C(count, k)·max(x - k, 0)^degree/degree!, for x up to the middle (Hall, 1927).</summary>
    private static Value Spline(int count, int degree, Value x)
    {
        static Value Power(Value y, int n) => n == 1 ? y : n % 2 == 0 ? Square(Power(y, n / 2)) : y * Power(y, n - 1);

        Value sum = 0.0;
        double coefficient = 1;
        for (int k = 0; 2 * k < count; k++)
        {
            sum = Plus(sum, coefficient * Power(Max(x - k, 0.0), degree));
            coefficient = -coefficient * (count - k) / (k + 1);
        }

        return sum / Enumerable.Range(1, degree).Aggregate(1.0, (factorial, k) => factorial * k);
    }

    /// <summary>
    /// The uniforms' bits in one place sum to a binomial. What is left after j places is the same sum over 2^j, and a normal
    /// in its stead changes the distribution function by 0.028/(count·16^j): the term of the fourth cumulant.
    /// </summary>
    private static Value CentredByPlaces(Value count, Arguments given)
    {
        Explain("Each leading binary place of the uniforms is summed by one binomial, and a normal stands for the rest.");
        Value middle = Name("middle", 0.5 * count), places = Name("places", ToInteger(Max(13.1 - Log(count) / Log(16.0), 0.0)));
        Variate ones = Counts.Binomial(count, 0.5).Tabulated(given);
        return Fold(places, Sqrt(count / 12.0) * Normal(), (_, rest) => 0.5 * (rest + (ones.Draw() - middle)));
    }

    /// <summary>Cornish and Fisher's (1938) expansion, through the fourth and sixth standardised cumulants.</summary>
    private static Value CentredByNormal(Value count)
    {
        Explain("So many uniforms sum to a polynomial in one normal, to within rounding (Cornish–Fisher).");
        Value fourth = -1.2 / count, first = fourth / 24, second = 48.0 / 7 / 720 / count / count, third = fourth * fourth / 384;
        Value z = Normal(), zz = Name("zz", z * z);
        Value constant = 1 - 3 * first + 15 * second - 29 * third, linear = first - 10 * second + 24 * third;
        return Sqrt(count / 12.0) * z * (constant + zz * (linear + zz * (second - 3 * third)));
    }
}
