namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class UniformSumLaw : Law
{
    public override LawPage Page => new(
        "Dimension numbers of at least 0 that add up to Sum, with every such partition equally likely.",
        "Dimension = 3, Sum = 10",
        "Exponentials, each over their sum.",
        "Devroye (1986), Non-Uniform Random Variate Generation")
    {
        Formula = ["f(x) = (Dimension - 1)!/Sum^(Dimension - 1), for x[i] ≥ 0 that add up to Sum"],
        Limits = "The components add up to Sum to within rounding.",
        SciPy = "dirichlet([1] * Dimension), times Sum",
    };

    public override Parameter[] Parameters => [Dimensions.Implied, new(Key.Sum, Domain.NonNegative, 1.0)];

    public override Outcome Describe(Arguments given)
    {
        Value n = Dimensions.ReadOrImply(given), sum = given[Key.Sum];
        return new RandomVector(n, () => Shares.DrawUniform(n).Map(share => sum * share), new Interval(0.0, sum));
    }
}
