using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SamplerGen.Deep;

/// <summary>What has been counted of one case's draws. It is saved as JSON between pieces of a run.</summary>
internal sealed class Tally
{
    public const int Batch = 4096;

    /// <summary>Lags 1 to 7 pair different lanes of a Fill, and 8 and 16 pair a lane with itself.</summary>
    public const int Lags = 16;

    public long Draws { get; set; }

    /// <summary>How many values were NaN or outside the support.</summary>
    public long Strays { get; set; }

    /// <summary>How many draws were at or below each cut.</summary>
    public required long[] Counts { get; init; }

    /// <summary>For each lag, the sum of products of the centred indicators of the middle cut.</summary>
    public double[] Products { get; init; } = new double[Lags];

    /// <summary>Draws from a stream of their own, so that the result does not depend on where a run was stopped.</summary>
    public void Add(ReferenceCase reference, Drawer draw, long draws)
    {
        int dimension = reference.Declaration.Dimension, middle = MiddleCut(reference);
        double[] values = new double[Batch * dimension], columns = dimension == 1 ? values : new double[values.Length];
        ulong[] marks = new ulong[Batch / 64];
        (double least, double greatest) = Fit.SupportOf(reference);
        var rng = new Rng(seed: 2, stream: (ulong)Draws);
        for (long end = Draws + draws; Draws < end; Draws += Batch)
        {
            draw(ref rng, values);
            Strays += values.Length - CountAtMost(values, greatest);
            Strays += double.IsFinite(least) ? CountAtMost(values, Math.BitDecrement(least)) : 0;
            if (dimension > 1)
            {
                Transpose(values, dimension, columns);
            }

            for (int cut = 0; cut < Counts.Length; cut++)
            {
                double[] bounds = reference.Cuts[cut];
                Counts[cut] += dimension == 1 ? CountAtMost(values, bounds[0]) : Mark(columns, bounds, marks);
            }

            AddProducts(marks, Mark(columns, reference.Cuts[middle], marks), reference.Cdf[middle]);
        }
    }

    /// <summary>What is wrong with the draws, or null.</summary>
    public string? Fault(ReferenceCase reference, bool isExact) =>
        Strays > 0 ? $"{Strays} values are NaN or outside the support"
        : Fit.Miscount(reference, Counts, Draws, isExact) is { } miscount ? miscount
        : SerialScore(reference) > Independence.MostErrors ? $"serial correlation is {SerialScore(reference):F1} standard errors"
        : null;

    /// <summary>The largest error of a count, in standard errors, among those large enough to be nearly normal.</summary>
    public double CountScore(ReferenceCase reference) => reference.Cdf
        .Select((p, cut) => (Error: Math.Abs(Counts[cut] - Draws * p), Variance: Draws * p * (1 - p)))
        .Max(count => count.Variance >= 50 ? count.Error / Math.Sqrt(count.Variance) : 0);

    /// <summary>The largest serial correlation, in standard errors; 0 if no cut is near enough to the middle.</summary>
    public double SerialScore(ReferenceCase reference)
    {
        double p = reference.Cdf[MiddleCut(reference)];
        return p is > 0.01 and < 0.99 ? Products.Max(Math.Abs) / (p * (1 - p) * Math.Sqrt(Draws)) : 0;
    }

    private static int MiddleCut(ReferenceCase reference) => reference.Cdf.Index().MinBy(cut => Math.Abs(cut.Item - 0.5)).Index;

    private static void Transpose(double[] values, int dimension, double[] columns)
    {
        for (int component = 0; component < dimension; component++)
        {
            for (int i = 0; i < Batch; i++)
            {
                columns[component * Batch + i] = values[i * dimension + component];
            }
        }
    }

    private static long CountAtMost(double[] values, double bound)
    {
        Vector512<long> sums = default;
        Vector512<double> bounds = Vector512.Create(bound);
        foreach (Vector512<double> row in MemoryMarshal.Cast<double, Vector512<double>>(values.AsSpan()))
        {
            sums -= Vector512.LessThanOrEqual(row, bounds).AsInt64();
        }

        return Vector512.Sum(sums);
    }

    /// <summary>Sets a bit for each draw whose components are all within their bounds, and counts them.</summary>
    private static long Mark(double[] columns, double[] bounds, ulong[] marks)
    {
        Span<byte> bytes = MemoryMarshal.AsBytes(marks.AsSpan());
        bytes.Fill(byte.MaxValue);
        for (int component = 0; component < bounds.Length; component++)
        {
            var rows = MemoryMarshal.Cast<double, Vector512<double>>(columns.AsSpan(component * Batch, Batch));
            Vector512<double> bound = Vector512.Create(bounds[component]);
            for (int i = 0; i < rows.Length && bounds[component] < double.PositiveInfinity; i++)
            {
                bytes[i] &= (byte)Vector512.LessThanOrEqual(rows[i], bound).ExtractMostSignificantBits();
            }
        }

        long count = 0;
        foreach (ulong word in marks)
        {
            count += BitOperations.PopCount(word);
        }

        return count;
    }

    // The batch is read as a ring, so every lag has as many pairs as there are draws.
    private void AddProducts(ulong[] marks, long marked, double p)
    {
        for (int lag = 1; lag <= Lags; lag++)
        {
            long both = 0;
            for (int i = 0; i < marks.Length; i++)
            {
                both += BitOperations.PopCount(marks[i] & ((marks[i] >> lag) | (marks[(i + 1) % (Batch / 64)] << (64 - lag))));
            }

            Products[lag - 1] += both - 2 * p * marked + Batch * p * p;
        }
    }
}
