using SamplerGen.CompilerServices;

namespace SamplerGen;

/// <summary>
/// Weighted choice from weights that change between draws. A change and a draw each take O(log n), and rounding does not
/// drift however many changes there are.
/// </summary>
/// <remarks>Threads may draw at the same time, but not while one changes a weight.</remarks>
public sealed class DynamicWeightTable
{
    private double[] nodes;

    // The tree of the same weights scaled down, kept from the first time that their total overflows.
    private double[]? shrunk;

    /// <summary>Starts with <paramref name="count"/> weights of 0.</summary>
    public DynamicWeightTable(int count)
    {
        Count = ExactLimits.Count(count, 0, SumTree.MostLeaves, nameof(count));
        nodes = new double[SumTree.NodesFor(count)];
    }

    /// <summary>Starts with a copy of the weights, which are finite and 0 or more.</summary>
    public DynamicWeightTable(ReadOnlySpan<double> weights)
    {
        SumTree.CountPositive(weights);
        Count = weights.Length;
        nodes = Build(weights, Count, 1);
        WatchForOverflow();
    }

    /// <summary>How many weights there are.</summary>
    public int Count { get; private set; }

    /// <summary>The sum of the weights. It is 0 exactly when they all are.</summary>
    public double Total => Tree.Total;

    private SumTree Tree => new(nodes);

    /// <summary>A weight, which is finite and 0 or more. An item of weight 0 is never drawn.</summary>
    public double this[int index]
    {
        get => Tree.Leaves[Existing(index)];
        set
        {
            Tree.Set(Existing(index), SumTree.Check(value, nameof(value)));
            if (shrunk is not null)
            {
                new SumTree(shrunk).Set(index, value * SumTree.Shrink);
            }

            WatchForOverflow();
        }
    }

    /// <summary>Appends a weight, in amortised O(log n), and returns its index.</summary>
    public int Add(double weight)
    {
        SumTree.Check(weight, nameof(weight));
        if (Count == Tree.Leaves.Length)
        {
            nodes = Count < SumTree.MostLeaves
                ? Build(Tree.Leaves, 2 * Count, 1)
                : throw new InvalidOperationException(SumTree.TooMany);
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
            ? new SumTree(double.IsFinite(Total) ? nodes : shrunk).Find(Draw.Uniform(ref source))
            : throw new InvalidOperationException("There is nothing to draw: no weight is above 0.");

    /// <inheritdoc cref="Sample{TSource}(ref TSource)"/>
    public int Sample(Random random)
    {
        var source = Uniforms.From(random);
        return Sample(ref source);
    }

    private static double[] Build(ReadOnlySpan<double> weights, int capacity, double scale)
    {
        double[] built = new double[SumTree.NodesFor(capacity)];
        new SumTree(built).Fill(weights, scale);
        return built;
    }

    private int Existing(int index) =>
        (uint)index < (uint)Count ? index : throw ExactLimits.OutOfRange(index, nameof(index), "0 or more, and below Count");

    private void WatchForOverflow()
    {
        if (shrunk is null && !double.IsFinite(Total))
        {
            shrunk = Build(Tree.Leaves, Tree.Leaves.Length, SumTree.Shrink);
        }
    }
}
