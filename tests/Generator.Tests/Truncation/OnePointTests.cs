using static SamplerGen.Generator.Tests.Families.Parts;

namespace SamplerGen.Generator.Tests.Conditioning;

/// <summary>A range of one point gives that point, if it is in the support.</summary>
public sealed class OnePointTests
{
    private const string Gapped = "Mixture, Components = new[] { @Low, @High }";
    private const string Stepped = "PiecewiseConstant, Points = new[] { 0.0, 1, 2, 3 }, Weights = new[] { 1.0, 0, 3 }";

    private static readonly string Members = Part("Low", "Uniform") + Part("High", "Uniform, Min = 2, Max = 3");

    [Theory]
    [InlineData("Uniform, Min = 5, Max = 5", 5)]
    [InlineData("Uniform, Min = 0.1, Max = 0.1, Accuracy = Accuracy.ErrorBounded", 0.1)]
    [InlineData("Normal, Min = 100, Max = 100", 100)]
    [InlineData("Gamma, Shape = 2, Max = 0", 0)]
    [InlineData("Beta, Alpha = 2, Beta = 3, Min = 0.3, Max = 0.3", 0.3)]
    [InlineData("Stable, Alpha = 1.5, Min = -3, Max = -3", -3)]
    [InlineData("VonMises, Kappa = 300, Min = 2, Max = 2", 2)]
    [InlineData("Inflated, Of = @High, P = 0.3, Min = 2.5, Max = 2.5", 2.5)]
    [InlineData(Gapped + ", Min = 2, Max = 2", 2)]
    [InlineData(Stepped + ", Min = 0.5, Max = 0.5", 0.5)]
    public void ItIsDrawnInEveryWay(string law, double point)
    {
        UserProject project = new Declaration(Attribute(law)) { Members = [Members] }.Compile();
        Assert.All(Enum.GetValues<Way>(), way => Assert.All(Draw(project, way), value => Assert.Equal(point, value)));
    }

    [Theory]
    [InlineData(Gapped, 1.5)]
    [InlineData(Stepped, 1.5)]
    [InlineData("Inflated, Of = @High, P = 0.3", 1)]
    [InlineData("Gamma, Shape = 2", -1)]
    [InlineData("Normal, StdDev = 0", 1)]
    public async Task APointOutsideTheSupportIsRefused(string law, double point)
    {
        await AssertOneErrorAsync(
            Members + Part("M", FormattableString.Invariant($"{law}, Min = {point}, Max = {point}")), "SMPL001");

        UserProject project = UserProject.OfMembers(Members + Part("M", law, "double", ", double min, double max")
            + "static double At(double x) { var rng = new Rng(1); return M(ref rng, x, x); }");
        Assert.Throws<ArgumentException>(() => project.Method<Func<double, double>>("At")(point));
    }

    [Fact]
    public void ItCanBeABaselineAtRunTime()
    {
        const string Range = ", double min, double max";
        UserProject project = UserProject.OfMembers(
            Part("Cut", "Gamma, Shape = 2", "double", Range) + Part("M", "ExpG, Baseline = @Cut, Lambda = 1", "double", Range)
            + "static double At(double x) { var rng = new Rng(1); return M(ref rng, x, x); }");

        Assert.Equal(1.5, project.Method<Func<double, double>>("At")(1.5));
    }

    private static double[] Draw(UserProject project, Way way)
    {
        var rng = new Rng(1);
        double[] values = new double[300];
        project.Method<Drawer>(way.ToString())(ref rng, values);
        return values;
    }
}
