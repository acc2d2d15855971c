namespace Risk;

/// <summary>A figure from a simulation, and the standard deviation that it would show over seeds.</summary>
public readonly record struct Estimate(double Value, double StandardError);

/// <summary>The count, sum and sum of squares of the losses in each of many bins, none wider than 0.8% of its losses.</summary>
/// <remarks>The first bin holds everything below about 1, and the last everything from about a million up.</remarks>
public readonly struct LossHistogram(ArraySegment<double> cells)
{
    public const int Size = 3 * Bins;

    // A bin is a double's exponent and first seven bits, which needs no logarithm and is the same on every machine.
    private const int DroppedBits = 52 - 7;
    private const int Bins = 20 << 7;
    private const long First = 1023L << 7;

    public double Years => Enumerable.Range(0, Bins).Sum(Count);

    public void Add(double loss)
    {
        int bin = (int)Math.Clamp((BitConverter.DoubleToInt64Bits(loss) >> DroppedBits) - First, 0, Bins - 1);
        Span<double> moments = cells.AsSpan(3 * bin, 3);
        moments[0]++;
        moments[1] += loss;
        moments[2] += loss * loss;
    }

    public Estimate Mean() => MeanExcess(0);

    /// <summary>The loss that a share <paramref name="level"/> of years stay within.</summary>
    public Estimate ValueAtRisk(double level)
    {
        // The share of years below the true value is binomial, so its deviation maps to the loss's with no density.
        double deviation = Math.Sqrt(level * (1 - level) / Years);
        return new Estimate(Quantile(level), (Quantile(level + deviation) - Quantile(level - deviation)) / 2);
    }

    /// <summary>The mean loss in the years beyond the value at risk (Rockafellar and Uryasev, 2000).</summary>
    public Estimate ExpectedShortfall(double level)
    {
        // An error in the threshold cancels to first order, so the mean excess has all of the standard error.
        double threshold = Quantile(level);
        Estimate excess = MeanExcess(threshold);
        return new Estimate(threshold + excess.Value / (1 - level), excess.StandardError / (1 - level));
    }

    /// <summary>The lower edge of each bin that is in use but the first, and the share of years that reach it.</summary>
    public IEnumerable<(double Loss, double Share)> Exceedances()
    {
        double years = Years, reaching = years - Count(0);
        for (int bin = 1; reaching > 0; reaching -= Count(bin++))
        {
            yield return (Edge(bin), reaching / years);
        }
    }

    private static double Edge(int bin) => bin == 0 ? 0 : BitConverter.Int64BitsToDouble((First + bin) << DroppedBits);

    private double Count(int bin) => cells[3 * bin];

    /// <summary>The mean of max(loss - threshold, 0). Losses are taken as even within the bin that the threshold cuts.</summary>
    private Estimate MeanExcess(double threshold)
    {
        double sum = 0, squares = 0, years = Years;
        for (int bin = 0; bin < Bins; bin++)
        {
            if (Edge(bin) >= threshold)
            {
                sum += cells[3 * bin + 1] - threshold * Count(bin);
                squares += cells[3 * bin + 2] - threshold * (2 * cells[3 * bin + 1] - threshold * Count(bin));
            }
            else if (Edge(bin + 1) - threshold is > 0 and var room)
            {
                double beyond = Count(bin) * room / (Edge(bin + 1) - Edge(bin));
                sum += beyond * room / 2;
                squares += beyond * room * room / 3;
            }
        }

        double mean = sum / years;
        return new Estimate(mean, Math.Sqrt((squares / years - mean * mean) / (years - 1)));
    }

    private double Quantile(double level)
    {
        double rank = level * Years;
        int bin = 0;
        while (bin < Bins - 1 && rank > Count(bin))
        {
            rank -= Count(bin++);
        }

        // The first bin is mostly years with no loss, so its mean stands for it.
        return bin == 0 ? cells[1] / Count(0) : Edge(bin) + (Edge(bin + 1) - Edge(bin)) * rank / Count(bin);
    }
}
