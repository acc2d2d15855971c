using System.ComponentModel;
#if NET
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
#endif

namespace SamplerGen.CompilerServices;

/// <summary>The steps of a single-precision draw that C# has no operator for.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static partial class Singles
{
    /// <summary>One word of a source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static long Word<TSource>(ref TSource source)
        where TSource : IRandomSource => (long)source.NextUInt64();

    /// <summary>The bits of a float.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe uint AsWord(float x) =>
#if NET
        BitConverter.SingleToUInt32Bits(x);
#else
        *(uint*)&x;
#endif

    /// <summary>The float that has these bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe float AsSingle(uint bits) =>
#if NET
        BitConverter.UInt32BitsToSingle(bits);
#else
        *(float*)&bits;
#endif

    /// <summary>A choice without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static uint Select(bool condition, uint whenTrue, uint whenFalse) =>
        whenFalse ^ ((whenTrue ^ whenFalse) & (uint)-(condition ? 1 : 0));

    /// <inheritdoc cref="Select(bool, uint, uint)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Select(bool condition, float whenTrue, float whenFalse) =>
        AsSingle(Select(condition, AsWord(whenTrue), AsWord(whenFalse)));

    /// <summary>The lesser value; <paramref name="y"/> when they are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Min(float x, float y) =>
#if NET
        Sse.IsSupported ? Sse.MinScalar(Vector128.CreateScalarUnsafe(x), Vector128.CreateScalarUnsafe(y)).ToScalar() :
#endif
        x < y ? x : y;

    /// <summary>The greater value; <paramref name="y"/> when they are equal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static float Max(float x, float y) =>
#if NET
        Sse.IsSupported ? Sse.MaxScalar(Vector128.CreateScalarUnsafe(x), Vector128.CreateScalarUnsafe(y)).ToScalar() :
#endif
        x > y ? x : y;
}
