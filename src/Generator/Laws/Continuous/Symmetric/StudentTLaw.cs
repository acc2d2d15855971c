using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous.Symmetric;

internal sealed class StudentTLaw : Law
{
    public override LawPage Page => new(
        "Student's t: a normal over the root of an independent chi-squared divided by its DegreesOfFreedom.",
        "DegreesOfFreedom = 5",
        "A ziggurat under the density for constant DegreesOfFreedom, squared below 0.5. Otherwise a normal over the root of a "
            + "gamma variate.",
        "Student (1908), The probable error of a mean")
    {
        Formula =
        [
            "f(x) = (1 + x²/n)^(-(n + 1)/2)/(sqrt(n)·B(1/2, n/2)), for every x",
            "n = DegreesOfFreedom",
        ],
        Limits = "Below 0.03 degrees of freedom, more than one value in 10^9 overflows to infinity.",
        SciPy = "t(DegreesOfFreedom, Location, Scale)",
        MathNet = "StudentT(Location, Scale, DegreesOfFreedom)",
    };

    public override Parameter[] Parameters => [new(Key.DegreesOfFreedom, Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) => Students.Of(given[Key.DegreesOfFreedom], given).Located(given);

    public override Measure Complete(Arguments given, Measure known) =>
        known.With(Students.Functions(given[Key.DegreesOfFreedom]).Located(given));
}
