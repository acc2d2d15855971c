namespace SamplerGen.Generator.Enclosures;

internal sealed partial class Evaluator
{
    /// <summary>An offset at which any term that cancels has lost all its digits.</summary>
    private const double Probe = 1e-90;

    /// <summary>For each origin that has any, the series that stand for terms, by their places.</summary>
    private readonly Dictionary<double, EndSeries?[]> series = [];

    /// <summary>Finds a series for each sum that cancels beside an origin.</summary>
    public void Expand(double origin, int sign)
    {
        At(origin, sign * Probe);
        foreach (int place in varying.Where(Cancels))
        {
            EndSeries?[] known = series.TryGetValue(origin, out EndSeries?[]? found) ? found : new EndSeries?[terms.Length];
            WideInterval direct = values[place].Value.Range;
            series.Remove(origin);
            EndSeries? best = EndSeries.Best(radius =>
            {
                Over(origin, -radius, radius);
                return Fraction(place, []);
            });

            // The sum itself still bounds what is left of it.
            known[place] ??= best is null || best.At(sign * Probe).Range.Size > 2 * direct.Size ? null : best;
            series[origin] = known;
            At(origin, sign * Probe);
        }
    }

    private bool Cancels(int place) => terms[place] is { Step: Step.Add } sum && values[place].Undefined < 0
        && values[place].Value.Range is { HoldsZero: true, IsZero: false }
        && !values[sum.First].Value.Range.HoldsZero && !values[sum.Second].Value.Range.HoldsZero;

    /// <summary>A term of the last run over a common denominator, so that neither part has a pole; null if that fails.</summary>
    private (Enclosure Numerator, Enclosure Denominator)? Fraction(int place, Dictionary<int, (Enclosure, Enclosure)?> known)
    {
        static Enclosure Raised(Enclosure x, double exponent) => ((Anchored)x).Power(exponent).Whole;

        if (values[place] is { Break: < 0, Undefined: < 0 } smooth)
        {
            return (smooth.Value.Whole, 1);
        }

        if (known.TryGetValue(place, out (Enclosure, Enclosure)? fraction))
        {
            return fraction;
        }

        Term term = terms[place];
        return known[place] = term.First < 0 || Fraction(term.First, known) is not var (a, b) ? null
            : term.Step == Step.Negate ? (-a, b)
            : term.Second < 0 || Fraction(term.Second, known) is not var (c, d) ? null
            : term.Step switch
            {
                Step.Add => (a * d + c * b, b * d),
                Step.Multiply => (a * c, b * d),
                Step.Divide => (a * d, b * c),
                Step.Power when values[term.Second].Value is { IsConstant: true, Anchor: var n } && Anchored.IsInteger(n) =>
                    n < 0 ? (Raised(b, -n), Raised(a, -n)) : (Raised(a, n), Raised(b, n)),
                _ => null,
            };
    }
}
