using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class ReciprocalLaw : Law
{
    /// <summary>A difference that is less than this share of a tail has lost too many digits.</summary>
    private const double CancelledShare = 0.05;

    /// <summary>The relative error that a part's tail may have.</summary>
    private const double TailError = 1e-12;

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
            : of.Measure is { Cdf: not null, IsContinuous: true } ? AcrossZero(of, Invert, support, given.Target)
            : new Measure(support) { HasAtoms = of.IsDiscrete || of.Measure.HasAtoms }.DrawnBy(() => Invert(of.Draw()));
    }

    /// <summary>The reciprocal falls on each side of 0, and keeps each side's mass.</summary>
    private static Variate AcrossZero(Variate of, Func<Value, Value> invert, Interval support, Target target)
    {
        if (of.Folded is { } size)
        {
            Variate inverseSize = size.Through(Monotone.Reciprocal, Interval.HalfLine);
            return TwoPieces.Symmetric(inverseSize)
                .DrawnBy(() => invert(of.Draw()))
                .Knowing(known => known with { Support = support });
        }

        Tails sides = of.Measure.TailsAt(0.0);
        Value lesserSide = Min(sides.Below, sides.Above);
        bool isRefined = target.IsComplete && of.Measure.LogDensity is not null;

        // At 0 the density is a limit.
        Value LogDensity(Value y)
        {
            Value x = 1 / Select(Equal(y, 0), Tiny, y);
            return Logarithms.OrVanishing(of.Measure.LogDensityAt(x) + 2 * Log(Abs(x)));
        }

        Tails Cdf(Value y)
        {
            Tails x = of.Measure.TailsAt(1 / (y + 0.0));
            Value between = Abs(Select(sides.Below < 0.5, x.Below - sides.Below, x.Above - sides.Above));
            between = isRefined ? Refined(between, of.Measure, 1 / (y + 0.0), lesserSide) : between;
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
            LogDensity = of.Measure.LogDensity is null ? null : LogDensity,
            Cdf = Cdf,

            // The formula cancels in both tails, and a search of the refined tails does not.
            Quantile = of.Measure.Quantile is null || isRefined ? null : Quantile,
            CancellationAt = isRefined ? null : _ => lesserSide,
        }.DrawnBy(() => invert(of.Draw()));
    }

    /// <summary>
    /// The mass between 0 and x. Where it is a difference that cancels, the integral of the density replaces it, provided
    /// that they agree. They may not if the density jumps or is unbounded.
    /// </summary>
    private static Value Refined(Value difference, Measure of, Value x, Value side)
    {
        Value Integral()
        {
            Value mass = Name("mass", Abs(x) * BlockRules.MeanOverInterval(node => of.DensityAt(x * (0.5 + node))));
            return Select(Abs(mass - difference) <= TailError * side, mass, difference);
        }

        return Choose(difference < CancelledShare * side, Integral, () => difference);
    }
}
