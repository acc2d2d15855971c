using System.Globalization;
using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Tests.Diagnostics;

public sealed class SpanErrorTests
{
    [Fact]
    public async Task EachMisusedSpanOrSmallTypeGetsOneFinding()
    {
        (string Law, string Signature, string Id, string Words)[] cases =
        [
            ("Poisson", "int X(double[] mean)", "SMPL014", "only a Fill takes a span"),
            ("Poisson", "void X(bool[] mean, Span<int> k)", "SMPL014", "or a span of them"),
            ("OnSphere", "void X(int[] dimension, Span<double> x)", "SMPL014", "the same for every draw"),
            ("Normal", "void X(Span<double> meen, Span<double> x)", "SMPL004", "no parameter 'meen'"),
            ("OnSphere, Dimension = 3", "void X(Span<float> x, Span<float> y)", "SMPL008", "3 components"),
            ("OnSphere", "void X(Span<int> x, Span<int> y)", "SMPL007", "double or float"),
            ("OnSphere", "void X(Span<string> x, Span<float> y)", "SMPL007", "'x' is"),
            ("Normal", "void X(Span<byte> x)", "SMPL007", "double or float"),
            ("Poisson, Mean = 1", "void X(Span<bool> x)", "SMPL007", "must be"),
            ("Poisson, Mean = 200", "void X(Span<byte> x)", "SMPL101", "saturate"),
            ("UniformInteger, Min = -1, Max = 9", "byte X()", "SMPL101", "0.091"),
            ("Cauchy", "void X(Span<Half> x)", "SMPL101", "overflow"),
        ];
        const string Sound = """
            [Sampler(Distribution.Normal)] public static partial void A(Span<Half> x);
            [Sampler(Distribution.UniformInteger, Max = 255)] public static partial byte B();
            [Sampler(Distribution.UniformInteger, Min = -32768, Max = 32767)] public static partial short C();
            """;

        Diagnostic[] findings = await UserProject.OfMembers(Sound + string.Concat(cases.Select((each, i) =>
            $"\n[Sampler(Distribution.{each.Law})] public static partial {each.Signature.Replace("X(", $"X{i}(")};")))
            .DiagnoseAsync();

        findings = [.. findings.OrderBy(finding => finding.Location.SourceSpan.Start)];
        Assert.Equal(cases.Select(each => each.Id), findings.Select(finding => finding.Id));
        Assert.All(cases.Zip(findings), each =>
            Assert.Contains(each.First.Words, each.Second.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal));
    }
}
