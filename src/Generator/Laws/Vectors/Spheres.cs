namespace SamplerGen.Generator.Laws.Vectors;

/// <summary>What the uniform laws on a sphere and in a ball share.</summary>
internal static class Spheres
{
    public static Parameter[] Parameters => [Dimensions.Implied, new(Key.Radius, Domain.NonNegative, 1.0)];

    /// <summary>Normals over the root of their sum of squares, to which <paramref name="drawHidden"/> adds.</summary>
    /// <param name="given">The dimension and the radius.</param>
    /// <param name="drawHidden">The squares of the components that are left out.</param>
    /// <param name="drawRadius">A distance from the origin, to use in place of the radius.</param>
    public static RandomVector Project(Arguments given, Func<Value> drawHidden, Func<Value, Value>? drawRadius = null)
    {
        Value n = Dimensions.ReadOrImply(given), radius = given[Key.Radius];
        Series Draw()
        {
            Series z = Series.Generate(n, _ => Normal()).Named("z");
            Value length = Name("length", Sqrt(Plus(Dot(z, z), drawHidden())));
            Value distance = drawRadius?.Invoke(n) ?? radius;

            // A quotient cannot round past 1, as a product with the reciprocal can.
            return z.Map(each => distance * (each / length));
        }

        return new RandomVector(n, Draw, new Interval(-radius, radius));
    }

    /// <summary>Checks that <c>Means</c> has a direction. The result scales it to a length of 1, without overflow.</summary>
    public static Func<Series> UnitVector(Arguments given, Value n)
    {
        Series means = given.List(Key.Means)!;
        Value greatest = Name("greatest", Series.Generate(n, i => Abs(means[i])).Max());
        given.Require(greatest > 0, Key.Means, "The length of the vector Means", greatest, "greater than 0", Rules.OutOfRange);
        return () =>
        {
            Series scaled = Series.Generate(n, i => means[i] / greatest);
            Value norm = Name("norm", Sqrt(Dot(scaled, scaled)));
            return scaled.Map(each => each / norm);
        };
    }

    /// <summary>The scalar product of finite vectors, over the length of the first.</summary>
    public static Value Dot(Series left, Series right) => Sum(left.Length, i => Times(left[i], right[i]));
}
