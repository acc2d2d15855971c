using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Continuous;

/// <summary>The distribution functions, quantiles and peaks that truncation, tables and families rely on.</summary>
public sealed class DistributionFunctionTests
{
    public static TheoryData<string> WithCdf => Cases(law => law.Measure.Cdf is not null);

    public static TheoryData<string> WithQuantile =>
        Cases(law => law.Measure.Quantile is not null && law.Support.Low.Real < law.Support.High.Real);

    public static TheoryData<string> WithPeak => Cases(law => law.Measure.Peak is not null && law.Measure.Cdf is not null);

    [Theory]
    [MemberData(nameof(WithCdf))]
    public void CdfMatchesTheReference(string id)
    {
        ReferenceCase reference = ReferenceCase.All[id];
        using var law = ConstantLaw.Of(reference.Declaration.Attribute);
        foreach ((double[] cut, double p) in reference.Cuts.Zip(reference.Cdf))
        {
            // The accuracy that the reference states for itself.
            double slack = Math.Min(1e-6, 0.01 * Math.Min(p, 1 - p)) + 1e-15;
            Assert.Equal(p, law.Below(cut[0]), slack);
            Assert.Equal(1 - p, law.Above(cut[0]), slack);
        }
    }

    [Theory]
    [MemberData(nameof(WithQuantile))]
    public void QuantileInvertsTheCdfInBothTails(string id)
    {
        using var law = ConstantLaw.Of(ReferenceCase.All[id].Declaration.Attribute);
        foreach (double p in (double[])[1e-100, 1e-30, 1e-12, 1e-4, 0.1, 0.37, 0.5])
        {
            // The probability must lie between those at the neighbours of the quantile, a few roundings away.
            (double low, double high) = Around(law.Variate.Measure.Quantile!(new Tails(p, 1 - p)).Real);
            Assert.InRange(p, law.Below(low) * (1 - 1e-10), law.Below(high) * (1 + 1e-10));
            (low, high) = Around(law.Variate.Measure.Quantile(new Tails(1 - p, p)).Real);
            Assert.InRange(p, law.Above(high) * (1 - 1e-10), law.Above(low) * (1 + 1e-10));
        }
    }

    [Theory]
    [MemberData(nameof(WithPeak))]
    public void PeakIsTheSlopeOfTheCdf(string id)
    {
        ReferenceCase reference = ReferenceCase.All[id];
        using var law = ConstantLaw.Of(reference.Declaration.Attribute);
        Peak peak = law.Variate.Measure.Peak!;
        double[] points = [.. reference.Cuts.Where((_, i) => reference.Cdf[i] is > 0.005 and < 0.995).Select(cut => cut[0])];
        double step = 1e-5 * points.Zip(points.Skip(1), (x, next) => next - x).Min();
        double LogAt(double x) => peak.LogAt(x - peak.Mode.Real).Real;
        double LogHeight(double x) => Math.Log(law.Below(x + step) - law.Below(x - step)) - LogAt(x);

        Assert.Equal(0, peak.LogAt(0.0).Real, 1e-12);
        Assert.All(points, x => Assert.True(LogAt(x) <= 1e-12));
        Assert.All(points, x => Assert.Equal(LogHeight(points[0]), LogHeight(x), 1e-3));
    }

    /// <summary>Far tails of the formulas that would cancel if written plainly. The values are from mpmath.</summary>
    [Theory]
    [InlineData("Distribution.InverseGaussian, Mean = 1, Shape = 1", 300, 2.960519417133e-69)]
    [InlineData("Distribution.InverseGaussian, Mean = 1, Shape = 1e-12", 10000000000.0, 7.018706624101e-12)]
    [InlineData("Distribution.InverseGaussian, Mean = 1, Shape = 5000", 0.8, 1.443235967281e-56)]
    [InlineData("Distribution.OffsetSymmetricGaussian, Offset = 1e6", 0.0001, 1.860037978524e-44)]
    [InlineData("Distribution.OffsetSymmetricGaussian, Offset = -3", 20, 2.055773185226e-65)]
    [InlineData("Distribution.StudentT, DegreesOfFreedom = 0.5", -1e+200, 3.207009754142e-101)]
    [InlineData("Distribution.Cauchy", 1e+200, 3.183098861838e-201)]
    [InlineData("Distribution.Gumbel", 650, 5.111951948651e-283)]
    [InlineData("Distribution.Chi, DegreesOfFreedom = 0.5", 1e-200, 9.27729608579e-101)]
    [InlineData("Distribution.Burr, Shape = 400, Shape2 = 0.01", 100, 1.0e-8)]
    [InlineData("Distribution.Lindley, Theta = 2", 1e-30, 1.333333333333e-30)]
    [InlineData("Distribution.Triangular, Min = 0, Mode = 0, Max = 1", 1e-30, 2.0e-30)]
    [InlineData("Distribution.ExponentialPoisson, Rate = 1, Lambda = 25", 100, 1.291605158227e-53)]
    [InlineData("Distribution.PoissonExponential, Rate = 1, Lambda = 25", 1e-20, 3.471985966289e-30)]
    [InlineData("Distribution.IrwinHall, Count = 12", 11.75, 1.244351684324e-16)]
    [InlineData("Distribution.NoncentralChiSquared, DegreesOfFreedom = 4, Noncentrality = 150", 1200, 1.082588712998e-110)]
    [InlineData("Distribution.NoncentralChiSquared, DegreesOfFreedom = 4, Noncentrality = 150", 0.5, 4.515151451366e-33)]
    [InlineData(
        "Distribution.NoncentralChiSquared, DegreesOfFreedom = 1, Noncentrality = 1e10", 10002000000.0, 7.658418492573e-24)]
    [InlineData(
        "Distribution.NoncentralF, DegreesOfFreedom = 3, DegreesOfFreedom2 = 40, Noncentrality = 30",
        10000.0,
        6.819748541059e-47)]
    [InlineData("Distribution.Rice, Nu = 2", 30, 3.15484156612e-172)]
    public void FarTailsKeepTheirDigits(string attribute, double x, double lesserTail)
    {
        using var law = ConstantLaw.Of(attribute);
        Assert.Equal(1, Math.Min(law.Below(x), law.Above(x)) / lesserTail, 1e-9);
    }

    private static (double Low, double High) Around(double x)
    {
        double margin = double.IsInfinity(x) ? 0 : 4e-15 * Math.Abs(x) + 1e-300;
        return (Math.Min(x - margin, double.MaxValue), Math.Max(x + margin, double.MinValue));
    }

    private static TheoryData<string> Cases(Func<Variate, bool> applies) =>
    [
        .. ReferenceCase.All.Values.Where(each => ConstantLaw.Covers(each.Declaration)).Where(each =>
        {
            using var law = ConstantLaw.Of(each.Declaration.Attribute);
            return applies(law.Variate);
        }).Select(each => each.Id),
    ];
}
