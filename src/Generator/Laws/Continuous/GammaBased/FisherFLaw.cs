using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Continuous.GammaBased;

internal sealed class FisherFLaw : Law
{
    public override LawPage Page => new(
        "The ratio of two chi-squared variates, each divided by its degrees of freedom.",
        "DegreesOfFreedom = 5, DegreesOfFreedom2 = 12",
        "A ziggurat for constant parameters, squared if the density is unbounded or its tail is very heavy. Otherwise a ratio "
            + "of gamma variates, through their logarithms below 0.2 degrees of freedom.",
        "Snedecor (1934), Calculation and Interpretation of Analysis of Variance and Covariance")
    {
        Formula =
        [
            "f(x) = (n/m)^(n/2)·x^(n/2 - 1)·(1 + n·x/m)^(-(n + m)/2)/B(n/2, m/2), for x > 0",
            "n = DegreesOfFreedom",
            "m = DegreesOfFreedom2",
        ],
        Limits = "With few degrees of freedom, values underflow to 0 or overflow to infinity.",
        SciPy = "f(DegreesOfFreedom, DegreesOfFreedom2)",
        MathNet = "FisherSnedecor(DegreesOfFreedom, DegreesOfFreedom2)",
    };

    public override Parameter[] Parameters =>
        [new(Key.DegreesOfFreedom, Domain.Positive), new(Key.DegreesOfFreedom2, Domain.Positive)];

    public override Outcome Describe(Arguments given)
    {
        (Value a, Value b) = Shapes(given);
        Variate law = new GeneralizedBetaFamily(a, b).Root(1.0, given, logUnit: Log(a) - Log(b));
        return AreConstant(a, b) ? law : law.DrawnBy(() => Noncentrals.DrawRatio(a, b, 0.0, given));
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        (Value a, Value b) = Shapes(given);
        return known.With(new GeneralizedBetaFamily(a, b).Functions(1.0, new Magnitude(a / b, Log(a) - Log(b), false)));
    }

    private static (Value A, Value B) Shapes(Arguments given) => (
        Name("a", 0.5 * Gammas.Capped(given[Key.DegreesOfFreedom])),
        Name("b", 0.5 * Gammas.Capped(given[Key.DegreesOfFreedom2])));
}
