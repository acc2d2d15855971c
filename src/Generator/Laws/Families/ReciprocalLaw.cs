using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class ReciprocalLaw : Law
{
    public override LawPage Page => new(
        "The inverse, or inverted, law.",
        "Of = nameof(Wait)",
        "It divides.",
        "Keller and Kamath (1982), Reliability analysis of CNC machine tools")
    {
        Formula =
        [
            "X = 1/Y",
            "Y is a draw from Of",
        ],
        Limits = "A draw of 0 gives infinity. If Of has values on both sides of 0, a truncation to less than 1e-9 of the mass "
            + "may be refused, as it may for TwoPiece.",
        ExampleMembers = [ExampleParts.Wait],
    };

    public override Parameter[] Parameters => [NumberPart.Of];

    public override Outcome Describe(Arguments given)
    {
        Variate of = new NumberPart(given, Key.Of).Variate;
        Value low = of.Support.Low, high = of.Support.High, isPositive = low >= 0, isNegative = (high <= 0) & !isPositive;

        // On one side of 0, a zero of either sign belongs to that side.
        Value Invert(Value x) => Select(isPositive, 1 / Abs(x), Select(isNegative, -1 / Abs(x), 1 / x));
        Value isOneSided = isPositive | isNegative;
        var support = new Interval(Select(isOneSided, Invert(high), -Infinity), Select(isOneSided, Invert(low), Infinity));
        return isOneSided.IsTrue ? Transforms.Of(of, Monotone.Reciprocal with { Forward = Invert, Inverse = Invert }, support)
            : of.Measure is { Cdf: not null, IsContinuous: true } ? AcrossZero(of, Invert, support)
            : new Measure(support) { HasAtoms = of.IsDiscrete || of.Measure.HasAtoms }.DrawnBy(() => Invert(of.Draw()));
    }

    /// <summary>The reciprocal falls on each side of 0, and keeps each side's mass.</summary>
    private static Variate AcrossZero(Variate of, Func<Value, Value> invert, Interval support)
    {
        if (of.Folded is { } size)
        {
            Variate inverseSize = size.Through(Monotone.Reciprocal, Interval.HalfLine);
            return TwoPieces.Symmetric(inverseSize)
                .DrawnBy(() => invert(of.Draw()))
                .Knowing(known => known with { Support = support });
        }

        Tails sides = of.Measure.TailsAt(0.0);
        Tails Cdf(Value y)
        {
            Tails x = of.Measure.TailsAt(1 / (y + 0.0));
            Value between = Abs(Select(sides.Below < 0.5, x.Below - sides.Below, x.Above - sides.Above));
            return new Tails(Select(y < 0, between, sides.Below + x.Above), Select(y < 0, sides.Above + x.Below, between));
        }

        Value Quantile(Tails p)
        {
            Value excess = Select(p.Below < 0.5, p.Below - sides.Below, sides.Above - p.Above), isLeft = excess < 0;
            var level = new Tails(Select(isLeft, -excess, sides.Below + p.Above), Select(isLeft, sides.Above + p.Below, excess));
            return invert(of.Measure.Quantile!(Distortion.Inside(level)));
        }

        return new Measure(support)
        {
            Cdf = Cdf,
            Quantile = of.Measure.Quantile is null ? null : Quantile,
            CancellationAt = _ => Min(sides.Below, sides.Above),
        }.DrawnBy(() => invert(of.Draw()));
    }
}
