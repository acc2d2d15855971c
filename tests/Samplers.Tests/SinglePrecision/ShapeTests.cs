using System.Numerics;

namespace SamplerGen.Samplers.Tests.SinglePrecision;

/// <summary>
/// Each shape against the exact image of its uniforms or normals, over a lattice of inputs that has the extremes.
/// </summary>
public sealed partial class ShapeTests
{
    private const Accuracy Single = Accuracy.SinglePrecision;
    private const double Bound = 1.0 / (1 << 21);

    private delegate float[] Draw(ref Halves source);

    [Fact]
    public void ACircleIsAUniformTurn() => Compare(Circle, 1, u => OnCircle(u[0], 2.5), size: 2.5);

    [Fact]
    public void ASphereIsAUniformHeightAndTurn() => Compare(Sphere, 2, u => OnCap(u[0], u[1], Math.PI));

    [Fact]
    public void ARingIsUniformInArea() => Compare(Ring, 2, u => OnCircle(u[0], Math.Sqrt(1 + 3 * (1 - u[1]))), size: 2);

    [Fact]
    public void ABallIsUniformInVolume() =>
        Compare(Ball, 3, u => [.. OnCap(u[0], u[1], Math.PI).Select(x => x * Math.Cbrt(1 - u[2]))]);

    [Fact]
    public void ABoxIsUniformOnEachAxis() => Compare(Box, 2, u => [-1 + 2 * u[0], 0.1 + 0.6 * u[1]]);

    [Fact]
    public void AFlatConeIsAUniformAngle() => Compare(Fan, 1, u => OnCircle((2 * u[0] - 1) * 2 / Math.Tau + 0.25, 1));

    [Fact]
    public void AConeIsUniformOnItsCap() => Compare(Cone, 2, u => OnCap(u[0], u[1], 0.4));

    [Fact]
    public void ATinyShapeKeepsItsDigitsAndMakesNoSubnormal()
    {
        Compare(TinyCircle, 1, u => OnCircle(u[0], 1e-30), size: 1e-30);
        Compare((ref Halves source) => Needle(ref source)[..2], 2, u => OnCap(u[0], u[1], 1e-30)[..2], size: 1e-30);
    }

    [Fact]
    public void ANormalVectorIsTheFactorTimesNormals() => Compare(
        Correlated, 2, (_, z) => [3 + z[0], 0.6 * z[0] + Math.Sqrt(2 - 0.36) * z[1]], size: 8);

    [Fact]
    public void ABallOfFiveDimensionsIsNormalsOverTheirLength() => Compare(WideBall, 6, (u, z) =>
        [.. z[..5].Select(each => each / Math.Sqrt(z[..5].Sum(x => x * x)) * Math.Pow(1 - u[5], 0.2))]);

    [Fact]
    public void ALongVectorHasTheRadius()
    {
        var rng = new Rng(1);
        Assert.Equal(3, Math.Sqrt(LongSphere(ref rng, 40).Sum(x => (double)x * x)), 1e-6);
    }

    [Fact]
    public void AnAxisAtRunTimeGivesWhatAConstantOneDoes()
    {
        foreach (uint[] inputs in Lattice(2).Take(100))
        {
            Halves first = new(inputs), second = new(inputs);
            Assert.Equal(Cone(ref first), Aimed(ref second, 5 * Vector3.UnitZ, 0.4), (a, b) => Math.Abs(a - b) < Bound);
        }
    }

    private static double[] OnCircle(double turn, double radius) =>
        [radius * double.CosPi(2 * turn), radius * double.SinPi(2 * turn)];

    /// <summary>Archimedes: the area of a cap is in proportion to its depth.</summary>
    private static double[] OnCap(double share, double turn, double angle)
    {
        double depth = share * 2 * Math.Pow(Math.Sin(angle / 2), 2);
        return [.. OnCircle(turn, Math.Sqrt(depth * (2 - depth))), 1 - depth];
    }

