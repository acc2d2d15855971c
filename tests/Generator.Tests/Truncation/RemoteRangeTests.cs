using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Tests.Properties;

namespace SamplerGen.Generator.Tests.Conditioning;

/// <summary>Ranges at the limits of every method, with constants and at run time.</summary>
public sealed class RemoteRangeTests
{
    /// <summary>The excess over the end is far less than the spacing of doubles there.</summary>
    [Theory]
    [InlineData("Laplace, Location = 1, Scale = 2, Min = 1e30", 1e30)]
    [InlineData("Laplace, Max = -1e300", -1e300)]
    [InlineData("Logistic, Scale = 3, Min = 1e30, Max = 2e30", 1e30)]
    [InlineData("Gumbel, Max = -100", -100)]
    [InlineData("ExponentialPower, Shape = 3, Min = 1e30", 1e30)]
    [InlineData("Weibull, Shape = 1.5, Min = 1e30", 1e30)]
    public void AVastTailIsItsEnd(string law, double end) => AssertAlways(law, end, 1e-13 * Math.Abs(end));

    [Theory]
    [InlineData("Stable, Alpha = 1.5, Location = 3, Scale = 0, Min = 3, Max = 3", 3)]
    [InlineData("Linnik, Alpha = 1.5, Location = 3, Scale = 0, Min = 3, Max = 3", 3)]
    [InlineData("IrwinHall, Count = 0, Location = 3, Min = 3, Max = 3", 3)]
    [InlineData("GeometricStable, Alpha = 1.5, Lambda = 0, Min = 0, Max = 0", 0)]
    [InlineData("GeneralGeometricStable, Alpha = 1.5, Sigma = 0, Min = 0, Max = 0", 0)]
    [InlineData("Beckmann, Means = new[] { 3.0, 4 }, Covariance = new[] { 0.0, 0, 0, 0 }, Min = 5, Max = 5", 5)]
    public void ALawOfOneValueKeepsIt(string law, double value) => AssertAlways(law, value, 0);

    /// <summary>Otherwise every draw of such a sampler would end at the limit on attempts.</summary>
    [Fact]
    public void WithNoDistributionFunctionAHopelessRangeIsRefusedOrDrawnAnotherWay()
    {
        IEnumerable<Subject> accepted = Law.All.Where(law => law.Page.ExampleMembers.Length == 0)
            .Where(law => law.Parameters.All(each => each.Name is not ("Min" or "Max")))
            .Select(law => Subject.Of(law.Name)).Where(subject => subject.Outcome is Variate { Measure.Cdf: null })
            .Select(subject => subject.Within(1e100, 1e200))
            .Where(subject => subject.Judge().Error is null);
        Seeded.AssertAll(accepted, subject => new Promises(subject, subject.Outcome)
            .Works(Caller.Compile(new Caller(subject, typeof(double), Fills: false, IsConstant: true))[0], 8));
    }

    private static void AssertAlways(string law, double value, double tolerance)
    {
        UserProject project = new Declaration($"Distribution.{law}").Compile();
        Assert.All(Enum.GetNames<Way>(), way =>
        {
            var rng = new Rng(1);
            double[] values = new double[300];
            project.Method<Drawer>(way)(ref rng, values);
            Assert.All(values, x => Assert.Equal(value, x, tolerance));
        });
    }
}
