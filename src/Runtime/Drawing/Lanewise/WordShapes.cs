using static SamplerGen.CompilerServices.ScalarLane;
using Bits = System.Int64;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

internal unsafe partial interface IWordShape
{
    /// <summary>Writes what a word becomes.</summary>
    void Write(Bits word, Bits* target);
}

internal readonly unsafe partial struct AsWords
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Bits word, Bits* target) => *target = word;
}

internal readonly unsafe partial struct AsBits
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Bits word, Bits* target) => *target = RandomWords.ToBits(word);
}

internal readonly unsafe partial struct AsUniforms
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Bits word, Bits* target) => *(Real*)target = RandomWords.ToUniform(word);
}

internal readonly unsafe partial struct AsAliasPicks
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Bits word, Bits* target)
    {
        Bits bits = RandomWords.ToBits(word), mask = SplatBits(columnMask);
        *target = AliasMethod.Pick(bits, Gather(entries, bits & mask), mask);
    }
}

internal readonly unsafe partial struct AsLayerPoints<TTable>
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Bits word, Bits* target)
    {
        TTable table = default;
        Bits slot = word & SplatBits(ZigguratLayout.SlotMask);

        // A wide vector misses too often for a branch.
        if (sizeof(Bits) > 16 || AnyBelow(slot, table.FirstLayer))
        {
            int position = (int)(((byte*)target - block) >> 3);
            misses[position >> 6] |= LanesBelow(slot, table.FirstLayer) << position;
        }

        Real unit = table.IsSymmetric ? RandomWords.ToSignedUniform(word) : RandomWords.ToUniform(word);
#if NET
        Real offset = unit * Gather(edges, slot);
#else
        Real offset = unit * table.Edge((int)slot); // Burst can index a static array, but not pass it.
#endif
        *(Real*)target = table.Mode == 0 ? offset : Splat(table.Mode) + offset;
    }
}

internal readonly unsafe partial struct AsBoxPoints
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Write(Bits word, Bits* target)
    {
        Bits bits = RandomWords.ToBits(word), slot = bits & SplatBits(slotMask), start = (slot << 2) + slot;
        Real step = AsReal((bits >>> DensityBoxes.SlotBits) | SplatBits(1075L << 52)) - Splat(1L << 52);
        Real beyond = step - Gather(slots, start);
        Bits part = start + ((AsBits(beyond) >>> 63) << 1);
        Real edge = Gather(slots + 1, part), across = beyond * Gather(slots + 2, part);
        *(Real*)target = edge + (isWhole ? Maths.Floor(across) : across);

        // Only NaN has every bit of its exponent set.
        Bits unset = SplatBits(0x7FF) - ((AsBits(edge) << 1) >>> 53);
        int position = (int)(((byte*)target - block) >> 3);
        misses[position >> 6] |= LanesBelow(unset, 1) << position;
    }
}
