using System.Runtime.InteropServices;
using System.Security.Cryptography;

namespace Risk;

/// <summary>The losses of any number of years, by line and in total, in a fixed amount of memory.</summary>
/// <param name="cells">The histograms' numbers, one histogram after another.</param>
public sealed class Summary(double[] cells)
{
    public Summary()
        : this(new double[(Portfolio.Lines.Count + 1) * LossHistogram.Size])
    {
    }

    /// <summary>The whole state, to send to another machine.</summary>
    public double[] Cells => cells;

    public LossHistogram Total => this[Portfolio.Lines.Count];

    /// <summary>A short hash of every bit of the state, to compare runs by.</summary>
    public string Fingerprint => Convert.ToHexStringLower(SHA256.HashData(MemoryMarshal.AsBytes(cells.AsSpan())), 0, 8);

    public LossHistogram this[int line] => new(new ArraySegment<double>(cells, line * LossHistogram.Size, LossHistogram.Size));

    public void AddYear(ReadOnlySpan<double> losses)
    {
        double total = 0;
        for (int line = 0; line < losses.Length; line++)
        {
            this[line].Add(losses[line]);
            total += losses[line];
        }

        this[losses.Length].Add(total);
    }

    /// <summary>Adds another's years. Sums of doubles depend on their order, so merge in a fixed one.</summary>
    public void Merge(Summary other)
    {
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] += other.Cells[i];
        }
    }
}
