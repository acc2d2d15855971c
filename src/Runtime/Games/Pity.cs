using SamplerGen.CompilerServices;

namespace SamplerGen.Games;

/// <summary>
/// A chance that grows with each miss, and so keeps its long-run rate with fewer streaks. On try n since the last hit it is
/// c·n, or 1 at <see cref="GuaranteedAt"/>.
/// </summary>
/// <remarks>Its whole state is <see cref="Misses"/>. It is not safe to share between threads.</remarks>
public sealed class Pity
{
    /// <summary>Solving for c takes time in proportion to 1/rate.</summary>
    private const double LeastRate = 1e-6;

    /// <summary>The chance of a run of misses that no longer adds to the mean wait.</summary>
    private const double Negligible = 1e-18;

    /// <summary>How far 1/guaranteedAt may have been rounded down, if it was computed as a float.</summary>
    private const double Rounding = 1e-7;

    /// <summary>A relative step of Newton's method after which only rounding is left.</summary>
    private const double Settled = 1e-12;

    private readonly double step;

    /// <summary>Solves for the c that gives the rate.</summary>
    /// <param name="rate">The share of tries that hit in the long run, guaranteed hits included: 0, or from 1e-6 to 1.</param>
    /// <param name="guaranteedAt">The try that cannot miss, counted from 1, or null for none.</param>
    /// <exception cref="ArgumentOutOfRangeException">One is out of range, or the guarantee alone passes the rate.</exception>
    public Pity(double rate, int? guaranteedAt = null)
    {
        if (rate is not (0 or (>= LeastRate and <= 1)))
        {
            throw ExactLimits.OutOfRange(rate, nameof(rate), "0, or from 1e-6 to 1");
        }

        if (guaranteedAt < 1)
        {
            throw ExactLimits.OutOfRange(guaranteedAt, nameof(guaranteedAt), "1 or more");
        }

        if (rate * guaranteedAt < 1 - Rounding)
        {
            throw ExactLimits.OutOfRange(rate, nameof(rate), $"at least 1/{guaranteedAt}, which guaranteedAt alone gives");
        }

        (Rate, GuaranteedAt) = (rate, guaranteedAt);
        step = rate is 0 or 1 ? rate : rate * guaranteedAt <= 1 ? 0 : Solve(rate, guaranteedAt ?? int.MaxValue);
    }

    /// <summary>The share of tries that hit in the long run.</summary>
    public double Rate { get; }

    /// <summary>The try that cannot miss, or null.</summary>
    public int? GuaranteedAt { get; }

    /// <summary>The misses since the last hit. Save it, and set it again to go on from there.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is negative.</exception>
    public int Misses
    {
        get;
        set => field = value >= 0 ? value : throw ExactLimits.OutOfRange(value, nameof(value), "0 or more");
    }

    /// <summary>The chance that the next try hits.</summary>
    public double Chance => Misses + 1L >= GuaranteedAt ? 1 : Math.Min(step * (Misses + 1L), 1);

    /// <summary>Makes one try, and returns whether it hit. It takes one word, even when the hit is certain.</summary>
    public bool Roll<TSource>(ref TSource source)
        where TSource : IRandomSource
    {
        bool isHit = Uniforms.ToFraction(source.NextUInt64()) < Chance;
        Misses = isHit ? 0 : (int)Math.Min(Misses + 1L, int.MaxValue);
        return isHit;
    }

    /// <inheritdoc cref="Roll{TSource}(ref TSource)"/>
    public bool Roll(Random random)
    {
        RandomSource source = Uniforms.From(random);
        return Roll(ref source);
    }

    /// <summary>
    /// The c whose mean wait is 1/rate. The wait is convex and falls with c, so Newton's first step lands below the root, and
    /// each later one rises towards it.
    /// </summary>
    private static double Solve(double rate, int limit)
    {
        // The root is near rate²·π/2 for a small rate and no limit.
        double c = Math.Max(Improved(rate * rate, rate, limit), 0), last;
        do
        {
            (last, c) = (c, Math.Max(Improved(c, rate, limit), c));
        }
        while (c - last > Settled * c);

        return c;
    }

    private static double Improved(double c, double rate, int limit)
    {
        // The mean wait is the sum over n, from 0, of the chance that the first n tries miss.
        double allMiss = 1, slope = 0, wait = 1, waitSlope = 0;
        for (int n = 1; n < limit && c * n < 1 && allMiss > Negligible; n++)
        {
            slope -= slope * c * n + allMiss * n;
            allMiss -= allMiss * c * n;
            (wait, waitSlope) = (wait + allMiss, waitSlope + slope);
        }

        return waitSlope < 0 ? c - (wait - 1 / rate) / waitSlope : c;
    }
}
