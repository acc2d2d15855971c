using Microsoft.Xna.Framework;
using SamplerGen;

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
    [Sampler(Distribution.Categorical, Weights = new[] { 13.0, 24, 44, 13, 6 })]
    public static partial Population Birthplace(ref Rng rng);

    [Sampler(Distribution.Bernoulli, P = 0.5)]
    public static partial bool IsInSecondArm(ref Rng rng);

    /// <summary>The radius of a point in a disc whose density falls exponentially.</summary>
    [Sampler(Distribution.Gamma, Shape = 2, Scale = 0.22)]
    public static partial float DiscRadius(ref Rng rng);

    [Sampler(Distribution.Beta, Alpha = 1.7, Beta = 2.6, Location = 0.09, Scale = 1.15)]
    public static partial float ArmRadius(ref Rng rng);

    /// <summary>The angle from the middle of an arm. The greater kappa is, the narrower the arm; 0 gives no arm at all.</summary>
    [Sampler(Distribution.VonMises)]
    public static partial float Stray(ref Rng rng, double kappa);

    [Sampler(Distribution.MultivariateNormal, Covariance = new[] { 0.009, 0.003, 0.003, 0.006 })]
    public static partial Vector2 BulgeOffset(ref Rng rng);

    /// <summary>Heavy tails give a nebula a dense heart and a wide fringe.</summary>
    [Sampler(Distribution.Stable, Alpha = 1.5, Scale = 0.0045)]
    public static partial float NebulaOffset(ref Rng rng);

    [Sampler(Distribution.UniformInteger, Max = Galaxy.Nebulae - 1)]
    public static partial int WhichNebula(ref Rng rng);

    /// <summary>Most stars are faint, and a few are brilliant.</summary>
    [Sampler(Distribution.Gamma, Shape = 0.5, Scale = 2)]
    public static partial float Luminosity(ref Rng rng);

    [Sampler(Distribution.Gamma, Shape = 3, Scale = 120)]
    public static partial float Lifetime(ref Rng rng);

    /// <summary>Every particle wanders a little in every frame, so these come in bulk.</summary>
    [Sampler(Distribution.MultivariateNormal, Covariance = new[] { 4e-8, 0, 0, 4e-8 })]
    public static partial void FillWander(ref Rng rng, Span<Vector2> steps);
}
