using MathNet.Numerics.Statistics;

namespace SamplerGen.Samplers.Tests;

/// <summary>The empirical law in each form, and the other laws that read files.</summary>
public sealed partial class ObservationTests
{
    private static readonly double[] Seconds = [12.5, 3, 40, 7.25, 3];

    private Rng rng = new(1);

    private delegate T Drawer<T>(ref Rng rng);

    [Fact]
    public void AFileGivesTheValuesOfItsNumbersWrittenOut()
    {
        void AssertSame<T>(Drawer<T> expected, Drawer<T> actual)
        {
            Rng copy = rng;
            Assert.All(Enumerable.Range(0, 200), _ => Assert.Equal(expected(ref copy), actual(ref rng)));
        }

        AssertSame((ref Rng source) => Picked(ref source, Seconds), Call);
        AssertSame((ref Rng source) => Joined(ref source, Seconds), JoinedCall);
        AssertSame(ListedReturns, Returns);
        AssertSame(ListedBars, Bars);
        AssertSame(ListedLines, Lines);
    }

    [Fact]
    public void TheQuantilesAreTheSampleQuantilesOfTypesOneAndSeven()
    {
        double[] points = [.. Enumerable.Range(0, 1001).Select(_ => Math.Round(300 * rng.NextDouble()) / 4)];
        Assert.All(Enumerable.Range(0, 201).Select(step => step / 200.0), p =>
        {
            Assert.Equal(points.QuantileCustom(p, QuantileDefinition.R1), QuantileOf(p, points, interpolate: false));
            Assert.Equal(points.QuantileCustom(p, QuantileDefinition.R7), QuantileOf(p, points, interpolate: true), 1e-10);
            Assert.Equal(points.EmpiricalCDF(75 * p), CdfOf(75 * p, points, interpolate: false), 1e-15);
        });
    }

    [Fact]
    public void AnObservationHasAMassAndAJoinedLawADensity()
    {
        Assert.Equal([0.4, 0, 0.2], [Mass(3), Mass(4), Mass(40)]);
        Assert.Equal(1 / (2 * 4.0), Density(6, [9, 4, 5]), 1e-15);
        Assert.Throws<ArgumentException>("points", () => Density(6, [9, 4, 4]));
        Assert.Equal(0.125, DensityOf(6, [9, 4, 5], interpolate: true), 1e-15);
        Assert.Equal(2.0 / 3, DensityOf(4, [9, 4, 4], interpolate: false), 1e-15);
    }

    [Fact]
    public void ARangeKeepsOnlyItsObservations()
    {
        double[] longer = Moments.Repeat(() => CallWithin(ref rng, 12, 50));

        Assert.Equal([12.5, 40], longer.Distinct().Order());
        Moments.AssertShare(0.5, longer, seconds => seconds == 40);
        Assert.Equal(40, CallWithin(ref rng, 13, 40));
        Assert.Equal(7.25, CallWithin(ref rng, 7.25, 7.25));
        Assert.ThrowsAny<ArgumentException>(() => CallWithin(ref rng, 13, 39));
        Assert.ThrowsAny<ArgumentException>(() => CallWithin(ref rng, 13, 13));
        Assert.Equal(0.5, MassWithin(40, 12, 50), 1e-15);
        Assert.Equal([7.25, 7.25, 12.5], [QuantileWithin(0, 4, 39), QuantileWithin(1e-20, 4, 39), QuantileWithin(1, 4, 39)]);
    }

    [Fact]
    public void TiesMakeAnAtomOfTheJoinedLaw()
    {
        float[] filled = new float[Moments.Draws];
        FillJoined(ref rng, filled);

        Moments.AssertShare(0.25, filled, seconds => seconds == 3);
        Moments.AssertShare(0.125, filled, seconds => seconds > 26.25);
    }

