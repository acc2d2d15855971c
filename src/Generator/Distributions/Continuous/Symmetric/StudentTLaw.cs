namespace SamplerGen.Generator.Distributions;

internal sealed class StudentTLaw : Law
{
    public override LawPage Page => new(
        "Student's t: a normal over the root of an independent chi-squared divided by its DegreesOfFreedom, then scaled and "
            + "moved.",
        "DegreesOfFreedom = 5",
        "A ziggurat under the density for constant DegreesOfFreedom, squared below 0.5. Otherwise a normal over the root of a "
            + "gamma variate.",
        "Student (1908), The probable error of a mean")
    {
        Limits = "Below 0.03 degrees of freedom, more than one value in 10^9 overflows to infinity.",
        SciPy = "t(DegreesOfFreedom, Location, Scale)",
        MathNet = "StudentT(Location, Scale, DegreesOfFreedom)",
    };

    public override Parameter[] Parameters => [new("DegreesOfFreedom", Domain.Positive), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given) => Students.Of(given["DegreesOfFreedom"], given).Located(given);
}
