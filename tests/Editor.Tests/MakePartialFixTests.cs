using SamplerGen.CodeFixes;
using static SamplerGen.Editor.Tests.Editor;

namespace SamplerGen.Editor.Tests;

public class MakePartialFixTests
{
    [Fact]
    public Task OpensEveryTypeAroundTheSampler() => FixAsync<MakePartialFix>(
        """
        // The game.
        class Outer
        {
            public readonly struct {|SMPL010:Inner|}
            {
                [Sampler(Distribution.Normal)]
                public static partial double {|CS0751:{|CS8795:Draw|}|}(ref Rng rng);
            }
        }
        """,
        """
        // The game.
        partial class Outer
        {
            public readonly partial struct Inner
            {
                [Sampler(Distribution.Normal)]
                public static partial double Draw(ref Rng rng);
            }
        }
        """);

    [Theory]
    [InlineData(
        "public static double {|CS0501:{|SMPL011:Draw|}|}(ref Rng rng);", "public static partial double Draw(ref Rng rng);")]
    [InlineData("static double {|SMPL011:Draw|}() => 0; // A note.", "private static partial double Draw(); // A note.")]
    [InlineData("double {|SMPL011:Draw|}()\n{\n    return 0;\n}", "private partial double Draw();")]
    public Task TurnsTheMethodIntoADefinition(string before, string after) =>
        FixAsync<MakePartialFix>(
            InClass($"[Sampler(Distribution.Normal)]\n{before}"), InClass($"[Sampler(Distribution.Normal)]\n{after}"));

    [Fact]
    public Task LeavesAMethodInTwoPartsAlone()
    {
        string source = InClass("""
            [Sampler(Distribution.Normal)]
            public partial double {|SMPL011:Draw|}();
            public partial double Draw() => 0;
            """);
        return FixAsync<MakePartialFix>(source, source);
    }
}
