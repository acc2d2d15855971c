using SamplerGen;
using UnityEngine;

/// <summary>Add this to an empty object. It emits the same sparks whenever it is enabled with the same seed.</summary>
[RequireComponent(typeof(ParticleSystem))]
public partial class Sparks : MonoBehaviour
{
    public int seed = 42;

    [Min(0)]
    public float sparksPerSecond = 400;

    // Not readonly: each draw advances it.
    private Rng rng;
    private ParticleSystem particles;

    [Sampler(Distribution.Poisson)]
    private static partial int Count(ref Rng rng, double mean);

    [Sampler(Distribution.Gamma, Shape = 4, Scale = 0.3)]
    private static partial float Lifetime(ref Rng rng);

    [Sampler(Distribution.MultivariateNormal, Means = new[] { 0.0, 5, 0 }, Covariance = new[] { 1.0, 0, 0, 0, 2, 0, 0, 0, 1 })]
    private static partial Vector3 Velocity(ref Rng rng);

    private void OnEnable()
    {
        rng = new Rng((uint)seed);
        particles = GetComponent<ParticleSystem>();
    }

    private void FixedUpdate()
    {
        for (int left = Count(ref rng, sparksPerSecond * Time.fixedDeltaTime); left > 0; left--)
        {
            particles.Emit(new ParticleSystem.EmitParams { velocity = Velocity(ref rng), startLifetime = Lifetime(ref rng) }, 1);
        }
    }
}
