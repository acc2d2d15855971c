using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class RoundedLaw : Law
{
    /// <summary>From here up every double is whole.</summary>
    private const double AllWhole = 1L << 52;

    /// <summary>A mass that is less than this share of its tail has lost digits as a difference.</summary>
    private const double Cancels = 1e-3;

    /// <summary>The most that such a difference is off by, as a share of the tail.</summary>
    private const double TailError = 1e-12;

    public override LawPage Page => new(
        "A draw from Of, rounded to the nearest whole number. Halves go away from 0. It may be returned as an integer. A vector "
            + "has each component rounded, and may be returned as a vector of integers.",
        "Of = nameof(Wait)",
        "One draw from Of.",
        "Roy (2003), The discrete normal distribution")
    {
        Formula = ["X = sign(Y)·floor(|Y| + 1/2)", "Y is a draw from Of"],
        Limits = "A value beyond the result type saturates.",
        ExampleMembers = [ExampleParts.Wait],
    };

    public override Parameter[] Parameters => [NumberPart.Of with { Condition = "a sampler of numbers or of vectors" }];

    public override Outcome Describe(Arguments given)
    {
        Outcome part = given.Parts(Key.Of)[0].Outcome;
        return part.IsDiscrete ? part : part is RandomVector vector ? OfVectors(vector) : OfNumbers((Variate)part);
    }

    /// <summary>The rounded quantile of Of may fall on either side of a step, so the steps themselves are searched.</summary>
    public override Measure Complete(Arguments given, Measure known) =>
        known.Cdf is null || given.DescribedParts[0].Part.Outcome.IsDiscrete
            ? known
            : Listing.Around(Quantiles.Of(known)!(Tails.Of(0.5)), known);

    private static RandomVector OfVectors(RandomVector part) =>
        new(part.Dimension, () => part.Draw().Map(Round), new Interval(Round(part.Support.Low), Round(part.Support.High)))
        {
            IsWhole = true,
        };

    private static Variate OfNumbers(Variate part)
    {
        // An end at a half has no mass of its own, and must not bring in one more whole number.
        Measure of = part.Measure;
        (Value low, Value high) = of.SupportAtRunTime ?? of.Support;
        Value isAtomic = of.HasAtoms | Equal(low, high);
        Interval Ends(Interval range) => new(
            Round(Select(isAtomic | !IsHalf(range.Low), range.Low, range.Low + 0.5)),
            Round(Select(isAtomic | !IsHalf(range.High), range.High, range.High - 0.5)));

        Interval support = Ends(of.Support);
        bool mayPassEnd = !(IsHalf(of.Support.Low) | IsHalf(of.Support.High)).IsFalse;
        Value Forward(Value y) => mayPassEnd ? support.Confine(Round(y)) : Round(y);

        // The greatest number that is rounded to at most k. From 0 up, an atom at the half goes to the next.
        Value Edge(Value k)
        {
            Value half = k + 0.5;
            return Select(Abs(k) < AllWhole, Select(isAtomic & (k >= 0), Call(Intrinsics.NextDown, half), half), k);
        }

        var law = new Measure(support)
        {
            IsDiscrete = true,
            SupportAtRunTime = of.SupportAtRunTime is { } narrowest ? Ends(narrowest) : null,
            LogDensity = of.Cdf is null ? null : k => LogMass(of, Edge(Quantiles.WholeBefore(ToReal(k))), Edge(ToReal(k))),
            Cdf = of.Cdf is null ? null : k => of.TailsAt(Edge(ToReal(k))),
            Quantile = of.Quantile is null ? null : p => Forward(of.Quantile(p)),
            CancellationAt = of.CancellationAt is null ? null : k => of.CancellationAt(Edge(ToReal(k))),
        };
        return law.DrawnBy(() => Forward(part.Draw())) with { Sketch = part.Sketch is null ? null : () => Round(part.Sketch()) };
    }

    /// <summary>Adding a half would itself round. A constant infinity stays one, and no result is -0.</summary>
    private static Value Round(Value y)
    {
        Value size = Abs(y), whole = Floor(size), rounded = Select(size - whole >= 0.5, whole + 1, whole);
        return Name("rounded", Select(y < 0, 0.0 - rounded, rounded));
    }

    private static Value IsHalf(Value y) => Equal(ToReal(y) - Floor(y), 0.5);

    /// <summary>The logarithm of the mass above one point and up to another.</summary>
    private static Value LogMass(Measure of, Value start, Value end)
    {
        Tails before = of.TailsAt(start), through = of.TailsAt(end);
        Value isLow = through.Below < before.Above, tail = Name("tail", Select(isLow, through.Below, before.Above));
        Value step = Name("step", Max(tail - Select(isLow, before.Below, through.Above), 0.0));

        // A wide law's density gives more digits. Where it has a jump or a kink, the two disagree.
        Value Refined()
        {
            Value area = Name("area", (end - start) * GaussLegendre.Mean(of.DensityAt, start, end - start));
            return Select(Abs(area - step) <= TailError * tail, area, step);
        }

        Value log = Log(of is { IsContinuous: true, LogDensity: not null }
            ? Choose(step < Cancels * tail, Refined, () => step)
            : step);
        Value FarOut(FarTail? far, Value near, Value beyond, Value isPastEnd)
        {
            if (far is null)
            {
                return log;
            }

            Value inner = Logarithms.OrVanishing(far.LogAt(near)), outer = Select(isPastEnd, -Infinity, far.LogAt(beyond));
            return Logarithms.OrVanishing(inner + Log(-Expm1(outer - inner)));
        }

        return of is { FarBelow: null, FarAbove: null } ? log : Choose(tail > NearUnderflow, () => log, () => Select(
            isLow,
            FarOut(of.FarBelow, end, start, start <= of.Support.Low),
            FarOut(of.FarAbove, start, end, end >= of.Support.High)));
    }
}
