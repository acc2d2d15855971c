namespace SamplerGen.Samplers.Tests;

/// <summary>
/// Draws from formulas, and from the same functions at run time, against distribution functions in closed form.
/// </summary>
/// <remarks>A count may be six standard deviations out. There are under 100, so a false alarm has a chance below 1e-6.</remarks>
public sealed partial class FromDensityTests
{
    private const int Draws = 400_000;
    private const double Infinity = double.PositiveInfinity;

    private delegate double Drawer(ref Rng rng);

    [Fact]
    public void AHiddenSpikeGetsItsShareAndItsShape() =>
        AssertFollows(Spiked, SpikeCdf, -1, 0.3, 500, 999_999.999, 1_000_000.0005);

    [Fact]
    public void FillAndSinglePrecisionFollowItToo()
    {
        var rng = new Rng(1);
        (double[] many, float[] singles) = (new double[Draws], new float[Draws]);
        FillSteps(ref rng, many);
        FillStepsInSingles(ref rng, singles);
        AssertFollows(many, StepsCdf, 0, 0.5, 1, 1.999, 2.5, 3);
        AssertFollows([.. singles.Select(x => (double)x)], StepsCdf, 0.5, 1, 1.999, 2.5, 3);
    }

    [Fact]
    public void ABoundAtRunTimeTruncatesIt() =>
        AssertFollows((ref Rng rng) => StepsBelow(ref rng, 2.1), x => StepsCdf(x) / StepsCdf(2.1), 0.5, 1.5, 2.05, 2.1);

    [Fact]
    public void AJumpBelongsToTheSideThatTheFormulaGivesIt()
    {
        Assert.All([0, 1, 1.5, 2, 2.5, 3], x => Assert.Equal(Steps(x) / 3.5, StepsDensity(x), 1e-13));
        Assert.Equal([0, 3], new[] { StepsQuantile(0), StepsQuantile(1) });
    }

    [Fact]
    public void IntegerArithmeticIsThatOfCSharp() =>
        AssertFollows((ref Rng rng) => Whole(ref rng), k => Mass((long)k) / Mass(40), -6, -4, -3, 0, 1, 2, 7, 30);

    [Fact]
    public void AnUnboundedWeightSeesARareComponentOfItsLaw() => AssertFollows(
        Weighted, x => (1.0 / 3 + 1e-6 * (x > 1000 ? 1000.0001 * 1000 : 0)) / (1.0 / 3 + 1.0000001), 500, 1001);

    [Fact]
    public void TheRunTimeFormFindsASpikeByItsHint()
    {
        AssertFollows(DensitySampler.Create(Spike, -Infinity, Infinity, 1e6).Sample, SpikeCdf, -1, 500, 1_000_000.0005);
        Assert.Equal(1, DensitySampler.Create(Spike, -Infinity, Infinity).Cdf(500, upper: true) / (Math.Exp(-500) / 2), 1e-9);
    }

    [Fact]
    public void TheRunTimeFormFollowsJumpsPolesAndFormulasThatFailAtTheirEnds()
    {
        Sampler<double> planck = DensitySampler.Create(x => x * x * x / (Math.Exp(x) - 1), 0, Infinity);
        Sampler<double> arcsine = DensitySampler.Create(x => 1 / Math.Sqrt(1 - x * x), -1, 1);
        Sampler<double> stairs = DensitySampler.Create(x => 1 + Math.Floor(x) % 2, 0, 100);
        double PlanckAbove(double x) => 15 / Math.Pow(Math.PI, 4) * Enumerable.Range(1, 100).Sum(n =>
            Math.Exp(-n * x) * (Math.Pow(n * x, 3) + 3 * Math.Pow(n * x, 2) + 6 * n * x + 6) / Math.Pow(n, 4));

        Assert.All([1, 3, 50], x => Assert.Equal(1, planck.Cdf(x, upper: true) / PlanckAbove(x), 1e-11));
        Assert.Equal(15 / Math.Pow(Math.PI, 4) * 8 / (Math.Exp(2) - 1), planck.Density(2), 1e-12);
        Assert.All([1e-4, 0.3, 0.99], p => Assert.Equal(-Math.Cos(Math.PI * p), arcsine.Quantile(p), 1e-11));
        Assert.Equal((45 + 1 + 1) / 150.0, stairs.Cdf(31.5), 1e-12);
        AssertFollows(planck.Sample, x => 1 - PlanckAbove(x), 0.3, 2, 5, 12);
        AssertFollows(arcsine.Sample, x => Math.Acos(-x) / Math.PI, -0.999999, -0.5, 0.9, 0.99999);
    }

