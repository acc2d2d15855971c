using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Continuous.GammaBased;

internal sealed class NoncentralFLaw : Law
{
    public override LawPage Page => new(
        "A noncentral chi-squared variate over a central one, each divided by its degrees of freedom.",
        "DegreesOfFreedom = 3, DegreesOfFreedom2 = 10, Noncentrality = 4",
        "NoncentralChiSquared over a gamma variate, through logarithms below 0.2 degrees of freedom.",
        "Patnaik (1949), The non-central χ²- and F-distributions and their applications")
    {
        Formula =
        [
            "f(x) = Σ[j ≥ 0] exp(-c)·c^j·y^(n/2 + j)·(1 - y)^(m/2)/(j!·x·B(n/2 + j, m/2)), for x > 0",
            "y = n·x/(m + n·x)",
            "n = DegreesOfFreedom",
            "m = DegreesOfFreedom2",
            "c = Noncentrality/2",
        ],
        Limits = "With few degrees of freedom, values underflow to 0 or overflow to infinity.",
        SciPy = "ncf(DegreesOfFreedom, DegreesOfFreedom2, Noncentrality)",
    };

    public override Parameter[] Parameters =>
    [
        new(Key.DegreesOfFreedom, Domain.Positive),
        new(Key.DegreesOfFreedom2, Domain.Positive),
        new(Key.Noncentrality, Domain.NonNegative),
    ];

    public override Outcome Describe(Arguments given)
    {
        (Value a, Value b, Value noncentrality) = Read(given);
        return new Measure(Interval.HalfLine)
        {
            Cdf = x => NoncentralTails.OfRatio(a, b, 0.5 * noncentrality, Log(x) + (Log(a) - Log(b))),
        }.DrawnBy(() => Noncentrals.DrawRatio(a, b, noncentrality, given));
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        (Value a, Value b, Value noncentrality) = Read(given);
        Value LogRatio(Value x) => Log(x) + (Log(a) - Log(b));
        return known with
        {
            LogDensity = Integrated.DownToZero(
                a - 1, x => Call(Intrinsics.NoncentralRatioLogDensity, a, b, 0.5 * noncentrality, LogRatio(x)) - Log(x)),
            Cdf = x => Integrated.FromLogOdds(Call(Intrinsics.NoncentralRatioLogOdds, a, b, 0.5 * noncentrality, LogRatio(x))),
        };
    }

    /// <summary>Halves of the capped degrees of freedom, and the noncentrality that suits them.</summary>
    private static (Value A, Value B, Value Noncentrality) Read(Arguments given)
    {
        Value degrees = given[Key.DegreesOfFreedom], capped = Gammas.Capped(degrees);
        Value a = Name("a", 0.5 * capped), b = Name("b", 0.5 * Gammas.Capped(given[Key.DegreesOfFreedom2]));
        return (a, b, Times(given[Key.Noncentrality], capped / degrees));
    }
}
