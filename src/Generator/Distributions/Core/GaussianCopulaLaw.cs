namespace SamplerGen.Generator.Distributions;

internal sealed class GaussianCopulaLaw : Law
{
    public override LawPage Page => new(
        "Uniforms in (0, 1) that depend on each other as correlated normals do. Covariance is standardised. "
            + "Correlation is that of every pair of the hidden normals; the uniforms' own is (6/π)·asin(Correlation/2).",
        "Correlation = 0.7",
        "The normal distribution function of each component of a normal vector.",
        "Cario and Nelson (1997), Modeling and generating random vectors with arbitrary marginal distributions and correlation matrix");

    public override Parameter[] Parameters => Correlation.Parameters;

    public override Outcome Describe(Arguments given)
    {
        Correlation hidden = Correlation.Read(given);
        return new RandomVector(hidden.Dimension, () => hidden.DrawNormal().Map(z => Interval.OpenUnit.Confine(NormalCdf(z))), Interval.OpenUnit);
    }
}
