using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>
/// Weighted choice from weights that change between draws. A change and a draw each take O(log n), and rounding does not
/// drift however many changes there are.
/// </summary>
/// <remarks>Threads may draw at the same time, but not while one changes a weight.</remarks>
public sealed class DynamicWeightTable
{
    private const int MostItems = 1 << 26;
    private const double Shrink = 1.0 / (1L << 32);

    private SumTree tree;

    // The same weights scaled down, kept from the first time that their total overflows.
    private SumTree? shrunk;

    /// <summary>Starts with <paramref name="count"/> weights of 0.</summary>
    public DynamicWeightTable(int count)
    {
        Count = ExactLimits.Count(count, 0, MostItems, nameof(count));
        tree = new([], CapacityFor(count), 1);
    }

    /// <summary>Starts with a copy of the weights, which are finite and 0 or more.</summary>
    public DynamicWeightTable(ReadOnlySpan<double> weights)
    {
        Count = weights.Length <= MostItems ? weights.Length : throw new ArgumentException(TooMany, nameof(weights));
        foreach (double weight in weights)
        {
            Check(weight, nameof(weights));
        }

        tree = new(weights, CapacityFor(Count), 1);
        WatchForOverflow();
    }

    /// <summary>How many weights there are.</summary>
    public int Count { get; private set; }

    /// <summary>The sum of the weights. It is 0 exactly when they all are.</summary>
    public double Total => tree.Total;

    private static string TooMany => $"A table holds at most {MostItems} weights.";

    /// <summary>A weight, which is finite and 0 or more. An item of weight 0 is never drawn.</summary>
    public double this[int index]
    {
        get => tree.Leaves[Existing(index)];
        set
        {
            tree.Set(Existing(index), Check(value, nameof(value)));
            shrunk?.Set(index, value * Shrink);
            WatchForOverflow();
        }
    }

    /// <summary>Appends a weight, in amortised O(log n), and returns its index.</summary>
    public int Add(double weight)
    {
        Check(weight, nameof(weight));
        if (Count == tree.Leaves.Length)
        {
            tree = Count < MostItems ? new(tree.Leaves, 2 * Count, 1) : throw new InvalidOperationException(TooMany);
            shrunk = null;
        }

        this[Count++] = weight;
        return Count - 1;
    }

    /// <summary>Draws an index in proportion to the weights.</summary>
    /// <exception cref="InvalidOperationException">No weight is above 0.</exception>
    public int Sample<TSource>(ref TSource source)
        where TSource : IRandomSource =>
        Total > 0
            ? (double.IsFinite(Total) ? tree : shrunk!).Find(Draw.Uniform(ref source))
            : throw new InvalidOperationException("There is nothing to draw: no weight is above 0.");

    /// <inheritdoc cref="Sample{TSource}(ref TSource)"/>
    public int Sample(Random random)
    {
        var source = Uniforms.From(random);
        return Sample(ref source);
    }

    private static int CapacityFor(int count) => 1 << Binary.Length((ulong)Math.Max(count - 1, 0));

    private static double Check(double weight, string name) =>
        weight is >= 0 and <= double.MaxValue
            ? weight
            : throw new ArgumentOutOfRangeException(name, weight, "A weight must be finite, and 0 or more.");

    private int Existing(int index) =>
        (uint)index < (uint)Count ? index : throw ExactLimits.OutOfRange(index, nameof(index), "0 or more, and below Count");

    private void WatchForOverflow()
    {
        if (shrunk is null && !double.IsFinite(Total))
        {
            shrunk = new(tree.Leaves, tree.Leaves.Length, Shrink);
        }
    }
}
