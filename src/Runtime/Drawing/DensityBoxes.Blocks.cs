using System.Runtime.InteropServices;

namespace SamplerGen.CompilerServices;

internal static partial class DensityBoxes
{
    /// <summary>Takes a point in a box for every value at once, then draws in order the few that picked no box.</summary>
    public static unsafe void Fill(ref Lanes lanes, ReadOnlySpan<double> table, int slots, bool isWhole, Span<double> block)
    {
        if (block.Length > BlockLayout.MaxLength || slots < 1 || table.Length / SlotLength < slots)
        {
            throw new ArgumentException("The block is too long, or the table too short.", nameof(block));
        }

        Misses misses = default;
        fixed (double* first = table, start = block)
        {
            lanes.Generate(
                MemoryMarshal.Cast<double, long>(block), new AsBoxPoints(first, slots - 1, isWhole, (byte*)start, misses.Bits));
        }

        while (misses.TryTake(out int position))
        {
            block[position] = Leftover(ref lanes.Spare, table, slots);
        }
    }
}
