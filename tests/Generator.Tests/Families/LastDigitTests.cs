using static SamplerGen.Generator.Tests.Families.Parts;

namespace SamplerGen.Generator.Tests.Families;

/// <summary>A family over whole numbers beyond 2^53 keeps their last digits, or is refused.</summary>
public sealed class LastDigitTests
{
    private const long Origin = 1L << 60;

    private static readonly string Members =
        Part("Far", "UniformInteger, Min = (1L << 60) + 1, Max = (1L << 60) + 6", "long")
        + Part("Near", "UniformInteger, Min = 1L << 52, Max = (1L << 52) + 5", "long")
        + Part("Vast", "Poisson, Mean = 1e18", "long")
        + Part("Small", "Binomial, Trials = 60000000000000000, P = 6e-17", "long")
        + Part("Capped", "BoundedGeometric, P = 0.5, Count = long.MaxValue", "long")
        + Part("Rounded", "Geometric, P = 1e-17", "long")
        + Part("Two", "Constant, Value = 2", "long")
        + Part("Share", "Uniform")
        + "static double Half(long x) => 0.5;";

    private delegate long Bounded(ref Rng rng, long min, long max);

    private delegate long Whole(ref Rng rng);

    [Theory]
    [InlineData("Maximum, Of = @Far, Number = @Two")]
    [InlineData("Minimum, Of = @Vast, Number = @Two")]
    [InlineData("StoppedSum, Of = @Far, Number = @Two")]
    [InlineData("StoppedSum, Of = @Near, Number = @Two")]
    [InlineData("ExpG, Baseline = @Far, Lambda = 1")]
    [InlineData("GFamily, Of = @Share, Baseline = @Far")]
    [InlineData("Mixture, Components = new[] { @Far, @Rounded }")]
    [InlineData("Episode, Of = @Far, Number = @Two", "(long, long)")]
    [InlineData("GaussianCopula, Correlation = 0.5, Marginals = new[] { @Far, @Two }", "(long, long)")]
    public Task ALongThatWouldBeRoundedIsRefused(string law, string type = "long") =>
        AssertOneErrorAsync(Members + Part("M", law, type), "SMPL017", "beyond 2^53");

    [Fact]
    public async Task NothingElseIsRefused() => Assert.DoesNotContain(
        await UserProject.OfMembers(
            Members
            + Part("AsDouble", "Maximum, Of = @Far, Number = @Two")
            + Part("OfNear", "Maximum, Of = @Near, Number = @Two", "long")
            + Part("OfSmall", "Maximum, Of = @Small, Number = @Two", "long")
            + Part("OfCapped", "Maximum, Of = @Capped, Number = @Two", "long")
            + Part("OfRounded", "Maximum, Of = @Rounded, Number = @Two", "long")
            + Part("OfMany", "Maximum, Of = @Small, Number = @Far", "long")
            + Part("OfPoissons", "StoppedSum, Of = @Vast, Number = @Two", "long")).DiagnoseAsync(),
        diagnostic => diagnostic.Id != "SMPL101");

    [Theory]
    [InlineData("Mixture, Components = new[] { @Far, @Far }")]
    [InlineData("Inflated, Of = @Far, P = 0")]
    [InlineData("Weighted, Of = @Far, Function = @Half")]
    public void AFamilyThatOnlyPassesValuesOnKeepsThem(string law)
    {
        Whole draw = UserProject.OfMembers(Members + Part("M", law, "long")).Method<Whole>("M");
        var rng = new Rng(1);

        Assert.Equal([1, 2, 3, 4, 5, 6], Enumerable.Range(0, 500).Select(_ => draw(ref rng) - Origin).Distinct().Order());
    }

    [Fact]
    public void ArgumentsAreRefusedBeforeAnythingIsDrawn()
    {
        const string Range = ", long min, long max";
        Bounded draw = UserProject.OfMembers(
            Members + Part("Die", "UniformInteger", "long", Range)
                + Part("M", "Maximum, Of = @Die, Number = @Two", "long", Range))
            .Method<Bounded>("M");
        var rng = new Rng(1);

        Assert.Contains("beyond 2^53", Assert.Throws<ArgumentException>(() => draw(ref rng, Origin + 1, Origin + 6)).Message);
        Assert.Equal(new Rng(1), rng);
        Assert.InRange(draw(ref rng, 1L << 52, (1L << 52) + 5), 1L << 52, (1L << 52) + 5);
    }
}
