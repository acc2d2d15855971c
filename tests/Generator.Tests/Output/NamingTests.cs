using System.Globalization;
using Microsoft.CodeAnalysis;

namespace SamplerGen.Generator.Tests.Output;

/// <summary>An attribute keeps only the last word of a <c>nameof</c>, and the generator must find what was meant.</summary>
public sealed class NamingTests
{
    private const string Other = """
        public static partial class Other
        {
            public const string Name = nameof(Y);

            [Sampler(Distribution.Constant, Value = 1)] public static partial double Y();
            [Sampler(Distribution.Constant, Value = 3)] private static partial double Hidden();
            [Sampler(nameof(Hidden))] public static partial double Shown();
            [Sampler(Distribution.Constant, Value = 4)] public static partial double Once();
            [Sampler(nameof(Once))] public static partial double Twice();
        }
        """;

    [Theory]
    [InlineData("nameof(Y)", 2)]
    [InlineData("\"Y\"", 2)]
    [InlineData("nameof(Other.Y)", 1)]
    [InlineData("(nameof(Other.Y))", 1)]
    [InlineData("Other.Name", 1)]
    [InlineData("Alias", 1)]
    [InlineData("Distribution.Mixture, Components = new[] { Alias, (nameof(Other.Y)) }", 1)]
    public void ANameLeadsToTheSamplerThatItWasWrittenFor(string attribute, double expected)
    {
        UserProject project = UserProject.OfMembers($"""
            {Other}
            public const string Alias = Other.Name;
            [Sampler(Distribution.Constant, Value = 2)] public static partial double Y();
            [Sampler({attribute})] public static partial double X();
            """);

        Assert.Equal(expected, project.Method<Func<double>>("X")());
    }

    [Fact]
    public async Task AFunctionMayBelongToATypeThatHasAKeyword() => Assert.Empty(await UserProject.OfMembers("""
        [Sampler(Distribution.Uniform)] public static partial double U();
        [Sampler(Distribution.Weighted, Of = nameof(U), Function = nameof(double.Sqrt))] public static partial double X();
        [Sampler(nameof(X))] public static partial void Fill(Span<double> values);
        """).DiagnoseAsync());

    [Theory]
    [InlineData("Other.Y", null)]
    [InlineData("Other.Twice", null)]
    [InlineData("Other.Shown", "'Shown' is in another assembly, so the 'Hidden' that it names must be a visible member")]
    [InlineData("Rival.Z", null)]
    public async Task APartInAnotherAssemblyIsNeverGuessedAt(string part, string? error)
    {
        const string Rival = """
            public static partial class Rival
            {
                [Sampler(Distribution.Normal)] public static partial double Y();
                [Sampler(nameof(Other.Y))] public static partial double Z();
            }
            """;
        string user = $"static partial class S {{ [Sampler(nameof({part}))] public static partial double X(); }}";
        var library = new UserProject(UserProject.Compile([UserProject.Usings + Other + Rival]).WithAssemblyName("Library"));
        var project = new UserProject(
            UserProject.Compile([UserProject.Usings + user]).AddReferences(MetadataReference.CreateFromImage(library.Emit())));

        Diagnostic[] all = await project.DiagnoseAsync();
        Assert.Equal(error, all.SingleOrDefault()?.GetMessage(CultureInfo.InvariantCulture)[..(error?.Length ?? 0)]);
    }
}
