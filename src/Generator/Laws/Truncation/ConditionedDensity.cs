using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>
/// The functions of a law with a density, conditioned on a range. Next to a bound a difference of two tails cancels, so there
/// the density is integrated instead.
/// </summary>
internal sealed class ConditionedDensity
{
    /// <summary>A difference that is less than this share of its terms has lost too many digits.</summary>
    private const double Cancelled = 1.0 / 16;

    /// <summary>About the error of a tail, relative to its size, for each unit of its logarithm.</summary>
    private const double Noise = 1e-15;

    private readonly Measure law;
    private readonly End low, high;
    private readonly Value total;

    public ConditionedDensity(Measure law, Interval range)
    {
        this.law = law;

        // A scale of 0 may put all the mass at the lower bound.
        Value isAtom = Equal(law.LogDensityAt(range.Low), Infinity);
        low = new End(range.Low, range.Low.Equals(law.Support.Low)
            ? new Tails(0.0, 1.0)
            : law.TailsAt(Select(isAtom, Call(Intrinsics.NextDown, range.Low), range.Low)));
        high = range.High.Equals(law.Support.High) ? new End(range.High, new Tails(1.0, 0.0)) : At(range.High);
        total = Name("mass", Mass(low, high));
    }

    public Measure Functions => new(new Interval(low.Point, high.Point))
    {
        LogDensity = x => law.LogDensity!(x) - Log(total),
        Cdf = x => new Tails(Min(Mass(low, At(x)) / total, 1.0), Min(Mass(At(x), high) / total, 1.0)),
        Quantile = law.Quantile is null ? null : Quantile,
    };

    private static Value NoiseOf(Value tail) => Noise * tail * (1 - Log(tail));

    private End At(Value x) => new(x, law.TailsAt(x));

    private Value MeanDensity(Value start, Value length) => GaussLegendre.Mean(x => Exp(law.LogDensityAt(x)), start, length);

    private Value Mass(End from, End to)
    {
        Value difference = Max(RangeMass.Between(from.Tails, to.Tails), 0.0), tail = Min(from.Tails.Above, to.Tails.Below);
        Value Integrated()
        {
            // Over a kink, a gap or a pole the rule fails, and it then differs from the difference by more than noise.
            Value length = to.Point - from.Point, integral = length * MeanDensity(from.Point, length);
            return Select(Abs(integral - difference) <= NoiseOf(tail), integral, difference);
        }

        return from.Tails.Below.Is(0) || to.Tails.Above.Is(0)
            ? difference
            : Choose(difference < Cancelled * tail, Integrated, () => difference);
    }

    private Value Quantile(Tails p)
    {
        var range = new Interval(low.Point, high.Point);
        var reached = new Tails(Plus(low.Tails.Below, p.Below * total), Plus(high.Tails.Above, p.Above * total));
        Value x = range.Confine(law.Quantile!(reached));
        return range.Confine(Beside(high, -p.Above * total, Beside(low, p.Below * total, x)));
    }

    /// <summary>
    /// Corrects a quantile that is a signed mass away from a bound, by a secant through the bound. Only a bound near 0 needs
    /// it, because elsewhere the noise of the tail is below the last digits of the quantile.
    /// </summary>
    private Value Beside(End bound, Value mass, Value x)
    {
        Value tail = Min(bound.Tails.Below, bound.Tails.Above);
        Value Corrected()
        {
            Value density = MeanDensity(bound.Point, x - bound.Point), better = Plus(bound.Point, mass / density);
            return Select(Abs(better - x) * density <= NoiseOf(tail), better, x);
        }

        Value isNearZero = tail.Is(0) ? false : Abs(bound.Point) * Exp(law.LogDensityAt(bound.Point)) < Cancelled * tail;
        return Choose(isNearZero & (Abs(mass) < Cancelled * tail), Corrected, () => x);
    }

    private readonly record struct End(Value Point, Tails Tails);
}
