using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>
/// A range so far out in a tail that its mass underflows. It is drawn by rejection under steps that double in width, which
/// needs only a density that falls (Devroye, 1986, VII.3). Parameters may come at run time.
/// </summary>
internal sealed class FarRange
{
    /// <summary>A greater logarithm leaves the density an error of more than 1e-6.</summary>
    private const double GreatestLog = 1e9;

    /// <summary>The steps end with one that has less than this share of the mass.</summary>
    private const double NegligibleShare = 1e-20;

    /// <summary>A tail of so little mass falls at least as 1/x does, so about 70 steps are enough.</summary>
    private const int MostSteps = 200;

    private readonly Measure law;
    private readonly Interval range;
    private readonly Value near, sign, room, top;

    private FarRange(Measure law, Interval range, Value isUpper)
    {
        (this.law, this.range) = (law, range);
        (near, sign) = (Name("near", Select(isUpper, range.Low, range.High)), Select(isUpper, 1.0, -1.0));
        room = Name("room", Plus(range.High - range.Low, law.IsDiscrete ? 1.0 : 0.0));
        top = Name("top", law.LogDensity!(near));
    }

    public static RangeMethod Over(Measure law, Interval range, RangeMass mass)
    {
        Value Falls()
        {
            var far = new FarRange(law, range, mass.IsInUpperTail);
            Value isWhole = law.IsDiscrete ? Abs(far.near) < SafeWhole : true;
            return Choose((Abs(far.top) < GreatestLog) & isWhole, () => far.Steps().Last.Mass < Infinity, () => false);
        }

        return new RangeMethod(
            Choose(mass.Underflows, Falls, () => false), () => new FarRange(law, range, mass.IsInUpperTail).Draw());
    }

    /// <summary>The log-density at a distance from the near end, less that at the end.</summary>
    private Value LogAt(Value distance) => Max(law.LogDensityAt(near + sign * distance) - top, -Infinity);

    /// <summary>The first step, over which the density falls by about e, and the last.</summary>
    private (Step First, Step Last) Steps()
    {
        Bisection Between(Value low, Value high) =>
            law.IsDiscrete ? Bisection.OfWholes(low, high, 0.0) : Bisection.OfReals(low, high);

        Value width = Name("width", While(MostSteps, Between(0.0, room), now => (now.High > 2 * now.Low) & now.IsOpen, now =>
        {
            Value isHigh = LogAt(now.Next) > -1;
            return Between(Select(isHigh, now.Next, now.Low), Select(isHigh, now.High, now.Next));
        }).High);
        var first = new Step(0.0, width, 0.0, 1.0);
        Value GoesOn(Step step) => (step.End < room) & (step.Share(first) > NegligibleShare * step.Mass);
        return (first, While(MostSteps, first, GoesOn, step => After(step, first)));
    }

    /// <summary>The next step. Its mass is infinite if the density has risen, so that the range is refused.</summary>
    private Step After(Step step, Step first)
    {
        var next = new Step(step.End, Min(2 * step.Width, room - step.End), LogAt(step.End), 0.0);
        return next with { Mass = Select(next.LogHeight <= step.LogHeight, step.Mass + next.Share(first), Infinity) };
    }

    private Value Draw()
    {
        Explain("Where the range's mass underflows, it is drawn by rejection under steps that double in width.");
        (Step first, Step last) = Steps();
        return range.Confine(near + sign * Rejection(attempt =>
        {
            Value wanted = last.Mass * Uniform();
            Step step = While(MostSteps, first, each => each.Mass < wanted, each => After(each, first));
            Value along = step.Width * Uniform(), distance = step.Start + (law.IsDiscrete ? Floor(along) : along);
            attempt.Require(Exponential() > step.LogHeight - LogAt(distance));
            return distance;
        }));
    }

    /// <summary>One step of the hat, and the mass of the steps up to it, in units of the first one's.</summary>
    private readonly record struct Step(Value Start, Value Width, Value LogHeight, Value Mass) : ILoopState<Step>
    {
        public Value End => Start + Width;

        public Value[] Slots => [Start, Width, LogHeight, Mass];

        public Value Share(Step first) => Exp(LogHeight) * Min(Width / first.Width, double.MaxValue);

        public Step From(Value[] slots) => new(slots[0], slots[1], slots[2], slots[3]);
    }
}
