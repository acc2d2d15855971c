using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>
/// A law's <see cref="Laws.Peak"/> on a range, seen from the anchor: the point in it that is nearest the mode.
/// </summary>
internal sealed class ClippedPeak
{
    /// <summary>The relative error of the density up to which a table is built.</summary>
    public const double TableError = 1e-9;

    /// <summary>The relative error of the density up to which it is used at all.</summary>
    private const double MostError = 1e-6;

    private readonly Measure law;
    private readonly Bounds bounds;
    private readonly Position anchor;
    private readonly Value shift;
    private readonly Value top;

    public ClippedPeak(Measure law, Bounds bounds)
    {
        (this.law, this.bounds) = (law, bounds);
        var mode = Position.Of(law.Peak!.Mode);
        Value isAbove = bounds.CutsBelow ? bounds.Low.IsAbove(mode) : false;
        Value isBelow = bounds.CutsAbove ? mode.IsAbove(bounds.High) : false;
        anchor = Position.Either(isAbove, bounds.Low, Position.Either(isBelow, bounds.High, mode));
        shift = anchor.Equals(mode) ? 0.0 : Name("shift", anchor.Beyond(mode));
        top = shift.Is(0) ? 0.0 : Name("top", law.Peak.LogAt(shift));
    }

    public bool IsDiscrete => law.IsDiscrete;

    public Value IsNearMode => top > -1;

    public Value HasMass => top > -Infinity;

    /// <summary>Whether a tail bound shows that redrawing is hopeless: a log-concave tail's mass is at most its height.</summary>
    public Value IsOutOfReach => law.Peak!.IsLogConcave ? top < -30 : law.IsDiscrete & !HasMass;

    public Peak Peak =>
        new(anchor.Exact, LogAt) { IsLogConcave = law.Peak!.IsLogConcave, IsSymmetric = law.Peak.IsSymmetric && shift.Is(0) };

    /// <summary>
    /// Whether the range is finite and so far down the slope that a uniform value is likelier to serve than the law's.
    /// </summary>
    public Value IsRemote => IsBounded & IsAccurate(MostError) & (top < -5);

    private Value IsBounded =>
        bounds.Low.Real.Is(-Infinity) || bounds.High.Real.Is(Infinity) ? false : Room(-1) + Room(1) < Infinity;

    /// <summary>The log-density at the lower of the two ends.</summary>
    private Value LogAtEnds => Min(LogAtDistance(-1, Room(-1)), LogAtDistance(1, Room(1)));

    /// <summary>The log-density at an offset from the anchor, less that at the anchor.</summary>
    public Value LogAt(Value offset) => law.Peak!.LogAt(Plus(shift, offset)) - top;

    /// <summary>As <see cref="LogAt"/>, on one side, and never NaN.</summary>
    public Value LogAtDistance(int side, Value distance) => distance.Is(0) ? 0.0 : Max(LogAt(side * distance), -Infinity);

    /// <summary>How far the range reaches from the anchor on one side.</summary>
    public Value Room(int side) => (side < 0 ? bounds.Low : bounds.High) switch
    {
        var end when end.Equals(anchor) => 0.0,
        var end when Equal(Abs(end.Real), Infinity).IsTrue => Infinity,
        var end => side < 0 ? anchor.Beyond(end) : end.Beyond(anchor),
    };

    /// <summary>The value at an offset from the anchor.</summary>
    public Value At(Value offset) =>
        law.IsDiscrete ? WholeSum(anchor.Real, Plus(anchor.Rest, offset)) : bounds.Reals.Confine(Plus(anchor.Real, offset));

    /// <summary>Far from the mode, the logarithm is a difference of large numbers, and a real offset is rounded.</summary>
    public Value IsAccurate(double error) => law.IsDiscrete || shift.Is(0)
        ? (top > -1e16 * error) & (Abs(anchor.Real) < Infinity) & (law.IsDiscrete ? true : Abs(law.Peak!.LogAt(0.0)) < error)
        : Abs(law.Peak!.LogAt(shift * (1 - 1e-15)) - top) - 1e-16 * top < error;

    /// <summary>
    /// A distance past <paramref name="start"/>, at most a quarter too great, by which the log-density is down to a level.
    /// </summary>
    /// <returns>The room that is left, or one more if the law is discrete, when it never is.</returns>
    public Value Fall(int side, Value start, Value level)
    {
        Value[] State(Value near, Value far) =>
            [near, far, law.IsDiscrete ? Call(Intrinsics.SplitWhole, near, far, 0.0) : Call(Intrinsics.Split, near, far)];

        return While(
            100,
            State(0.0, Plus(Room(side) - start, law.IsDiscrete ? 1.0 : 0.0)),
            state => (state[1] > 1.25 * state[0]) & (state[0] < state[2]) & (state[2] < state[1]),
            state =>
            {
                Value isHigh = LogAt(side * Plus(start, state[2])) > level;
                return State(Select(isHigh, state[2], state[0]), Select(isHigh, state[1], state[2]));
            })[1];
    }

