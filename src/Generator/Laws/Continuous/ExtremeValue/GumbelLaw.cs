using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Natural;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.ExtremeValue;

internal sealed class GumbelLaw : Law
{
    public override LawPage Page => new(
        "The limiting law of the greatest of many values with a light tail, such as normal or exponential ones.",
        "Location = 1, Scale = 2",
        "A ziggurat under the density.",
        "Gumbel (1958), Statistics of Extremes")
    {
        Formula = ["f(x) = exp(-x - exp(-x)), for every x"],
        SciPy = "gumbel_r(Location, Scale)",
    };

    public override Parameter[] Parameters => [.. Parameter.LocationAndScale, .. NaturalParameters];

    public override NaturalPair[] NaturalPairs => [ByMoments.Gumbel];

    public override Outcome Describe(Arguments given) => Unit().Tabulated(given).Located(given);

    /// <summary>The law with location 0 and scale 1.</summary>
    public static Variate Unit()
    {
        Variate log = Gammas.LogOf(1.0);
        Peak peak = log.Measure.Peak!;
        return log.Through(Monotone.Negation, Interval.Line).WithPeak(peak with { LogAt = x => peak.LogAt(-x) });
    }
}
