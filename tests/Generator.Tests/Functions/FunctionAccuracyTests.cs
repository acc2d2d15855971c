using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;
using Binder = SamplerGen.Generator.Planning.Binder;
using Target = SamplerGen.Generator.Laws.Target;

namespace SamplerGen.Generator.Tests.Functions;

/// <summary>Each law's complete functions, folded on constants, against mpmath.</summary>
public sealed class FunctionAccuracyTests
{
    /// <summary>Below this, doubles are about to lose digits.</summary>
    private const double Tiny = 1e-300;

    /// <summary>A density that is not found from its logarithm may underflow below this.</summary>
    private const double LeastDensity = 1e-270;

    private const double FourRoundings = 4 * 1.12e-16;

    private static readonly ConcurrentDictionary<string, Dictionary<string, SamplerSpec>> Parsed = new();

    public static TheoryData<string, string> Cases()
    {
        TheoryData<string, string> cases = [];
        foreach ((string file, FunctionCase[] listed) in FunctionCase.Files)
        {
            Array.ForEach(listed, each => cases.Add(file, each.Id));
        }

        return cases;
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void FunctionsMatchTheReference(string file, string id)
    {
        FunctionCase reference = FunctionCase.Files[file].Single(each => each.Id == id);
        SamplerSpec spec = Parsed.GetOrAdd(file, Parse)[id];
        Assert.True(spec.Law is not null, spec.Fault?.Message);

        using var graph = new GraphBuilder(CancellationToken.None);
        Measure law = Complete(spec.Law);
        Assert.False(law.LogDensity is null && reference.Points.Any(point => point.LogDensity is not null), "It has no density.");
        Assert.False(law.Cdf is null && reference.Points.Any(point => point.Below is not null), "It has no Cdf.");

        string[] misses =
        [
            .. from point in reference.Points
               from check in Density(law, point, reference).Concat(BothTails(law, point, reference))
                   .Concat(Quantile(law, point, reference))
               where !check.Holds
               select $"{check.Function} at {point.X:R} is {check.Actual:R}, not {check.Expected:R}: "
                   + $"{Math.Abs(check.Actual - check.Expected) / check.Allowed:G2} times the error allowed",
        ];
        Assert.True(misses.Length == 0, string.Join("\n", misses));
    }

    private static IEnumerable<Check> Density(Measure law, FunctionPoint point, FunctionCase reference)
    {
        if (point.LogDensity is { } expected)
        {
            // An error in the logarithm is a relative error in the density.
            double size = Math.Abs(expected) < -Math.Log(Tiny) ? 1 : Math.Abs(expected);
            yield return new Check("The log-density", Folded(law.LogDensityAt(point.X)), expected, reference.Tolerance * size);

            double density = Math.Exp(expected);
            if (density > LeastDensity)
            {
                yield return new Check("The density", Folded(law.DensityAt(point.X)), density, reference.Tolerance * density);
            }
        }
    }

    private static IEnumerable<Check> BothTails(Measure law, FunctionPoint point, FunctionCase reference)
    {
        if (point is { Below: { } below, Above: { } above })
        {
            Tails actual = law.TailsAt(point.X);
            yield return new Check("The lower tail", Folded(actual.Below), below, Math.Max(reference.Tolerance * below, Tiny));
            yield return new Check("The upper tail", Folded(actual.Above), above, Math.Max(reference.Tolerance * above, Tiny));
        }
    }

    private static IEnumerable<Check> Quantile(Measure law, FunctionPoint point, FunctionCase reference)
    {
        if (point is not { Below: { } below, Above: { } above } || point.LogDensity is double.NegativeInfinity)
        {
            yield break;
        }

        // The middle of a jump is asked for, because rounding decides what its edge gives.
        double jump = law.IsDiscrete ? Math.Exp(point.LogDensity ?? double.NaN) : point.Atom ?? 0;
        (below, above) = (below - jump / 2, above + jump / 2);
        double tail = Math.Min(below, above);
        if (tail < Tiny)
        {
            yield break;
        }

        bool crossesZero = Folded(law.Support.Low) < 0 && Folded(law.Support.High) > 0;
        double size = Math.Max(Math.Abs(point.X), crossesZero ? reference.Spread : 0);
        double slack = point.LogDensity is { } logDensity ? FourRoundings * Math.Exp(Math.Log(tail) - logDensity) : 0;
        Value actual = Quantiles.Of(law)!(below < above ? Tails.Of(below) : Tails.Of(above).Mirrored);
        yield return new Check("The quantile", Folded(actual), point.X, reference.Tolerance * size + slack);
    }

    private static double Folded(Value value)
    {
        Assert.True(value.IsConstant, "A function did not fold to a constant.");
        return value.Real;
    }

    internal static Measure Complete(LawSpec law)
    {
        var whole = new Composition(law, new RunTimeArguments([]));
        var binder = new Binder(law, new Wiring(law), whole, _ => new Supply(null, null), finding => finding);
        return ((Variate)binder.Describe(law.Distribution, new Target(IsFill: false) { IsComplete = true }).Outcome).Measure;
    }

    private static Dictionary<string, SamplerSpec> Parse(string file)
    {
        FunctionCase[] cases = FunctionCase.Files[file];
        IEnumerable<string> classes = cases.Select((each, i) => $$"""
            static partial class Case{{i}}
            {
                {{string.Join("\n", each.Members)}}
                [Sampler({{each.Attribute}})] static partial double Subject(ref Rng rng);
            }
            """);
        Compilation project = UserProject.Compile([UserProject.Usings + string.Join("\n", classes)]);
        SamplerSpec Spec(int i) => SamplerParser.Parse(
            (IMethodSymbol)project.GetTypeByMetadataName($"Case{i}")!.GetMembers("Subject").Single(),
            project,
            CancellationToken.None);
        return Enumerable.Range(0, cases.Length).ToDictionary(i => cases[i].Id, Spec);
    }

    private sealed record Check(string Function, double Actual, double Expected, double Allowed)
    {
        public bool Holds => Actual == Expected || (double.IsFinite(Expected) && Math.Abs(Actual - Expected) <= Allowed);
    }
}
