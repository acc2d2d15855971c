using System.Runtime.InteropServices;

namespace SamplerGen.CompilerServices;

internal static partial class Ziggurats
{
    /// <summary>Takes a point in a layer for every value at once, then redoes in order the few that picked no layer.</summary>
    public static unsafe void Fill<TTable>(ref Lanes lanes, TTable table, Span<double> block)
        where TTable : struct, IZiggurat
    {
        BlockChecks.AtMostFull(block.Length);
        Misses misses = default;
#if NET
        if (table.Edges.Length < ZigguratLayout.Slots)
        {
            throw new ArgumentException("The table is too short.", nameof(table));
        }

        fixed (double* edges = table.Edges, start = block)
        {
            lanes.Generate(MemoryMarshal.Cast<double, long>(block), new AsLayerPoints<TTable>(edges, (byte*)start, misses.Bits));
        }
#else
        fixed (double* start = block)
        {
            lanes.Generate(MemoryMarshal.Cast<double, long>(block), new AsLayerPoints<TTable>((byte*)start, misses.Bits));
        }
#endif

        while (misses.TryTake(out int position))
        {
            block[position] = Replacement(ref lanes.Spare, table);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double Replacement<TTable>(ref Rng spare, TTable table)
        where TTable : struct, IZiggurat
    {
        // About half are rejected. Making the next draw regardless costs less than mispredicting that.
        Rng source = spare;
        bool isUnder = TryBox(ref source, table, (long)source.NextUInt64(), out double x);
        x = Maths.Select(isUnder, x, CompactDraw.Ziggurat(ref source, table));
        spare = source;
        return x;
    }
}
