using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Laws;
using static SamplerGen.Generator.Tests.Families.Parts;

namespace SamplerGen.Generator.Tests.Families;

/// <summary>Which part a run-time name feeds. Each mean has 6.5 standard errors of room: a false alarm in 10^10.</summary>
public sealed class PartNameTests
{
    private const int Draws = 20_000;
    private const string Sum = "Distribution.StoppedSum, Of = nameof(Die), Number = nameof(Three)";
    private const string Losses = "Distribution.StoppedSum, Of = nameof(Claim), Number = nameof(Claims)";

    private static readonly Dictionary<string, string> Members = new()
    {
        ["Die"] = Part("Die", "UniformInteger, Min = 1", "int", ", int max"),
        ["Spinner"] = Part("Spinner", "UniformInteger, Min = 0", "int", ", int max"),
        ["Three"] = Part("Three", "Constant, Value = 3", "int"),
        ["Claim"] = Part("Claim", "Normal", "double", ", double mean"),
        ["Claims"] = Part("Claims", "Poisson", "int", ", double mean"),
        ["Fine"] = Part("Fine", "Uniform, Accuracy = Accuracy.ErrorBounded", "double", ", int precision"),
        ["Left"] = Part("Left", "Laplace", "double", ", double scale"),
        ["Tries"] = Part("Tries", "ZeroTruncatedPoisson", "int", ", double lambda"),
        ["Roll"] = Part("Roll", "StoppedSum, Of = @Die, Number = @Three", "int", ", int max"),
        ["Throw"] = Part("Throw", "StoppedSum, Of = @Die, Number = @Three", "int", ", int dieMax"),
        ["Fixed"] = "[Sampler(nameof(Roll), Max = 6)] public static partial int Fixed(ref Rng rng);",
        ["Loss"] = Part("Loss", "StoppedSum, Of = @Three, Number = @Claims", "double", ", double mean"),
        ["Pair"] = Part("Pair", "IndependenceCopula, Marginals = new[] { @Die, @Die }", "(int, int)", ", int max"),
    };

    [Theory]
    [InlineData(Sum, "int max", "6", 10.5, 18)]
    [InlineData(Sum, "int dieMax", "6", 10.5, 18)]
    [InlineData(Sum, "int dieMax, int max", "6, 4", 3.75, 4)]
    [InlineData(Sum + ", Max = 4", "int max", "6", 3.75, 4)]
    [InlineData(Losses, "double claimMean, double claimsMean", "2, 5", 10, null)]
    [InlineData(Losses, "double mean, double claimsMean", "2, 5", 10, null)]
    [InlineData("Distribution.StoppedSum, Of = nameof(Spinner), Number = nameof(Die)", "int max", "3", 3, 9)]
    [InlineData("Distribution.StoppedSum, Of = nameof(Roll), Number = nameof(Three)", "int max", "2", 13.5, 18)]
    [InlineData("Distribution.StoppedSum, Of = nameof(Roll), Number = nameof(Three)", "int dieMax", "2", 13.5, 18)]
    [InlineData("Distribution.StoppedSum, Of = nameof(Roll), Number = nameof(Die)", "int rollMax, int dieMax", "2, 3", 9, null)]
    [InlineData("Distribution.StoppedSum, Of = nameof(Roll), Number = nameof(Die)", "int max, int dieMax", "2, 3", 9, null)]
    [InlineData("Distribution.Inflated, Of = nameof(Throw), P = 0.5", "int throwDieMax", "6", 5.25, 18)]
    [InlineData("Distribution.Inflated, Of = nameof(Fixed), P = 0.5", "int max", "2", 0, 0)]
    [InlineData("Distribution.Mixture, Components = new[] { nameof(Die), nameof(Spinner) }", "int max", "4", 2.25, 4)]
    [InlineData("Distribution.Mixture, Components = new[] { nameof(Left), nameof(Three) }", "double leftScale", "0", 1.5, 3)]
    [InlineData("Distribution.TwoPiece, Of = nameof(Left), RightScale = 1", "double leftScale, double scale", "0, 5", 5, null)]
    [InlineData("Distribution.Inflated, Of = nameof(Fine), P = 0.5", "int finePrecision", "40", 0.25, null)]
    [InlineData("nameof(Loss), Mean = 12", "", "", 36, null)]
    [InlineData("nameof(Roll), Max = 6", "", "", 10.5, 18)]
    [InlineData("nameof(Roll), Max = 4", "int max", "6", 3.75, 4)]
    [InlineData("nameof(Roll)", "int dieMax", "6", 10.5, 18)]
    [InlineData("nameof(Throw), Max = 4", "int dieMax", "6", 3.75, 4)]
    public async Task ANameFeedsWhatItShould(string attribute, string parameters, string arguments, double mean, int? greatest)
    {
        UserProject project = Project(attribute, parameters, arguments);
        Assert.Empty(await project.DiagnoseAsync());

        double[] values = Draw(project);
        double deviation = Math.Sqrt(values.Average(x => (x - mean) * (x - mean)));
        Assert.InRange(values.Average() - mean, -6.5 * deviation / Math.Sqrt(Draws), 6.5 * deviation / Math.Sqrt(Draws));
        Assert.Equal(greatest ?? values.Max(), values.Max());
    }

