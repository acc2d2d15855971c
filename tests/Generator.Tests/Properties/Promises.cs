using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Copulas;
using SamplerGen.Generator.Laws.Families;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>What must hold of a law's draws, whatever its parameters. Each check gives a fault, or null.</summary>
/// <remarks>
/// The distribution function is the law's own. It shares no code with most draws, though it does with a draw by inversion,
/// and the reference cases check it at ordinary parameters. So here it finds a draw or a formula that breaks down at an
/// extreme, and not a misread definition.
/// <para>
/// Five order statistics are compared with it. A first look at 520 draws is cheap, and where that is at all suspicious, as
/// about one right case in fifteen is, 4,100 fresh draws decide. An error of 0.1 in the distribution function, at one of
/// those five levels, is caught 98 times in 100; with 4,100 draws from the start, so is one of 0.07. Each look fails only at
/// <see cref="Fit"/>'s bound, so a call raises a false alarm with probability under 4e-8, and the 15,000 in a short run under
/// 1e-3.
/// </para>
/// </remarks>
internal sealed class Promises(Subject subject, Outcome outcome)
{
    public const int FirstLook = 520;
    public const int SecondLook = 4100;

    /// <summary>The <see cref="Fit.Surprise"/> that calls for a second look.</summary>
    private const double Suspicious = 3;

    /// <summary>A mean for each component of a draw. Redrawing a truncated law may take fifty attempts.</summary>
    private const int WordsForEach = 1000;

    private static readonly double[] Levels = [1 / 16.0, 0.25, 0.5, 0.75, 15 / 16.0];

    /// <summary>Where the cases that cannot be judged in full are counted.</summary>
    public Excuses Excuses { get; init; } = new();

    public ulong Seed { get; init; } = 1;

    private int Dimension => outcome is RandomVector vector ? (int)vector.Dimension.Integer : 1;

    /// <summary>It throws an exception that names a parameter, before it touches the source.</summary>
    public static string? Refuses(Caller caller, Subject subject)
    {
        var source = new MeteredSource(1, 0);
        Exception? thrown = Record.Exception(() => caller.Draw(subject, source, 24));
        return thrown is ArgumentException { ParamName: var name } && subject.Open.Any(setting => setting.Name == name)
            ? null
            : $"{caller} is not refused as it should be ({thrown?.Message})";
    }

    public Value[] Draw(Caller caller, int draws, params ulong[] start) => Draw(caller, draws, Seed, start);

    /// <summary>Its draws are in the support, also from a source that starts badly, and they follow the law.</summary>
    public string? Works(Caller caller, int draws = FirstLook)
    {
        Value[] values = Draw(caller, draws);
        string? fault = Stray(caller, values)
            ?? MeteredSource.ExtremeStarts.Select(start => Stray(caller, Draw(caller, 2, start)) is { } stray
                ? $"{stray}, after the words {string.Concat(start.Take(5).Select(word => word & 1))}"
                : null).FirstOrDefault(stray => stray is not null)
            ?? (caller.Element == typeof(double) ? Misfit(caller, values) : null);
        return fault is null ? null : $"{caller}: {fault}";
    }

    /// <summary>From the same words, a narrower type gives the double, rounded or saturated.</summary>
    public string? Narrows(Caller wide, Caller narrow, int draws) => Draw(wide, draws).Zip(Draw(narrow, draws))
        .Where(pair =>
        {
            (double exact, double got) = (pair.First.Real, pair.Second.Real);
            return narrow.Element == typeof(float)
                ? !(got >= MathF.BitDecrement((float)exact) && got <= MathF.BitIncrement((float)exact))
                : got != (narrow.Element == typeof(int) ? (int)exact : (double)(long)exact);
        })
        .Select(pair => $"{narrow} gives {Recipe.Numeral(pair.Second)} for {Recipe.Numeral(pair.First)}")
        .FirstOrDefault();

    /// <summary>Two forms that may use different algorithms agree in each component's law.</summary>
    public string? Agrees(Caller one, Caller other, int draws)
    {
        // Dvoretzky, Kiefer and Wolfowitz (1956): the second sample is this far from its law less than twice in e^21.
        double slack = Math.Sqrt(21.0 / (2 * draws));
        Value[] first = Draw(one, draws), second = Draw(other, draws);
        return Enumerable.Range(0, Dimension)
            .Select(i => (Sample: Component(first, i), Other: Component(second, i)))
            .Select(pair => Compare(pair.Sample, x => pair.Other.Count(y => y <= x) / (double)draws, slack).Fault)
            .FirstOrDefault(fault => fault is not null) is { } misfit ? $"against run-time parameters, {misfit}" : null;
    }

    /// <summary>One component of each draw, in increasing order.</summary>
    public double[] Component(Value[] values, int index)
    {
        double[] sorted = new double[values.Length / Dimension];
        for (int i = 0; i < sorted.Length; i++)
        {
            sorted[i] = values[i * Dimension + index].Real;
        }

        Array.Sort(sorted);
        return sorted;
    }

    private Value[] Draw(Caller caller, int draws, ulong seed, ulong[] start) =>
        caller.Draw(subject, new MeteredSource(seed, WordsForEach * (draws + 20L) * Dimension, start), draws * Dimension);

