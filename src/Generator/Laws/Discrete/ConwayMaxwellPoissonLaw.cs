using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Discrete;

internal sealed class ConwayMaxwellPoissonLaw : Law
{
    private const string Bounded = "large enough that Lambda^(1/Nu) is below 1e290, and at least 1e-290 unless Lambda is below 1";

    public override LawPage Page => new(
        "A count that varies less than Poisson's for a Nu above 1, and more below 1. Nu = 1 gives Poisson's law, and Nu = 0 the "
            + "geometric.",
        "Lambda = 8, Nu = 1.5",
        "An alias table with an exact tail for constant parameters whose likely values number up to about 4,000. "
            + "Otherwise rejection from a flat centre with geometric tails, which needs no normalising constant.",
        "Shmueli, Minka, Kadane, Borle and Boatwright (2005), A useful distribution for fitting discrete data")
    {
        Formula =
        [
            "p(k) = Lambda^k/(c·(k!)^Nu), for k = 0, 1, …",
            "c = Σ[j ≥ 0] Lambda^j/(j!)^Nu",
        ],
        Limits = "The mode, about Lambda^(1/Nu), must be below 1e290. A count beyond the result type saturates. "
            + "Past a mode of about 10,000, the error of its functions in the far tails grows with the mode's square root.",
        MathNet = "ConwayMaxwellPoisson(Lambda, Nu)",
    };

    public override Parameter[] Parameters =>
        [new(Key.Lambda, Domain.NonNegative), new(Key.Nu, Domain.Closed(0, 1e6)) { Condition = $"in [0, 1000000], {Bounded}" }];

    public override Outcome Describe(Arguments given)
    {
        Value lambda = given[Key.Lambda], nu = given[Key.Nu], logLambda = Name("logLambda", Log(Max(lambda, LeastNormal)));
        given.Require((lambda < 1) | ((nu >= SafeLeast) & (logLambda < Log(SafeGreatest) * nu)), Key.Nu, Bounded);

        // The mass is a power of Poisson's. Below Lambda = 1 its mean could underflow, so Lambda^k stays outside.
        Value mean = Name("mean", Select(lambda > 1, Pow(lambda, 1 / nu), 1.0));
        Value mode = Name("mode", Select(lambda < 1, 0.0, Floor(mean)));
        Peak poisson = Counts.PoissonPeak(mean, mode);
        var law = new Measure(Interval.HalfLine)
        {
            IsDiscrete = true,
            Peak = poisson with { LogAt = offset => Plus(nu * poisson.LogAt(offset), Times(Min(logLambda, 0.0), offset)) },
        };
        return law.DrawnBy(() => LogConcave.Draw(law, law.Support)).Tabulated(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value lambda = Max(given[Key.Lambda], LeastNormal), nu = given[Key.Nu], mode = known.Peak!.Mode;

        // From a mode of 0 or 1 the plain formula does not cancel, and a vast Nu has no rounding to magnify.
        Value LogAt(Value offset) => Choose(
            mode < 2,
            () => offset * Log(lambda) - Logarithms.OfPower(LogGamma(mode + offset + 1), nu),
            () => known.Peak.LogAt(offset));

        var series = new MassSeries(mode, known.Support, (at, shift) => LogAt(Plus(at, shift)), at => Sqrt((mode + at + 1) / nu))
        {
            RatioAt = at => (lambda, Pow(mode + at + 1, nu)),
        };
        Measure law = series.Normalised(known, series.LogTotal, mean: mode).UnfoldedIf((nu < 1e-3) & (lambda > 0.999));
        return Listing.Around(mode, law.CertainIf(Equal(given[Key.Lambda], 0), 0.0));
    }
}
