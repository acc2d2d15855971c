using System.Globalization;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Tests.Output;

/// <summary>A sampler of another assembly means what it meant in its source, or the build says that it cannot tell.</summary>
public sealed class LibraryTests(LibraryTests.Libraries libraries) : IClassFixture<LibraryTests.Libraries>
{
    private const long Vast = 1L << 60;

    private const string Current = """
        public static partial class Storm
        {
            [Sampler(Distribution.Constant, Value = 100)] internal static partial double Wind();
            [Sampler(Distribution.Constant, Value = 7)] public static partial double Rain();
        }

        public static class Curves { public static double Weight(double x) => x < 0.5 ? 0 : 1; }
        public class Base<T> { public static double Upper(double x) => x < 0.5 ? 0 : 1; }

        public partial class L : Base<int>
        {
            public static double Weight(double x) => x < 0.5 ? 1 : 0;
            public static double Sqrt(double x) => 0;
            public static double Odds(long x) => 1;
            private static double Odds(double x) => 0.5;

            [Sampler(Distribution.Constant, Value = 0)] public static partial double Wind();
            [Sampler(Distribution.Constant, Value = 1)] public static partial double Rain();
            [Sampler(Distribution.Uniform, Min = 0.25)] public static partial double U();
            [Sampler(Distribution.Mixture, Components = new[] { nameof(Wind), nameof(Storm.Wind) })]
            public static partial double Winds();
            [Sampler(Distribution.Mixture, Components = new[] { nameof(Rain), nameof(Storm.Rain) })]
            public static partial double Rains();
            [Sampler(nameof(Wind))] public static partial double Calm();
            [Sampler(Distribution.Weighted, Of = nameof(U), Function = nameof(Curves.Weight))] public static partial double Far();
            [Sampler(Distribution.Weighted, Of = nameof(U), Function = nameof(Weight))] public static partial double Near();
            [Sampler(Distribution.Weighted, Of = nameof(U), Function = nameof(Upper))] public static partial double Inherited();
            [Sampler(Distribution.Weighted, Of = nameof(U), Function = nameof(Math.Sqrt))] public static partial double Root();
            [Sampler(Distribution.Weighted, Of = nameof(U), Function = nameof(Odds))] public static partial double Overload();

            [Sampler(Distribution.UniformInteger, Min = (1L << 60) + 1, Max = (1L << 60) + 2)] public static partial long Die();
            [Sampler(Distribution.UniformInteger, Min = long.MaxValue - 1, Max = long.MaxValue)] public static partial long Top();
            [Sampler(Distribution.UniformInteger, Min = -1e18, Max = -1e18)] public static partial long Real();
            [Sampler(Distribution.Constant, Value = (1L << 60) + 1)] public static partial long One();
        }
        """;

    // As release 0.1.0 compiled it: the attributes and the calls are there, and nothing records what they meant.
    private const string Older = """
        public static class Storm { [Sampler(Distribution.Constant, Value = 100)] internal static double Wind() => 100; }
        public static class Curves { public static double Weight(double x) => 1; }

        public static class L
        {
            public static double Weight(double x) => 0.5;
            public static double Sqrt(double x) => 0.5;

            [Sampler(Distribution.Constant, Value = 0)] public static double Wind() => 0;
            [Sampler(Distribution.Uniform)] public static double U() => 0;
            [Sampler(Distribution.Mixture, Components = new[] { nameof(Wind), nameof(Storm.Wind) })]
            public static double Winds() => 0;
            [Sampler(Distribution.Mixture, Components = new[] { nameof(U), nameof(U) })] public static double Twice() => 0;
            [Sampler(nameof(Wind))] public static double Calm() => 0;
            [Sampler(Distribution.Weighted, Of = nameof(U), Function = nameof(Weight))] public static double Near() => Weight(0);
            [Sampler(Distribution.Weighted, Of = nameof(U), Function = nameof(Curves.Weight))]
            public static void Far(Span<double> values) { values[0] = Singly(); static double Singly() => Curves.Weight(0); }
            [Sampler(Distribution.Weighted, Of = nameof(U), Function = nameof(Math.Sqrt))]
            public static double Root() => Math.Sqrt(U());

            [Sampler(Distribution.UniformInteger, Min = (1L << 60) + 1, Max = (1L << 60) + 2)] public static long Die() => 0;
            [Sampler(Distribution.Geometric, P = 0.5, Min = (1L << 60) + 1)] public static long Tail() => 0;
            [Sampler(Distribution.Poisson, Mean = 3, Max = long.MaxValue)] public static long Count() => 0;
            [Sampler(Distribution.UniformInteger, Max = long.MaxValue)] public static long Any() => 0;
            [Sampler(Distribution.UniformInteger, Min = 1L << 60, Max = 1L << 61)] public static long Wide() => 0;
            [Sampler(Distribution.Geometric, P = 1e-17, Min = (1L << 60) + 1)] public static long LongTail() => 0;
            [Sampler(Distribution.LogUniformInteger, Max = long.MaxValue)] public static long AnySize() => 0;
            [Sampler(Distribution.LogUniformInteger, Max = (1L << 60) - 1)] public static long Sixty() => 0;
            [Sampler(Distribution.Uniform, Min = 1e17, Max = 1e18)] public static double Real() => 0;
        }

        public static class Near
        {
            [Sampler(Distribution.Normal)] public static double Y() => 0;
            [Sampler(nameof(Far.Y))] public static double Z() => 0;
        }

        public static class Far { [Sampler(Distribution.Uniform)] public static double Y() => 0; }
        """;

    private delegate void Filler<T>(ref Rng rng, Span<T> values);