    /// <summary>
    /// A ziggurat or an alias table. A ziggurat is wasted on a level density, and its lowest layer on a heavy tail.
    /// </summary>
    public RangeMethod? Table()
    {
        Value isLevel = IsBounded & (LogAtEnds > -0.01), isLight = law.Peak!.IsLogConcave | (IsBounded & (LogAtEnds > -30));
        return (IsAccurate(TableError) & (law.IsDiscrete | (isLight & !isLevel))).IsTrue
            && PeakTables.TryTabulate(law with { Support = bounds.Exact, Peak = Peak }) is { } table
            ? new RangeMethod(true, table.Explained("The table covers only the range.").Draw)
            : null;
    }

    /// <summary>For a range over which the density falls by less than a factor of e.</summary>
    public RangeMethod Flat() =>
        new(Choose(IsBounded, () => (LogAtEnds > -1) & IsAccurate(MostError), () => false), () => DrawUnderFlatHat(null));

    public Value DrawUnderFlatHat(AttemptLimit? limit)
    {
        Explain("Where the range is short, a uniform value in it is kept with a chance in proportion to the density.");
        Value left = Room(-1), width = Name("width", Plus(Plus(left, Room(1)), law.IsDiscrete ? 1.0 : 0.0));
        return At(Rejection(
            attempt =>
            {
                Value along = width * Uniform(), offset = Name("offset", (law.IsDiscrete ? Floor(along) : along) - left);
                attempt.Require(Exponential() > -LogAt(offset));
                return offset;
            },
            limit));
    }

    /// <summary>
    /// For a log-concave law: a hat that is level near the anchor, and follows a chord beyond (Devroye, 1986, VII.2).
    /// </summary>
    public RangeMethod? Hat() => !law.Peak!.IsLogConcave ? null : new RangeMethod(FitsAHat(), () =>
    {
        var offsets = new Interval(-Room(-1), Room(1));
        return At(law.IsDiscrete
            ? LogConcave.Draw(law with { Peak = Peak with { Mode = 0.0 } }, offsets)
            : DrawUnderChords(offsets));
    });

    /// <summary>
    /// For a log-concave tail that is too far out for a hat. Over the reach of the excess its slope changes by about one
    /// part in -top, so the excess is exponential.
    /// </summary>
    public RangeMethod? Slope()
    {
        if (!law.Peak!.IsLogConcave || shift.Is(0))
        {
            return null;
        }

        // Beside a finite end of the support, an offset from the mode has lost the digits that matter.
        Value isLeft = shift < 0, isEndless = Equal(Select(isLeft, -ToReal(law.Support.Low), law.Support.High), Infinity);
        Value step = 1e-8 * shift, fall = Name("fall", law.Peak.LogAt(shift - step) - law.Peak.LogAt(shift + step));
        return new RangeMethod(isEndless & (top < -1 / MostError) & (fall > 0) & (fall < Infinity), () =>
        {
            Explain("So far out in a log-concave tail, the excess over the nearer end is exponential.");
            Value mean = Name("mean", 2 * step / fall);
            return At(mean * StandardRanges.ExponentialUpTo(Min((Room(-1) + Room(1)) / Abs(mean), Infinity)));
        });
    }

    private Value FitsAHat()
    {
        Value IsNarrow(int side) => LogConcave.IsNarrowEnough(Room(side), distance => LogAtDistance(side, distance));
        return law.IsDiscrete ? IsAccurate(MostError) & IsNarrow(-1) & IsNarrow(1) : IsAccurate(MostError);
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
            attempt.Require(Exponential() > -LogAt(offset) - Select(isLevel, 0.0, slope * distance));
            return offset;
        });
    }

    /// <summary>
    /// Where the level part of the hat ends on one side, how steep the chord to there is, and the mass under the rest of it.
    /// </summary>
    private (Value Edge, Value Slope, Value Mass) Flank(int side)
    {
        Value edge = Name("edge", Min(Fall(side, 0.0, -1.0), 0.25 * double.MaxValue));
        Value drop = Max(-LogAtDistance(side, edge), 1.0);
        return (edge, drop / edge, Select(edge < Room(side), Exp(-drop) * edge / drop, 0.0));
    }
}
