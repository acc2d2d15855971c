namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class OnSphereLaw : Law
{
    public override LawPage Page => new(
        "A uniform point on the sphere of that Radius about the origin: a direction, if Radius is 1.",
        "Dimension = 2",
        "A normal vector over its length.",
        "Muller (1959), A note on a method for generating points uniformly on n-dimensional spheres")
    {
        Formula =
        [
            "X = Radius·Y/|Y|",
            "Y is a vector of Dimension independent standard normals",
        ],
        SciPy = "uniform_direction(Dimension), times Radius",
    };

    public override Parameter[] Parameters => Spheres.Parameters;

    public override Outcome Describe(Arguments given) => Spheres.Project(given, () => 0.0);
}
