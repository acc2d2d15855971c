using System.Text.RegularExpressions;
using static SamplerGen.Generator.Tests.Families.Parts;

namespace SamplerGen.Generator.Tests.Families;

/// <summary>A part that is used twice is printed once, and gives the values of two parts that are merely alike.</summary>
public sealed class SharedPartTests
{
    private const string Twice = "Mixture, Components = new[] { @P, @P }, Weights = new[] { 1.0, 2 }";

    [Theory]
    [InlineData("Gamma, Shape = 0.2", "double", 1, "")]
    [InlineData("Gamma", "double", 1, "2.5")]
    [InlineData("Zeta, Exponent = 1.5, Method = SamplerMethod.TableFree", "long", 1, "")]
    [InlineData("Dirichlet, Alphas = new[] { 0.01, 0.02 }", "double[]", 2, "")]
    public void ItsValuesAreThoseOfPartsWrittenOut(string law, string type, int dimension, string shape)
    {
        (string parameter, string argument) = shape.Length == 0 ? ("", "") : (", double shape", $", {shape}");
        string Declare(string name, string text) => Part(name, text, type, parameter);
        string Mix(string name, string first, string second) =>
            Declare(name, $"Mixture, Components = new[] {{ @{first}, @{second} }}");
        string Top(string name, string first, string second) =>
            Declare(name, $"Mixture, Components = new[] {{ @{first}, @{second}, @{name}Other }}")
            + Declare(name + "Other", law) + $$"""
                [Sampler(nameof({{name}}))] static partial void Fill{{name}}(ref Rng rng{{parameter}}, Span<double> values);
                static void Draw{{name}}(ref Rng rng, Span<double> values)
                {
                    Fill{{name}}(ref rng{{argument}}, values[200..]);
                    foreach (ref double x in values[..200]) x = {{name}}(ref rng{{argument}}){{(dimension > 1 ? "[1]" : "")}};
                }
                """;
        UserProject project = UserProject.OfMembers(
            string.Concat("ABCD".Select(name => Declare($"{name}", law))) + Mix("AA", "A", "A") + Mix("AB", "A", "B")
                + Mix("CD", "C", "D")
            + Top("Shared", "AA", "AA") + Top("Apart", "AB", "CD"));
        double[] Draw(string name)
        {
            var rng = new Rng(1);
            double[] values = new double[3000];
            project.Method<Drawer>($"Draw{name}")(ref rng, values);
            return values;
        }

        Assert.Equal(Draw("Apart"), Draw("Shared"));
        Assert.Single(Regex.Matches(project.CodeOf("FillShared"), @"static void DealAA\("));
        Assert.DoesNotContain("Deal", project.CodeOf("FillApart"), StringComparison.Ordinal);
    }

    [Fact]
    public void CodeGrowsInStepWithTheDepth()
    {
        UserProject project = UserProject.OfMembers(Chain("Gamma, Shape = 0.2", Twice, 8)
            + string.Concat(
                "48".Select(depth => $"[Sampler(nameof(P{depth}))] static partial void F{depth}(ref Rng r, Span<double> v);")));

        Assert.All("PF", name => Assert.InRange(project.CodeOf($"{name}8").Length, 0, 2 * project.CodeOf($"{name}4").Length));
    }

    // A level that wrote out the distribution function of those below it at each point would make this four times.
    [Fact]
    public void NestedRunTimeBoundsShareTheirDistributionFunctions()
    {
        const string Bounds = ", double min, double max";
        UserProject project = UserProject.OfMembers(
            Part("E", "Exponential", "double", "") + Part("P0", "Normal", "double", Bounds)
            + string.Concat(Enumerable.Range(1, 6).Select(
                i => Part($"P{i}", $"Mixture, Components = new[] {{ @P{i - 1}, @E }}", "double", Bounds))));
        int Statements(int depth) => project.CodeOf($"P{depth}").Count(c => c == ';');

        Assert.InRange(Statements(6), 0, 2 * Statements(3));
    }
}
