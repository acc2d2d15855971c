namespace SamplerGen.CompilerServices;

/// <summary>
/// The weights of consecutive whole numbers. They count outcomes, scaled only by powers of two, so they are exact until
/// there are 2^53 outcomes. Nothing is subtracted, so after that each keeps its relative accuracy.
/// </summary>
internal sealed class Tally
{
    /// <summary>Takes over the weights, and scales them so that their total is in [1, 2).</summary>
    public Tally(long least, double[] weights, double total)
    {
        double scale = 1;
        while (total * scale >= 2)
        {
            scale *= 0.5;
        }

        for (int i = 0; i < weights.Length; i++)
        {
            weights[i] *= scale;
        }

        (Least, Weights, Total) = (least, weights, total * scale);
    }

    public static Tally Zero => new(0, [1], 1);

    /// <summary>The number that the first weight is for.</summary>
    public long Least { get; }

    public long Greatest => Least + Weights.Length - 1;

    public double[] Weights { get; }

    public double Total { get; }

    public Tally Negated() => new(-Greatest, [.. Enumerable.Reverse(Weights)], Total);

    /// <summary>The tally of this number plus a positive multiple of another, which is independent of it.</summary>
    public Tally Plus(Tally other, int multiple)
    {
        double[] sums = new double[Weights.Length + (other.Weights.Length - 1) * multiple];
        for (int i = 0; i < other.Weights.Length; i++)
        {
            AddScaled(Weights, other.Weights[i], sums.AsSpan(i * multiple));
        }

        return new Tally(Least + other.Least * multiple, sums, Total * other.Total);
    }

    public static void AddScaled(ReadOnlySpan<double> terms, double factor, Span<double> sums)
    {
        for (int i = 0; i < terms.Length; i++)
        {
            sums[i] += terms[i] * factor;
        }
    }
}
