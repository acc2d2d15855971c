using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>The ways to draw from a range that need only the shape of the density on it.</summary>
internal sealed class PeakMethods(ClippedPeak peak)
{
    /// <summary>A log-density that falls by less than this over the range is level.</summary>
    private const double LevelLog = -0.01;

    /// <summary>The step of a central difference, as a share of the distance from the mode.</summary>
    private const double SlopeStep = 1e-8;

    /// <summary>The peak of the law before it was truncated.</summary>
    private Peak Whole => peak.Law.Peak!;

    /// <summary>
    /// A ziggurat or an alias table. A ziggurat is wasted on a level density, and its lowest layer on a heavy tail.
    /// </summary>
    public RangeMethod? Table()
    {
        Value isLevel = peak.IsBounded & (peak.LogAtEnds > LevelLog),
            isLight = Whole.IsLogConcave | (peak.IsBounded & (peak.LogAtEnds > ClippedPeak.NegligibleLog));
        return (peak.IsAccurate(ClippedPeak.TableError) & (peak.IsDiscrete | (isLight & !isLevel))).IsTrue
            && PeakTables.TryTabulate(peak.Law with { Support = peak.Bounds.Exact, Peak = peak.Peak }) is { } table
            ? new RangeMethod(true, table.Explained("The table covers only the range.").Draw)
            : null;
    }

    /// <summary>For a range over which the density falls by less than a factor of e.</summary>
    public RangeMethod Flat() =>
        new(Choose(peak.IsBounded, () => (peak.LogAtEnds > ClippedPeak.NearLog) & peak.IsAccurate(ClippedPeak.MostError),
            () => false), () => DrawUnderFlatHat(null));

    public Value DrawUnderFlatHat(AttemptLimit? limit)
    {
        Explain("Where the range is short, a uniform value in it is kept with a chance in proportion to the density.");
        Value left = peak.Room(-1), width = Name("width", Plus(Plus(left, peak.Room(1)), peak.IsDiscrete ? 1.0 : 0.0));
        return peak.At(Rejection(
            attempt =>
            {
                Value along = width * Uniform(), offset = Name("offset", (peak.IsDiscrete ? Floor(along) : along) - left);
                attempt.Require(Exponential() > -peak.LogAt(offset));
                return offset;
            },
            limit));
    }

    /// <summary>
    /// For a log-concave law: a hat that is level near the anchor, and follows a chord beyond (Devroye, 1986, VII.2).
    /// </summary>
    public RangeMethod? Hat() => !Whole.IsLogConcave ? null : new RangeMethod(FitsAHat(), () =>
    {
        var offsets = new Interval(-peak.Room(-1), peak.Room(1));
        return peak.At(peak.IsDiscrete
            ? LogConcave.Draw(peak.Law with { Peak = peak.Peak with { Mode = 0.0 } }, offsets)
            : DrawUnderChords(offsets));
    });

    /// <summary>
    /// For a log-concave tail that is too far out for a hat. Over the reach of the excess its slope changes by about one
    /// part in -top, so the excess is exponential.
    /// </summary>
    public RangeMethod? Slope()
    {
        if (!Whole.IsLogConcave || peak.Shift.Is(0))
        {
            return null;
        }

        // Beside a finite end of the support, an offset from the mode has lost the digits that matter.
        Value isLeft = peak.Shift < 0,
            isEndless = Equal(Select(isLeft, -ToReal(peak.Law.Support.Low), peak.Law.Support.High), Infinity);
        Value step = SlopeStep * peak.Shift, fall = Name("fall", Whole.LogAt(peak.Shift - step) - Whole.LogAt(peak.Shift + step));
        return new RangeMethod(isEndless & (peak.Top < -1 / ClippedPeak.MostError) & (fall > 0) & (fall < Infinity), () =>
        {
            Explain("So far out in a log-concave tail, the excess over the nearer end is exponential.");
            Value mean = Name("mean", 2 * step / fall);
            return peak.At(mean * StandardRanges.ExponentialUpTo(Min((peak.Room(-1) + peak.Room(1)) / Abs(mean), Infinity)));
        });
    }

    private Value FitsAHat()
    {
        Value IsNarrow(int side) => LogConcave.IsNarrowEnough(peak.Room(side), distance => peak.LogAtDistance(side, distance));
        return peak.IsDiscrete
            ? peak.IsAccurate(ClippedPeak.MostError) & IsNarrow(-1) & IsNarrow(1)
            : peak.IsAccurate(ClippedPeak.MostError);
    }

    private Value DrawUnderChords(Interval offsets)
    {
        Explain("The law is log-concave, so the range can be drawn by rejection under a level hat with exponential tails.");
        (Value left, Value leftSlope, Value leftMass) = Flank(-1);
        (Value right, Value rightSlope, Value rightMass) = Flank(1);
        Value level = Name("level", left + right), total = Name("total", level + leftMass + rightMass);
        return Rejection(attempt =>
        {
            Value along = total * Uniform(), isLevel = along < level, isLeft = along < level + leftMass;
            Value slope = Select(isLeft, leftSlope, rightSlope), distance = Select(isLeft, left, right) + Exponential() / slope;
            Value offset = Name("offset", Select(isLevel, along - left, Select(isLeft, -distance, distance)));
            attempt.Require(offsets.Contains(offset));
            attempt.Require(Exponential() > -peak.LogAt(offset) - Select(isLevel, 0.0, slope * distance));
            return offset;
        });
    }

    /// <summary>
    /// Where the level part of the hat ends on one side, how steep the chord to there is, and the mass under the rest of it.
    /// </summary>
    private (Value Edge, Value Slope, Value Mass) Flank(int side)
    {
        Value edge = Name("edge", Min(peak.Fall(side, 0.0, -1.0), 0.25 * double.MaxValue));
        Value drop = Max(-peak.LogAtDistance(side, edge), 1.0);
        return (edge, drop / edge, Select(edge < peak.Room(side), Exp(-drop) * edge / drop, 0.0));
    }
}
