using SamplerGen;

namespace Weather;

/// <summary>One day's weather: millimetres of rain, the wind's bearing in radians, and temperatures in °C.</summary>
internal readonly record struct Day(double Rain, double Wind, double Low, double High);

/// <summary>
/// A daily weather generator after Richardson (1981): wet and dry days follow a Markov chain, a wet day's rain is gamma,
/// and the two temperatures are correlated normals. The wind's bearing is von Mises.
/// </summary>
internal static partial class Climate
{
    public const double WetAfterDry = 0.25, WetAfterWet = 0.65;
    public const double RainShape = 0.7, RainScale = 9;
    public const double WindBearing = 1.25 * Math.PI, WindSteadiness = 2;
    public const double MeanLow = 7, MeanHigh = 15, LowVariance = 9, HighVariance = 16, TemperatureCovariance = 10.8;

    private const int DaysInABatch = 4096;

    /// <summary>The share of wet days in the long run.</summary>
    public static double WetShare => WetAfterDry / (1 + WetAfterDry - WetAfterWet);

    public static IEnumerable<Day> Simulate(ulong seed, long days)
    {
        var rng = new Rng(seed);
        double[] rain = new double[DaysInABatch], wind = new double[DaysInABatch];
        var temperatures = new (double Low, double High)[DaysInABatch];
        bool isWet = IsWet(ref rng, WetShare);
        for (long day = 0; day < days; day++)
        {
            int i = (int)(day % DaysInABatch);
            if (i == 0)
            {
                FillRain(ref rng, rain);
                FillWind(ref rng, wind);
                FillTemperatures(ref rng, temperatures);
            }

            isWet = IsWet(ref rng, isWet ? WetAfterWet : WetAfterDry);
            yield return new Day(isWet ? rain[i] : 0, wind[i], temperatures[i].Low, temperatures[i].High);
        }
    }

    // Today's chance depends on yesterday, so it comes at run time.
    [Sampler(Distribution.Bernoulli)]
    private static partial bool IsWet(ref Rng rng, double p);

    [Sampler(Distribution.Gamma, Shape = RainShape, Scale = RainScale)]
    private static partial void FillRain(ref Rng rng, Span<double> millimetres);

    [Sampler(Distribution.VonMises, Mean = WindBearing, Kappa = WindSteadiness)]
    private static partial void FillWind(ref Rng rng, Span<double> bearings);

    [Sampler(
        Distribution.MultivariateNormal,
        Means = [MeanLow, MeanHigh],
        Covariance = [LowVariance, TemperatureCovariance, TemperatureCovariance, HighVariance])]
    private static partial void FillTemperatures(ref Rng rng, Span<(double Low, double High)> degrees);
}
