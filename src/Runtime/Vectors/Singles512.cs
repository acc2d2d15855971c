using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SamplerGen.CompilerServices;

public static partial class Singles
{
    /// <inheritdoc cref="Min(float, float)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Min(Vector512<float> x, Vector512<float> y) =>
#if NET9_0_OR_GREATER
        System.Runtime.Intrinsics.X86.Sse.IsSupported ? Vector512.MinNative(x, y) :
#endif
        Vector512.ConditionalSelect(Vector512.LessThan(x, y), x, y);

    /// <inheritdoc cref="Max(float, float)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<float> Max(Vector512<float> x, Vector512<float> y) =>
#if NET9_0_OR_GREATER
        System.Runtime.Intrinsics.X86.Sse.IsSupported ? Vector512.MaxNative(x, y) :
#endif
        Vector512.ConditionalSelect(Vector512.GreaterThan(x, y), x, y);

    /// <summary>The entry of a table at each index. It is quickest if the indices have been in memory for a while.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<uint> Entry(uint[] table, in Vector512<uint> indices)
    {
        SingleLoads.Entries(ref table[0], ref Checked(indices, table.Length - 1), out Vector512<uint> entries);
        return entries;
    }

    /// <summary>The four floats of a table from each start on, by column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Row(
        float[] table, in Vector512<uint> starts,
        out Vector512<float> c0, out Vector512<float> c1, out Vector512<float> c2, out Vector512<float> c3) =>
        SingleLoads.Rows(
            ref Unsafe.Subtract(ref table[3], 3), ref Checked(starts, table.Length - 4), out c0, out c1, out c2, out c3);

    /// <summary>Reads a vector from a position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<T> As512<T>(ReadOnlySpan<T> block, int position)
        where T : struct => Vector512.LoadUnsafe(ref MemoryMarshal.GetReference(block.Slice(position, Vector512<T>.Count)));

    /// <summary>Writes a vector from a position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(Vector512<T> values, Span<T> block, int position)
        where T : struct => values.StoreUnsafe(ref MemoryMarshal.GetReference(block.Slice(position, Vector512<T>.Count)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref uint Checked(in Vector512<uint> indices, int greatest)
    {
        Vector512<uint> limit = Vector512.Create((uint)greatest);
        if (Vector512.Max(indices, limit) != limit)
        {
            SingleLoads.ThrowOutside();
        }

        return ref Unsafe.As<Vector512<uint>, uint>(ref Unsafe.AsRef(in indices));
    }
}
