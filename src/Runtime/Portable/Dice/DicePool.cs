namespace SamplerGen.CompilerServices;

/// <summary>The sum of some like dice, without a number of the highest and a number of the lowest.</summary>
internal sealed record DicePool(Tally Die, int Count, int DroppedHighest, int DroppedLowest)
{
    public long Least => Kept * Die.Least;

    public long Greatest => Kept * Die.Greatest;

    /// <summary>About how many multiplications <see cref="Ranked"/> takes, if it is needed.</summary>
    public long RankingSteps
    {
        get
        {
            long faces = Die.Weights.Length, steps = 0;
            for (int placed = 0; Kept < Count && placed < Needed; placed++)
            {
                steps += faces * ((Needed - placed + 1) * (KeptAmong(placed) * faces / 2 + 1) + Count);
            }

            return steps;
        }
    }

    private int Kept => Count - DroppedHighest - DroppedLowest;

    /// <summary>Ranking starts from the end that drops fewer dice. This is how many it drops.</summary>
    private int Skipped => Math.Min(DroppedHighest, DroppedLowest);

    /// <summary>How many dice from that end settle the sum.</summary>
    private int Needed => Skipped + Kept;

    /// <summary>Independent numbers that add up to the pool.</summary>
    public IEnumerable<Tally> Addends() =>
        Kept == Count ? Enumerable.Repeat(Die, Count)
        : DroppedLowest <= DroppedHighest ? [Ranked(Die)]
        : [Ranked(Die.Negated()).Negated()];

    private static void FillPowers(double[] powers, double x)
    {
        powers[0] = 1;
        for (int i = 1; i < powers.Length; i++)
        {
            powers[i] = powers[i - 1] * x;
        }
    }

    private int KeptAmong(int placed) => Math.Max(Math.Min(placed, Needed) - Skipped, 0);

    /// <summary>
    /// The sum of the dice of ranks <see cref="Skipped"/> to <see cref="Needed"/> from the lowest. It goes up through the faces,
    /// and at each one chooses which of the dice that are still unplaced show it.
    /// </summary>
    private Tally Ranked(Tally die)
    {
        int faces = die.Weights.Length;
        double[] higher = new double[faces], ofFace = new double[Count + 1], ofHigher = new double[Count + 1];
        for (int face = faces - 2; face >= 0; face--)
        {
            higher[face] = higher[face + 1] + die.Weights[face + 1];
        }

        // sums[placed][s] weighs the ways in which that many dice show lower faces, and those of them that are kept add up to s.
        double[][] choose = PascalsTriangle();
        double[][] sums = [.. Enumerable.Range(0, Needed + 1).Select(placed => new double[KeptAmong(placed) * (faces - 1) + 1])];
        sums[0][0] = 1;
        for (int face = 0; face < faces; face++)
        {
            FillPowers(ofFace, die.Weights[face]);
            FillPowers(ofHigher, higher[face]);
            for (int placed = Needed - 1; placed >= 0; placed--)
            {
                // Once the sum is settled, the other dice may show any higher face.
                int left = Count - placed, settling = Needed - placed;
                double settled = 0;
                for (int showing = settling; showing <= left; showing++)
                {
                    settled += choose[left][showing] * ofFace[showing] * ofHigher[left - showing];
                }

                ReadOnlySpan<double> before = sums[placed].AsSpan(0, KeptAmong(placed) * face + 1);
                for (int showing = 1; showing <= settling; showing++)
                {
                    int added = (KeptAmong(placed + showing) - KeptAmong(placed)) * face;
                    double ways = showing < settling ? choose[left][showing] * ofFace[showing] : settled;
                    Tally.AddScaled(before, ways, sums[placed + showing].AsSpan(added));
                }
            }
        }

        FillPowers(ofFace, die.Total);
        return new Tally(Kept * die.Least, sums[Needed], ofFace[Count]);
    }

    private double[][] PascalsTriangle()
    {
        double[][] rows = new double[Count + 1][];
        for (int n = 0; n <= Count; n++)
        {
            rows[n] = new double[n + 1];
            for (int k = 0; k <= n; k++)
            {
                rows[n][k] = k == 0 || k == n ? 1 : rows[n - 1][k - 1] + rows[n - 1][k];
            }
        }

        return rows;
    }
}
