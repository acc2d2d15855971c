using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws;

/// <summary>A law of numbers. Each call of <paramref name="Draw"/> is a fresh draw.</summary>
internal sealed record Variate(Func<Value> Draw, Interval Support) : Outcome(Support)
{
    /// <summary>
    /// P(X ≤ x) and P(X &gt; x), for a finite x in the support; a whole one if the law is discrete. See
    /// <see cref="TailsAt"/>.
    /// </summary>
    public Func<Value, Tails>? Cdf { get; init; }

    /// <summary>The least x whose <see cref="Cdf"/> reaches a probability in (0, 1).</summary>
    public Func<Tails, Value>? Quantile { get; init; }

    /// <summary>The shape that tables are built from. Null unless the law is known at compile time to have one.</summary>
    public Peak? Peak { get; init; }

    /// <summary>Whether single values may have chances of their own, although the law is not discrete.</summary>
    public bool HasAtoms { get; init; }

    /// <summary>A rough draw that is cheap enough for the compiler's trial of a range, where the true one is not.</summary>
    public Func<Value>? Sketch { get; init; }

    /// <summary>Whether a range between the ends of its support may have no mass. A family's always may.</summary>
    public bool HasGaps { get; init; }

    /// <summary>The law's own way to draw from a part of its support. A copy that changes the law must clear it.</summary>
    public Func<Interval, RangeMethod>? Within { get; init; }

    /// <summary>
    /// The law of |X|, if X is symmetric about 0. Unlike <see cref="Cdf"/>, it knows the mass near 0 to the last digits.
    /// A copy that changes the law must clear it, and the far tails too.
    /// </summary>
    public Variate? Size { get; init; }

    public FarTail? FarBelow { get; init; }

    public FarTail? FarAbove { get; init; }

    /// <summary>Where <see cref="Cdf"/> cancels: it is then only as accurate at a point as a probability of this size.</summary>
    public Func<Value, Value>? BlurAt { get; init; }

    /// <summary>
    /// The support, where arguments may shrink it to a point. <see cref="Outcome.Support"/> keeps its infinite ends then,
    /// because constant ones cost nothing.
    /// </summary>
    public Interval? SupportAtRunTime { get; init; }

    /// <summary>Whether it may be returned as <c>bool</c>.</summary>
    public bool IsCoin { get; init; }

    /// <summary>How many categories it picks among, if it may be returned as an enum.</summary>
    public Value? Categories { get; init; }

    /// <summary>The law that is drawn by applying <paramref name="quantile"/> to a uniform.</summary>
    public static Variate ByInversion(Func<Tails, Value> quantile, Interval support) =>
        new(() => quantile(Tails.Of(Uniform())), support) { Quantile = quantile };

    /// <summary>The <see cref="Cdf"/>, at any number.</summary>
    public Tails TailsAt(Value x)
    {
        Value point = IsDiscrete ? Floor(x) : x;
        Value isAbove = point >= Support.High,
            isBelow = IsDiscrete || HasAtoms ? point < Support.Low : point <= Support.Low;
        Tails inside = isAbove.IsTrue || isBelow.IsTrue ? new Tails(0.0, 0.0) : Cdf!(point);
        return new Tails(
            Select(isAbove, 1.0, Select(isBelow, 0.0, inside.Below)),
            Select(isAbove, 0.0, Select(isBelow, 1.0, inside.Above)));
    }

    /// <summary>The same law, with a sentence for the remarks that is added only if it is drawn this way.</summary>
    public Variate Explained(string sentence) =>
        this with
        {
            Draw = () =>
            {
                Explain(sentence);
                return Draw();
            },
        };

    /// <summary>The same law, which has only one value where a condition holds.</summary>
    public Variate PointIf(Value condition, Value point)
    {
        var support = new Interval(Select(condition, point, Support.Low), Select(condition, point, Support.High));
        return condition.IsConstant ? this with { Support = support } : this with { SupportAtRunTime = support };
    }

    /// <summary>Applies the parameters in <see cref="Parameter.LocationAndScale"/>.</summary>
    public Variate Located(Arguments given) => Affine(given["Location"], given["Scale"]);

