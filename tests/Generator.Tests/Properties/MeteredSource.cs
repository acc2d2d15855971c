extern alias runtime;

using runtime::SamplerGen;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Gives the words of <paramref name="start"/> and then random ones, and throws once its budget is spent.</summary>
internal sealed class MeteredSource(ulong seed, long budget, params ulong[] start) : IRandomSource
{
    private Rng rng = new(seed);

    /// <summary>Every mix of four all-zero and all-one words, and two long runs.</summary>
    public static ulong[][] ExtremeStarts { get; } =
    [
        .. Enumerable.Range(0, 16).Select(mix => Enumerable.Range(0, 4).Select(i => (mix >> i & 1) == 0 ? 0 : ~0UL).ToArray()),
        [.. Enumerable.Repeat(0UL, 40)],
        [.. Enumerable.Repeat(~0UL, 40)],
    ];

    public long Used { get; private set; }

    public ulong NextUInt64() =>
        ++Used > budget ? throw new InvalidOperationException($"It used more than {budget} random words.")
        : Used <= start.Length ? start[Used - 1]
        : rng.NextUInt64();
}
