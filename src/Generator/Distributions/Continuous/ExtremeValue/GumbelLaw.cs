namespace SamplerGen.Generator.Distributions;

internal sealed class GumbelLaw : Law
{
    public override LawPage Page => new(
        "-ln E for an exponential E, with distribution function exp(-exp(-x)), then scaled and moved.",
        "Location = 1, Scale = 2",
        "A ziggurat under the density.",
        "Gumbel (1958), Statistics of Extremes")
    {
        SciPy = "gumbel_r(Location, Scale)",
    };

    public override Parameter[] Parameters => Parameter.LocationAndScale;

    public override Outcome Describe(Arguments given)
    {
        Variate log = Gammas.LogOf(1.0);
        Variate law = log.Decreasing(x => -x, x => -x, Interval.Line) with
        {
            Peak = log.Peak! with { LogAt = x => log.Peak.LogAt(-x) },
        };
        return law.Tabulated(given).Located(given);
    }
}
