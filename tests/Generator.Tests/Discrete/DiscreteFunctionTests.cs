using System.Globalization;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Discrete;

/// <summary>Each law's distribution function, quantile and masses, against the reference probabilities.</summary>
public sealed class DiscreteFunctionTests
{
    private const int MostTerms = 20_000;

    public static TheoryData<string> WithCdf => Cases(law => law.Measure.Cdf is not null);

    public static TheoryData<string> WithQuantile => Cases(law => law.Measure.Quantile is not null);

    public static TheoryData<string> WithPeak => Cases(law => law.Measure.Peak is not null);

    [Theory]
    [MemberData(nameof(WithCdf))]
    public void BothTailsAreRight(string id)
    {
        using var graph = new GraphBuilder(default);
        Variate law = LawOf(id)!;
        foreach ((double cut, double below) in Points(id))
        {
            Assert.Equal(below, law.Measure.TailsAt(cut).Below.Real, Slack(below));
            Assert.Equal(1 - below, law.Measure.TailsAt(cut).Above.Real, Slack(below));
        }
    }

    [Theory]
    [MemberData(nameof(WithQuantile))]
    public void TheQuantileStepsAtEachCut(string id)
    {
        using var graph = new GraphBuilder(default);
        Variate law = LawOf(id)!;
        foreach ((double cut, double below) in Points(id))
        {
            Assert.True(law.Measure.Quantile!(Tails.Of(below - Slack(below))).Real <= cut);
            Assert.True(law.Measure.Quantile!(Tails.Of(below + Slack(below))).Real > cut);
        }
    }

    [Theory]
    [MemberData(nameof(WithPeak))]
    public void MassesAreInProportionAndHighestAtTheMode(string id)
    {
        using var graph = new GraphBuilder(default);
        Variate law = LawOf(id)!;
        double mode = law.Measure.Peak!.Mode.Real;
        double LogMass(double k) =>
            law.Support.Contains(k).IsTrue ? law.Measure.Peak.LogAt(k - mode).Real : double.NegativeInfinity;

        Assert.Equal(0, LogMass(mode), 1e-12);
        Assert.True(LogMass(mode - 1) < 1e-12 && LogMass(mode + 1) < 1e-12);

        // Every step between cuts gives the normalising constant, and they must agree.
        (double Cut, double Below)[] points = Points(id);
        double[] totals =
        [
            .. points.Zip(points[1..], (from, to) => (from.Cut, Terms: to.Cut - from.Cut, Chance: to.Below - from.Below))
                .Where(step => step.Terms < MostTerms && step.Chance > 1e-3)
                .Select(step => Enumerable.Range(1, (int)step.Terms).Sum(i => Math.Exp(LogMass(step.Cut + i))) / step.Chance),
        ];
        Assert.All(totals, total => Assert.Equal(1, total / totals[0], 1e-5));
    }

    private static double Slack(double below) => 1e-10 + 1e-6 * Math.Min(below, 1 - below);

    private static (double Cut, double Below)[] Points(string id) =>
        [.. ReferenceCase.All[id].Cuts.Select(cut => cut[0]).Zip(ReferenceCase.All[id].Cdf)];

    private static TheoryData<string> Cases(Func<Variate, bool> has)
    {
        using var graph = new GraphBuilder(default);
        return [.. ReferenceCase.All.Keys.Where(id => LawOf(id) is { } law && has(law))];
    }

    /// <summary>The law of a case, or null if it is another kind of law, or is truncated.</summary>
    private static Variate? LawOf(string id)
    {
        Declaration declaration = ReferenceCase.All[id].Declaration;
        if (!DiscreteLaws.Names.Contains(declaration.Law))
        {
            return null;
        }

        Law law = Law.Find(declaration.Law)!;
        string[][] settings = [.. declaration.Attribute.Split(", ").Skip(1).Select(setting => setting.Split(" = "))];
        Domain? DomainOf(string name) => Array.Find(law.Parameters, parameter => parameter.Name == name)?.Domain;
        Value Read(string[] setting) => DomainOf(setting[0])!.IsInteger
            ? (Value)long.Parse(setting[1].Replace("long.MaxValue", $"{long.MaxValue}"), CultureInfo.InvariantCulture)
            : double.Parse(setting[1], CultureInfo.InvariantCulture);

        return settings.Any(setting => DomainOf(setting[0]) is null)
            ? null
            : DiscreteLaws.Describe(law, settings.Select(setting => (setting[0], Read(setting))));
    }
}
