using System.ComponentModel;
using System.Runtime.InteropServices;
#if NET
using System.Numerics;
#endif

namespace SamplerGen.CompilerServices;

/// <summary>What Fill does with blocks: short runs of values on the stack, whose length is a multiple of eight.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Block
{
    /// <summary>How many logical lanes there are, and so how far a vector store may run past a block's values.</summary>
    public const int Lanes = BlockLayout.Lanes;

    /// <summary>Rounds a count up to whole rows of lanes.</summary>
    public static int Pad(int count) => (count + Lanes - 1) & -Lanes;

    /// <summary>How many doubles hold <paramref name="blocks"/> blocks of <paramref name="length"/>, with their slack.</summary>
    public static int Space(int blocks, int length) => blocks * (length + Lanes) + Lanes;

    /// <summary>Skips to the first cache line of stack memory, so that no vector load straddles two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe Span<T> Align<T>(Span<T> memory)
        where T : unmanaged
    {
        fixed (T* start = memory)
        {
            return memory[((int)(-(long)start & 63) / sizeof(T))..];
        }
    }

    /// <summary>The first <paramref name="count"/> values of the block at <paramref name="index"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<double> Reals(Span<double> memory, int index, int length, int count) =>
        memory.Slice(index * (length + Lanes), count);

    /// <inheritdoc cref="Reals"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<long> Integers(Span<double> memory, int index, int length, int count) =>
        MemoryMarshal.Cast<double, long>(Reals(memory, index, length, count));

    /// <summary>Whether every lane passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool All(bool passed) => passed;

    /// <summary>How many lanes passed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(bool passed) => passed ? 1 : 0;

    /// <summary>Writes the lanes that passed, in order, from <paramref name="position"/>; what follows them is junk.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Keep<T>(Span<T> block, int position, T value, bool passed) => block[position] = value;

    /// <summary>Lists the positions at which <paramref name="picks"/> has <paramref name="branch"/>, and counts them.</summary>
    public static int Find(Span<long> picks, long branch, Span<long> positions)
    {
        int count = 0;
        for (int i = 0; i < picks.Length; i++)
        {
            positions[count] = i;
            count += picks[i] == branch ? 1 : 0;
        }

        return count;
    }

    /// <summary>Writes a value to each of the positions.</summary>
    public static void Scatter<T>(Span<T> values, Span<long> positions, Span<T> block)
    {
        for (int i = 0; i < positions.Length; i++)
        {
            block[(int)positions[i]] = values[i];
        }
    }

    /// <summary>Rounds a block to floats.</summary>
    public static void Narrow(Span<double> block, Span<float> values)
    {
        int i = 0;
#if NET
        ReadOnlySpan<Vector<double>> wide = MemoryMarshal.Cast<double, Vector<double>>(block);
        Span<Vector<float>> narrow = MemoryMarshal.Cast<float, Vector<float>>(values);
        for (int k = 0; Vector.IsHardwareAccelerated && k < narrow.Length; k++, i += Vector<float>.Count)
        {
            narrow[k] = Vector.Narrow(wide[2 * k], wide[2 * k + 1]);
        }
#endif
        for (; i < block.Length; i++)
        {
            values[i] = (float)block[i];
        }
    }

    /// <summary>Saturates a block to ints.</summary>
    public static void Narrow(Span<long> block, Span<int> values)
    {
        // Truncating is several times quicker. The high half of this sum stays 0 for as long as it loses nothing.
        const long Bias = 1L << 31;
        long lost = 0;
        int i = 0;
#if NET
        ReadOnlySpan<Vector<long>> wide = MemoryMarshal.Cast<long, Vector<long>>(block);
        Span<Vector<int>> narrow = MemoryMarshal.Cast<int, Vector<int>>(values);
        Vector<long> bias = new(Bias), lostInLanes = default;
        for (int k = 0; Vector.IsHardwareAccelerated && k < narrow.Length; k++, i += Vector<int>.Count)
        {
            Vector<long> low = wide[2 * k], high = wide[2 * k + 1];
            narrow[k] = Vector.Narrow(low, high);
            lostInLanes |= (low + bias) | (high + bias);
        }

        lost = i == 0 || lostInLanes >>> 32 == Vector<long>.Zero ? 0 : -1;
#endif
        for (; i < block.Length; i++)
        {
            values[i] = (int)block[i];
            lost |= block[i] + Bias;
        }

        for (i = 0; lost >>> 32 != 0 && i < block.Length; i++)
        {
            values[i] = Maths.ToInt32(block[i]);
        }
    }
}
