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

    /// <summary>The entry of a table at each index. An index past the end reads the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector512<uint> Entry(uint[] table, Vector512<uint> indices) =>
        SingleLoads.Entries(ref table[0], Vector512.Min(indices, Vector512.Create((uint)table.Length - 1)));

    /// <summary>The four floats of a table's row at each index. An index past the end reads the last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Row(
        float[] table, Vector512<uint> rows,
        out Vector512<float> c0, out Vector512<float> c1, out Vector512<float> c2, out Vector512<float> c3) => SingleLoads.Rows(
            ref Unsafe.Subtract(ref table[3], 3),
            Vector512.Min(rows, Vector512.Create((uint)table.Length / 4 - 1)) << 2,
            out c0, out c1, out c2, out c3);

    /// <summary>Reads a vector from a position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Load<T>(ReadOnlySpan<T> block, int position, out Vector512<T> values)
        where T : struct => values = Vector512.LoadUnsafe(ref MemoryMarshal.GetReference(block.Slice(position, Vector512<T>.Count)));

    /// <summary>Writes a vector from a position on.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Store<T>(Vector512<T> values, Span<T> block, int position)
        where T : struct => values.StoreUnsafe(ref MemoryMarshal.GetReference(block.Slice(position, Vector512<T>.Count)));
}
