using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>
/// A law's <see cref="Laws.Peak"/> on a range, seen from the anchor: the point in it that is nearest the mode.
/// <see cref="PeakMethods"/> draws under it.
/// </summary>
internal sealed class ClippedPeak
{
    /// <summary>The relative error of the density up to which a table is built.</summary>
    public const double TableError = 1e-9;

    /// <summary>The relative error of the density up to which it is used at all.</summary>
    public const double MostError = 1e-6;

    /// <summary>
    /// The logarithms of a height at which the density is still near the mode's, remote from it, and as good as 0.
    /// </summary>
    public const double NearLog = -1, RemoteLog = -5, NegligibleLog = -30;

    /// <summary>About the relative error of one operation, and of a few.</summary>
    private const double Rounding = 1e-16, FewRoundings = 1e-15;

    /// <summary>The size from which a logarithm has no digits after the point.</summary>
    private const double GreatestDigits = 1e16;

    /// <summary>By this factor at most, a distance that <see cref="Fall"/> finds is too great.</summary>
    private const double Overshoot = 1.25;

    private const int MostBisections = 100;

    private readonly Position anchor;

    public ClippedPeak(Measure law, Bounds bounds)
    {
        (Law, Bounds) = (law, bounds);
        var mode = Position.Of(law.Peak!.Mode);
        Value isAbove = bounds.CutsBelow ? bounds.Low.IsAbove(mode) : false;
        Value isBelow = bounds.CutsAbove ? mode.IsAbove(bounds.High) : false;
        anchor = Position.Either(isAbove, bounds.Low, Position.Either(isBelow, bounds.High, mode));
        Shift = anchor.Equals(mode) ? 0.0 : Name("shift", anchor.Beyond(mode));
        Top = Shift.Is(0) ? 0.0 : Name("top", law.Peak.LogAt(Shift));
    }

    public Measure Law { get; }

    public Bounds Bounds { get; }

    /// <summary>How far the anchor is above the mode.</summary>
    public Value Shift { get; }

    /// <summary>The log-density at the anchor, less that at the mode.</summary>
    public Value Top { get; }

    public bool IsDiscrete => Law.IsDiscrete;

    public Value IsNearMode => Top > NearLog;

    public Value HasMass => Top > -Infinity;

    /// <summary>Whether a tail bound shows that redrawing is hopeless: a log-concave tail's mass is at most its height.</summary>
    public Value IsOutOfReach => Law.Peak!.IsLogConcave ? Top < NegligibleLog : IsDiscrete & !HasMass;

    public Peak Peak =>
        new(anchor.Exact, LogAt) { IsLogConcave = Law.Peak!.IsLogConcave, IsSymmetric = Law.Peak.IsSymmetric && Shift.Is(0) };

    /// <summary>
    /// Whether the range is finite and so far down the slope that a uniform value is likelier to serve than the law's.
    /// </summary>
    public Value IsRemote => IsBounded & IsAccurate(MostError) & (Top < RemoteLog);

    public Value IsBounded =>
        Bounds.Low.Real.Is(-Infinity) || Bounds.High.Real.Is(Infinity) ? false : Room(-1) + Room(1) < Infinity;

    /// <summary>The log-density at the lower of the two ends.</summary>
    public Value LogAtEnds => Min(LogAtDistance(-1, Room(-1)), LogAtDistance(1, Room(1)));

    /// <summary>The log-density at an offset from the anchor, less that at the anchor.</summary>
    public Value LogAt(Value offset) => Law.Peak!.LogAt(Plus(Shift, offset)) - Top;

    /// <summary>As <see cref="LogAt"/>, on one side, and never NaN.</summary>
    public Value LogAtDistance(int side, Value distance) => distance.Is(0) ? 0.0 : Max(LogAt(side * distance), -Infinity);

    /// <summary>How far the range reaches from the anchor on one side.</summary>
    public Value Room(int side) => (side < 0 ? Bounds.Low : Bounds.High) switch
    {
        var end when end.Equals(anchor) => 0.0,
        var end when Equal(Abs(end.Real), Infinity).IsTrue => Infinity,
        var end => side < 0 ? anchor.Beyond(end) : end.Beyond(anchor),
    };

    /// <summary>The value at an offset from the anchor.</summary>
    public Value At(Value offset) =>
        IsDiscrete ? WholeSum(anchor.Real, Plus(anchor.Rest, offset)) : Bounds.Reals.Confine(Plus(anchor.Real, offset));

    /// <summary>Far from the mode, the logarithm is a difference of large numbers, and a real offset is rounded.</summary>
    public Value IsAccurate(double error) => IsDiscrete || Shift.Is(0)
        ? (Top > -GreatestDigits * error) & (Abs(anchor.Real) < Infinity)
            & (IsDiscrete ? true : Abs(Law.Peak!.LogAt(0.0)) < error)
        : Abs(Law.Peak!.LogAt(Shift * (1 - FewRoundings)) - Top) - Rounding * Top < error;

    /// <summary>
    /// A distance past <paramref name="start"/>, at most a quarter too great, by which the log-density is down to a level.
    /// </summary>
    /// <returns>The room that is left, or one more if the law is discrete, when it never is.</returns>
    public Value Fall(int side, Value start, Value level)
    {
        Bisection Between(Value near, Value far) =>
            IsDiscrete ? Bisection.OfWholes(near, far, 0.0) : Bisection.OfReals(near, far);

        return While(
            MostBisections,
            Between(0.0, Plus(Room(side) - start, IsDiscrete ? 1.0 : 0.0)),
            range => (range.High > Overshoot * range.Low) & (range.Low < range.Next) & (range.Next < range.High),
            range =>
            {
                Value isHigh = LogAt(side * Plus(start, range.Next)) > level;
                return Between(Select(isHigh, range.Next, range.Low), Select(isHigh, range.High, range.Next));
            }).High;
    }
}