    private string? Stray(Caller caller, Value[] values)
    {
        (Value low, Value high) = outcome.Support;
        if (caller.Element == typeof(float))
        {
            // Where no float is in the support a neighbour serves, and a value beyond the floats rounds to infinity.
            double least = (float)low.Real < low.Real ? MathF.BitIncrement((float)low.Real) : (float)low.Real;
            (low, high) = least > high.Real
                ? ((double)MathF.BitDecrement((float)least), least)
                : (low.Real < float.MinValue ? double.NegativeInfinity : low,
                    high.Real > float.MaxValue ? double.PositiveInfinity : high);
        }
        else if (caller.Element != typeof(double))
        {
            long most = caller.Element == typeof(int) ? int.MaxValue : long.MaxValue;
            (low, high) = (Math.Clamp(low.Integer, -most - 1, most), Math.Clamp(high.Integer, -most - 1, most));
        }

        foreach (Value x in values)
        {
            if (!(x >= low).IsTrue || !(x <= high).IsTrue || (outcome.IsDiscrete && Math.Floor(x.Real) != x.Real))
            {
                return $"{Recipe.Numeral(x)} is not in the support, [{Recipe.Numeral(low)}, {Recipe.Numeral(high)}]";
            }
        }

        return null;
    }

    private string? Misfit(Caller caller, Value[] values)
    {
        Evidence first = Compare(values);
        if (first.Fault is not null || first.Surprise < Suspicious)
        {
            return first.Fault;
        }

        Value[] fresh = Draw(caller, SecondLook, Seed + 1, []);
        return Stray(caller, fresh) ?? Compare(fresh).Fault;
    }

    private Evidence Compare(Value[] values)
    {
        using var graph = new GraphBuilder(CancellationToken.None);
        if (subject.Law is ReciprocalLaw or UnitLaw or CdfQuantileLaw && subject.Part?.LeavesTheDoubles(subject.Open) == true)
        {
            Excuses.Grant(subject, "the part often underflows or overflows");
            return default;
        }

        switch (outcome)
        {
            case UniformVector:
                return ((int[])[0, Dimension - 1]).Select(i => Compare(Component(values, i), x => Math.Clamp(x, 0, 1)))
                    .MaxBy(each => each.Surprise);
            case Variate { Measure.Cdf: not null } law when law.Measure.Cdf(1.0).Below.IsConstant:
                return Compare(Component(values, 0), x => law.Measure.TailsAt(x).Below.Real);
            default:
                Excuses.AddUnmeasured(subject);
                return default;
        }
    }

    /// <summary>
    /// Many values may round to one double, so an order statistic is compared with the distribution function a little to each
    /// side. A standard variate is rounded to a double before it is scaled and moved, which widens that margin.
    /// </summary>
    private Evidence Compare(double[] sorted, Func<double, double> cdf, double slack = 1e-6)
    {
        double shift = subject.SizesOf("Location", "Mean", "Means", "Points").Append(0).Max();
        double[] scales = [1, .. subject.SizesOf("Scale", "StdDev", "Sigma", "LeftScale", "RightScale"),
            .. subject.SizesOf("Rate", "Theta").Select(x => 1 / x)];
        double leastScale = scales.Where(scale => scale > 0).Min();
        double tiny = 1e-300 * scales.Where(double.IsFinite).Max(), huge = 1e300 * leastScale;

        Evidence At(int rank)
        {
            // The standard variate may overflow by itself, so an infinite draw shows only that it was huge.
            if (!double.IsFinite(sorted[rank]) && !(shift < 1e7 * huge))
            {
                Excuses.Grant(subject, "some draws overflow beside a vast location");
                return default;
            }

            double x = double.IsFinite(sorted[rank]) ? sorted[rank] : Math.CopySign(huge, sorted[rank]);
            double margin = 1e-11 * Math.Abs(x) + 1e-14 * shift + tiny;
            double least = double.IsNegativeInfinity(sorted[rank]) ? 0 : cdf(x - margin);
            double most = double.IsPositiveInfinity(sorted[rank]) ? 1 : cdf(x + margin);
            double tooEarly = rank >= least * sorted.Length ? 0 : SurpriseOf(rank, least);
            double tooLate = !(least <= most + 1e-6) ? double.PositiveInfinity
                : rank + 1 <= most * sorted.Length ? 0
                : SurpriseOf(rank + 1, most);

            // Past the greatest standard variate, the distribution function cannot step over that double's own rounding.
            if (tooLate >= Suspicious && double.IsInfinity(margin / leastScale))
            {
                Excuses.Grant(subject, "the distribution function cannot be read past the greatest standard variate");
                tooLate = 0;
            }

            return new Evidence(
                Math.Max(tooEarly, tooLate),
                $"draw {rank} of {sorted.Length} in order is {sorted[rank]:R}, where the Cdf is {least} to {most}");
        }

        double SurpriseOf(int count, double probability) =>
            Fit.Surprise(count, sorted.Length, probability, slack) is var surprise && double.IsNaN(surprise)
                ? double.PositiveInfinity
                : surprise;

        return Levels.Select(level => At((int)(level * sorted.Length))).MaxBy(each => each.Surprise);
    }

    /// <summary>What speaks most against the law, with its <see cref="Fit.Surprise"/>.</summary>
    private readonly record struct Evidence(double Surprise, string? Text)
    {
        public string? Fault => Surprise < Fit.LogOfRarity ? null : Text;
    }
}
