namespace SamplerGen.Generator.Laws.Vectors;

/// <summary>
/// A cone in the plane or in space. Each of its vectors has three components, the last of which is 0 in the plane.
/// </summary>
/// <param name="Dimension">2 or 3.</param>
/// <param name="Axis">The unit vector along its axis.</param>
/// <param name="HalfTurns">Its half-angle over π, in [0, 1].</param>
internal sealed record Cone(Value Dimension, Value[] Axis, Value HalfTurns)
{
    /// <summary>The axis, turned by a right angle in the plane.</summary>
    public Value[] Sideways => [-Axis[1], Axis[0], 0.0];

    /// <summary>
    /// Two unit vectors across the axis and across each other, in space: Duff et al. (2017), Building an orthonormal basis,
    /// revisited.
    /// </summary>
    public (Value[] Across, Value[] Up) Basis()
    {
        (Value x, Value y, Value z) = (Axis[0], Axis[1], Axis[2]);
        Value sign = Name("sign", Select(z < 0, -1.0, 1.0)), a = Name("a", -1 / (sign + z)), b = Name("b", x * y * a);
        return (Named("across", 1 + sign * x * x * a, sign * b, -sign * x), Named("up", b, sign + y * y * a, -y));
    }

    public static Cone Read(Arguments given)
    {
        Series means = given.List(Key.Means)!;
        given.Require(
            (means.Length >= 2) & (means.Length <= 3), Key.Means, "The length of Means", means.Length, "2 or 3",
            Rules.WrongDimension);
        Value n = given.Settle(means.Length, Key.Means);
        Series axis = Spheres.UnitVector(given, n)();
        return new Cone(
            n,
            Named("axis", axis[0], axis[1], Select(n > 2, axis[n - 1], 0.0)),
            Name("halfTurns", Min(given[Key.Angle] / Pi, 1.0)));
    }

    private static Value[] Named(string name, params Value[] vector) => [.. vector.Select(each => Name(name, each))];
}
