using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace SamplerGen.CompilerServices;

public readonly ref partial struct Positions
{
    /// <summary>Moves the positions that have a pick to the front of the list, and counts them.</summary>
    private int KeepMatches(Span<Vector512<long>> picks, long pick)
    {
        // Often all pick alike, and then nothing need be written.
        Span<long> flat = MemoryMarshal.Cast<Vector512<long>, long>(picks)[..Count];
        if (flat.IsEmpty || flat[0] == pick ? !flat.ContainsAnyExcept(pick) : !flat.Contains(pick))
        {
            return flat.IsEmpty || flat[0] == pick ? Count : 0;
        }

        Span<long> positions = list;
        Span<Vector512<long>> rows = Block.As512(positions)[..picks.Length];
        Vector512<long> index = Vector512.Create<long>(FirstRow), wanted = Vector512.Create(pick);
        bool isWhole = IsWhole;
        int kept = 0;
        for (int i = 0; i < picks.Length; i++, index += Vector512.Create<long>(Vector512<long>.Count))
        {
            // No more are kept than have been read, so the store stays inside the list.
            Vector512<double> matches = Vector512.Equals(picks[i], wanted).AsDouble();
            Compaction.Pack((isWhole ? index : rows[i]).AsDouble(), matches).AsInt64()
                .StoreUnsafe(ref MemoryMarshal.GetReference(positions), (nuint)kept);
            kept += Block.Count(matches);
        }

        // The padding comes last.
        foreach (long padding in MemoryMarshal.Cast<Vector512<long>, long>(picks)[flat.Length..])
        {
            kept -= padding == pick ? 1 : 0;
        }

        return kept;
    }
}
