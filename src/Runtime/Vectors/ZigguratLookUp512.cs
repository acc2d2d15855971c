using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SamplerGen.CompilerServices;

internal static partial class ZigguratLookUp
{
    /// <summary>
    /// Writes the point that each of at most 64 words picks, and returns a bit for each that needs the slow test.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Read<TTable>(TTable table, ReadOnlySpan<long> words, Span<Vector512<double>> points)
        where TTable : struct, IZiggurat
    {
        ref double widths = ref MemoryMarshal.GetArrayDataReference(table.Widths);
        ref long next = ref MemoryMarshal.GetReference(words);
        ulong misses = 0;
        for (int i = 0; i < points.Length; i++)
        {
            Vector512<long> word = Vector512.LoadUnsafe(ref next);
            Widths(ref widths, ref next, out Vector512<double> outer, out Vector512<double> inner);
            Vector512<double> x = (table.IsSymmetric ? RandomWords.ToSignedUniform(word) : RandomWords.ToUniform(word)) * outer;
            ulong hits = Vector512.LessThan(Vector512.Abs(x), Vector512.Abs(inner)).ExtractMostSignificantBits();
            misses |= (hits ^ ((1u << Vector512<double>.Count) - 1)) << (i * Vector512<double>.Count);
            points[i] = x;
            next = ref Unsafe.Add(ref next, Vector512<long>.Count);
        }

        return misses;
    }
}
