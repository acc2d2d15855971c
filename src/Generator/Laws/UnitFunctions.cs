using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws;

/// <summary>
/// The functions of a continuous law on [0, 1]. A point is the pair x and 1 - x, so that both ends keep their digits when
/// the law is moved and stretched.
/// </summary>
/// <param name="LogDensity">The logarithm of the density.</param>
/// <param name="Cdf">Both tails.</param>
/// <param name="Quantile">The point that has these tails.</param>
internal sealed record UnitFunctions(Func<Tails, Value> LogDensity, Func<Tails, Tails> Cdf, Func<Tails, Tails> Quantile)
{
    public static UnitFunctions Uniform => new(_ => 0.0, x => x, p => p);

    /// <summary>The law of 1 - X.</summary>
    public UnitFunctions Mirrored =>
        new(x => LogDensity(x.Mirrored), x => Cdf(x.Mirrored).Mirrored, p => Quantile(p.Mirrored).Mirrored);

    /// <summary>Applies the parameters in <see cref="Parameter.LocationAndScale"/>.</summary>
    public Measure Located(Arguments given) => Stretched(given[Key.Location], given[Key.Scale], 0.0);

    /// <summary>The law of location + (scale + scaleError)·X, where the error is below the last digit of the scale.</summary>
    public Measure Stretched(Value location, Value scale, Value scaleError)
    {
        Value share = Select(Placement.NeedsHalves(location, scale > 1), 0.5, 1.0);
        Value start = share * location, width = share * scale;
        Value end = Plus(start, width);
        Measure placed = Over(share, start, width, end, Plus(RoundingErrors.OfSum(start, width), share * scaleError));
        return placed with
        {
            Origin = new Unplaced(Between(0.0, 1.0), location, scale, x => Plus(start, width * x) / share, placed)
            {
                KeepsDigits = location.Is(0) ? true : Abs(end) >= Abs(start),
            },
        };
    }

    public Measure Between(Value low, Value high)
    {
        Value share = Select(high - low > double.MaxValue, 0.5, 1.0);
        return Over(share, share * low, share * high - share * low, share * high, 0.0);
    }

    /// <summary>The lengths are multiplied by a share, which is a half where they could overflow, and otherwise 1.</summary>
    private Measure Over(Value share, Value start, Value width, Value end, Value endError)
    {
        var support = new Interval(start / share, end / share);
        Tails Point(Value y) => new(
            Name("part", Interval.Unit.Confine((share * y - start) / width)),
            Name("rest", Interval.Unit.Confine(Plus(end - share * y, endError) / width)));

        // The end that is nearer to 0 has the finer doubles, so a quantile is measured from it.
        return new Measure(support)
        {
            LogDensity = y => Select(width > 0, LogDensity(Point(y)) - (Log(width) - Log(share)), Infinity),
            Cdf = y => Cdf(Point(y)),
            Quantile = p => support.Confine(Choose(
                Abs(end) < Abs(start),
                () => end - (width * Quantile(p).Above - endError),
                () => Plus(start, width * Quantile(p).Below)) / share),
        };
    }
}
