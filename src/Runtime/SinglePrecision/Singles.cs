using System.ComponentModel;
using System.Numerics;
using System.Runtime.InteropServices;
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

    /// <summary>Views ints as words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Span<uint> AsWords(Span<int> values) => MemoryMarshal.Cast<int, uint>(values);

    /// <summary>Makes points from the first values of three blocks.</summary>
    public static void Interleave(ReadOnlySpan<float> x, ReadOnlySpan<float> y, ReadOnlySpan<float> z, Span<Vector3> points)
    {
        int i = 0;
#if NET
        // Each store has a fourth float, which the next point replaces. So the last point is left to the loop below.
        Span<float> floats = MemoryMarshal.Cast<Vector3, float>(points);
        for (; Vector128.IsHardwareAccelerated && i < points.Length - 4; i += 4)
        {
            Vector128<float> ys = As128(y, i);
            SingleLoads.Zip(As128(x, i), As128(z, i), out Vector128<float> a, out Vector128<float> b);
            SingleLoads.Zip(ys, ys, out Vector128<float> c, out Vector128<float> d);
            SingleLoads.Zip(a, c, out Vector128<float> first, out Vector128<float> second);
            SingleLoads.Zip(b, d, out Vector128<float> third, out Vector128<float> fourth);
            ref float target = ref MemoryMarshal.GetReference(floats.Slice(3 * i, 13));
            first.StoreUnsafe(ref target);
            second.StoreUnsafe(ref target, 3);
            third.StoreUnsafe(ref target, 6);
            fourth.StoreUnsafe(ref target, 9);
        }
#endif
        for (; i < points.Length; i++)
        {
            points[i] = new Vector3(x[i], y[i], z[i]);
        }
    }

    /// <summary>Turns the first words of a block, which are 0 or 1, into flags.</summary>
    public static void Narrow(Span<uint> block, Span<bool> flags)
    {
        int i = 0;
#if NET
        ReadOnlySpan<Vector<uint>> wide = MemoryMarshal.Cast<uint, Vector<uint>>(block);
        Span<Vector<byte>> narrow = MemoryMarshal.Cast<bool, Vector<byte>>(flags);
        for (int k = 0; Vector.IsHardwareAccelerated && k < narrow.Length; k++, i += Vector<byte>.Count)
        {
            ReadOnlySpan<Vector<uint>> four = wide.Slice(4 * k, 4);
            narrow[k] = Vector.Narrow(Vector.Narrow(four[0], four[1]), Vector.Narrow(four[2], four[3])) & Vector<byte>.One;
        }
#endif
        for (; i < flags.Length; i++)
        {
            flags[i] = (block[i] & 1) != 0;
        }
    }
}
