using static SamplerGen.Editor.Tests.Editor;

namespace SamplerGen.Editor.Tests;

public class DeclareFillTests
{
    [Theory]
    [InlineData("Normal", "double $$Draw(ref Rng rng)", "FillDraw(ref Rng rng, Span<double> values)")]
    [InlineData("Poisson", "int Draw($$double mean = 3)", "FillDraw(double mean, Span<int> values)")]
    [InlineData(
        "Normal",
        "float $$Draw<T>(ref T values) where T : IRandomSource",
        "FillDraw<T>(ref T values, Span<float> values2) where T : IRandomSource")]
    [InlineData("GaussianCopula, Correlation = 0.5", "double[] $$Draw()", "FillDraw(Span<double> values)")]
    [InlineData("GaussianCopula, Correlation = 0.5", "(float, float) $$Draw()", "FillDraw(Span<(float, float)> values)")]
    public Task DeclaresTheFillBelowTheSampler(string law, string draw, string fill)
    {
        string sampler = $"/// <summary>One draw.</summary>\n[Sampler(Distribution.{law})]\npublic static partial {draw};";
        return DeclareFillAsync(
            InClass(sampler),
            InClass($"{sampler.Replace("$$", "")}\n\n[Sampler(nameof(Draw))]\npublic static partial void {fill};"));
    }

    [Fact]
    public Task AvoidsAnOverloadedOrTakenName() => DeclareFillAsync(
        InClass("""
            int FillDraw;
            void Draw(string text) { }
            [Sampler(Distribution.Normal, Mean = 1)] internal partial double $$Draw();
            """),
        InClass("""
            int FillDraw;
            void Draw(string text) { }
            [Sampler(Distribution.Normal, Mean = 1)] internal partial double Draw();

            [Sampler(Distribution.Normal, Mean = 1)]
            internal partial void FillDraw2(Span<double> values);
            """));

    [Theory]
    [InlineData("double $$Plain() => 0;")]
    [InlineData("[Sampler(Distribution.Normal)] public partial void $$Fill(Span<double> values);")]
    [InlineData("""
        [Sampler(Distribution.Normal)] public partial float $$Draw();
        [Sampler(nameof(Draw))] public partial void FillDraw(Span<float> values);
        """)]
    public Task IsNotOfferedWhereItHasNothingToAdd(string members) => DeclareFillAsync(InClass(members), InClass(members));
}
