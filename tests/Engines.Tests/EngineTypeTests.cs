using Stride3D = Stride.Core.Mathematics;
using Xna = Microsoft.Xna.Framework;

namespace SamplerGen.Engines.Tests;

/// <summary>Vector samplers that return, and fill spans of, the engines' own types.</summary>
public partial class EngineTypeTests
{
    private const int Count = 10_001;

    private delegate T Single<T>(ref Rng rng);

    private delegate void Fill<T>(ref Rng rng, Span<T> values);

    [Fact]
    public void GodotsTypesAreDrawnAndFilled()
    {
        Check<Godot.Vector2>(GodotVector2, GodotVector2, v => [v.X, v.Y]);
        Check<Godot.Vector3>(GodotVector3, GodotVector3, v => [v.X, v.Y, v.Z]);
        Check<Godot.Vector4>(GodotVector4, GodotVector4, v => [v.X, v.Y, v.Z, v.W]);
        Check<Godot.Color>(GodotColor, GodotColor, v => [v.R, v.G, v.B, v.A]);
    }

    [Fact]
    public void MonoGamesTypesAreDrawnAndFilled()
    {
        Check<Xna.Vector2>(MonoGameVector2, MonoGameVector2, v => [v.X, v.Y]);
        Check<Xna.Vector3>(MonoGameVector3, MonoGameVector3, v => [v.X, v.Y, v.Z]);
        Check<Xna.Vector4>(MonoGameVector4, MonoGameVector4, v => [v.X, v.Y, v.Z, v.W]);
        Check<Xna.Quaternion>(MonoGameQuaternion, MonoGameQuaternion, v => [v.X, v.Y, v.Z, v.W]);
    }

    [Fact]
    public void StridesTypesAreDrawnAndFilled()
    {
        Check<Stride3D.Vector2>(StrideVector2, StrideVector2, v => [v.X, v.Y]);
        Check<Stride3D.Vector3>(StrideVector3, StrideVector3, v => [v.X, v.Y, v.Z]);
        Check<Stride3D.Vector4>(StrideVector4, StrideVector4, v => [v.X, v.Y, v.Z, v.W]);
        Check<Stride3D.Double3>(StrideDouble3, StrideDouble3, v => [v.X, v.Y, v.Z]);
    }

    /// <summary>
    /// Component k has mean 10 (k + 1) and variance 1, and the first two have covariance 0.5. Every bound is at least six
    /// standard errors, so all the checks together raise a false alarm for fewer than one seed in a million.
    /// </summary>
    private static void Check<T>(Single<T> single, Fill<T> fill, Func<T, double[]> components)
    {
        var rng = new Rng(2024);
        T[] drawn = [.. Enumerable.Range(0, Count).Select(_ => single(ref rng))], filled = new T[Count];
        fill(ref rng, filled);
        foreach (T[] sample in new[] { drawn, filled })
        {
            double[][] centred = [.. sample.Select(vector => components(vector).Select((x, k) => x - 10 * (k + 1)).ToArray())];
            Assert.Equal(0.5, centred.Average(vector => vector[0] * vector[1]), tolerance: 0.07);
            for (int k = 0; k < centred[0].Length; k++)
            {
                Assert.Equal(0, centred.Average(vector => vector[k]), tolerance: 0.06);
                Assert.Equal(1, centred.Average(vector => vector[k] * vector[k]), tolerance: 0.09);
            }
        }
    }

    [Sampler(Distribution.MultivariateNormal, Means = new[] { 10.0, 20 }, Covariance = new[] { 1, 0.5, 0.5, 1 })]
    private static partial double[] Pair();

    [Sampler(Distribution.MultivariateNormal, Means = new[] { 10.0, 20, 30 },
             Covariance = new[] { 1, 0.5, 0, 0.5, 1, 0, 0, 0, 1 })]
    private static partial double[] Triple();

    [Sampler(Distribution.MultivariateNormal, Means = new[] { 10.0, 20, 30, 40 },
             Covariance = new[] { 1, 0.5, 0, 0, 0.5, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1 })]
    private static partial double[] Quadruple();

    [Sampler(nameof(Pair))]
    private static partial Godot.Vector2 GodotVector2(ref Rng rng);

    [Sampler(nameof(Pair))]
    private static partial void GodotVector2(ref Rng rng, Span<Godot.Vector2> values);

    [Sampler(nameof(Triple))]
    private static partial Godot.Vector3 GodotVector3(ref Rng rng);

    [Sampler(nameof(Triple))]
    private static partial void GodotVector3(ref Rng rng, Span<Godot.Vector3> values);

    [Sampler(nameof(Quadruple))]
    private static partial Godot.Vector4 GodotVector4(ref Rng rng);

    [Sampler(nameof(Quadruple))]
    private static partial void GodotVector4(ref Rng rng, Span<Godot.Vector4> values);

    [Sampler(nameof(Quadruple))]
    private static partial Godot.Color GodotColor(ref Rng rng);

    [Sampler(nameof(Quadruple))]
    private static partial void GodotColor(ref Rng rng, Span<Godot.Color> values);

    [Sampler(nameof(Pair))]
    private static partial Xna.Vector2 MonoGameVector2(ref Rng rng);

    [Sampler(nameof(Pair))]
    private static partial void MonoGameVector2(ref Rng rng, Span<Xna.Vector2> values);

    [Sampler(nameof(Triple))]
    private static partial Xna.Vector3 MonoGameVector3(ref Rng rng);

    [Sampler(nameof(Triple))]
    private static partial void MonoGameVector3(ref Rng rng, Span<Xna.Vector3> values);

    [Sampler(nameof(Quadruple))]
    private static partial Xna.Vector4 MonoGameVector4(ref Rng rng);

    [Sampler(nameof(Quadruple))]
    private static partial void MonoGameVector4(ref Rng rng, Span<Xna.Vector4> values);

    [Sampler(nameof(Quadruple))]
    private static partial Xna.Quaternion MonoGameQuaternion(ref Rng rng);

    [Sampler(nameof(Quadruple))]
    private static partial void MonoGameQuaternion(ref Rng rng, Span<Xna.Quaternion> values);

    [Sampler(nameof(Pair))]
    private static partial Stride3D.Vector2 StrideVector2(ref Rng rng);

    [Sampler(nameof(Pair))]
    private static partial void StrideVector2(ref Rng rng, Span<Stride3D.Vector2> values);

    [Sampler(nameof(Triple))]
    private static partial Stride3D.Vector3 StrideVector3(ref Rng rng);

    [Sampler(nameof(Triple))]
    private static partial void StrideVector3(ref Rng rng, Span<Stride3D.Vector3> values);

    [Sampler(nameof(Quadruple))]
    private static partial Stride3D.Vector4 StrideVector4(ref Rng rng);

    [Sampler(nameof(Quadruple))]
    private static partial void StrideVector4(ref Rng rng, Span<Stride3D.Vector4> values);

    [Sampler(nameof(Triple))]
    private static partial Stride3D.Double3 StrideDouble3(ref Rng rng);

    [Sampler(nameof(Triple))]
    private static partial void StrideDouble3(ref Rng rng, Span<Stride3D.Double3> values);
}
