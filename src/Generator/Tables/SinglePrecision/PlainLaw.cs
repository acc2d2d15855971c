namespace SamplerGen.Generator.Tables.SinglePrecision;

/// <summary>A constant law, as the builders see it. They give input w, of 32 bits, the level (w + 0.5)/2^32.</summary>
/// <param name="Quantile">The least value whose distribution function reaches a level.</param>
/// <param name="Cdf">P(X ≤ x), to within about 2^-53 in the upper tail.</param>
/// <param name="Low">The lower end of the support.</param>
/// <param name="High">Its upper end.</param>
internal sealed record PlainLaw(Func<double, double> Quantile, Func<double, double> Cdf, double Low, double High)
{
    public const long Inputs = 1L << 32;

    /// <summary>The inputs that come just after a value at which the law may have an atom, a gap or a kink, in order.</summary>
    public long[] Marks { get; init; } = [];

    /// <summary>Whether an atom or a gap has been found.</summary>
    public bool IsBroken { get; init; }

    /// <summary>Whether it is a discrete law plus a uniform, so that the whole part of a value is what is drawn.</summary>
    public bool IsSpread { get; init; }

    /// <summary>Whether its functions are integrals, which are slow to evaluate.</summary>
    public bool IsCostly { get; init; }

    public static double Level(double input) => (input + 0.5) / Inputs;

    public double At(double input) => Quantile(Level(input));

    /// <summary>How many inputs have a quantile of at most x.</summary>
    public long InputsUpTo(double x) => (long)Math.Floor(Cdf(x) * Inputs + 0.5);

    /// <summary>The marks that cut a range of inputs in two.</summary>
    public ArraySegment<long> MarksIn(long first, long last)
    {
        int After(long input) => Array.BinarySearch(Marks, input) is var found && found < 0 ? ~found : found + 1;
        return new ArraySegment<long>(Marks, After(first), After(last) - After(first));
    }

    /// <summary>
    /// The law with marks at these values. A narrow feature may lie between any points that are checked, but the law's own
    /// constants tell where it is.
    /// </summary>
    public PlainLaw Marked(IEnumerable<double> landmarks)
    {
        const double LeastAtom = 64, LeastGap = 1e-6;
        (double least, double greatest, double spread) = (At(0), At(Inputs - 1), Quantile(0.75) - Quantile(0.25));
        SortedSet<long> marks = [];
        (double previous, double reached, bool isBroken) = (double.NaN, double.NaN, false);
        bool IsDrawn(double x) => x >= least && x <= greatest && Math.Abs(x) < Infinity;
        foreach (double x in landmarks.Where(IsDrawn).Distinct().OrderBy(x => x))
        {
            double before = Maths.NextDown(x);
            (long start, long end) = (InputsUpTo(before), InputsUpTo(x));
            marks.UnionWith([start, end]);
            bool isAfterGap = Cdf(before) == reached && x - previous > LeastGap * Math.Max(Math.Abs(x), spread);
            isBroken |= isAfterGap || end - start > LeastAtom;
            (previous, reached) = (x, Cdf(x));
        }

        return this with { Marks = [.. marks], IsBroken = isBroken };
    }

    /// <summary>A discrete law plus a uniform on [0, 1). Its quantile function has no steps, so cubics can follow it.</summary>
    public PlainLaw Spread()
    {
        double Before(double k) => Cdf(Math.Min(k - 1, Maths.NextDown(k)));
        double SpreadQuantile(double level)
        {
            double k = Quantile(level), before = Before(k), mass = Cdf(k) - before;
            return mass > 0 ? Math.Max(k, Math.Min(k + (level - before) / mass, Maths.NextDown(k + 1))) : k;
        }

        double SpreadCdf(double x)
        {
            double k = Math.Floor(x), before = Before(k);
            return x > k ? before + (x - k) * (Cdf(k) - before) : before;
        }

        return this with { Quantile = SpreadQuantile, Cdf = SpreadCdf, IsSpread = true };
    }

    /// <summary>The float that stands for a value: the nearest in the support, if there is one; 0 for a subnormal.</summary>
    public float Round(double x)
    {
        double low = -Maths.SingleAtMost(-Low), high = Maths.SingleAtMost(High);
        float rounded = (float)(low <= high ? Math.Min(Math.Max(x, low), high) : x);
        return Math.Abs(rounded) < Float32.LeastNormal ? 0 : rounded;
    }
}