    [Theory]
    [InlineData(Losses, "double mean", "3", "'claimMean' and 'claimsMean'", 9)]
    [InlineData("Distribution.ExpG, Baseline = nameof(Tries)", "double lambda", "1e-9", "'lambda' and 'triesLambda'", 1)]
    [InlineData("Distribution.Mixture, Components = new[] { nameof(Die), nameof(Three) }", "int max", "2", "'dieMax'", 1.5)]
    public async Task ANameThatFeedsSeveralThingsStillDoesButWarns(
        string attribute, string parameters, string arguments, string advice, double mean)
    {
        UserProject project = Project(attribute, parameters, arguments);
        Diagnostic warning = Assert.Single(await project.DiagnoseAsync());

        Assert.Equal(("SMPL108", DiagnosticSeverity.Warning), (warning.Id, warning.Severity));
        Assert.Contains(advice, warning.GetMessage(null), StringComparison.Ordinal);
        Assert.InRange(Draw(project).Average(), 0.97 * mean, 1.03 * mean);
    }

    [Theory]
    [InlineData(Losses, "double claimMean", "SMPL002", "'Claims'")]
    [InlineData(Losses, "double claimMean, double claimsMean, double mean", "SMPL004", "'claimMean' and 'claimsMean'")]
    [InlineData(Sum, "int dieMax, int threeMax", "SMPL004", "'threeMax'")]
    [InlineData("nameof(Throw)", "int max", "SMPL002", "'Die'")]
    [InlineData("nameof(Roll), Max = 0", "", "SMPL016", "Max is 0")]
    public Task ANameThatFeedsNothingOrIsMissingIsAnError(string attribute, string parameters, string id, string words) =>
        AssertOneErrorAsync(Declare(attribute, parameters), id, words);

    [Fact]
    public void AnExceptionNamesTheQualifiedParameter() =>
        Assert.Throws<ArgumentOutOfRangeException>("dieMax", () => Draw(Project(Sum, "int dieMax", "0")));

    [Fact]
    public async Task AMixtureOfVectorsLeavesABoundToItsParts() => Assert.Empty(await UserProject.OfMembers(
        Members["Die"] + Members["Pair"] + Part("M", "Mixture, Components = new[] { @Pair, @Pair }", "(int, int)", ", int max"))
        .DiagnoseAsync());

    [Fact]
    public void OnlyParametersThatFamiliesWereReleasedWithTakeANameThatAPartNeeds()
    {
        const string Released = "Alpha Bits Complement Correlation Covariance DegreesOfFreedom Dimension Eta Lambda Lambda2 "
            + "LeftScale Mu P Rates RightScale Shape Sigma Spearman Theta Value Weights";
        string[] taking =
        [
            .. from law in Law.All
               where law.Parameters.Any(parameter => parameter.Kind == ParameterKind.Sampler)
               from parameter in law.Accepted
               where parameter is { YieldsToParts: false, Kind: not (ParameterKind.Sampler or ParameterKind.Function) }
               select Released.Split(' ').Contains(parameter.Name) ? "" : $"{law.Name}.{parameter.Name}",
        ];

        Assert.Equal(["Mixture.Min", "Mixture.Max", "TwoPiece.Location"], taking.Where(name => name.Length > 0));
    }

    private static string Declare(string attribute, string parameters)
    {
        string rest = parameters.Length > 0 ? $", {parameters}" : "";
        string text = $"[Sampler({attribute})] public static partial double M(ref Rng rng{rest});";
        foreach ((string name, string member) in Members.Reverse())
        {
            text += text.Contains($"nameof({name})", StringComparison.Ordinal) ? member : "";
        }

        return text;
    }

    private static UserProject Project(string attribute, string parameters, string arguments) => UserProject.OfMembers(
        Declare(attribute, parameters) + "static void Draw(ref Rng rng, Span<double> values) "
        + $"{{ foreach (ref double x in values) x = M(ref rng{(arguments.Length > 0 ? ", " : "")}{arguments}); }}");

    private static double[] Draw(UserProject project)
    {
        var rng = new Rng(1);
        double[] values = new double[Draws];
        project.Method<Drawer>("Draw")(ref rng, values);
        return values;
    }
}
