using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.Bounded;

internal sealed class UnitLindleyLaw : Law
{
    /// <summary>Below this the peak is too near 1 for a table to place it.</summary>
    private const double LeastTabulatedTheta = 1e-3;

    public override LawPage Page => new(
        "A proportion: Y/(1 + Y) for a Lindley variate Y.",
        "Theta = 1.5",
        "A ziggurat under the density for a constant Theta. Otherwise from a Lindley variate.",
        "Mazucheli, Menezes and Chakraborty (2019), On the one parameter unit-Lindley distribution and its associated "
            + "regression model for proportion data")
    {
        Formula = ["f(x) = Theta²·exp(-Theta·x/(1 - x))/((1 + Theta)·(1 - x)³), for 0 ≤ x < 1"],
        Limits = "With a Theta below 1e-14, values may round to exactly 1.",
    };

    public override Parameter[] Parameters => [new(Key.Theta, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        Value theta = given[Key.Theta];
        var map = new Monotone(y => y / (theta + y), x => theta * x / (1 - x), x => Log(theta) - 2 * Log1p(-x));
        Variate law = Lindleys.Scaled(theta).Through(map, Interval.Unit).WithPeak(
            Peaks.AreWithin(LeastTabulatedTheta, Vast, theta)
                ? Peaks.At(Max(1 - theta / 3, 0.0), x => -3 * Log1p(-x) - theta * x / (1 - x))
                : null);
        return law.Tabulated(given);
    }
}
