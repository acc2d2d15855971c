namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class ComplexNormalLaw : Law
{
    public override LawPage Page => new(
        "The standard complex normal law: independent real and imaginary parts, each of variance 1/2.",
        "",
        "Two normals from the shared ziggurat.",
        "Goodman (1963), Statistical analysis based on a certain multivariate complex Gaussian distribution")
    {
        Formula = ["f(x) = exp(-x[0]² - x[1]²)/π, for every x"],
    };

    public override Parameter[] Parameters => [];

    public override Outcome Describe(Arguments given) =>
        new RandomVector(2, () => Series.Generate(2, _ => Sqrt(0.5) * Normal()), Interval.Line);
}
