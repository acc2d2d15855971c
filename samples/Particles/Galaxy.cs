using Microsoft.Xna.Framework;
using SamplerGen;

namespace Particles;

/// <summary>
/// A star, at a point on a spiral plus an offset. Only drawing needs trigonometry, whose bits vary between machines.
/// </summary>
internal record struct Star(
    Population Population, float Radius, float Stray, Vector2 Offset, float Luminosity, float Lifetime, int Age);

/// <summary>Stars that are born, wander and die. The seed and the number of steps decide everything.</summary>
internal sealed class Galaxy
{
    public const int Nebulae = 90;

    private const int Count = 100_000;

    private readonly Star[] stars = new Star[Count];

    // How far each star has wandered since its birth. A span for each coordinate lets a Fill move them all in place.
    private readonly float[] x = new float[Count], y = new float[Count];
    private readonly (float Radius, float Stray)[] nebulae = new (float, float)[Nebulae];
    private Rng rng;

    public Galaxy(ulong seed) => Restart(seed);

    public ulong Seed { get; private set; }

    public int Frame { get; private set; }

    public ReadOnlySpan<Star> Stars => stars;

    /// <summary>Where a star is now, from its point on the spiral.</summary>
    public Vector2 OffsetOf(int star) => stars[star].Offset + new Vector2(x[star], y[star]);

    public void Restart(ulong seed)
    {
        (Seed, Frame, rng) = (seed, 0, new Rng(seed));
        for (int i = 0; i < nebulae.Length; i++)
        {
            nebulae[i] = OnArm(kappa: 25);
        }

        float[] times = new float[Count];
        for (int i = 0; i < stars.Length; i++)
        {
            stars[i] = Born();
            times[i] = stars[i].Lifetime;
        }

        Laws.FillAges(ref rng, max: times, ages: times);
        for (int i = 0; i < stars.Length; i++)
        {
            stars[i].Age = (int)times[i];
        }

        Laws.Scatter(ref rng, x, y);
    }

    public void Step()
    {
        Frame++;
        Laws.Wander(ref rng, mean: x, x);
        Laws.Wander(ref rng, mean: y, y);
        for (int i = 0; i < stars.Length; i++)
        {
            ref Star star = ref stars[i];
            if (++star.Age > star.Lifetime)
            {
                (star, x[i], y[i]) = (Born(), 0, 0);
            }
        }
    }

    private (float Radius, float Stray) OnArm(double kappa) =>
        (Laws.ArmRadius(ref rng), Laws.Stray(ref rng, kappa) + (Laws.IsInSecondArm(ref rng) ? MathF.PI : 0));

    private Star Born()
    {
        Population population = Laws.Birthplace(ref rng);
        (float radius, float stray) = population switch
        {
            Population.Disc => (Laws.DiscRadius(ref rng), Laws.Stray(ref rng, kappa: 0)),
            Population.Arm => OnArm(kappa: 9),
            Population.Spur => OnArm(kappa: 2.5),
            Population.Nebula => nebulae[Laws.WhichNebula(ref rng)],
            _ => (0, 0),
        };
        Vector2 offset = population switch
        {
            Population.Bulge => Laws.BulgeOffset(ref rng),
            Population.Nebula => new Vector2(Laws.NebulaOffset(ref rng), Laws.NebulaOffset(ref rng)),
            _ => Vector2.Zero,
        };
        return new Star(population, radius, stray, offset, Laws.Luminosity(ref rng), Laws.Lifetime(ref rng), Age: 0);
    }
}
