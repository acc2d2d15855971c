using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Continuous.GammaBased;

internal sealed class NoncentralChiSquaredLaw : Law
{
    public override LawPage Page => new(
        "The sum of DegreesOfFreedom squared normals of variance 1, whose squared means add up to Noncentrality.",
        "DegreesOfFreedom = 3, Noncentrality = 4",
        "One shifted normal, squared, plus a gamma variate. Below one degree of freedom, a gamma variate plus by chance two "
            + "squared normals.",
        "Siegel (1979), The noncentral chi-squared distribution with zero degrees of freedom and testing for uniformity")
    {
        Formula =
        [
            "f(x) = exp(-(x + c)/2)·(x/c)^(n/4 - 1/2)·I(n/2 - 1, sqrt(c·x))/2, for x > 0",
            "n = DegreesOfFreedom",
            "c = Noncentrality",
        ],
        Limits = "Below 0.056 degrees of freedom, values may underflow to 0.",
        SciPy = "ncx2(DegreesOfFreedom, Noncentrality, Location, Scale)",
    };

    public override Parameter[] Parameters =>
        [new(Key.DegreesOfFreedom, Domain.Positive), new(Key.Noncentrality, Domain.NonNegative), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given)
    {
        Value half = Name("half", 0.5 * given[Key.DegreesOfFreedom]), length = Name("length", Sqrt(given[Key.Noncentrality]));
        var law = new Measure(Interval.HalfLine)
        {
            // Half the least double would be 0, and would leave out the mass that underflows.
            Cdf = x => NoncentralTails.OfGamma(half, 0.5 * given[Key.Noncentrality], Max(0.5 * x, double.Epsilon)),
        }.DrawnBy(() => Noncentrals.DrawSquares(half, length, 1.0, given));
        return law.Located(given);
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Value half = 0.5 * given[Key.DegreesOfFreedom], mean = 0.5 * given[Key.Noncentrality];
        return new Measure(Interval.HalfLine)
        {
            LogDensity = Integrated.DownToZero(
                half - 1, x => Call(Intrinsics.NoncentralGammaLogDensity, half, mean, 0.5 * x, Log(x) - Log(2.0)) - Log(x)),
            Cdf = x => Integrated.FromLogOdds(Call(Intrinsics.NoncentralGammaLogOdds, half, mean, 0.5 * x, Log(x) - Log(2.0))),
        }.Located(given);
    }
}
