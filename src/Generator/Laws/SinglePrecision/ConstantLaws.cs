using System.Collections.Concurrent;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Tables.SinglePrecision;

namespace SamplerGen.Generator.Laws.SinglePrecision;

/// <summary>Evaluates a constant law for the builders of tables, and remembers what they built.</summary>
internal static class ConstantLaws
{
    /// <summary>A table decides its draw's graph, so the analyzer needs it too, and again after every edit.</summary>
    private const int MostRemembered = 256;

    /// <summary>The relative error that is asked of a quantile.</summary>
    private const double Precision = 1.0 / (1L << 38);

    private static readonly ConcurrentDictionary<(string Law, string Job), object?> Built = new();

    /// <summary>Whether no argument reaches the law.</summary>
    public static bool IsConstant(Measure law) => GraphBuilder.Current.Aside(() =>
    {
        var x = new Input(Kind.Real, "x");
        return !Fingerprints.NodesOf(Formulas(law, new Value(x))).Exists(node => node is Input && node != x);
    });

    /// <summary>What a builder makes of a law.</summary>
    /// <param name="law">The law.</param>
    /// <param name="given">What to blame if the compiler cannot evaluate it.</param>
    /// <param name="job">Tells this builder from the others.</param>
    /// <param name="build">The builder.</param>
    public static T? Build<T>(Measure law, Arguments given, string job, Func<PlainLaw, T?> build)
        where T : class => GraphBuilder.Current.Aside(() =>
    {
        var x = new Value(new Input(Kind.Real, "x"));
        Value[] formulas = Formulas(law, x);
        List<Node> nodes = Fingerprints.NodesOf(formulas);

        // A fingerprint does not tell the tables of two calls apart.
        string? key = nodes.Exists(node => node is Invocation { Table: not null }) ? null : Fingerprints.Of(formulas, x);
        if (key is not null && Built.TryGetValue((key, job), out object? known))
        {
            return (T?)known;
        }

        PlainLaw plain = Evaluate(law, given, isSearched: law.Quantile is null || nodes.Exists(node => node is CountedLoop));
        T? built = build(plain with { IsCostly = nodes.Exists(node => node is Invocation { Function.IsQuadrature: true }) });
        if (Built.Count >= MostRemembered)
        {
            Built.Clear();
        }

        return key is null ? built : (T?)(Built[(key, job)] = built);
    });

    /// <summary>Every constant in the law's distribution function, with either sign.</summary>
    public static IEnumerable<double> Landmarks(Measure law) =>
        Fingerprints.NodesOf(Formulas(law, new Value(new Input(Kind.Real, "x"))))
            .SelectMany(node => node is TableReference list ? list.Table.Items : node.Inputs)
            .Concat([law.Support.Low, law.Support.High])
            .Where(value => value is { IsConstant: true, Kind.IsNumber: true })
            .SelectMany(value => new[] { value.Real, -value.Real });

    private static Value[] Formulas(Measure law, Value x)
    {
        Tails tails = law.Cdf is null ? Tails.Of(0.0) : law.TailsAt(x);
        Value quantile = law.Quantile?.Invoke(Tails.Of(x)) ?? false;
        return [law.Support.Low, law.Support.High, law.IsDiscrete, law.HasAtoms, tails.Below, tails.Above, quantile];
    }

    private static PlainLaw Evaluate(Measure law, Arguments given, bool isSearched)
    {
        double Folded(Value x) => x.IsConstant && !double.IsNaN(x.Real) ? x.Real : throw SingleDraws.Refusal(
            given, $"the compiler cannot evaluate the functions of this {given.Law.Name}, so it cannot build their table");

        Func<double, double> invert = law is { IsContinuous: true, Cdf: not null } && isSearched ? Warm(law)
            : law.IsDiscrete ? level => Folded(Quantiles.Of(law)!(Tails.Of(level)))
            : level => Folded(Quantiles.Within(law, Tails.Of(level), law.Support));
        Dictionary<double, double> quantiles = [];
        double Quantile(double level)
        {
            GraphBuilder.Current.ThrowIfCancelled();
            return quantiles.TryGetValue(level, out double x) ? x : quantiles[level] = Folded(invert(level));
        }

        double Cdf(double x)
        {
            if (law.Cdf is null)
            {
                return LevelOf(x, level => Folded(invert(level)));
            }

            Tails tails = double.IsInfinity(x) ? Tails.Of(x > 0 ? 1.0 : 0.0) : law.TailsAt(x);
            return Folded(tails.Below) < Folded(tails.Above) ? Math.Max(tails.Below.Real, 0) : Math.Min(1 - tails.Above.Real, 1);
        }

        return new PlainLaw(Quantile, Cdf, Folded(law.Support.Low), Folded(law.Support.High));
    }

    /// <summary>Newton's method, from the line through the two known quantiles that are nearest.</summary>
    private static Func<double, double> Warm(Measure law)
    {
        Inversion invert = WarmInversion.ByNewton(law);
        List<double> levels = [], values = [];
        return level =>
        {
            int found = levels.BinarySearch(level), next = found < 0 ? ~found : found;
            int i = Math.Max(Math.Min(next, levels.Count - 1), 1);
            double guess = levels.Count < 2 ? double.NaN
                : values[i] + (values[i] - values[i - 1]) * (level - levels[i]) / (levels[i] - levels[i - 1]);
            double x = invert(level, 1 - level, guess, Precision * Math.Abs(guess));
            levels.Insert(next, level);
            values.Insert(next, x);
            return x;
        };
    }

    /// <summary>The distribution function of a law that has only a quantile function, by bisection.</summary>
    private static double LevelOf(double x, Func<double, double> quantile)
    {
        double level = 0;
        for (double step = 0.5; 1 - step < 1; step /= 2)
        {
            level += quantile(level + step) <= x ? step : 0;
        }

        return level;
    }
}