    // Of 256 values, all are equal with a chance of 2^-255.
    [Fact]
    public void PartsAndFunctionsAreTheOnesThatTheLibraryNamed()
    {
        Func<string, double[]> draw = Fills<double>("double", "Rains", "Calm", "Far", "Near", "Inherited", "Root");

        Assert.Equal([1, 7], draw("Rains").Distinct().Order());
        Assert.Equal([0], draw("Calm").Distinct());
        Assert.All(draw("Far").Concat(draw("Inherited")), x => Assert.InRange(x, 0.5, 1));
        Assert.All(draw("Near"), x => Assert.InRange(x, 0.25, 0.5));
        Assert.All(draw("Root"), x => Assert.InRange(x, 0.25, 1));
    }

    [Fact]
    public void IntegersKeepTheirLastDigits()
    {
        Func<string, long[]> draw = Fills<long>("long", "Die", "Top", "Real", "One");

        Assert.Equal([Vast + 1, Vast + 2], draw("Die").Distinct().Order());
        Assert.Equal([long.MaxValue - 1, long.MaxValue], draw("Top").Distinct().Order());
        Assert.Equal([-1_000_000_000_000_000_000], draw("Real").Distinct());
        Assert.Equal([Vast + 1], draw("One").Distinct());
    }

    [Theory]
    [InlineData("Winds", "the 'Wind' that it names must be a visible member")]
    [InlineData("Overload", "the 'Odds' that it names must be a visible member")]
    public Task WhatIsHiddenIsNotReplacedByItsNamesake(string sampler, string message) =>
        AssertReportsAsync(libraries.Current, $"L.{sampler}", "SMPL015", message);

    [Theory]
    [InlineData("L.Winds", "SMPL015", "the 'Wind' that it names may be in L or Storm. Rebuild Older")]
    [InlineData("Near.Z", "SMPL015", "the 'Y' that it names may be in Near or Far")]
    [InlineData("L.Far", "SMPL015", "the 'Weight' that it names is not the one in L")]
    [InlineData("L.Root", "SMPL015", "the 'Sqrt' that it names is not the one in L")]
    [InlineData("L.Calm", "SMPL020", "the 'Wind' that it names may be in L or Storm")]
    [InlineData("L.Die", "SMPL017", "Min is about 1.152921504606847E18")]
    [InlineData("L.Tail", "SMPL017", "Min is about 1.152921504606847E18")]
    [InlineData("L.Sixty", "SMPL017", "Max is about 1.152921504606847E18")]
    [InlineData("L.Any", null, null)]
    [InlineData("L.Wide", null, null)]
    [InlineData("L.LongTail", null, null)]
    [InlineData("L.AnySize", null, null)]
    [InlineData("L.Twice", null, null)]
    [InlineData("L.Near", null, null)]
    [InlineData("L.Count", null, null)]
    [InlineData("L.Real", null, null)]
    public Task AnOlderLibraryIsRefusedOnlyOnEvidence(string sampler, string? id, string? message) =>
        AssertReportsAsync(MetadataReference.CreateFromFile(libraries.OlderPath), sampler, id, message);

    [Fact]
    public Task AnOlderReferenceAssemblyCannotRuleOutANamesake() =>
        AssertReportsAsync(libraries.OlderStripped, "L.Winds", "SMPL015", "may be in L or another type");

    private static UserProject App(MetadataReference library, string members) => new(
        UserProject.Compile([$"{UserProject.Usings}public static partial class S {{ {members} }}"]).AddReferences(library));

    private static async Task AssertReportsAsync(MetadataReference library, string sampler, string? id, string? message)
    {
        UserProject app = App(library, $"[Sampler(nameof({sampler}))] public static partial void X(Span<double> values);");
        Diagnostic? found = (await app.DiagnoseAsync(DiagnosticSeverity.Info)).SingleOrDefault();

        Assert.Equal(id, found?.Id);
        Assert.Contains(message ?? "", found?.GetMessage(CultureInfo.InvariantCulture) ?? "", StringComparison.Ordinal);
    }

    private Func<string, T[]> Fills<T>(string type, params string[] samplers)
    {
        UserProject app = App(libraries.Current, string.Concat(samplers.Select(name =>
            $"[Sampler(nameof(L.{name}))] public static partial void {name}(ref Rng rng, Span<{type}> values);")));
        var context = new AssemblyLoadContext(null);
        context.LoadFromStream(new MemoryStream(libraries.CurrentImage));
        Type fills = context.LoadFromStream(new MemoryStream(app.Emit())).GetType("S")!;
        return name =>
        {
            var rng = new Rng(1);
            var values = new T[256];
            fills.GetMethod(name)!.CreateDelegate<Filler<T>>()(ref rng, values);
            return values;
        };
    }

    public sealed class Libraries : IDisposable
    {
        public Libraries()
        {
            CSharpCompilation older = UserProject.Compile([UserProject.Usings + Older]).WithAssemblyName("Older");
            File.WriteAllBytes(OlderPath, Image(older, new()));
            OlderStripped =
                MetadataReference.CreateFromImage(Image(older, new(metadataOnly: true, includePrivateMembers: false)));
        }

        public byte[] CurrentImage { get; } =
            new UserProject(UserProject.Compile([UserProject.Usings + LibraryTests.Current]).WithAssemblyName("Current")).Emit();

        public MetadataReference Current => MetadataReference.CreateFromImage(CurrentImage);

        public string OlderPath { get; } = Path.GetTempFileName();

        public MetadataReference OlderStripped { get; }

        public void Dispose() => File.Delete(OlderPath);

        private static byte[] Image(Compilation compilation, Microsoft.CodeAnalysis.Emit.EmitOptions options)
        {
            using var image = new MemoryStream();
            Assert.True(compilation.Emit(image, options: options).Success);
            return image.ToArray();
        }
    }
}
