using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Sums of independent uniforms, in a time that is bounded whatever their number.</summary>
internal static class UniformSums
{
    /// <summary>Up to this count, the alternating sum for the density loses at most three digits.</summary>
    private const int MostInFormula = 16;

    /// <summary>Up to this count, a table for each few uniforms is about as quick as one for each binary place.</summary>
    private const int MostFromTables = 1024;

    /// <summary>Up to this count, adding the uniforms is about as quick as a binomial for each binary place.</summary>
    private const int MostAdded = 512;

    /// <summary>The random bits in one <see cref="Recipe.Uniform"/>.</summary>
    private const int Places = 52;

    public static Variate Of(Value count, Arguments given)
    {
        if (Peaks.AreWithin(0, MostInFormula, count))
        {
            return Few((int)count.Integer, given);
        }

        Value FromTables()
        {
            // Nearly equal parts need at most two tables.
            int total = (int)count.Integer, parts = (total + MostInFormula - 1) / MostInFormula, larger = total % parts;
            Variate small = Few(total / parts, given), large = larger == 0 ? small : Few(total / parts + 1, given);
            return Plus(Sum(parts - larger, _ => small.Draw()), Sum(larger, _ => large.Draw()));
        }

        var support = new Interval(0.0, ToReal(count));
        Value Any() =>
            Choose(count <= MostAdded, () => Sum(count, _ => Uniform()), () => support.Confine(ByPlaces(count, given)));

        return new Measure(support)
            .PointIf(Equal(count, 0), 0.0)
            .DrawnBy(Peaks.AreWithin(0, MostFromTables, count) ? FromTables : Any) with
        {
            Sketch = () => 0.5 * count + Sqrt(count / 12.0) * Normal(),
        };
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

        var law = new Measure(new Interval(0.0, (double)count))
        {
            Cdf = Cdf,
            Peak = new Peak(middle, offset => Log(Density(offset) / Density(0.0))) { IsSymmetric = true, IsLogConcave = true },
        }.DrawnBy(() => Sum(count, _ => Uniform()));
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

    /// <summary>The uniforms' bits in one place sum to a binomial, so this has the very law of adding them all.</summary>
    private static Value ByPlaces(Value count, Arguments given)
    {
        Explain("Each binary place of the uniforms is summed by one binomial.");
        Value middle = Name("middle", 0.5 * count);
        Variate ones = Counts.Binomial(count, 0.5, given.Target).Tabulated(given);
        return middle + FoldInLoop(Places, 0.0, rest => 0.5 * (rest + (ones.Draw() - middle)));
    }
}
