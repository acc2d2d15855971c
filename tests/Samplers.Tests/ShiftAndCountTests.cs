namespace SamplerGen.Samplers.Tests;

/// <summary><c>Location</c>, <c>Count</c>, <c>Rounded</c> and <c>Clamped</c> in compiled code.</summary>
public sealed partial class ShiftAndCountTests
{
    private Rng rng = new(1), twin = new(1);

    [Sampler(Distribution.Poisson, Mean = 3)]
    private static partial int Events(ref Rng rng);

    [Sampler(nameof(Events))]
    private static partial long ShiftedEvents(ref Rng rng, double location);

    [Sampler(Distribution.UniformInteger, Min = long.MaxValue - 3, Max = long.MaxValue)]
    private static partial long NearTheTop(ref Rng rng, int location);

    [Sampler(Distribution.Laplace)]
    private static partial double Error(ref Rng rng, double location);

    [Sampler(Distribution.Reciprocal, Of = nameof(Error))]
    private static partial double Inverse(ref Rng rng, double location);

    [Sampler(nameof(Inverse))]
    private static partial double ShiftedInverse(ref Rng rng, double errorLocation, double location);

    [Sampler(Distribution.BoundedGeometric, P = 0.1)]
    private static partial int Tries(ref Rng rng, long count);

    [Sampler(Distribution.Constant, Value = 2)]
    private static partial int Two(ref Rng rng);

    [Sampler(Distribution.StoppedSum, Of = nameof(Tries), Number = nameof(Two))]
    private static partial int TwoRounds(ref Rng rng, long count);

    [Sampler(Distribution.StoppedSum, Of = nameof(Tries))]
    private static partial int Rounds(ref Rng rng, long triesCount, int count);

    [Sampler(Distribution.Constant)]
    private static partial double Given(ref Rng rng, double value);

    [Sampler(Distribution.Rounded, Of = nameof(Given))]
    private static partial double Round(ref Rng rng, double value);

    [Sampler(Distribution.Normal)]
    private static partial double Noise(ref Rng rng);

    [Sampler(Distribution.Clamped, Of = nameof(Noise))]
    private static partial double Held(ref Rng rng, double min, double location);

    [Cdf(nameof(Held))]
    private static partial double HeldAtMost(double x, double min, double location);

    [Sampler(Distribution.Clamped, Of = nameof(Events))]
    private static partial void Served(ref Rng rng, int max, Span<int> counts);

    [Sampler(Distribution.PolyaGamma)]
    private static partial double Latent(ref Rng rng, double shape, double tilt);

    [Sampler(Distribution.Uniform, Location = 5, Accuracy = Accuracy.SinglePrecision)]
    private static partial float SingleUniform(ref Rng rng);

    [Sampler(nameof(Events), Accuracy = Accuracy.SinglePrecision)]
    private static partial int SingleEvents(ref Rng rng, int location);

    [Fact]
    public void SinglePrecisionTakesALocation()
    {
        Moments.AssertMean(5.5, Math.Sqrt(1.0 / 12), Moments.Repeat(() => (double)SingleUniform(ref rng)));
        Moments.AssertMean(-4, Math.Sqrt(3), Moments.Repeat(() => (double)SingleEvents(ref rng, -7)));
    }

    [Fact]
    public void ALocationIsAddedToTheSameDraws()
    {
        Assert.Equal(Moments.Repeat(() => Events(ref twin) - 7L), Moments.Repeat(() => ShiftedEvents(ref rng, -7)));
        Assert.Throws<ArgumentOutOfRangeException>("location", () => ShiftedEvents(ref rng, 0.5));
    }

    [Fact]
    public void AShiftedIntegerKeepsItsLastDigitsAndSaturates() =>
        Assert.Equal([long.MaxValue - 1, long.MaxValue], Moments.Repeat(() => NearTheTop(ref rng, 2)).Distinct().Order());

    [Fact]
    public void ANameThatAPartNeedsFeedsThePartAlone()
    {
        Assert.Equal(1 / Error(ref twin, 5), Inverse(ref rng, 5));
        Assert.Equal(1 / Error(ref twin, 5) + 100, ShiftedInverse(ref rng, 5, 100));
        Assert.Equal(Tries(ref twin, 30) + Tries(ref twin, 30), TwoRounds(ref rng, 30));
        Assert.Equal(Tries(ref twin, 30) + Tries(ref twin, 30) + Tries(ref twin, 30), Rounds(ref rng, 30, 3));
        Assert.Equal(0, Rounds(ref rng, 30, 0));
    }

    [Theory]
    [InlineData(0.5, 1)]
    [InlineData(-2.5, -3)]
    [InlineData(0.49999999999999994, 0)]
    [InlineData(-0.2, 0)]
    [InlineData(4503599627370497, 4503599627370497)]
    public void HalvesGoAwayFromZero(double value, double rounded) =>
        Assert.Equal(BitConverter.DoubleToInt64Bits(rounded), BitConverter.DoubleToInt64Bits(Round(ref rng, value)));

    [Fact]
    public void AShiftedAtomIsWhereItsValuesAre()
    {
        for (int i = 1; i < 300; i++)
        {
            double min = 40 + 0.1 * i, location = i % 2 == 0 ? 0.7 * i * i : -0.3 * i, atom = Held(ref rng, min, location);
            Assert.Equal((0, 1), (HeldAtMost(Math.BitDecrement(atom), min, location), HeldAtMost(atom, min, location)));
        }

        Assert.Equal(0.5398278372770290, HeldAtMost(0.1 + 0.7, 0.1, 0.7), 1e-15);
    }

    [Fact]
    public void ABoundTakesTheMassBeyondIt()
    {
        int[] counts = new int[Moments.Draws];
        Served(ref rng, 2, counts);
        Moments.AssertShare(1 - 4 * Math.Exp(-3), counts, count => count == 2);
    }

    [Theory]
    [InlineData(1, 1e12)]
    [InlineData(1e9, 2)]
    [InlineData(1e20, -30)]
    public void AVastPolyaGammaHasItsMoments(double shape, double tilt)
    {
        double c = Math.Abs(tilt), mean = shape * Math.Tanh(c / 2) / (2 * c);
        double deviation = Math.Sqrt(shape * (2 * Math.Tanh(c / 2) - c / Math.Pow(Math.Cosh(c / 2), 2)) / (4 * c * c * c));
        double[] scores = Moments.Repeat(() => (Latent(ref rng, shape, tilt) - mean) / deviation);
        Moments.AssertMean(0, 1, scores);
        Moments.AssertMean(1, Math.Sqrt(2), scores.Select(score => score * score));
    }
}