    [Fact]
    public void TheRunTimeFormNamesWhatIsWrong()
    {
        static void Refuses(
            string parameter, string words, Func<double, double> density, double min, double max, params double[] hints)
        {
            ArgumentException error = Assert.ThrowsAny<ArgumentException>(() => DensitySampler.Create(density, min, max, hints));
            Assert.Equal(parameter, error.ParamName);
            Assert.Contains(words, error.Message, StringComparison.Ordinal);
        }

        Refuses("density", "null", null!, 0, 1);
        Refuses("min", "a number", Math.Exp, double.NaN, 1);
        Refuses("max", "greater than min", Math.Exp, 1, 1);
        Refuses("hints", "from min to max", Math.Exp, 0, 1, 2);
        Refuses("density", "The density is -", Math.Sin, 0, 5);
        Refuses("density", "is NaN at 1", x => Math.Sqrt(1 - x), 0, Infinity);
        Refuses("density", "No mass", _ => 0, 0, 1);
        Refuses("density", "from 0 to", x => 1 / x, 0, 1);
        Refuses("density", "to Infinity", x => 1 / x, 1, Infinity);
    }

    private static double Spike(double x) => Math.Exp(-Math.Abs(x)) + 100 * Math.Exp(-1000 * Math.Abs(x - 1e6));

    private static double SpikeCdf(double x)
    {
        static double Laplace(double z) => z < 0 ? Math.Exp(z) / 2 : 1 - Math.Exp(-z) / 2;
        return (Laplace(x) + 0.1 * Laplace(1000 * (x - 1e6))) / 1.1;
    }

    private static double Steps(double x) => x switch { > 0 and <= 1 => 1, >= 2 and < 3 => x, _ => 0 };

    private static double StepsCdf(double x) => (Math.Clamp(x, 0, 1) + (Math.Pow(Math.Clamp(x, 2, 3), 2) - 4) / 2) / 3.5;

    private static double Odd(long k) => k % 3 == -1 ? 0 : 4 + k / 2;

    private static double Mass(long upTo) => Enumerable.Range(-7, (int)upTo + 8).Sum(k => Odd(k));

    private static double Square(double x) => x * x;

    private static void AssertFollows(Drawer draw, Func<double, double> cdf, params double[] cuts)
    {
        var rng = new Rng(1);
        AssertFollows([.. Enumerable.Range(0, Draws).Select(_ => draw(ref rng))], cdf, cuts);
    }

    private static void AssertFollows(double[] values, Func<double, double> cdf, params double[] cuts) => Assert.All(cuts, cut =>
    {
        double p = cdf(cut), deviation = Math.Sqrt(Draws * Math.Max(p * (1 - p), 0));
        Assert.Equal(Draws * p, values.Count(x => x <= cut), 6 * deviation + 1e-6);
    });

    [Sampler(Distribution.FromDensity, Density = nameof(Spike))]
    private static partial double Spiked(ref Rng rng);

    [Sampler(Distribution.FromDensity, Density = nameof(Steps))]
    private static partial void FillSteps(ref Rng rng, Span<double> values);

    [Sampler(nameof(FillSteps), Accuracy = Accuracy.SinglePrecision)]
    private static partial void FillStepsInSingles(ref Rng rng, Span<float> values);

    [Sampler(nameof(FillSteps))]
    private static partial double StepsBelow(ref Rng rng, double max);

    [Density(nameof(FillSteps))]
    private static partial double StepsDensity(double x);

    [Quantile(nameof(FillSteps))]
    private static partial double StepsQuantile(double p);

    [Sampler(Distribution.FromDensity, Density = nameof(Odd), Min = -7, Max = 40)]
    private static partial int Whole(ref Rng rng);

    [Sampler(Distribution.Uniform, Min = 0, Max = 1)]
    private static partial double Common(ref Rng rng);

    [Sampler(Distribution.Normal, Mean = 1000.00005, StdDev = 1e-6)]
    private static partial double Rare(ref Rng rng);

    [Sampler(Distribution.Mixture, Components = new[] { nameof(Common), nameof(Rare) }, Weights = new[] { 1, 1e-6 })]
    private static partial double Mixed(ref Rng rng);

    [Sampler(Distribution.FromDensity, Density = nameof(Square), Of = nameof(Mixed))]
    private static partial double Weighted(ref Rng rng);
}
