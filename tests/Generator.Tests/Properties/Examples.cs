using System.Collections.Concurrent;
using CsCheck;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Each law's example, and what the tests of accepted parameters, ranges and constants share of it.</summary>
internal static class Examples
{
    private const double Infinity = double.PositiveInfinity;

    private static readonly ConcurrentDictionary<string, Lazy<Caller>> Fills = [];

    public static string[] Laws { get; } = [.. Law.All.Select(law => law.Name)];

    /// <summary>The laws of numbers for which Min and Max are not parameters of their own.</summary>
    public static string[] Truncatable { get; } =
    [
        .. Law.All.Where(law => law.Parameters.All(each => each.Name is not ("Min" or "Max"))).Select(law => law.Name)
            .Except(ReferenceCase.All.Values.Select(each => each.Declaration).Where(each => each.Dimension > 1)
                .Select(each => each.Law)),
    ];

    /// <summary>Its Fill of doubles, with every setting at run time.</summary>
    public static Caller FillOf(Subject example) =>
        Fills.GetOrAdd(example.Head, _ => new(() => Caller.Compile(new Caller(example, typeof(double), Fills: true))[0])).Value;

    /// <summary>Ranges between the law's own draws; and, where its mass is known, far, thin and arbitrary ones.</summary>
    public static Gen<Subject> Truncated(Subject example, bool mayKnowMass) => example.Varied()
        .Where(subject => subject.Judge().Error is null && subject.Outcome.Support.Low.Real < Infinity)
        .SelectMany(subject =>
        {
            bool knowsMass = mayKnowMass && subject.Outcome is Variate { Measure.Cdf: not null };
            var promises = new Promises(subject, subject.Outcome);
            double[] x = promises.Component(promises.Draw(FillOf(example), 20), 0);
            Gen<(double, double)> near = Gen.OneOf((x[1], x[18]), (x[13], Infinity), (-Infinity, x[6]), (x[6], x[13]));
            Gen<double> far = DomainValues.Anywhere.Select(step => x[10] + step * (x[18] - x[1]));
            Gen<(double, double)> ranges = !knowsMass ? near : Gen.OneOf(
                near,
                far.Select(end => end > x[10] ? (end, Infinity) : (-Infinity, end)),
                far.Select(Gen.Int[0, 16], (end, digits) => (end, end + Math.Abs(end) * Math.Pow(0.1, digits))),
                DomainValues.Anywhere.Select(DomainValues.Anywhere, (a, b) => (Math.Min(a, b), Math.Max(a, b))));

            // Vast counts round to one double, but a range of one integer has too little of their mass to be redrawn.
            bool isCoarse = !knowsMass && subject.Outcome.IsDiscrete && Math.Abs(x[18]) > 9e15;
            return ranges.Select((min, max) =>
                isCoarse ? subject.Within(min - 1e-9 * Math.Abs(min), Infinity) : subject.Within(min, max));
        });
}