    [Fact]
    public void ItIsAPartLikeAnyOther()
    {
        double mean = Seconds.Average(), deviation = Seconds.PopulationStandardDeviation();

        Moments.AssertMean(3 * mean, Math.Sqrt(3) * deviation, Moments.Repeat(() => ThreeCalls(ref rng)));
        Moments.AssertShare(0.2 * 0.2, Moments.Repeat(() => Shorter(ref rng)), seconds => seconds == 40);
        Assert.Equal(0.4 * 0.4, ShorterAbove(7.25), 1e-15);
    }

    [Fact]
    public void RunTimeObservationsAreChecked()
    {
        Assert.Equal(5, Joined(ref rng, [5]));
        Assert.Contains(Whole(ref rng, [4, 9]), (long[])[4, 9]);
        Rng before = rng;
        Assert.ThrowsAny<ArgumentException>(() => Whole(ref rng, [long.MaxValue - 1]));
        Assert.All<double[]>(
            [[], [1, double.NaN], [double.MinValue, double.MaxValue]],
            bad => Assert.Equal("points", Assert.ThrowsAny<ArgumentException>(() => Joined(ref rng, bad)).ParamName));
        Assert.Equal(before, rng);
    }

    [Sampler(Distribution.Empirical, From = "calls.csv", Column = "Seconds")] private static partial double Call(ref Rng rng);

    [Sampler(nameof(Call), Interpolate = true)] private static partial double JoinedCall(ref Rng rng);

    [Sampler(nameof(JoinedCall))] private static partial void FillJoined(ref Rng rng, Span<float> seconds);

    [Sampler(nameof(Call))] private static partial double CallWithin(ref Rng rng, double min, double max);

    [Density(nameof(Call))] private static partial double Mass(double x);

    [Density(nameof(CallWithin))] private static partial double MassWithin(double x, double min, double max);

    [Quantile(nameof(CallWithin))] private static partial double QuantileWithin(double p, double min, double max);

    [Sampler(Distribution.StoppedSum, Of = nameof(Call), Count = 3)] private static partial double ThreeCalls(ref Rng rng);

    [Sampler(Distribution.Minimum, Of = nameof(Call), Count = 2)] private static partial double Shorter(ref Rng rng);

    [Cdf(nameof(Shorter), Upper = true)] private static partial double ShorterAbove(double x);

    [Sampler(Distribution.Empirical)] private static partial double Picked(ref Rng rng, ReadOnlySpan<double> points);

    [Sampler(Distribution.Empirical)] private static partial long Whole(ref Rng rng, ReadOnlySpan<long> points);

    [Sampler(nameof(Picked), Interpolate = true)] private static partial double Joined(ref Rng rng, ReadOnlySpan<double> points);

    [Density(nameof(Joined))] private static partial double Density(double x, ReadOnlySpan<double> points);

    [Sampler(Distribution.Empirical)] private static partial double Either(ref Rng rng, double[] points, bool interpolate);

    [Quantile(nameof(Either))] private static partial double QuantileOf(double p, double[] points, bool interpolate);

    [Density(nameof(Either))] private static partial double DensityOf(double x, double[] points, bool interpolate);

    [Cdf(nameof(Either))] private static partial double CdfOf(double x, double[] points, bool interpolate);

    [Sampler(Distribution.MultivariateNormal, From = "covariance.csv")] private static partial double[] Returns(ref Rng rng);

    [Sampler(Distribution.MultivariateNormal, Covariance = [1, 0.6, 0.6, 2])]
    private static partial double[] ListedReturns(ref Rng rng);

    [Sampler(Distribution.PiecewiseConstant, From = "arrivals.csv")] private static partial double Bars(ref Rng rng);

    [Sampler(Distribution.PiecewiseConstant, Points = [0, 1, 3, 7], Weights = [4, 1, 2])]
    private static partial double ListedBars(ref Rng rng);

    [Sampler(Distribution.PiecewiseLinear, From = "arrivals.csv")] private static partial double Lines(ref Rng rng);

    [Sampler(Distribution.PiecewiseLinear, Points = [0, 1, 3, 7], Weights = [4, 1, 2, 0])]
    private static partial double ListedLines(ref Rng rng);
}
