namespace SamplerGen.CompilerServices;

/// <summary>
/// Weights at the leaves of a binary tree whose other nodes hold sums (Wong and Easton, 1980). A change adds up each sum above
/// it afresh and never subtracts, so the tree depends on the present weights alone and rounding cannot build up.
/// </summary>
internal sealed class SumTree
{
    private const double Tiny = 1e-270;
    private const double TwoTo600 = 4.149515568880993e180;

    // Node i has the children 2i and 2i + 1. The root is node 1, and the leaves are the upper half.
    private readonly double[] nodes;

    public SumTree(ReadOnlySpan<double> weights, int capacity, double scale)
    {
        nodes = new double[2 * capacity];
        for (int i = 0; i < weights.Length; i++)
        {
            nodes[capacity + i] = weights[i] * scale;
        }

        for (int node = capacity - 1; node > 0; node--)
        {
            nodes[node] = nodes[2 * node] + nodes[2 * node + 1];
        }
    }

    public double Total => nodes[1];

    public ReadOnlySpan<double> Leaves => nodes.AsSpan(nodes.Length / 2);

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
