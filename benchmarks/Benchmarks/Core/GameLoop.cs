namespace SamplerGen.Benchmarks.Core;

/// <summary>Twenty samplers called in turn, as a game calls them, so that their tables compete for the cache.</summary>
internal static partial class GameLoop
{
    public const int Samplers = 20;

    public static double Tabulated(ref Rng rng) =>
        Speed(ref rng) + Wait(ref rng) + Rain(ref rng) + Damage(ref rng) + Spread(ref rng)
        + Size(ref rng) + Quality(ref rng) + Share(ref rng) + Wander(ref rng) + Wind(ref rng)
        + Heading(ref rng) + Aim(ref rng) + Loudness(ref rng) + Drops(ref rng) + Sparks(ref rng)
        + Crowd(ref rng) + Traffic(ref rng) + Hits(ref rng) + Crits(ref rng) + Votes(ref rng);

    public static double TableFree(ref Rng rng) =>
        SpeedWithoutTable(ref rng) + WaitWithoutTable(ref rng) + RainWithoutTable(ref rng)
        + DamageWithoutTable(ref rng) + SpreadWithoutTable(ref rng) + SizeWithoutTable(ref rng)
        + QualityWithoutTable(ref rng) + ShareWithoutTable(ref rng) + WanderWithoutTable(ref rng)
        + WindWithoutTable(ref rng) + HeadingWithoutTable(ref rng) + AimWithoutTable(ref rng)
        + LoudnessWithoutTable(ref rng) + DropsWithoutTable(ref rng) + SparksWithoutTable(ref rng)
        + CrowdWithoutTable(ref rng) + TrafficWithoutTable(ref rng) + HitsWithoutTable(ref rng)
        + CritsWithoutTable(ref rng) + VotesWithoutTable(ref rng);

    [Sampler(Distribution.Normal, Mean = 5, StdDev = 2)]
    private static partial double Speed(ref Rng rng);

    [Sampler(nameof(Speed), Method = SamplerMethod.TableFree)]
    private static partial double SpeedWithoutTable(ref Rng rng);

    [Sampler(Distribution.Exponential, Rate = 3)]
    private static partial double Wait(ref Rng rng);

    [Sampler(nameof(Wait), Method = SamplerMethod.TableFree)]
    private static partial double WaitWithoutTable(ref Rng rng);

    [Sampler(Distribution.Gamma, Shape = 0.25)]
    private static partial double Rain(ref Rng rng);

    [Sampler(nameof(Rain), Method = SamplerMethod.TableFree)]
    private static partial double RainWithoutTable(ref Rng rng);

    [Sampler(Distribution.Gamma, Shape = 4)]
    private static partial double Damage(ref Rng rng);

    [Sampler(nameof(Damage), Method = SamplerMethod.TableFree)]
    private static partial double DamageWithoutTable(ref Rng rng);

    [Sampler(Distribution.Beta, Alpha = 2, Beta = 2)]
    private static partial double Spread(ref Rng rng);

    [Sampler(nameof(Spread), Method = SamplerMethod.TableFree)]
    private static partial double SpreadWithoutTable(ref Rng rng);

    [Sampler(Distribution.Beta, Alpha = 3, Beta = 8)]
    private static partial double Size(ref Rng rng);

    [Sampler(nameof(Size), Method = SamplerMethod.TableFree)]
    private static partial double SizeWithoutTable(ref Rng rng);

    [Sampler(Distribution.Beta, Alpha = 5, Beta = 1.5)]
    private static partial double Quality(ref Rng rng);

    [Sampler(nameof(Quality), Method = SamplerMethod.TableFree)]
    private static partial double QualityWithoutTable(ref Rng rng);

    [Sampler(Distribution.Beta, Alpha = 20, Beta = 30)]
    private static partial double Share(ref Rng rng);

    [Sampler(nameof(Share), Method = SamplerMethod.TableFree)]
    private static partial double ShareWithoutTable(ref Rng rng);

    [Sampler(Distribution.VonMises, Kappa = 1)]
    private static partial double Wander(ref Rng rng);

    [Sampler(nameof(Wander), Method = SamplerMethod.TableFree)]
    private static partial double WanderWithoutTable(ref Rng rng);

    [Sampler(Distribution.VonMises, Kappa = 3)]
    private static partial double Wind(ref Rng rng);

    [Sampler(nameof(Wind), Method = SamplerMethod.TableFree)]
    private static partial double WindWithoutTable(ref Rng rng);

    [Sampler(Distribution.VonMises, Kappa = 12)]
    private static partial double Heading(ref Rng rng);

    [Sampler(nameof(Heading), Method = SamplerMethod.TableFree)]
    private static partial double HeadingWithoutTable(ref Rng rng);

    [Sampler(Distribution.VonMises, Kappa = 60)]
    private static partial double Aim(ref Rng rng);

    [Sampler(nameof(Aim), Method = SamplerMethod.TableFree)]
    private static partial double AimWithoutTable(ref Rng rng);

    [Sampler(Distribution.LogGamma, Shape = 2)]
    private static partial double Loudness(ref Rng rng);

    [Sampler(nameof(Loudness), Method = SamplerMethod.TableFree)]
    private static partial double LoudnessWithoutTable(ref Rng rng);

    [Sampler(Distribution.Poisson, Mean = 2)]
    private static partial double Drops(ref Rng rng);

    [Sampler(nameof(Drops), Method = SamplerMethod.TableFree)]
    private static partial double DropsWithoutTable(ref Rng rng);

    [Sampler(Distribution.Poisson, Mean = 30)]
    private static partial double Sparks(ref Rng rng);

    [Sampler(nameof(Sparks), Method = SamplerMethod.TableFree)]
    private static partial double SparksWithoutTable(ref Rng rng);

    [Sampler(Distribution.Poisson, Mean = 400)]
    private static partial double Crowd(ref Rng rng);

    [Sampler(nameof(Crowd), Method = SamplerMethod.TableFree)]
    private static partial double CrowdWithoutTable(ref Rng rng);

    [Sampler(Distribution.Poisson, Mean = 5000)]
    private static partial double Traffic(ref Rng rng);

    [Sampler(nameof(Traffic), Method = SamplerMethod.TableFree)]
    private static partial double TrafficWithoutTable(ref Rng rng);

    [Sampler(Distribution.Binomial, Trials = 20, P = 0.5)]
    private static partial double Hits(ref Rng rng);

    [Sampler(nameof(Hits), Method = SamplerMethod.TableFree)]
    private static partial double HitsWithoutTable(ref Rng rng);

    [Sampler(Distribution.Binomial, Trials = 300, P = 0.1)]
    private static partial double Crits(ref Rng rng);

    [Sampler(nameof(Crits), Method = SamplerMethod.TableFree)]
    private static partial double CritsWithoutTable(ref Rng rng);

    [Sampler(Distribution.Binomial, Trials = 5000, P = 0.4)]
    private static partial double Votes(ref Rng rng);

    [Sampler(nameof(Votes), Method = SamplerMethod.TableFree)]
    private static partial double VotesWithoutTable(ref Rng rng);
}
