namespace SamplerGen.Generator.Laws.Vectors;

/// <summary>What the uniform laws on a sphere and in a ball share.</summary>
internal static class Spheres
{
    public static Parameter[] Parameters => [Dimensions.Implied, new(Key.Radius, Domain.NonNegative, 1.0)];

    /// <summary>Normals over the root of their sum of squares, to which <paramref name="drawHidden"/> adds.</summary>
    public static RandomVector Project(Arguments given, Func<Value> drawHidden)
    {
        Value n = Dimensions.ReadOrImply(given), radius = given[Key.Radius];
        Series Draw()
        {
            Series z = Series.Generate(n, _ => Normal()).Named("z");
            Value length = Name("length", Sqrt(Plus(Dot(z, z), drawHidden())));

            // A quotient cannot round past 1, as a product with the reciprocal can.
            return z.Map(each => radius * (each / length));
        }

        return new RandomVector(n, Draw, new Interval(-radius, radius));
    }

    /// <summary>The scalar product of finite vectors, over the length of the first.</summary>
    public static Value Dot(Series left, Series right) => Sum(left.Length, i => Times(left[i], right[i]));
}
