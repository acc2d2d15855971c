namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class InBallLaw : Law
{
    public override LawPage Page => new(
        "A uniform point in the ball of that Radius about the origin; in two dimensions, the disc. InnerRadius makes it a "
            + "shell or a ring, which may have no width.",
        "Dimension = 2, Radius = 3",
        "A point on the sphere in two more dimensions, less those two, whose sum of squares is one exponential. With "
            + "InnerRadius, a direction times a distance by inversion.",
        "Barthe, Guédon, Mendelson and Naor (2005), A probabilistic approach to the geometry of the lp-ball")
    {
        Formula =
        [
            "f(x) = Γ(n/2 + 1)/(π^(n/2)·(Radius^n - InnerRadius^n)), for InnerRadius ≤ |x| ≤ Radius",
            "n = Dimension",
        ],
    };

    public override Parameter[] Parameters =>
        [.. Spheres.Parameters, new(Key.InnerRadius, Domain.NonNegative, 0.0) { Condition = "from 0 to Radius" }];

    public override Outcome Describe(Arguments given)
    {
        Value inner = given[Key.InnerRadius], outer = given[Key.Radius];
        if (inner.Is(0))
        {
            return Spheres.Project(given, () => 2 * Exponential());
        }

        // A float that stands for a constant Radius may be a little above it.
        Value roundedOuter = given.AreSingles(Key.InnerRadius) ? -Call(Intrinsics.SingleAtMost, -outer) : outer;
        given.Require(inner <= roundedOuter, Key.InnerRadius, "at most Radius");
        Explain("It draws a direction, and then a distance by inversion.");
        Value Distance(Value n)
        {
            // The share of the whole ball's volume that lies in the shell, and then beyond the point.
            Value shell = Name("shell", Select(inner < outer, -Expm1(n * Log(inner / outer)), 0.0)), beyond = shell * Uniform();
            return Name("distance", Clamp(outer * (n.Is(2) ? Sqrt(1 - beyond) : Exp(Log1p(-beyond) / n)), inner, outer));
        }

        return Spheres.Project(given, () => 0.0, Distance);
    }
}
