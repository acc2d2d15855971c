using Microsoft.CodeAnalysis;
using static SamplerGen.Generator.Tests.Families.Parts;

namespace SamplerGen.Generator.Tests.Diagnostics;

/// <summary>The errors of natural parameters, <c>Location</c>, <c>Count</c> and <c>Clamped</c>, from one compilation.</summary>
public sealed class NaturalParameterErrorTests
{
    private static readonly (string Law, string Id, string Words)[] Cases =
    [
        ("LogNormal, Mean = 3", "SMPL002", "needs StdDev (a finite number of at least 0) to go with Mean"),
        ("Normal, P90 = 3", "SMPL002", "needs P10"),
        ("LogNormal, Mean = 3, Sigma = 1", "SMPL003", "takes Sigma or Mean, but not both"),
        ("Gamma, Mean = 3, StdDev = 1, Rate = 2", "SMPL003", "takes Rate or Mean"),
        ("Weibull, Mean = 3, P10 = 1, P90 = 5", "SMPL003", "takes Mean or P10"),
        ("Exponential, Mean = 3, Rate = 2", "SMPL003", "but not both"),
        ("LogNormal, Mean = -3, StdDev = 1", "SMPL001", "Mean is -3"),
        ("Gamma, P10 = 3, P90 = 3", "SMPL001", "P90 is 3, but must be greater than P10, which is 3"),
        ("Beta, Mean = 1.5, StdDev = 0.1", "SMPL001", "Mean is 1.5, but must be less than 1"),
        ("Beta, Mean = 0.5, StdDev = 0.5", "SMPL001", "less than sqrt(Mean·(1 - Mean)), which is 0.5"),
        ("NegativeBinomial, Mean = 4, StdDev = 2", "SMPL001", "greater than a Poisson law's, sqrt(Mean), which is 2"),
        ("Gamma, Mean = 1e200, StdDev = 1e-200", "SMPL001", "a value of Shape that a double cannot hold"),
        ("Gumbel, P10 = 1, P90 = 2", "SMPL004", "it takes Location and Scale, or Mean with StdDev"),
        ("Normal, P10 = 1, P90 = 2, Accuracy = Accuracy.ErrorBounded", "SMPL003", "cannot take P10 with P90"),
        ("Geometric, P = 0.5, Location = 1, Accuracy = Accuracy.ErrorBounded", "SMPL003", "cannot be shifted by Location"),
        ("Poisson, Mean = 3, Location = 0.5", "SMPL001", "Location is 0.5, but must be an integer"),
        ("ComplexNormal, Location = 1", "SMPL004", "a law of vectors"),
        ("Normal, Location = 1", "SMPL004", "it takes Mean"),
        ("Maximum, Of = @Life, Count = 0", "SMPL001", "Count is 0, but must be an integer of at least 1"),
        ("Minimum, Of = @Life", "SMPL002", "needs Number or Count"),
        ("StoppedSum, Of = @Life, Number = @Events, Count = 2", "SMPL003", "Number or Count, but not both"),
        ("StoppedSum, Of = @Life, Count = 2000000000", "SMPL017", "one by one"),
        ("Clamped, Of = @Life, Min = 2, Max = 1", "SMPL001", "Max is 1, but must be at least Min"),
        ("Clamped, Of = @Life, Min = double.PositiveInfinity", "SMPL001", "less than Infinity"),
    ];

    [Fact]
    public async Task EachGetsOneErrorThatSaysWhatIsAllowed()
    {
        string members = string.Concat(Cases.Select((each, i) => Part($"M{i}", each.Law)))
            + Part("Life", "Weibull, Shape = 2") + Part("Events", "Poisson, Mean = 3", "long");
        Diagnostic[] errors =
            [.. (await UserProject.OfMembers(members).DiagnoseAsync()).OrderBy(each => each.Location.SourceSpan)];

        Assert.Equal(Cases.Select(each => each.Id), errors.Select(error => error.Id));
        Assert.All(Cases.Zip(errors), each =>
            Assert.Contains(each.First.Words, each.Second.GetMessage(null), StringComparison.Ordinal));
    }
}
