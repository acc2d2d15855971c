namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>
/// Robert's (1995) proposals for a range of the normal, where each draw has its own range. They are arranged as two loops with
/// none inside them and little set-up, since in vectors each round of each loop has a cost of its own.
/// </summary>
internal static class LanewiseNormalRange
{
    /// <summary>A range over which the log-density falls by less is short.</summary>
    private const double ShortDrop = 1.2;

    /// <summary>Below this nearer end a normal is redrawn, which takes one variate an attempt in place of two or three.</summary>
    private const double LeastTailStart = 0.3;

    /// <summary>A range that is wider than this share of its distance from 0 loses few digits when it is standardised.</summary>
    private const double LeastShare = 1.0 / 1024;

    /// <summary>Within this distance, the same holds for the width of a tail.</summary>
    private const double Farthest = 32;

    public static RangeMethod Over(Interval range)
    {
        bool isOneSided = range.High.Is(Infinity) || range.Low.Is(-Infinity);
        Value isMirrored = range.High.Is(Infinity) ? false : range.Low.Is(-Infinity) ? true : -range.Low > range.High;
        Value near = Name("near", Select(isMirrored, -range.High, range.Low));
        Value far = isOneSided ? Infinity : Name("far", Select(isMirrored, -range.Low, range.High));
        Value top = Max(near, 0.0);
        Value isShort = isOneSided ? false : Name("isShort", (far - top) * (0.5 * (far + top)) < ShortDrop);

        Value Redrawn() => Rejection(attempt =>
        {
            Value z = Normal(), folded = Select(near < 0, z, Abs(z));
            attempt.Require((folded >= near) & (isOneSided ? true : folded <= far));
            return folded;
        });

        Value Enveloped() => Rejection(attempt =>
        {
            // Any envelope is exact. This line is close to where the best one touches the density, and needs no square root.
            Value touch = Name("touch", Max(1 - 0.38 * near, 0.0)), excess = Name("excess", Exponential() / (near + touch));
            Value x = isOneSided ? near + excess : Name("x", near + Select(isShort, (far - near) * Uniform(), excess));
            Value drop = 0.5 * Select(isShort, (x - top) * (x + top), Square(excess - touch));
            attempt.Require((Exponential() > drop) & (isOneSided ? true : x <= far));
            return x;
        });

        Value Draw()
        {
            Explain("A normal with a range of its own is redrawn if that is wide and near the mean. Otherwise it is drawn under "
                + "a flat or an exponential envelope (Robert).");
            return Select(isMirrored, -1.0, 1.0) * Choose(!isShort & (near < LeastTailStart), Redrawn, Enveloped);
        }

        return new RangeMethod(range.Low < range.High, Draw)
        {
            IsGeneral = true,
            ComesFirst = (near < Farthest) & (isOneSided ? true : far - near > LeastShare * Max(near, Tiny)),
        };
    }
}
