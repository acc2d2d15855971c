using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class DiscreteLaplaceLaw : Law
{
    public override LawPage Page => new(
        "Laplace's law on the integers: the difference of two geometric counts.",
        "Scale = 2",
        "An alias table with an exact tail for a constant Scale up to about 150. Otherwise a coin picks a side, and a geometric "
            + "count the distance.",
        "Inusah and Kozubowski (2006), A discrete analogue of the Laplace distribution")
    {
        Formula = ["p(k) = tanh(1/(2·Scale))·exp(-|k|/Scale), for every integer k"],
        Limits = Geometrics.Limits + " For differential privacy, use Accuracy.ErrorBounded.",
        SciPy = "dlaplace(1/Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Scale, Domain.NonNegative)];

    public override Outcome Describe(Arguments given)
    {
        // From 0 up, and from -1 down, the law is geometric.
        Value rate = Name("rate", 1 / Max(given[Key.Scale], LeastNormal)), upper = Name("upper", 1 / (1 + Exp(-rate)));
        Value Draw()
        {
            Value steps = Name("steps", Geometrics.DrawAtRate(rate));
            return Select(Uniform() < upper, steps, -1 - steps);
        }

        Tails Cdf(Value k)
        {
            Value outer = upper * Exp(-rate * Select(k < 0, -ToReal(k), k + 1.0));
            return new Tails(Select(k < 0, outer, 1 - outer), Select(k < 0, 1 - outer, outer));
        }

        Value Quantile(Tails p)
        {
            Value distance = Log(upper / Min(p.Below, p.Above)) / rate;
            return Select(p.Below < p.Above, 0.0 - Floor(distance), Max(Ceiling(distance) - 1, 0.0));
        }

        return new Measure(Interval.Line)
        {
            IsDiscrete = true,
            Cdf = Cdf,
            Quantile = Quantile,
            Peak = new Peak(0.0, k => -rate * Abs(k)) { IsSymmetric = true, IsLogConcave = true },
        }.DrawnBy(Draw).Tabulated(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value rate = 1 / Abs(given[Key.Scale]), logAtZero = Log(-Expm1(-rate) / (1 + Exp(-rate)));
        return known.Stepped(Steps.LogSlack) with { LogDensity = k => logAtZero + Logarithms.OfPower(-rate, Abs(k)) };
    }
}
