namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class InBallLaw : Law
{
    public override LawPage Page => new(
        "A uniform point in the ball of that Radius about the origin; in two dimensions, the disc.",
        "Dimension = 2, Radius = 3",
        "A point on the sphere in two more dimensions, less those two, whose sum of squares is one exponential.",
        "Barthe, Guédon, Mendelson and Naor (2005), A probabilistic approach to the geometry of the lp-ball")
    {
        Formula =
        [
            "f(x) = Γ(n/2 + 1)/(π^(n/2)·Radius^n), for |x| ≤ Radius",
            "n = Dimension",
        ],
    };

    public override Parameter[] Parameters => Spheres.Parameters;

    public override Outcome Describe(Arguments given) => Spheres.Project(given, () => 2 * Exponential());
}
