using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>
/// The levels of a Knuth–Yao tree, from the root down: an outcome has a leaf at level j when place j of its probability
/// is 1 (Knuth and Yao, 1976).
/// </summary>
internal sealed class TreeLevels
{
    /// <summary>The leaf that starts the walk again.</summary>
    public const int Retry = -1;

    private readonly BigInteger[] remainders;
    private readonly BigInteger denominator;
    private readonly int outcomes;

    // The expansion of each remainder's share, and the place in them that the next level stands for.
    private readonly ulong[] expansions;
    private int place;

    /// <param name="weights">The outcomes' weights.</param>
    /// <param name="padded">
    /// Whether a <see cref="Retry"/> outcome brings the total up to a power of two, which makes the tree finite: the Fast
    /// Loaded Dice Roller (Saad, Freer, Rinard and Mansinghka, 2020).
    /// </param>
    public TreeLevels(IntegerWeights weights, bool padded)
    {
        outcomes = weights.Values.Length;
        denominator = padded ? BigInteger.One << Binary.Length(weights.Total - 1) : weights.Total;
        remainders = [.. weights.Values, denominator - weights.Total];
        expansions = Array.ConvertAll(remainders, remainder => Expansion.Of(remainder, denominator));
    }

    /// <summary>How many bits index the look-up table that settles most walks among this many outcomes.</summary>
    public static int PrefixLength(int outcomes) => Math.Min(Binary.Length((ulong)outcomes) + 5, 14);

    /// <summary>Appends the next level's leaves.</summary>
    public void Next(List<int> leaves)
    {
        for (int i = 0; i < remainders.Length; i++)
        {
            if ((long)(expansions[i] << place) < 0)
            {
                leaves.Add(i < outcomes ? i : Retry);
            }

            if (place == Expansion.Places)
            {
                remainders[i] = (remainders[i] << Expansion.Places) % denominator;
                expansions[i] = Expansion.Of(remainders[i], denominator);
            }
        }

        place = place % Expansion.Places + 1;
    }

    /// <summary>The top of the tree, deep enough that at most one walk in 2^32 leaves it.</summary>
    /// <returns>The leaves in order, and how many of them each level has.</returns>
    public (int[] Counts, int[] Leaves) Top()
    {
        List<int> counts = [], leaves = [];
        int depth = Math.Min(Binary.Length((ulong)outcomes) + 32, Expansion.Places);
        while (counts.Count <= depth && expansions.Any(expansion => expansion << place != 0))
        {
            int before = leaves.Count;
            Next(leaves);
            counts.Add(leaves.Count - before);
        }

        return ([.. counts], [.. leaves]);
    }
}