    /// <summary>The law of location + scale·X, for a finite scale of at least 0.</summary>
    public Variate Affine(Value location, Value scale)
    {
        if (location.Is(0) && scale.Is(1))
        {
            return this;
        }

        var map = new Placement(location, scale);
        Value End(Value end) => end.IsConstant && double.IsInfinity(end.Real) && !scale.Is(0) ? end : map.Forward(end);
        Interval narrowest = SupportAtRunTime ?? Support;
        var support = new Interval(End(Support.Low), End(Support.High));

        // A finite end leaves out the mass of an X that overflows, as the distribution function does.
        Value Reach(Value y)
        {
            Value x = map.Inverse(y), overflows = Cdf is null ? false : (scale < 1) & Equal(x, Infinity) & (y < Infinity);
            return overflows.IsFalse ? x : Select(overflows & (TailsAt(double.MaxValue).Above > 1e-16), double.MaxValue, x);
        }

        return Increasing(map.Forward, map.Inverse, support) with
        {
            Cdf = Cdf is null ? null : y => TailsAt(map.Preimage(y)),
            Within = Increasing(map.Forward, Reach, support).Within,
            Peak = Peak is { } peak && !scale.Is(0) && !Equal(Abs(map.Forward(peak.Mode)), Infinity).IsTrue
                ? peak with { Mode = map.Forward(peak.Mode), LogAt = offset => peak.LogAt(offset / scale) }
                : null,
            Size = location.Is(0) ? Size?.Affine(0.0, scale) : null,
            SupportAtRunTime = scale.IsConstant && SupportAtRunTime is null
                ? null
                : new Interval(map.Forward(narrowest.Low), map.Forward(narrowest.High)),
        };
    }

    /// <summary>The law of an increasing function of X, which inherits X's distribution and quantile functions.</summary>
    public Variate Increasing(Func<Value, Value> forward, Func<Value, Value> inverse, Interval support) =>
        new(() => forward(Draw()), support)
        {
            Sketch = Sketch is null ? null : () => forward(Sketch()),
            Cdf = Cdf is null ? null : y => TailsAt(inverse(y)),
            Quantile = Quantile is null ? null : p => forward(Quantile(p)),
            FarBelow = FarBelow?.Through(forward, inverse),
            FarAbove = FarAbove?.Through(forward, inverse),
            BlurAt = BlurAt is null ? null : y => BlurAt(inverse(y)),
            Within = WithinImage(forward, range => new Interval(
                Unless(range.Low, support.Low, Support.Low, inverse),
                Unless(range.High, support.High, Support.High, inverse))),
        };

    /// <summary>The law of a decreasing function of a continuous X.</summary>
    public Variate Decreasing(Func<Value, Value> forward, Func<Value, Value> inverse, Interval support) =>
        new(() => forward(Draw()), support)
        {
            Cdf = Cdf is null ? null : y => TailsAt(inverse(y)).Mirrored,
            Quantile = Quantile is null ? null : p => forward(Quantile(p.Mirrored)),
            FarBelow = FarAbove?.Through(forward, inverse),
            FarAbove = FarBelow?.Through(forward, inverse),
            BlurAt = BlurAt is null ? null : y => BlurAt(inverse(y)),
            Within = WithinImage(forward, range => new Interval(
                Unless(range.High, support.High, Support.Low, inverse),
                Unless(range.Low, support.Low, Support.High, inverse))),
        };

    /// <summary>The inverse at a point, which is known without it at an end of the support.</summary>
    private static Value Unless(Value y, Value end, Value inverseAtEnd, Func<Value, Value> inverse) =>
        y.Equals(end) ? inverseAtEnd : Select(Equal(y, end), inverseAtEnd, inverse(y));

    private Func<Interval, RangeMethod>? WithinImage(Func<Value, Value> forward, Func<Interval, Interval> preimage) =>
        Within is null || IsDiscrete
            ? null
            : range =>
            {
                // An end is NaN where a scale of 0 maps everything to it.
                (Value low, Value high) = preimage(range);
                RangeMethod inner = Within(new Interval(Max(low, Support.Low), Min(high, Support.High)));
                return inner with { Draw = () => forward(inner.Draw()) };
            };
}
