using SamplerGen.CodeFixes;
using static SamplerGen.Editor.Tests.Editor;

namespace SamplerGen.Editor.Tests;

public class PassByRefFixTests
{
    [Theory]
    [InlineData("Rng rng", "rng", "ref rng")]
    [InlineData("in Rng rng", "in rng", "ref rng")]
    [InlineData("Rng rng = default", "rng: all[0]", "rng: ref all[0]")]
    public Task MendsASamplerAndItsCalls(string parameter, string argument, string mended)
    {
        static string Source(string parameter, string argument) => InClass($"""
            [Sampler(Distribution.Normal)]
            public static partial double Draw({parameter});

            static double Twice(ref Rng rng, Rng[] all) => Draw({argument}) + S.Draw({argument}) + nameof(Draw).Length;
            """);
        return FixAsync<PassByRefFix>(Source($"{{|SMPL009:{parameter}|}}", argument), Source("ref Rng rng", mended));
    }

    [Fact]
    public Task MendsAnExtensionMethod() => FixAsync<PassByRefFix>(
        "static class S { static void Go({|SMPL103:this Rng rng|}) => rng.Jump(); static void Use(ref Rng r) => r.Go(); }",
        "static class S { static void Go(this ref Rng rng) => rng.Jump(); static void Use(ref Rng r) => r.Go(); }");

    [Fact]
    public Task LeavesASignatureThatAnInterfaceDictates()
    {
        const string Source = """
            interface IDie { double Roll(Rng rng); }
            class Die : IDie { public double Roll({|SMPL103:Rng rng|}) => rng.NextDouble(); }
            """;
        return FixAsync<PassByRefFix>(Source, Source);
    }
}
