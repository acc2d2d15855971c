namespace SamplerGen.CompilerServices;

/// <summary>One die, as its modifiers are read. Rerolls apply to each of its rolls, and explosions add to it.</summary>
internal sealed class Die(int lowest, int sides)
{
    /// <summary>A die stops exploding once the run of top faces is rarer than this, 2^-64. A draw has only 62 bits.</summary>
    private const double RarestRun = 1.0 / (1L << 32) / (1L << 32);

    private readonly bool[] isRerolled = new bool[sides];
    private int rerolled;

    public int Lowest => lowest;

    public bool Explodes { get; set; }

    /// <summary>Whether a second roll stands whatever it shows. Null if nothing is rerolled.</summary>
    public bool? RerollsOnce { get; private set; }

    /// <summary>Why rolling it would never end, or null.</summary>
    public string? Endlessness
    {
        get
        {
            int standing = RerollsOnce == false ? sides - rerolled : sides;
            return standing == 0 ? "the die would be rerolled for ever"
                : Explodes && standing == 1 && WeightOf(sides - 1) > 0 ? "the die would explode for ever"
                : null;
        }
    }

    /// <summary>Has the faces in a closed range rerolled, and returns whether there are any.</summary>
    public bool Reroll(long from, long to, bool isOnce)
    {
        (from, to, RerollsOnce) = (Math.Max(from, lowest), Math.Min(to, lowest + sides - 1), isOnce);
        for (long face = from; face <= to; face++)
        {
            rerolled += isRerolled[face - lowest] ? 0 : 1;
            isRerolled[face - lowest] = true;
        }

        return from <= to;
    }

    public Tally Odds()
    {
        double[] faces = [.. Enumerable.Range(0, sides).Select(WeightOf)];
        double total = faces.Sum(), again = Explodes ? faces[sides - 1] / total : 0;
        List<double> runs = [1];
        while (again > 0 && runs[runs.Count - 1] * again >= RarestRun)
        {
            runs.Add(runs[runs.Count - 1] * again);
        }

        int top = lowest + sides - 1, last = runs.Count - 1;
        double[] weights = new double[last * top + sides];
        for (int run = 0; run <= last; run++)
        {
            for (int face = 0; face < (run < last ? sides - 1 : sides); face++)
            {
                weights[run * top + face] += runs[run] * faces[face];
            }
        }

        int first = Array.FindIndex(weights, weight => weight > 0), end = Array.FindLastIndex(weights, weight => weight > 0) + 1;
        return new Tally(lowest + first, weights.AsSpan(first, end - first).ToArray(), total);
    }

    /// <summary>In how many of the equally likely ways one roll, with its rerolls, ends on a face.</summary>
    private double WeightOf(int face) =>
        RerollsOnce == true ? rerolled + (isRerolled[face] ? 0 : sides) : isRerolled[face] ? 0 : 1;
}
