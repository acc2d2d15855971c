using System.Globalization;
using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Printing;

namespace SamplerGen.Generator.Tests.Exact;

public class ErrorBoundedDiagnosticTests
{
    private const string Exact = ", Accuracy = Accuracy.ErrorBounded";

    [Theory]
    [InlineData("Gamma, Shape = 2" + Exact, "double", "", "SMPL005", "Accuracy", "the laws that have one are Bernoulli, Beta")]
    [InlineData("Normal, Min = 0" + Exact, "double", "", "SMPL003", "Min", "cannot be truncated")]
    [InlineData("Normal" + Exact, "double", ", double max", "SMPL003", "max", "cannot be truncated")]
    [InlineData("Normal, Method = SamplerMethod.Polar" + Exact, "double", "", "SMPL005", "Polar", "an error-bounded Normal")]
    [InlineData("Normal, Precision = 4097" + Exact, "Ratio", "", "SMPL001", "4097", "from 0 to 4096")]
    [InlineData("Normal, Precision = -1" + Exact, "Ratio", "", "SMPL001", "-1", "from 0 to 4096")]
    [InlineData("Normal, Precision = 80", "double", "", "SMPL004", "Precision", "needs Accuracy")]
    [InlineData("Normal", "Ratio", "", "SMPL007", "Ratio", "must be double or float")]
    [InlineData("Normal" + Exact, "long", "", "SMPL007", "long", "double, float or Ratio")]
    [InlineData("Normal", "double", ", Ratio mean", "SMPL014", "mean", "must be a double")]
    [InlineData("Binomial, P = 0.5" + Exact, "long", ", Ratio trials", "SMPL014", "trials", "long or int")]
    [InlineData("Bernoulli, P = 1.5" + Exact, "bool", "", "SMPL001", "1.5", "in [0, 1]")]
    [InlineData("Beta, Alpha = 0.5, Beta = 2" + Exact, "double", "", "SMPL001", "0.5", "from 1 to 1E18")]
    [InlineData("Beta, Alpha = 2, Beta = 2e18" + Exact, "double", "", "SMPL001", "2e18", "from 1 to 1E18")]
    [InlineData("Categorical, LogWeights = new[] { 1.0 }" + Exact, "int", "", "SMPL003", "LogWeights", "not fractions")]
    [InlineData("Categorical, Weights = new[] { 0.0 }" + Exact, "int", "", "SMPL012", "Weights", "Weights")]
    [InlineData("Categorical, Method = SamplerMethod.HanHoshi", "int", ", int[] weights", "SMPL005", "Han", "needs Accuracy")]
    public async Task ABadDeclarationGetsOneError(
        string attribute, string result, string parameters, string id, string underlined, string message)
    {
        Diagnostic error = await OnlyError(attribute, result, parameters);
        Assert.Equal(id, error.Id);
        Assert.Contains(underlined, error.Location.SourceTree!.GetText().ToString(error.Location.SourceSpan));
        Assert.Contains(message, error.GetMessage(CultureInfo.InvariantCulture));
    }

    [Fact]
    public async Task WeightsWithAHugeCommonDenominatorAreRefused()
    {
        string weights = string.Join(", ", Enumerable.Range(2, 200).Select(k => Literals.Of(1e-300 * Math.Sqrt(k))));
        Assert.Equal("SMPL017", (await OnlyError($"Categorical, Weights = new[] {{ {weights} }}{Exact}", "int", "")).Id);
    }

    private static async Task<Diagnostic> OnlyError(string attribute, string result, string parameters)
    {
        string method = $"[Sampler(Distribution.{attribute})] public static partial {result} M(ref Rng rng{parameters});";
        return Assert.Single(await UserProject.OfMembers(method).DiagnoseAsync());
    }
}
