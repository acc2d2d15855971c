using Microsoft.Xna.Framework;
using SamplerGen;
using static SamplerGen.Accuracy;

namespace Particles;

/// <summary>Where in the galaxy a particle is born.</summary>
internal enum Population
{
    Bulge,
    Disc,
    Arm,
    Spur,
    Nebula,
}

/// <summary>All the chance in the galaxy. The disc's radius is about 1, and times are in frames.</summary>
internal static partial class Laws
{
    [Sampler(Distribution.Categorical, Weights = new[] { 13.0, 24, 44, 13, 6 }, Accuracy = SinglePrecision)]
    public static partial Population Birthplace(ref Rng rng);

    [Sampler(Distribution.Bernoulli, P = 0.5, Accuracy = SinglePrecision)]
    public static partial bool IsInSecondArm(ref Rng rng);

    /// <summary>The radius of a point in a disc whose density falls exponentially.</summary>
    [Sampler(Distribution.Gamma, Shape = 2, Scale = 0.22, Accuracy = SinglePrecision)]
    public static partial float DiscRadius(ref Rng rng);

    [Sampler(Distribution.Beta, Alpha = 1.7, Beta = 2.6, Location = 0.09, Scale = 1.15, Accuracy = SinglePrecision)]
    public static partial float ArmRadius(ref Rng rng);

    /// <summary>The angle from the middle of an arm. The greater kappa is, the narrower the arm; 0 gives no arm at all.</summary>
    /// <remarks>Kappa changes the law's shape at run time, so this one computes in doubles.</remarks>
    [Sampler(Distribution.VonMises)]
    public static partial float Stray(ref Rng rng, double kappa);

    [Sampler(Distribution.MultivariateNormal, Covariance = new[] { 0.009, 0.003, 0.003, 0.006 }, Accuracy = SinglePrecision)]
    public static partial Vector2 BulgeOffset(ref Rng rng);

    /// <summary>Heavy tails give a nebula a dense heart and a wide fringe.</summary>
    [Sampler(Distribution.Stable, Alpha = 1.5, Scale = 0.0045, Accuracy = SinglePrecision)]
    public static partial float NebulaOffset(ref Rng rng);

    [Sampler(Distribution.UniformInteger, Max = Galaxy.Nebulae - 1, Accuracy = SinglePrecision)]
    public static partial int WhichNebula(ref Rng rng);

    /// <summary>Most stars are faint, and a few are brilliant.</summary>
    [Sampler(Distribution.Gamma, Shape = 0.5, Scale = 2, Accuracy = SinglePrecision)]
    public static partial float Luminosity(ref Rng rng);

    [Sampler(Distribution.Gamma, Shape = 3, Scale = 120, Accuracy = SinglePrecision)]
    public static partial float Lifetime(ref Rng rng);

    /// <summary>Every star wanders a little in every frame. Its coordinate is the mean of the next, and is drawn over.</summary>
    [Sampler(Distribution.Normal, StdDev = 2e-4, Accuracy = SinglePrecision)]
    public static partial void Wander(ref Rng rng, ReadOnlySpan<float> mean, Span<float> coordinates);

    /// <summary>At the start, each star has lived a part of its own lifetime.</summary>
    [Sampler(Distribution.Uniform, Accuracy = SinglePrecision)]
    public static partial void FillAges(ref Rng rng, ReadOnlySpan<float> max, Span<float> ages);

    /// <summary>At the start, each star has already wandered a little way.</summary>
    [Sampler(Distribution.InBall, Radius = 0.004, Accuracy = SinglePrecision)]
    public static partial void Scatter(ref Rng rng, Span<float> x, Span<float> y);
}
