using System.Numerics;
using Stride3D = Stride.Core.Mathematics;
using Xna = Microsoft.Xna.Framework;

namespace SamplerGen.Engines.Tests;

/// <summary>Cones, rings and meshes whose parameters are the engines' own types, and the ends of their sliders.</summary>
public partial class ShapeTests
{
    private static readonly Vector3[] Quad = [new(0, 0, 7), new(2, 0, 7), new(2, 1, 7), new(0, 1, 7), new(90, 90, 90)];

    [Theory]
    [InlineData(0, 0, 1)]
    [InlineData(0, 0, -1)]
    [InlineData(3e38f, -3e38f, 0)]
    [InlineData(1e-44f, 0, -1e-44f)]
    public void AConeOfNoAngleIsItsAxis(float x, float y, float z)
    {
        var rng = new Rng(1);
        double length = Math.Sqrt((double)x * x + (double)y * y + (double)z * z);
        Assert.Equal(new((float)(x / length), (float)(y / length), (float)(z / length)), Spread(ref rng, new(x, y, z), 0));
    }

    /// <summary>Each bound is 6 standard errors, so a false alarm is rarer than 1e-8.</summary>
    [Fact]
    public void AConeOfAFloatsPiIsTheWholeSphere()
    {
        var rng = new Rng(1);
        var directions = new Godot.Vector3[12_000];
        Spread(ref rng, Godot.Vector3.Down, MathF.PI, directions);
        Assert.All(directions, each => Assert.Equal(1, each.Length(), tolerance: 1e-6));
        Assert.Equal(0, directions.Average(each => each.Y), tolerance: 6 * Math.Sqrt(1.0 / 3 / directions.Length));
        Assert.Equal(
            0.25, directions.Average(each => each.X > 0.5 ? 1 : 0), tolerance: 6 * Math.Sqrt(0.1875 / directions.Length));
    }

    [Fact]
    public void ANarrowConeKeepsItsDigits()
    {
        var rng = new Rng(1);
        double[] sines = [.. Enumerable.Range(0, 1000).Select(_ => Narrow(ref rng)).Select(v => double.Hypot(v.X, v.Y) / 1e-200)];
        Assert.InRange(sines.Max(), 0.98, 1);
    }

    [Fact]
    public void AnAxisMayBeAnElementOfTheSpan()
    {
        var rng = new Rng(1);
        var directions = new Xna.Vector2[2000];
        directions[0] = new(0, 5);
        Spread(ref rng, in directions[0], 0.1f, directions);
        Assert.All(directions, each => Assert.InRange(each.X, -0.1f, 0.1f));
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.1f)]
    [InlineData(3e38f)]
    public void ARingOfNoWidthIsACircle(float radius)
    {
        var rng = new Rng(1);
        Vector2 point = Ring(ref rng, radius, radius);
        Assert.Equal(radius, double.Hypot(point.X, point.Y), tolerance: 2e-7 * radius);
    }

    [Fact]
    public void AFlatTriangleIsNeverPicked()
    {
        var rng = new Rng(1);
        var points = new Vector3[1000];
        Surface(ref rng, Quad, [4, 4, 0, 0, 1, 2, 0, 2, 3, 4, 4, 4], points);
        Assert.All(points, each => Assert.True(each is { X: >= 0 and <= 2, Y: >= 0 and <= 1, Z: 7 }));
    }

    [Fact]
    public void ABadShapeThrowsAndDrawsNothing()
    {
        var rng = new Rng(1);
        void Refused(string name, Action draw) => Assert.Equal(name, Assert.ThrowsAny<ArgumentException>(draw).ParamName);

        Refused("means", () => Spread(ref rng, Vector3.Zero, 1));
        Refused("means", () => Spread(ref rng, new Vector3(1, float.NaN, 0), 1));
        Refused("angle", () => Spread(ref rng, Vector3.One, 30));
        Refused("innerRadius", () => Ring(ref rng, 1, 1.5f));
        Refused("indices", () => Surface(ref rng, Quad, [0, 1, 5], new Vector3[1]));
        Refused("indices", () => Surface(ref rng, Quad, [0, 1, -1], new Vector3[1]));
        Refused("indices", () => Surface(ref rng, Quad, [0, 1, 2, 3], new Vector3[1]));
        Refused("points", () => Surface(ref rng, Quad, [0, 1, 1], new Vector3[1]));
        Assert.Equal(new Rng(1), rng);
    }

    [Fact]
    public void VectorsOfIntegersAndColoursAreReadInOrder()
    {
        var rng = new Rng(1);
        Assert.Equal(new Godot.Vector3I(0, 10, 0), Split(ref rng, new Stride3D.Int3(0, 4, 0)));
        Assert.Equal(2, Channel(ref rng, new Godot.Color(0, 0, 1, 0)));
        Assert.Equal(1, Choice(ref rng, (0, 0.5f)));
    }

    /// <summary>The rarest cell has a chance of 1/8, so one is missed for fewer than one seed in 10^50.</summary>
    [Fact]
    public void ARoundedShapeGivesTheCellsThatItMeets()
    {
        var rng = new Rng(1);
        var cells = new Godot.Vector2I[1000];
        Cells(ref rng, cells);
        Assert.Equal(
            [new(-1, 4), new(-1, 5), new(0, 4), new(0, 5), new(1, 4), new(1, 5)], cells.Distinct().OrderBy(c => (c.X, c.Y)));
    }

    [Sampler(Distribution.InBox, Points = new[] { -1.0, 4, 1, 5 })]
    private static partial Vector2 Field(ref Rng rng);

    [Sampler(Distribution.Rounded, Of = nameof(Field))]
    private static partial void Cells(ref Rng rng, Span<Godot.Vector2I> cells);

    [Sampler(Distribution.InCone)]
    private static partial Vector3 Spread(ref Rng rng, Vector3 means, float angle);

    [Sampler(Distribution.InCone)]
    private static partial void Spread(ref Rng rng, Godot.Vector3 means, float angle, Span<Godot.Vector3> directions);

    [Sampler(Distribution.InCone)]
    private static partial void Spread(ref Rng rng, in Xna.Vector2 means, float angle, Span<Xna.Vector2> directions);

    [Sampler(Distribution.InCone, Means = new[] { 0.0, 0, 1 }, Angle = 1e-200)]
    private static partial (double X, double Y, double Z) Narrow(ref Rng rng);

    [Sampler(Distribution.InBall)]
    private static partial Vector2 Ring(ref Rng rng, float radius, float innerRadius);

    [Sampler(Distribution.OnMesh)]
    private static partial void Surface(ref Rng rng, Vector3[] points, ReadOnlySpan<int> indices, Span<Vector3> places);

    [Sampler(Distribution.Multinomial, Trials = 10)]
    private static partial Godot.Vector3I Split(ref Rng rng, Stride3D.Int3 weights);

    [Sampler(Distribution.Categorical)]
    private static partial int Channel(ref Rng rng, Godot.Color weights);

    [Sampler(Distribution.Categorical)]
    private static partial int Choice(ref Rng rng, (int, float) weights);
}
