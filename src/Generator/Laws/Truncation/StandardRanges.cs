using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>
/// Ranges of the laws that most others are functions of. No distribution function is used, so none is too far out.
/// </summary>
internal static class StandardRanges
{
    /// <summary>Minus the logarithm of a share of the mass that no run would meet.</summary>
    private const double LogOfNegligible = 45;

    /// <summary>Up to here, two terms of the series of exp(t) - 1 - t give ten digits.</summary>
    private const double SeriesReach = 1e-5;

    /// <summary>The exponential law has no mass that a double can hold beyond this.</summary>
    private const double NoLimit = 750;

    public static RangeMethod OfExponential(Interval range) => General(range, () =>
        {
            Explain("An exponential variate has no memory, so its range is drawn as an excess over the lower end.");
            return Plus(range.Low, ExponentialUpTo(Width(range)));
        });

    /// <summary>
    /// Robert (1995): a tail is redrawn until it is in the range, unless that is short enough to propose uniformly.
    /// </summary>
    public static RangeMethod OfNormal(Interval range) =>
        range.Low.ReadsElement || range.High.ReadsElement ? LanewiseNormalRange.Over(range) : General(range, () =>
        {
            Value isMirrored =
                range.High.Is(Infinity) ? false
                : range.Low.Is(-Infinity) ? true
                : -range.Low > range.High;
            Value near = Name("near", Select(isMirrored, -range.High, range.Low));
            Value far = Name("far", Select(isMirrored, -range.Low, range.High));
            Value top = Name("top", Max(near, 0.0));
            Value Drop(Value distance) => distance * Plus(top, 0.5 * distance);

            Value Short() =>
                top
                + Rejection(attempt =>
                {
                    Explain("A short range of the normal is drawn by rejection from a uniform.");
                    Value distance = Name("distance", Min(near, 0.0) + Width(range) * Uniform());
                    attempt.Require(Exponential() > Drop(distance));
                    return distance;
                });

            Value Long() =>
                Rejection(attempt =>
                {
                    Value z = NormalTail.Above(near).Draw();
                    attempt.Require(far.Is(Infinity) | (z <= far));
                    return z;
                });

            return Select(isMirrored, -1.0, 1.0) * Choose(!far.Is(Infinity) & (Drop(far - top) < 1.2), Short, Long);
        });

    /// <summary>
    /// A gamma variate's logarithm is log-concave at any shape, so the tangent at an end of the range is a hat. It is a close
    /// one from half a deviation out, and on a range that is shorter than a deviation.
    /// </summary>
    public static RangeMethod OfGamma(Value shape, Interval range)
    {
        Value isUpper =
            range.High.Is(Infinity) ? true
            : range.Low.Is(0) ? false
            : range.Low - shape > shape - range.High;
        Value end = Name("end", Select(isUpper, range.Low, range.High)),
            sign = Select(isUpper, 1.0, -1.0);
        Value slope = sign * (end - shape);
        Value span = range.High.Is(Infinity) || range.Low.Is(0) ? Infinity : Name("span", Log1p(Width(range) / range.Low));
        Value isShort = span.Is(Infinity) ? false : (range.High * span * span < 1) & (span > 0);

        // A law that is a function of this one may tell apart the values that would underflow here.
        Value staysNormal = Choose(range.Low > 0, () => true, () => slope * (Log(end) + SafeLog) > LogOfNegligible);
        return new RangeMethod((range.Low < range.High) & ((slope > 0.5 * Sqrt(end)) | isShort) & staysNormal, () =>
        {
            Explain("A short or far range of the gamma is drawn by rejection under a tangent of its logarithm's density.");
            Value rate = Name("rate", Select(Equal(slope, 0), Tiny, slope));
            return end
                * Exp(
                    Rejection(attempt =>
                    {
                        Value t = Name("t", sign / rate * ExponentialUpTo(span.Is(Infinity) ? span : rate * span));

                        // exp(t) - 1 - t, without cancellation where a huge end would magnify it.
                        Value bend = Select(Abs(t) < SeriesReach, t * t * (0.5 + t / 6), Expm1(t) - t);
                        attempt.Require(Exponential() > end * bend);
                        return t;
                    }));
        });
    }

    /// <summary>A variate with density in proportion to exp(-x) between 0 and a limit of either sign.</summary>
    public static Value ExponentialUpTo(Value limit) =>
        Choose(limit > NoLimit, Exponential, () => -Log1p(Name("share", Expm1(-limit)) * Uniform()));

    private static RangeMethod General(Interval range, Func<Value> draw) =>
        new(range.Low < range.High, draw) { IsGeneral = true };

    private static Value Width(Interval range) =>
        range.High.Is(Infinity) || range.Low.Is(-Infinity) ? Infinity : range.High - range.Low;
}
