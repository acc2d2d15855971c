using MathNet.Numerics.Distributions;

namespace SamplerGen.Generator.Tests.Functions;

/// <summary><c>Method = SamplerMethod.Quantile</c> gives the law's quantile at each word, singly and by Fill alike.</summary>
public sealed class ByQuantileTests
{
    private static readonly Dictionary<string, Func<double, double>> Cdfs = new()
    {
        ["Gamma, Shape = 2.25"] = x => Gamma.CDF(2.25, 1, x),
        ["StudentT, DegreesOfFreedom = 3, Scale = 2"] = x => StudentT.CDF(0, 2, 3, x),
        ["Normal, Min = 1"] = x => 1 - Normal.CDF(0, 1, -x) / Normal.CDF(0, 1, -1),
        ["Uniform, Min = 2, Max = 4"] = x => (x - 2) / 2,
        ["Poisson, Mean = 7.5"] = x => x < 0 ? 0 : Poisson.CDF(7.5, Math.Floor(x)),
        ["Normal, Mean = 3, StdDev = 0"] = x => x < 3 ? 0 : 1,
    };

    public static TheoryData<string> Laws => [.. Cdfs.Keys];

    [Theory]
    [MemberData(nameof(Laws))]
    public void EachValueIsTheQuantileOfOneWord(string law)
    {
        UserProject project = new Declaration($"Distribution.{law}, Method = SamplerMethod.Quantile").Compile();
        Assert.All(Enum.GetNames<Way>(), way =>
        {
            Rng rng = new(1), words = new(1);
            double[] values = new double[301];
            project.Method<Drawer>(way)(ref rng, values);
            foreach (double x in values)
            {
                double u = ((words.NextUInt64() >> 12) + 0.5) / (1L << 52);
                Assert.InRange(u, Cdfs[law](x - 1e-8), Cdfs[law](x + 1e-8));
            }

            Assert.Equal(words.NextUInt64(), rng.NextUInt64());
        });
    }

    [Theory]
    [InlineData("OnSphere, Dimension = 3, Method = SamplerMethod.Quantile", "law of vectors")]
    [InlineData("Gamma, Shape = 2, Method = SamplerMethod.Inversion", "use Quantile")]
    [InlineData("Normal, Method = SamplerMethod.Quantile, Accuracy = Accuracy.ErrorBounded", "error-bounded")]
    public async Task AnUnsuitableMethodSaysWhy(string law, string words)
    {
        UserProject project = UserProject.OfMembers(
            $"[Sampler(Distribution.{law})] public static partial void Fill(ref Rng rng, Span<double> values);");
        Microsoft.CodeAnalysis.Diagnostic error = Assert.Single(await project.DiagnoseAsync());
        Assert.Equal("SMPL005", error.Id);
        Assert.Contains(words, error.GetMessage(System.Globalization.CultureInfo.InvariantCulture), StringComparison.Ordinal);
    }
}
