extern alias runtime;

using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;
using runtime::SamplerGen.CompilerServices;

namespace SamplerGen.Deep;

/// <summary>The raw words behind the samplers, in the orders that would show a link between generators.</summary>
internal static class Words
{
    /// <summary>Each fills the batch of a given number.</summary>
    public static Dictionary<string, Action<long, long[]>> Sources { get; } = new()
    {
        ["lanes"] = FromLanes,
        ["streams"] = FromStreams,
    };

    /// <summary>Writes until the reader closes the pipe, which the console's own stream would not notice.</summary>
    public static void Write(Action<long, long[]> source)
    {
        using var output = new FileStream(new SafeFileHandle(1, ownsHandle: false), FileAccess.Write, bufferSize: 0);
        long[] words = new long[Tally.Batch];
        try
        {
            for (long batch = 0; ; batch++)
            {
                source(batch, words);
                output.Write(MemoryMarshal.AsBytes(words.AsSpan()));
            }
        }
        catch (IOException)
        {
            // The reader has had enough.
        }
    }

    /// <summary>What one Fill sees: eight lanes, interleaved.</summary>
    private static void FromLanes(long batch, long[] words)
    {
        var rng = new Rng((ulong)batch);
        Lanes.Fork(ref rng, out Lanes lanes);
        for (int start = 0; start < words.Length; start += 256)
        {
            Draw.Between(ref lanes, long.MinValue, long.MaxValue, threshold: 0, words.AsSpan(start, 256));
        }
    }

    /// <summary>The first word of each of one seed's streams, in order.</summary>
    private static void FromStreams(long batch, long[] words)
    {
        for (int i = 0; i < words.Length; i++)
        {
            words[i] = (long)new Rng(seed: 1, stream: (ulong)(batch * words.Length + i)).NextUInt64();
        }
    }
}
