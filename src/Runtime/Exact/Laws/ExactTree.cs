using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>
/// A weighted choice by a walk down the tree that <see cref="TreeLevels"/> describes. At each level the leaves come first,
/// so the paths that have ended by that level are those below a limit.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ExactTree : IIntegerLaw
{
    private static readonly ConditionalWeakTable<WeightTable, ExactTree> PaddedTrees = new(), PlainTrees = new();

    private readonly ExactWeights weights;
    private readonly bool padded;
    private readonly int[] leaves;

    // For each tabulated level: the first path of that length that has not ended, and the end of its leaves.
    private readonly ulong[] firstOpen;
    private readonly int[] leavesEnd;
    private readonly int shallowest;
    private readonly PrefixTable prefixes;

    /// <summary>Takes the top of the tree from the compiler. Lower levels are worked out by the walk that reaches them.</summary>
    /// <param name="weights">The weights.</param>
    /// <param name="padded">True for the Fast Loaded Dice Roller, and false for Knuth–Yao.</param>
    /// <param name="counts">How many leaves each level has, from the root's.</param>
    /// <param name="leaves">The leaves' outcomes, level by level. -1 starts again.</param>
    public ExactTree(ExactWeights weights, bool padded, int[] counts, int[] leaves)
    {
        (this.weights, this.padded, this.leaves) = (weights, padded, leaves);
        (firstOpen, leavesEnd) = (new ulong[counts.Length], new int[counts.Length]);
        for (int level = 0; level < counts.Length; level++)
        {
            firstOpen[level] = (level == 0 ? 0 : 2 * firstOpen[level - 1]) + (ulong)counts[level];
            leavesEnd[level] = (level == 0 ? 0 : leavesEnd[level - 1]) + counts[level];
            shallowest += leavesEnd[level] == 0 ? 1 : 0;
        }

        prefixes = counts.Length > 0 ? new(weights.Count, Walk) : default;
    }

    /// <summary>Tabulates nothing.</summary>
    public ExactTree(ExactWeights weights, bool padded)
        : this(weights, padded, [], [])
    {
    }

    /// <summary>The tree of a prepared table, which is built when first asked for and lives as long as the table.</summary>
    public static ExactTree Of(WeightTable table, bool padded, string name)
    {
        var built = padded ? PaddedTrees : PlainTrees;
        return built.TryGetValue(table, out var tree) ? tree : Build(built, table, padded, name);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Sample<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        int leaf;
        do
        {
            if (!prefixes.TryRead(ref bits, out leaf))
            {
                // Passing a copy to the slow path lets the reader stay in registers.
                var copy = bits;
                (leaf, bits) = (Walk(ref copy), copy);
            }
        }
        while (leaf == TreeLevels.Retry);
        return leaf;
    }

    private static ExactTree Build(
        ConditionalWeakTable<WeightTable, ExactTree> built, WeightTable key, bool padded, string name) =>
        built.GetValue(key, table =>
        {
            var weights = new ExactWeights(table.Values, name);
            var (counts, leaves) = new TreeLevels(weights.Integers, padded).Top();
            return new(weights, padded, counts, leaves);
        });

    private int Walk<TSource>(ref BitReader<TSource> bits)
        where TSource : IRandomSource
    {
        ulong[] open = firstOpen;
        int level = Math.Min(shallowest, open.Length - 1);
        ulong path = bits.Next(level);
        while ((uint)level < (uint)open.Length)
        {
            if (path < open[level])
            {
                return leaves[leavesEnd[level] - (int)(open[level] - path)];
            }

            if (level == open.Length - 1)
            {
                break;
            }

            path = 2 * path + (ulong)bits.Next();
            level++;
        }

        return WalkBelowTable(ref bits, level < 0 ? 0 : (long)(path - open[level]));
    }

    private int WalkBelowTable<TSource>(ref BitReader<TSource> bits, long node)
        where TSource : IRandomSource
    {
        var levels = new TreeLevels(weights.Integers, padded);
        List<int> row = [];
        for (int level = 0; ; level++, row.Clear())
        {
            levels.Next(row);
            if (level >= firstOpen.Length)
            {
                node = level == 0 ? 0 : 2 * node + bits.Next();
                if (node < row.Count)
                {
                    return row[(int)node];
                }

                node -= row.Count;
            }
        }
    }
}
