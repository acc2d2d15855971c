using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Tests.Properties;

namespace SamplerGen.Generator.Tests.Functions;

/// <summary>With parameters from all over their domains, the functions of a continuous law still give sound numbers.</summary>
public sealed class ExtremeFunctionTests
{
    private const int Settings = 40;

    private static readonly double[] Levels = [1e-100, 1e-9, 0.3, 0.5];

    private static readonly double[] Points = [double.MinValue, -1, 0, double.Epsilon, 1e-200, 0.5, 1, 1e200, double.MaxValue];

    public static TheoryData<string> Laws =>
    [
        .. FunctionCase.Files["continuous.json"].Where(each => each.Members.Length == 0)
            .Select(each => new Declaration(each.Attribute).Law).Distinct(),
    ];

    [Theory]
    [MemberData(nameof(Laws))]
    public void FunctionsAreSound(string name) => Seeded.AssertAll(Subject.Of(name).Varied().Cases(name, Settings), FaultOf);

    private static string? FaultOf(Subject subject)
    {
        using var graph = new GraphBuilder(CancellationToken.None);
        Measure law;
        try
        {
            law = FunctionAccuracyTests.Complete(subject.Example.Law! with { Settings = [.. subject.Open] });
        }
        catch (Findings.RefusalException)
        {
            // The parameters break a condition that joins two of them.
            return null;
        }

        (double low, double high) = (law.Support.Low.Real, law.Support.High.Real);
        Tails[] levels = [.. Levels.SelectMany(level => new[] { Tails.Of(level), Tails.Of(level).Mirrored })];
        double[] quantiles = [.. levels.Select(level => Quantiles.Of(law)!(level).Real)];
        if (Array.FindIndex(quantiles, x => !(x >= low && x <= high)) is >= 0 and var i)
        {
            return $"the quantile with tails {levels[i].Below.Real} and {levels[i].Above.Real} is {quantiles[i]}";
        }

        return Points.Concat([low, high, .. quantiles]).Where(double.IsFinite).Select(x => FaultAt(law, x))
            .FirstOrDefault(fault => fault is not null);
    }

    private static string? FaultAt(Measure law, double x)
    {
        (double below, double above) = (law.TailsAt(x).Below.Real, law.TailsAt(x).Above.Real);
        return !(below >= 0 && above >= 0 && Math.Abs(below + above - 1) < 1e-11) ? $"the tails at {x} are {below} and {above}"
            : law.LogDensity is not null && double.IsNaN(law.LogDensityAt(x).Real) ? $"the log-density at {x} is NaN"
            : null;
    }
}
