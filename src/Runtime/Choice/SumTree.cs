namespace SamplerGen.CompilerServices;

/// <summary>
/// Weights at the leaves of a binary tree whose other nodes hold sums (Wong and Easton, 1980). A change adds up each sum above
/// it afresh and never subtracts, so the tree depends on the present weights alone and rounding cannot build up.
/// </summary>
/// <param name="memory">Node 1 is the root, node i has the children 2i and 2i + 1, and the leaves are the upper half.</param>
internal readonly ref struct SumTree(Span<double> memory)
{
    public const int MostLeaves = 1 << 26;

    /// <summary>The scale at which that many weights have a finite total.</summary>
    public const double Shrink = 1.0 / (1L << 32);

    private const double Tiny = 1e-270;
    private const double TwoTo600 = 4.149515568880993e180;

    private readonly Span<double> nodes = memory;

    public static string TooMany => $"A table holds at most {MostLeaves} weights.";

    public double Total => nodes[1];

    public ReadOnlySpan<double> Leaves => nodes[(nodes.Length / 2)..];

    /// <summary>How many nodes so many weights need.</summary>
    public static int NodesFor(int count) => 2 << Binary.Length((ulong)Math.Max(count - 1, 0));

    public static double Check(double weight, string name) =>
        weight is >= 0 and <= double.MaxValue
            ? weight
            : throw new ArgumentOutOfRangeException(name, weight, "A weight must be finite, and 0 or more.");

    /// <summary>Throws unless a tree can hold the weights, and says how many are above 0.</summary>
    public static int CountPositive(ReadOnlySpan<double> weights)
    {
        int positive = weights.Length <= MostLeaves ? 0 : throw new ArgumentException(TooMany, nameof(weights));
        foreach (double weight in weights)
        {
            positive += Check(weight, nameof(weights)) > 0 ? 1 : 0;
        }

        return positive;
    }

    /// <summary>Sets the first leaves to scaled weights, and the others to 0.</summary>
    public void Fill(ReadOnlySpan<double> weights, double scale)
    {
        int capacity = nodes.Length / 2;
        for (int i = 0; i < capacity; i++)
        {
            nodes[capacity + i] = i < weights.Length ? weights[i] * scale : 0;
        }

        for (int node = capacity - 1; node > 0; node--)
        {
            nodes[node] = nodes[2 * node] + nodes[2 * node + 1];
        }
    }

    public void Set(int index, double weight)
    {
        int node = nodes.Length / 2 + index;
        for (nodes[node] = weight; node > 1; nodes[node /= 2] = weight)
        {
            weight += nodes[node ^ 1];
        }
    }

    /// <summary>The leaf at a share u of the way through a finite, positive total. Its weight is above 0.</summary>
    public int Find(double u)
    {
        // A share of a subnormal total would round to a few values.
        double scale = Total < Tiny ? TwoTo600 : 1;
        double target = u * (Total * scale);
        int node = 1;
        while (node < nodes.Length / 2)
        {
            double left = nodes[2 * node] * scale;
            bool right = (target >= left) & (nodes[2 * node + 1] > 0);
            target -= Maths.Select(right, left, 0.0);
            node = 2 * node + (right ? 1 : 0);
        }

        return node - nodes.Length / 2;
    }
}
