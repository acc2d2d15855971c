namespace SamplerGen.Generator.Tables.SinglePrecision;

/// <summary>Checks what a piece gives for some of its inputs against the law's distribution function.</summary>
internal sealed class PieceCheck(PlainLaw law)
{
    /// <summary>The error of the distribution function is at most 2^-21. The rest is for what lies between the checks.</summary>
    private const double Tolerance = 0.7 / (1 << 21);

    /// <summary>The error may not pass this share of the piece's own mass either, which keeps it out of gaps.</summary>
    private const double MassShare = 1.0 / 256;

    /// <summary>An unbounded tail is within 0.1% of the value, from this probability out. Again some is kept.</summary>
    private const double TailStart = 1.0 / 64, TailTolerance = 5e-4;

    /// <summary>A value may be off by this share besides, which is a small part of a float's spacing.</summary>
    private const double Slack = 1.0 / (1 << 28);

    /// <summary>The same for whole numbers, which are not rounded to floats.</summary>
    private const double WholeSlack = 1.0 / (1L << 48);

    /// <summary>How many steps the checks take: in a piece of little mass, in any other, and if the error is not small.</summary>
    private const int FewSteps = 4, UsualSteps = 8, ManySteps = 48;

    private readonly double median = law.Quantile(0.5);

    /// <summary>Whether one value may stand for all these inputs.</summary>
    public bool IsNegligible(long first, long last) =>
        last - first < Tolerance * PlainLaw.Inputs && !IsInOpenTail(first) && !IsInOpenTail(last);

    public bool Holds(long first, long last, Func<long, double> valueAt)
    {
        double mass = (last - first + 1.0) / PlainLaw.Inputs, worst = 0;
        double allowed = Math.Min(Math.Max(MassShare * mass, PlainLaw.Level(0)), Tolerance);
        bool Passes(long input)
        {
            double miss = Miss(valueAt(input), input, allowed);
            worst = Math.Max(worst, miss);
            return miss <= allowed;
        }

        // A smooth law's error peaks at Chebyshev's extrema, and a kink's may peak anywhere.
        IEnumerable<long> Extrema(int steps) => Enumerable.Range(0, steps + 1)
            .Select(step => first + (long)((last - first) * 0.5 * (1 - Maths.CosPi((double)step / steps)) + 0.5))
            .Distinct();

        return Extrema(mass < Tolerance ? FewSteps : UsualSteps).All(Passes)
            && law.MarksIn(first, last).All(mark => Passes(mark - 1) && Passes(mark))
            && (worst < Tolerance / 4 || Extrema(ManySteps).All(Passes));
    }

    private bool IsInOpenTail(long input) => PlainLaw.Level(input) is var level
        && (level < TailStart ? law.Low == -Infinity : level > 1 - TailStart && law.High == Infinity);

    /// <summary>How far the distribution function at a value is from an input's level; infinite if a tail is off.</summary>
    private double Miss(double x, long input, double allowed)
    {
        double level = PlainLaw.Level(input), reached = law.Cdf(x), towards = reached < level ? 1 : -1;
        double Left(double step) =>
            towards * (level - law.Cdf(Math.Abs(x) < Float32.LeastNormal ? towards * Float32.LeastNormal : x + towards * step));

        // Where a tail crosses 0, its error is measured against a small part of its distance from the median.
        if (IsInOpenTail(input) && Left(TailTolerance * Math.Max(Math.Abs(x), TailTolerance * Math.Abs(x - median))) > 0)
        {
            return Infinity;
        }

        double miss = Math.Abs(reached - level);
        return miss < allowed / 4 ? miss : Left((law.IsSpread ? WholeSlack : Slack) * Math.Abs(x));
    }
}
