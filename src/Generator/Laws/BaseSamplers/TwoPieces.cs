using SamplerGen.Generator.Laws.Tabulation;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Laws on the line that are made by giving a side to a size, which is a continuous law of numbers from 0 up.</summary>
internal static class TwoPieces
{
    /// <summary>Between this and its reciprocal, a scale leaves the far tails where their formulas hold.</summary>
    private const double LeastPlainScale = 1e-10;

    /// <summary>The size with a fair sign.</summary>
    public static Variate Symmetric(Variate size) => Of(size, 1.0, 1.0) with { Folded = size };

    /// <summary>The functions of the size with a fair sign. Both tails come from the upper tail of the size.</summary>
    public static Measure Symmetric(Measure size) =>
        Of(size, 1.0, 1.0) with { Cdf = x => Tails.Of(0.5 * size.TailsAt(Abs(x)).Above).MirroredIf(x > 0) };

    /// <summary>As <see cref="Of(Variate, Value, Value)"/>, and then moved.</summary>
    /// <param name="size">X.</param>
    /// <param name="safeScale">Up to this, a scale times X is finite.</param>
    /// <param name="given">The values of Location, LeftScale and RightScale.</param>
    public static Variate Located(Variate size, double safeScale, Arguments given)
    {
        Value location = given[Key.Location], left = given[Key.LeftScale], right = given[Key.RightScale];
        Value needsHalves = Placement.NeedsHalves(location, Max(left, right) > safeScale);
        Value share = Name("share", Select(needsHalves, 0.5, 1.0)), unit = Name("unit", Select(needsHalves, 2.0, 1.0));
        return Of(size.Affine(0.0, share), left, right).Tabulated(given).Affine(location, unit);
    }

    /// <summary>
    /// -left·X or right·X with chances in the ratio left : right, so that the density has no step at 0 (Fechner, 1897).
    /// The scales are finite and at least 0.
    /// </summary>
    public static Variate Of(Variate size, Value left, Value right)
    {
        Value leftShare = Shares(left, right).Below;

        // Zero times an infinite size must not be NaN.
        Value Draw() => Select(Max(left, right) > 0, Select(Coin(leftShare), -left, right) * size.Draw(), 0.0);

        RangeMethod Within(Interval range)
        {
            Value isLeft = range.Low < 0, scale = Select(isLeft, -left, right);
            Value near = Select(isLeft, range.High, range.Low) / scale, far = Select(isLeft, range.Low, range.High) / scale;
            RangeMethod side = size.Within!(new Interval(near, far));
            return new RangeMethod((near >= 0) & (far > 1) & side.Suits, () => scale * side.Draw());
        }

        return Of(size.Measure, left, right).DrawnBy(Draw) with { Within = size.Within is null ? null : Within };
    }

    /// <inheritdoc cref="Of(Variate, Value, Value)"/>
    public static Measure Of(Measure size, Value left, Value right)
    {
        (Value leftShare, Value rightShare) = Shares(left, right);
        Value Reach(Value scale) => Select(scale > 0, scale * size.Support.High, 0.0);
        Value SizeOf(Value x) => Abs(x) / Select(x < 0, left, right);

        // Scales of 0 leave a point.
        Value LogDensity(Value x)
        {
            Value greater = Max(left, right), logWidth = Log(greater) + Log1p(Min(left, right) / greater);
            Value log = size.LogDensityAt(left.Is(1) && right.Is(1) ? Abs(x) : Select(Equal(x, 0), 0.0, SizeOf(x)));
            return Select(greater > 0, log - logWidth, Select(Equal(x, 0), Infinity, -Infinity));
        }

        Tails Cdf(Value x)
        {
            Tails sizes = size.TailsAt(Select(Equal(x, 0), 0.0, SizeOf(x)));
            return new Tails(
                Select(x < 0, leftShare * sizes.Above, leftShare + rightShare * sizes.Below),
                Select(x < 0, rightShare + leftShare * sizes.Below, rightShare * sizes.Above));
        }

        Value Quantile(Tails p)
        {
            Value isLeft = p.Below * rightShare < p.Above * leftShare;
            Value share = Select(isLeft, leftShare, rightShare), beyond = Min(Select(isLeft, p.Below, p.Above) / share, 1.0);

            // Where one side has almost no mass, the start of the other is in a tail, which 1 - beyond would round away.
            Value within = left.Equals(right)
                ? 1 - beyond
                : Min(Abs(Select(p.Below < 0.5, p.Below - leftShare, p.Above - rightShare)) / share, 1.0);
            return Select(isLeft, -left, right) * size.Quantile!(new Tails(within, beyond));
        }

        FarTail? Far(Value scale, Value share) =>
            size.FarAbove is { } tail && Peaks.AreWithin(LeastPlainScale, 1 / LeastPlainScale, left, right)
            ? new FarTail(x => Log(share) + tail.LogAt(x / scale), log => scale * tail.PointAt(log - Log(share)))
            : null;

        bool hasPeak = size.Peak is { } inner && inner.Mode.Is(0) && Peaks.AreWithin(Tiny, Vast, left, right);
        return new Measure(new Interval(-Reach(left), Reach(right)))
        {
            LogDensity = size.LogDensity is null || !size.IsContinuous ? null : LogDensity,
            Cdf = size.Cdf is null ? null : Cdf,
            Quantile = size.Quantile is null ? null : Quantile,
            FarBelow = Far(-left, leftShare),
            FarAbove = Far(right, rightShare),
            CancellationAt = size.CancellationAt is null ? null : x =>
                Select(x < 0, leftShare, rightShare) * size.CancellationAt(SizeOf(x)),
            Peak = hasPeak
                ? size.Peak! with { LogAt = x => size.Peak!.LogAt(SizeOf(x)), IsSymmetric = left.Equals(right) }
                : null,
        };
    }

    private static Tails Shares(Value left, Value right) =>
        left.Equals(right) ? new Tails(0.5, 0.5) : Mixtures.Shares(left, right);
}
