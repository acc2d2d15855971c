using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws;

/// <summary>
/// The mathematics of a law of numbers, as far as it is known. It has no way to draw: see <see cref="Variate"/>.
/// </summary>
/// <param name="Support">A range that holds every value.</param>
internal sealed record Measure(Interval Support)
{
    /// <summary>Whether every value is a whole number.</summary>
    public bool IsDiscrete { get; init; }

    /// <summary>Whether single values may have chances of their own, although the law is not discrete.</summary>
    public bool HasAtoms { get; init; }

    /// <summary>
    /// Whether <see cref="LogDensity"/> holds although it <see cref="HasAtoms"/>: it is the mass of a law that has nothing else,
    /// or it checks that the arguments make none.
    /// </summary>
    public bool VouchesForDensity { get; init; }

    /// <summary>Whether a range between the ends of its support may have no mass. A family's always may.</summary>
    public bool HasGaps { get; init; }

    /// <summary>
    /// The support, where arguments may shrink it to a point. <see cref="Support"/> keeps its infinite ends then, because
    /// constant ones cost nothing.
    /// </summary>
    public Interval? SupportAtRunTime { get; init; }

    /// <summary>
    /// The logarithm of the normalised density or mass, for a finite x in the support; a whole one if the law is discrete.
    /// </summary>
    public Func<Value, Value>? LogDensity { get; init; }

    /// <summary>The density or mass, where that is quicker or more exact than from its logarithm.</summary>
    public Func<Value, Value>? Density { get; init; }

    /// <summary>P(X ≤ x) and P(X &gt; x), for the same x. See <see cref="TailsAt"/>.</summary>
    public Func<Value, Tails>? Cdf { get; init; }

    /// <summary>The least x whose <see cref="Cdf"/> reaches a probability in (0, 1).</summary>
    public Func<Tails, Value>? Quantile { get; init; }

    /// <summary>The shape that tables are built from. Null unless the law is known at compile time to have one.</summary>
    public Peak? Peak { get; init; }

    public FarTail? FarBelow { get; init; }

    public FarTail? FarAbove { get; init; }

    /// <summary>Where <see cref="Cdf"/> cancels: it is then only as accurate at a point as a probability of this size.</summary>
    public Func<Value, Value>? CancellationAt { get; init; }

    /// <summary>What it was before its location and scale, whose quantile table may serve it.</summary>
    public Unplaced? Origin { get; init; }

    public bool IsContinuous => !IsDiscrete && !HasAtoms;

    /// <summary>The <see cref="Cdf"/>, at any number.</summary>
    public Tails TailsAt(Value x)
    {
        Value point = IsDiscrete ? Floor(x) : x;
        Value isAbove = point >= Support.High, isBelow = IsContinuous ? point <= Support.Low : point < Support.Low;
        Tails inside = isAbove.IsTrue || isBelow.IsTrue ? new Tails(0.0, 0.0) : Cdf!(point);
        return new Tails(
            Select(isAbove, 1.0, Select(isBelow, 0.0, inside.Below)),
            Select(isAbove, 0.0, Select(isBelow, 1.0, inside.Above)));
    }

    /// <summary>The <see cref="LogDensity"/>, at any number.</summary>
    public Value LogDensityAt(Value x) => Holds(x).IsFalse ? -Infinity : Select(Holds(x), LogDensity!(x), -Infinity);

    /// <summary>The density or mass, at any number.</summary>
    public Value DensityAt(Value x) =>
        Density is null || Holds(x).IsFalse ? Antilogarithms.Of(LogDensityAt(x)) : Select(Holds(x), Density(x), 0.0);

    public Variate DrawnBy(Func<Value> draw) => new(this, draw);

    /// <summary>The law, drawn by applying its quantile function to a uniform.</summary>
    public Variate ByInversion() => DrawnBy(() => Quantile!(Tails.Of(Uniform())));

    /// <summary>The same law, with the functions that another description of it has.</summary>
    public Measure With(Measure better) => this with
    {
        LogDensity = better.LogDensity ?? LogDensity,
        Cdf = better.Cdf ?? Cdf,
        Quantile = better.Quantile ?? Quantile,
        Origin = better.Quantile is null && Quantile is not null ? Origin : better.Origin ?? Origin,
    };

    /// <summary>The law of a monotone function of X. X is continuous if the function falls.</summary>
    /// <remarks>At an end where the density of X vanishes, so does the new one. A law that differs there must say so.</remarks>
    public Measure Through(Monotone map, Interval image) => new(image)
    {
        LogDensity = LogDensity is null || !IsContinuous || map.LogJacobian is not { } logJacobian
            ? null
            : y => Logarithms.OrVanishing(Plus(LogDensityAt(map.Inverse(y)), logJacobian(y))),
        Cdf = Cdf is null ? null : y => map.Orient(TailsAt(map.Inverse(y))),
        Quantile = Quantile is null ? null : p => map.Forward(Quantile(map.Orient(p))),
        FarBelow = (map.Falls ? FarAbove : FarBelow)?.Through(map),
        FarAbove = (map.Falls ? FarBelow : FarAbove)?.Through(map),
        CancellationAt = CancellationAt is null ? null : y => CancellationAt(map.Inverse(y)),
    };

    /// <summary>Applies the parameters in <see cref="Parameter.LocationAndScale"/>.</summary>
    public Measure Located(Arguments given) => Affine(given[Key.Location], given[Key.Scale]);

    public Measure Affine(Value location, Value scale) =>
        location.Is(0) && scale.Is(1) ? this : Placed(new Placement(location, scale));

    /// <summary>The law of location + scale·X.</summary>
    public Measure Placed(Placement map)
    {
        Value scale = map.Scale;
        Value End(Value end) => end.IsConstant && double.IsInfinity(end.Real) && !scale.Is(0) ? end : map.Forward(end);
        Interval narrowest = SupportAtRunTime ?? Support;
        Measure placed = Through(map.AsMonotone(), new Interval(End(Support.Low), End(Support.High))) with
        {
            LogDensity = LogDensity is null || !IsContinuous ? null : y => Select(
                Equal(scale, 0),
                Select(Equal(y, map.Location), Infinity, -Infinity),
                LogDensityAt(Support.Confine(map.Inverse(y))) - Log(scale)),
            Cdf = Cdf is null ? null : y => TailsAt(map.Preimage(y)),
            Peak = Peak is { } peak && !scale.Is(0) && !Equal(Abs(map.Forward(peak.Mode)), Infinity).IsTrue
                ? peak with { Mode = map.Forward(peak.Mode), LogAt = offset => peak.LogAt(offset / scale) }
                : null,
            SupportAtRunTime = scale.IsConstant && SupportAtRunTime is null
                ? null
                : new Interval(map.Forward(narrowest.Low), map.Forward(narrowest.High)),
        };
        return placed with { Origin = new Unplaced(this, map.Location, scale, map.Forward, placed) };
    }

    /// <summary>The same law, which has only one value where a condition holds.</summary>
    public Measure PointIf(Value condition, Value point)
    {
        var support = new Interval(Select(condition, point, Support.Low), Select(condition, point, Support.High));
        return condition.IsConstant ? this with { Support = support } : this with { SupportAtRunTime = support };
    }

    private Value Holds(Value x) => Support.Contains(x) & (Abs(x) < Infinity) & (IsDiscrete ? Equal(Floor(x), x) : true);
}
