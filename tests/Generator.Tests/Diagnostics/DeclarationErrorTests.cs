using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace SamplerGen.Generator.Tests.Diagnostics;

/// <summary>Each bad declaration gets one error, on the text between [| and |], and its neighbour still generates.</summary>
public sealed class DeclarationErrorTests
{
    private const string Draw = "static partial double X(ref Rng rng);";
    private const string Pair = "static partial (double, double) X(ref Rng rng);";
    private const string Neighbour = "[Sampler(Distribution.Normal)] public static partial double Good(ref Rng rng);";

    [Theory]
    [InlineData("SMPL001", "Distribution.Gamma, [|Shape = -1|]", Draw, "Shape is -1, but must be a finite number greater than 0")]
    [InlineData("SMPL001", "Distribution.Gamma, [|Shape = double.NaN|]", Draw, "Shape is NaN")]
    [InlineData("SMPL001", "Distribution.Gamma, [|Shape = 1e-320|]", Draw, "at least 2.2250738585072014E-308")]
    [InlineData("SMPL001", "Distribution.Normal, [|Mean = double.PositiveInfinity|], StdDev = -1", Draw, "Mean is Infinity")]
    [InlineData("SMPL001", "Distribution.Stable, [|Alpha = 2.5|]", Draw, "Alpha is 2.5, but must be in (0, 2]")]
    [InlineData(
        "SMPL001", "Distribution.Binomial, [|Trials = -3|], P = 0.5", Draw, "Trials is -3, but must be an integer of at least 0")]
    [InlineData("SMPL001", "Distribution.Uniform, Min = 2, [|Max = 1|]", Draw, "at least Min, which is 2")]
    [InlineData("SMPL001", "Distribution.UniformInteger, [|Max = 2.5|]", Draw, "Max is 2.5, but must be an integer")]
    [InlineData("SMPL001", "Distribution.UniformInteger, [|Max = 1e19|]", Draw, "fits in a long")]
    [InlineData("SMPL001", "Distribution.Categorical, [|Weights = null|]", Draw, "Weights is null")]
    [InlineData("SMPL001", "[|(Distribution)9999|]", Draw, "9999 is not a member of Distribution")]
    [InlineData(
        "SMPL001", "Distribution.GaussianCopula, [|Correlation = -0.6|], Dimension = 3",
        "static partial double[] X(ref Rng rng);", "-0.6")]
    [InlineData(
        "SMPL001", "Distribution.MultivariateNormal, [|Means = new[] { 0, double.NaN }|], Covariance = new[] { 1.0, 0, 0, 1 }",
        Pair, "Means[1] is NaN")]
    [InlineData("SMPL002", "[|Distribution.Gamma|], Scale = 2", Draw, "Gamma needs Shape")]
    [InlineData("SMPL002", "[|Distribution.Categorical|]", Draw, "Weights or LogWeights")]
    [InlineData(
        "SMPL002", "[|nameof(Y)|]", Draw + "[Sampler(Distribution.Normal)] private static partial double Y(double mean);",
        "'mean'")]
    [InlineData("SMPL003", "Distribution.Gamma, Shape = 1, Scale = 2, [|Rate = 3|]", Draw, "Scale or Rate, but not both")]
    [InlineData(
        "SMPL003", "Distribution.Exponential, Scale = 2", "static partial double X(ref Rng rng, [|double rate|]);", "not both")]
    [InlineData("SMPL004", "Distribution.Normal, [|Sigma = 2|]", Draw, "no parameter 'Sigma'; it takes Mean and StdDev")]
    [InlineData(
        "SMPL004", "Distribution.Normal", "static partial double X(ref Rng rng, [|double width|]);", "no parameter 'width'")]
    [InlineData("SMPL004", "Distribution.GaussianCopula, Correlation = 0, [|Min = 0.5|]", Pair, "cannot truncate")]
    [InlineData("SMPL005", "Distribution.Gamma, Shape = 2, [|Method = SamplerMethod.Polar|]", Draw, "Method is Polar")]
    [InlineData(
        "SMPL005", "Distribution.Gamma, Shape = 2, [|Method = SamplerMethod.LiuMartinSyring|]", Draw,
        "Shape is 2, but must be less than 1")]
    [InlineData(
        "SMPL005", "Distribution.Gamma, [|Method = SamplerMethod.Ziggurat|]",
        "static partial double X(ref Rng rng, double shape);", "constant")]
    [InlineData(
        "SMPL006", "Distribution.Gamma, Shape = 2", "static partial double X(ref Rng rng, [|double shape|]);",
        "Shape is given twice")]
    [InlineData(
        "SMPL006", "Distribution.Gamma", "static partial double X(ref Rng rng, double shape, [|double Shape|]);",
        "Shape is given twice")]
    [InlineData(
        "SMPL006", "nameof(Y), [|Mean = 2|]",
        Draw + "[Sampler(Distribution.Normal, Mean = 1)] private static partial double Y();", "twice")]
    [InlineData("SMPL007", "Distribution.Normal", "static partial [|int|] X(ref Rng rng);", "must be double or float")]
    [InlineData(
        "SMPL007", "Distribution.Poisson, Mean = 1", "static partial [|bool|] X(ref Rng rng);", "double, float, long or int")]
    [InlineData("SMPL007", "Distribution.Normal", "static partial [|System.Numerics.Vector2|] X(ref Rng rng);", "Vector2")]
    [InlineData("SMPL007", "Distribution.Normal", "static partial [|void|] X(ref Rng rng);", "Span<T>")]
    [InlineData("SMPL007", "Distribution.Normal", "static partial void X(ref Rng rng, [|Span<string> values|]);", "string")]
    [InlineData("SMPL007", "Distribution.Normal", "static partial void X([|Span<string> values|]);", "string")]
    [InlineData("SMPL007", "Distribution.OnSphere, Dimension = 1", "static partial [|double?|] X(ref Rng rng);", "tuple")]
    [InlineData("SMPL007", "Distribution.GaussianCopula, Correlation = 0", "static partial [|double|] X(ref Rng rng);", "tuple")]
    [InlineData(
        "SMPL008", "Distribution.GaussianCopula, Correlation = 0, Dimension = 3",
        "static partial [|(float, float)|] X(ref Rng rng);", "3 components")]
    [InlineData(
        "SMPL008", "Distribution.MultivariateNormal, [|Means = new[] { 1.0 }|], Covariance = new[] { 1.0, 0, 0, 1 }", Pair,
        "is 1, but must be 2")]
    [InlineData(
        "SMPL008", "Distribution.Categorical, [|Weights = new[] { 1.0, 2 }|]", "static partial DayOfWeek X(ref Rng rng);",
        "must be 7")]
    [InlineData("SMPL009", "Distribution.Normal", "static partial double X([|Rng rng|]);", "by ref")]
    [InlineData("SMPL009", "Distribution.Normal", "static partial double X([|in Rng rng|]);", "by ref")]
    [InlineData(
        "SMPL009", "Distribution.Normal", "static partial double X<T>([|T source|]) where T : struct, IRandomSource;", "by ref")]
    [InlineData("SMPL009", "Distribution.Normal", "static partial double X([|in Random random|]);", "by value or by ref")]
    [InlineData("SMPL011", "Distribution.Normal", "static double [|X|](ref Rng rng) => 0;", "partial")]
    [InlineData(
        "SMPL011", "Distribution.Normal",
        "static partial double [|X|](ref Rng rng); public static partial double X(ref Rng rng) => 0;", "no body")]
    [InlineData("SMPL012", "Distribution.Categorical, [|Weights = new[] { 1.0, -2 }|]", Draw, "entry 1 is -2")]
    [InlineData("SMPL012", "Distribution.Categorical, [|Weights = new[] { 0.0, 0 }|]", Draw, "every entry is 0")]
    [InlineData("SMPL012", "Distribution.Categorical, [|Weights = new double[0]|]", Draw, "0 entries")]
    [InlineData(
        "SMPL012", "Distribution.Categorical, [|LogWeights = new[] { double.PositiveInfinity }|]", Draw, "entry 0 is Infinity")]
    [InlineData("SMPL013", "Distribution.MultivariateNormal, [|Covariance = new[] { 1.0, 0, 1 }|]", Pair, "3 entries")]
    [InlineData("SMPL013", "Distribution.MultivariateNormal, [|Covariance = new[] { 1.0, 0.5, 0.4, 1 }|]", Pair, "not symmetric")]
    [InlineData("SMPL013", "Distribution.MultivariateNormal, [|Covariance = new[] { 1.0, 2, 2, 1 }|]", Pair, "pivot 1")]
    [InlineData("SMPL013", "Distribution.GaussianCopula, [|Covariance = new[] { 0.0, 0, 0, 1 }|]", Pair, "variance")]
    [InlineData("SMPL014", "Distribution.Gamma", "static partial double X(ref Rng rng, [|string shape|]);", "'shape' is string")]
    [InlineData("SMPL014", "Distribution.Gamma", "static partial double X(double shape, [|ref Rng rng|]);", "first parameter")]
    [InlineData("SMPL015", "[|\"No\\\"where\\n\"|]", Draw, "is not the name of a [Sampler]")]
    [InlineData("SMPL015", "[|nameof(X)|]", Draw, "X → X")]
    [InlineData(
        "SMPL015",
        "[|nameof(Y)|]",
        Draw
            + """
                [Sampler(Distribution.Normal)] private static partial double Y();
                [Sampler(Distribution.Uniform)] private static partial double Y(ref Rng rng);
                """,
        "ambiguous")]
    [InlineData("SMPL101", "Distribution.Gamma, Shape = 0.001", "static partial [|double|] X(ref Rng rng);", "LogGamma")]
    [InlineData("SMPL101", "Distribution.Poisson, Mean = 3e9", "static partial [|int|] X(ref Rng rng);", "saturate")]
    [InlineData("SMPL101", "Distribution.Normal, StdDev = 1e38", "static partial [|float|] X(ref Rng rng);", "overflow")]
    public async Task OneDiagnosticUnderlinesTheCause(string id, string attribute, string method, string message)
    {
        (UserProject project, string marked) = Build(
            $"public static partial class S {{ [Sampler({attribute})] public {method} {Neighbour} }}");

        AssertIs(id, marked, message, Assert.Single(await project.DiagnoseAsync()));
        Assert.Contains("Draw.Normal", project.CodeOf("Good"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("SMPL014", "(double, double) X<T>(ref T source) where T : IRandomSource, allows ref struct;")]
    [InlineData("SMPL007", "V X(); public struct V(double x, double y) { public required double Z = x + y; }")]
    [InlineData("SMPL007", "V X(); public ref struct V { public V(in double x, in double y) { } }")]
    [InlineData("SMPL007", "V X(); public struct V { [Obsolete(\"\", true)] public V(double x, double y) { } }")]
    public async Task ATypeThatGeneratedCodeCouldNotUseIsRefused(string id, string method)
    {
        const string Head = "static partial class S { [Sampler(Distribution.ComplexNormal)] public static partial ";
        var project = new UserProject(UserProject.Compile([$"{UserProject.Usings}{Head}{method} }}"], LanguageVersion.Latest));

        Assert.Equal(id, Assert.Single(await project.DiagnoseAsync()).Id);
    }

    // The compiler has its own errors for a partial method in a type that is not, and nothing that we add can prevent them.
    [Theory]
    [InlineData($"class [|S|] {{ [Sampler(Distribution.Normal)] public {Draw} }}")]
    [InlineData($"class [|Outer|] {{ partial class S {{ [Sampler(Distribution.Normal)] public {Draw} }} }}")]
    public async Task ATypeThatIsNotPartialIsNamed(string type)
    {
        (UserProject project, string marked) = Build($"{type} partial class T {{ {Neighbour} }}");

        AssertIs("SMPL010", marked, "must be partial", Assert.Single(await project.DiagnoseAsync(), IsOurs));
        Assert.Contains("Draw.Normal", project.CodeOf("Good"), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[Sampler(Distribution.)] public " + Draw)]
    [InlineData("[Sampler] public " + Draw)]
    [InlineData("[Sampler(Distribution.Gamma, Shape = )] public " + Draw)]
    [InlineData("[Sampler(Distribution.Gamma, Shape = \"2\")] public " + Draw)]
    [InlineData("[Sampler(Distribution.Categorical, Weights = new[] { 1.0, unknown })] public " + Draw)]
    [InlineData("[Sampler(nameof())] public " + Draw)]
    [InlineData("[Sampler(Distribution.Normal)] public static partial Unknown X(ref Rng rng);")]
    [InlineData("[Sampler(Distribution.Normal)] public static partial double X(ref Rn);")]
    public async Task HalfTypedCodeGetsOneDiagnosticOfOurs(string member)
    {
        UserProject project = UserProject.OfMembers($"{Neighbour}\n{member}");
        Diagnostic[] all = await project.DiagnoseAsync();

        Assert.NotEqual("SMPL019", Assert.Single(all, IsOurs).Id);
        Assert.DoesNotContain(all, diagnostic => diagnostic.Id is "CS8785" or "AD0001" or "CS8795");
        Assert.Contains("Draw.Normal", project.CodeOf("Good"), StringComparison.Ordinal);
    }

    [Fact]
    public async Task EachMemberOfACycleIsToldOfIt()
    {
        Diagnostic[] errors = await UserProject
            .OfMembers(
                """
                [Sampler(nameof(B))] public static partial double A(ref Rng rng);
                [Sampler(nameof(A))] public static partial double B(ref Rng rng);
                """)
            .DiagnoseAsync();

        Assert.Equal(
            ["A → B → A", "B → A → B"],
            errors.Select(error => error.GetMessage(CultureInfo.InvariantCulture)[^9..]).Order());
    }

    private static bool IsOurs(Diagnostic diagnostic) => diagnostic.Id.StartsWith("SMPL", StringComparison.Ordinal);

    private static (UserProject Project, string Marked) Build(string source)
    {
        string[] pieces = source.Split(["[|", "|]"], StringSplitOptions.None);
        return (UserProject.Of(UserProject.Usings + string.Concat(pieces)), pieces[1]);
    }

    private static void AssertIs(string id, string marked, string message, Diagnostic diagnostic)
    {
        Assert.Contains(message, diagnostic.GetMessage(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        Assert.Equal(
            (id, marked),
            (diagnostic.Id, diagnostic.Location.SourceTree!.GetText().ToString(diagnostic.Location.SourceSpan)));
    }
}
