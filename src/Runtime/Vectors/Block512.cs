using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SamplerGen.CompilerServices;

public static partial class Block
{
    /// <summary>Views a block as vectors.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<Vector512<T>> As512<T>(Span<T> block)
        where T : struct => MemoryMarshal.Cast<T, Vector512<T>>(block);

    /// <inheritdoc cref="All(bool)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool All(Vector512<double> passed) => Lane512.All(passed);

    /// <inheritdoc cref="Count(bool)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Count(Vector512<double> passed) => BitOperations.PopCount(passed.ExtractMostSignificantBits());

    /// <inheritdoc cref="Keep{T}(Span{T}, int, T, bool)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Keep<T>(Span<T> block, int position, Vector512<T> values, Vector512<double> passed)
        where T : struct => Compaction.Pack(values.AsDouble(), passed).As<double, T>().CopyTo(block[position..]);
}
