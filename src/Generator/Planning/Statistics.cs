using System.Collections.Concurrent;
using System.Globalization;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>What a constant sampler's remarks say of its values.</summary>
internal static class Statistics
{
    /// <summary>A law with more parts than this would cost the build too much.</summary>
    private const int MostParts = 8;

    private const int Digits = 4, MostDigits = 15;

    /// <summary>A mean or a median that is less than this share of the law's width may be 0 but for rounding.</summary>
    private const double Noise = 1e-6;

    /// <summary>The forms of one law are usually declared together, and the integrals are the same for them all.</summary>
    private const int MostRemembered = 32;

    private static readonly double[] Levels = [0.01, 0.5, 0.99];

    private static readonly ConcurrentDictionary<LawSpec, List<string>> Remembered = new();

    public static IEnumerable<string> Sentences(SamplerSpec spec, CancellationToken cancellation)
    {
        if (spec is not { Form: { Function: null, Parameters.Count: 0 } form, Law: { } law }
            || form.Result is EnumResult or TextResult || CountParts(law) > MostParts)
        {
            return [];
        }

        if (Remembered.Count > MostRemembered)
        {
            Remembered.Clear();
        }

        return Remembered.GetOrAdd(law, _ => Compute(form, law, cancellation));
    }

    private static List<string> Compute(Form form, LawSpec law, CancellationToken cancellation)
    {
        try
        {
            using var graph = new GraphBuilder(cancellation);
            Outcome outcome = Planner.Describe(form, law, new Target(IsFill: false) { IsComplete = true }).Sampler.Outcome;
            return outcome is Variate { Measure: { Cdf: not null } measure }
                ? Sentences(measure, isSmooth: !HasObservations(law))
                : [];
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            // A law may be drawn where its functions are past a limit, and a remark must never cost a sampler its build.
            return [];
        }
    }

    private static int CountParts(LawSpec law) => law.Parts.Sum(part => 1 + CountParts(part.Law));

    /// <summary>The integrals that give a law's moments would pass over the steps of such a law.</summary>
    private static bool HasObservations(LawSpec law) =>
        law.Distribution == "Empirical" || law.Parts.Any(part => HasObservations(part.Law));

    private static List<string> Sentences(Measure law, bool isSmooth)
    {
        Value[] quantiles = [.. Levels.Select(level => Quantiles.Of(law)!(Tails.Of(level)))];
        double[] at = AreConstant(quantiles) ? [.. quantiles.Select(each => each.Real)] : [];
        if (at is not [var low, var median, var high] || !(high - low < Infinity))
        {
            return [];
        }

        double width = high > low ? high - low : 1;
        string Show(double x, bool isCentre = false)
        {
            int digits = Digits;
            for (double reach = 10 * width; reach < Math.Abs(x) && digits < MostDigits; reach *= 10)
            {
                digits++;
            }

            bool isNoise = isCentre && low < 0 && high > 0 && Math.Abs(x) < Noise * width;
            return Numerals.Plain(
                isNoise ? 0
                    : double.Parse(x.ToString($"E{digits - 1}", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture));
        }

        string Percentile(double x, int i) => law.IsDiscrete ? Numerals.Plain(x) : Show(x, isCentre: i == 1);

        List<string> sentences = [];
        if (isSmooth && Moments.Of(law, median, width) is { Mean: { } mean } moments)
        {
            string deviation = moments.Deviation is { } spread ? $", and its standard deviation is {Show(spread)}" : "";
            sentences.Add($"Its mean is {Show(mean, isCentre: true)}{deviation}.");
        }

        sentences.Add($"Its 1st, 50th and 99th percentiles are {Prose.List(at.Select(Percentile))}.");
        return sentences;
    }
}
