using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>
/// Weighted choice among integers whose weights come from a function that rises, falls, or rises and then falls. Set-up
/// calls it O(log n) times and a draw at most twice on average, so the range may be huge.
/// </summary>
/// <remarks>
/// Blocks that double in length away from the peak, each as high as its first weight, cover at most twice the true mass
/// (Chewi, Gerber, Lu, Le Gouic and Rigollet, 2022). Threads may share an instance if they may share the function.
/// </remarks>
public sealed class WeightFunction
{
    // A monotone formula's rounding can make it rise by a hair.
    private const double Slack = 1 + 1e-9;

    private readonly Func<long, double> weight;
    private readonly bool logarithmic;
    private readonly double peak;
    private readonly List<Block> blocks = [];
    private readonly DynamicWeightTable areas = new(0);

    private WeightFunction(long min, long max, long mode, Func<long, double> weight, bool logarithmic)
    {
        (this.weight, this.logarithmic) = (weight ?? throw new ArgumentNullException(nameof(weight)), logarithmic);
        if (max < min)
        {
            throw new ArgumentOutOfRangeException(nameof(max), max, "max must be at least min.");
        }

        if (mode < min || mode > max)
        {
            throw new ArgumentOutOfRangeException(nameof(mode), mode, "mode must be from min to max.");
        }

        peak = weight(mode);
        if (!double.IsFinite(peak) || (!logarithmic && peak <= 0))
        {
            throw new ArgumentException($"The greatest weight, that of {mode}, must be finite and above 0.", nameof(weight));
        }

        Add(new(mode, 1, 0, 1));
        if ((Cover(mode, (ulong)(max - mode), 1) ?? Cover(mode, (ulong)(mode - min), -1)) is { } culprit)
        {
            throw new ArgumentException(Misshapen(culprit), nameof(weight));
        }
    }

    /// <summary>Prepares weights that never rise from <paramref name="min"/> to <paramref name="max"/>.</summary>
    /// <inheritdoc cref="Unimodal" path="/param[@name!='mode']"/>
    public static WeightFunction Decreasing(long min, long max, Func<long, double> weight, bool logarithmic = false) =>
        new(min, max, min, weight, logarithmic);

    /// <summary>Prepares weights that never fall from <paramref name="min"/> to <paramref name="max"/>.</summary>
    /// <inheritdoc cref="Unimodal" path="/param[@name!='mode']"/>
    public static WeightFunction Increasing(long min, long max, Func<long, double> weight, bool logarithmic = false) =>
        new(min, max, max, weight, logarithmic);

    /// <summary>Prepares weights that never fall up to <paramref name="mode"/>, and never rise after it.</summary>
    /// <param name="min">The least integer.</param>
    /// <param name="max">The greatest integer, which is included.</param>
    /// <param name="mode">An integer with the greatest weight. Ties would defeat a search for it.</param>
    /// <param name="weight">Gives an integer's weight, the same each time.</param>
    /// <param name="logarithmic">Whether the function gives natural logarithms of the weights.</param>
    public static WeightFunction Unimodal(long min, long max, long mode, Func<long, double> weight, bool logarithmic = false) =>
        new(min, max, mode, weight, logarithmic);

    /// <summary>Draws an integer.</summary>
    /// <exception cref="InvalidOperationException">The draw met a weight that does not have the promised shape.</exception>
    public long Sample<TSource>(ref TSource source)
        where TSource : IRandomSource
    {
        while (true)
        {
            var block = blocks[areas.Sample(ref source)];
            if (block.LastOffset == 0)
            {
                return block.Start;
            }

            long item = block.Start + block.Direction * (long)Uniforms.UpTo(ref source, block.LastOffset);
            if (Draw.Uniform(ref source) * block.Height < (Height(item, block.Height) ?? throw Failure(item)))
            {
                return item;
            }
        }
    }

    /// <inheritdoc cref="Sample{TSource}(ref TSource)"/>
    public long Sample(Random random)
    {
        var source = Uniforms.From(random);
        return Sample(ref source);
    }

    private static string Misshapen(long item) =>
        $"The weight of {item} is NaN, negative, or above a weight that is nearer to the peak.";

    private static InvalidOperationException Failure(long item) => new(Misshapen(item));

    // Covers the items up to reach away on one side of the mode. Returns one whose weight is out of shape, if it meets one.
    private long? Cover(long mode, ulong reach, int direction)
    {
        double height = 1;
        for (ulong distance = 1; distance != 0 && distance <= reach; distance *= 2)
        {
            long start = mode + direction * (long)distance;
            if (Height(start, height) is not { } next)
            {
                return start;
            }

            Add(new(start, direction, Math.Min(distance - 1, reach - distance), height = next));
        }

        return null;
    }

    private void Add(Block block)
    {
        blocks.Add(block);
        areas.Add(block.Height * (block.LastOffset + 1.0));
    }

    // An item's weight as a share of the peak's, or null if it is not from 0 to the ceiling.
    private double? Height(long item, double ceiling)
    {
        double height = logarithmic ? Maths.Exp(weight(item) - peak) : weight(item) / peak;
        return height >= 0 && height <= ceiling * Slack ? height : null;
    }

    private readonly struct Block(long start, int direction, ulong lastOffset, double height)
    {
        public long Start => start;

        public int Direction => direction;

        public ulong LastOffset => lastOffset;

        public double Height => height;
    }
}
