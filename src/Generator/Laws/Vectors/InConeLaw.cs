namespace SamplerGen.Generator.Laws.Vectors;

internal sealed class InConeLaw : Law
{
    public override LawPage Page => new(
        "A uniform direction within Angle of the axis Means, in two or three dimensions. It is a unit vector, and the axis may "
            + "have any length above 0. An Angle of 0 gives the axis, and π gives any direction.",
        "Means = new[] { 0.0, 1.0, 1.0 }, Angle = 0.4",
        "A uniform angle in the plane. In space, a uniform height on the sphere's cap, and a uniform turn about the axis.",
        "Duff, Burgess, Christensen, Hery, Kensler, Liani and Villemin (2017), Building an orthonormal basis, revisited")
    {
        Formula =
        [
            "f(x) = 1/(2·Angle) in the plane, and 1/(2·π·(1 - cos(Angle))) in space, for |x| = 1 and θ ≤ Angle",
            "θ is the angle between x and Means",
        ],
    };

    public override Parameter[] Parameters =>
    [
        Parameter.List(Key.Means, Domain.Real) with { Condition = "2 or 3 finite numbers, not all 0" },

        // A float's π is a little more than a double's.
        new(Key.Angle, new Domain(0.0, (double)(float)Pi, "in [0, π], in radians")),
    ];

    public override Outcome Describe(Arguments given)
    {
        Cone cone = Cone.Read(given);
        Series Draw()
        {
            Series direction = Series.Of(Choose(cone.Dimension < 3, () => InPlane(cone), () => InSpace(cone)));
            return Series.Generate(cone.Dimension, i => Clamp(direction[i], -1.0, 1.0));
        }

        return new RandomVector(cone.Dimension, Draw, new Interval(-1.0, 1.0));
    }

    private static Value[] InPlane(Cone cone)
    {
        Value angle = Name("angle", cone.HalfTurns * (2 * Uniform() - 1));
        return Combine((Name("cosine", CosPi(angle)), cone.Axis), (Name("sine", SinPi(angle)), cone.Sideways));
    }

    // The square of the sine of half the angle is uniform. In that form a narrow cone does not cancel.
    private static Value[] InSpace(Cone cone)
    {
        Value reach = Name("reach", SinPi(0.5 * cone.HalfTurns)), u = Name("u", Uniform());
        Value haversine = Name("haversine", u * Square(reach)), sine = Name("sine", 2 * reach * Sqrt(u * (1 - haversine)));
        Value turn = Name("turn", 2 * Uniform());
        (Value[] across, Value[] up) = cone.Basis();
        return Combine((1 - 2 * haversine, cone.Axis), (sine * CosPi(turn), across), (sine * SinPi(turn), up));
    }

    private static Value[] Combine(params (Value Share, Value[] Vector)[] terms) =>
        [.. Enumerable.Range(0, 3).Select(i => terms.Select(term => Times(term.Vector[i], term.Share)).Aggregate(Plus))];
}
