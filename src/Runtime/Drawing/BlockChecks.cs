// Keeps the calls of Refuse, which must all be in this file.
#define ENABLE_UNITY_COLLECTIONS_CHECKS

using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;

namespace SamplerGen.CompilerServices;

/// <summary>Keeps the primitives' pointers inside a block.</summary>
internal static class BlockChecks
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void InWholeRows(int length)
    {
        if (length % Block.Lanes != 0)
        {
            Refuse();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void AtMostFull(int length)
    {
        if (length > BlockLayout.MaxLength)
        {
            Refuse();
        }
    }

    // Burst warns (BC1370) of a throw in any method without this attribute.
    [Conditional("ENABLE_UNITY_COLLECTIONS_CHECKS")]
    [SuppressMessage("Usage", "CA2208", Justification = "Burst allows no string parameter, and every caller has this name.")]
    private static void Refuse() =>
        throw new ArgumentException("The block is too long, or its length is no multiple of eight.", "block");
}