    private static IEnumerable<uint[]> Lattice(int count)
    {
        uint[] extremes = [0, 1 << 8, 1u << 30, 1u << 31, uint.MaxValue];
        uint[] steps = [0x9E3779B9, 0x6A09E667, 0xBB67AE85, 0x3C6EF373, 0xA54FF53B, 0x510E527F];
        return Enumerable.Range(0, 20_000).Select(i => Enumerable.Range(0, count)
            .Select(k => i < 125 ? extremes[i / (int)Math.Pow(5, k % 3) % 5] : unchecked((uint)i * steps[k]))
            .ToArray());
    }

    private static void Compare(Draw draw, int count, Func<double[], double[]> exact, double size = 1) =>
        Compare(draw, count, (u, _) => exact(u), size);

    /// <summary>The normals are the sampler's own, whose error <see cref="ErrorBoundTests"/> bounds.</summary>
    private static void Compare(Draw draw, int count, Func<double[], double[], double[]> exact, double size = 1)
    {
        foreach (uint[] inputs in Lattice(count))
        {
            double[] uniforms = [.. inputs.Select(input => (input >> 8) / (double)(1 << 24))];
            double[] normals = [.. inputs.Select(bits => new Input(bits) is var input ? (double)Laws.Normal(ref input) : 0)];
            var source = new Halves(inputs);
            (float[] drawn, double[] expected) = (draw(ref source), exact(uniforms, normals));
            if (drawn.Where((x, i) => float.IsSubnormal(x) || !(Math.Abs(x - expected[i]) <= Bound * size)).Any())
            {
                Assert.Fail($"{string.Join(", ", inputs)} give {string.Join(", ", drawn)}, not {string.Join(", ", expected)}.");
            }
        }
    }

    [Sampler(Distribution.OnSphere, Dimension = 2, Radius = 2.5, Accuracy = Single)]
    private static partial float[] Circle(ref Halves source);

    [Sampler(Distribution.OnSphere, Dimension = 2, Radius = 1e-30, Accuracy = Single)]
    private static partial float[] TinyCircle(ref Halves source);

    [Sampler(Distribution.OnSphere, Dimension = 3, Accuracy = Single)]
    private static partial float[] Sphere(ref Halves source);

    [Sampler(Distribution.OnSphere, Radius = 3, Accuracy = Single)]
    private static partial float[] LongSphere(ref Rng rng, int dimension);

    [Sampler(Distribution.InBall, Dimension = 2, InnerRadius = 1, Radius = 2, Accuracy = Single)]
    private static partial float[] Ring(ref Halves source);

    [Sampler(Distribution.InBall, Dimension = 3, Accuracy = Single)]
    private static partial float[] Ball(ref Halves source);

    [Sampler(Distribution.InBall, Dimension = 5, Accuracy = Single)]
    private static partial float[] WideBall(ref Halves source);

    [Sampler(Distribution.InBox, Points = new[] { -1, 0.1, 1, 0.7 }, Accuracy = Single)]
    private static partial float[] Box(ref Halves source);

    [Sampler(Distribution.InCone, Means = new[] { 0.0, 1 }, Angle = 2, Accuracy = Single)]
    private static partial float[] Fan(ref Halves source);

    [Sampler(Distribution.InCone, Means = new[] { 0.0, 0, 1 }, Angle = 0.4, Accuracy = Single)]
    private static partial float[] Cone(ref Halves source);

    [Sampler(Distribution.InCone, Means = new[] { 0.0, 0, 1 }, Angle = 1e-30, Accuracy = Single)]
    private static partial float[] Needle(ref Halves source);

    [Sampler(Distribution.InCone, Accuracy = Single)]
    private static partial float[] Aimed(ref Halves source, Vector3 means, double angle);

    [Sampler(Distribution.MultivariateNormal, Means = new[] { 3.0, 0 }, Covariance = new[] { 1, 0.6, 0.6, 2 }, Accuracy = Single)]
    private static partial float[] Correlated(ref Halves source);
}
