using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>The least or the greatest of a fixed or a random number of draws.</summary>
internal static class Extremes
{
    /// <summary>Up to this many draws cost less than one quantile that has to be searched for.</summary>
    private const int FewDraws = 24;

    /// <summary>The most terms of Number's generating function that a distribution function adds up.</summary>
    private const int MaxTerms = 512;

    /// <summary>What both laws' pages say of how they are drawn.</summary>
    public const string Algorithm = "If Of has a quantile function, one quantile at a power of a uniform, in constant time; "
        + "where that quantile is costly, up to 24 values are drawn and compared instead. Otherwise all N are drawn.";

    public const string Paper = "Tahir and Cordeiro (2016), Compounding of distributions: a survey and new generalized classes";

    public const string Limits = "Without a quantile function it costs N draws, and throws if N is over 1,000,000,000. "
        + "Its functions need a Number with all but 1e-20 of its mass in its first 4,096 values.";

    public static Parameter[] Parameters =>
        [NumberPart.Of, Parameter.Sampler(Key.Number, "a discrete sampler whose values are at least 1"), Terms.Count(1)];

    public static Variate Describe(Arguments given, bool isGreatest)
    {
        var part = new NumberPart(given, Key.Of);
        Variate of = part.Variate.Knowing(known => known with { Quantile = Quantiles.Of(part.Variate.Measure) });
        Variate number = Terms.Number(given, 1);
        Variate Inverted(Value n) => Distortion.Power(ToReal(n)).MirroredIf(!isGreatest).Over(of.Measure);

        Value Compared(Value count) => Name("extreme", FoldInLoop(count, isGreatest ? -Infinity : Infinity, soFar =>
            isGreatest ? Max(ToReal(of.Draw()), soFar) : Min(ToReal(of.Draw()), soFar)));

        // Loops inside loops would take a time that is exponential in the depth.
        var alwaysInverts = new Lazy<bool>(() => part.Given.Has(Key.Number) || DryRun.HasLoop(of.Draw)
            || (part.Variate.Measure.Quantile is { } own && DryRun.IsLanewise(() => own(Tails.Of(Uniform())))));
        Value Draw()
        {
            Value n = Name("n", number.Draw());
            if (of.Measure.Quantile is null)
            {
                Explain("It compares every draw, because Of has no quantile function.");
                return Compared(Terms.Bounded(n, number, given));
            }

            Explain("The extreme is one quantile of Of, at a power of a uniform.");
            return alwaysInverts.Value
                ? Inverted(n).Draw()
                : Choose(n <= FewDraws, () => Compared(ToInteger(n)), Inverted(n).Draw);
        }

        Tails Turn(Tails p) => p.MirroredIf(!isGreatest);
        Func<Tails, Tails>? generating = of.Measure.Cdf is null ? null : ShortSeries(number);
        GeneratingFunction? series = given.Target.IsComplete && number.Measure is { LogDensity: not null, Cdf: not null }
            ? new GeneratingFunction(number.Measure, given)
            : null;
        generating = series is null || of.Measure.Cdf is null ? generating : series.Cdf;
        return number.Support.Low.Equals(number.Support.High) && of.Measure.Quantile is not null
            ? Inverted(number.Support.Low).DrawnBy(Draw)
            : new Measure(of.Support)
            {
                IsDiscrete = of.IsDiscrete,
                HasAtoms = of.Measure.HasAtoms,
                LogDensity = Densities.Distorted(
                    of.Measure, series is null ? null : (g, logs) => series.LogDensity(Turn(g), Turn(logs))),
                Cdf = generating is null ? null : x => Turn(generating(Turn(of.Measure.TailsAt(x)))),
            }.DrawnBy(Draw);
    }

    /// <summary>The mean of z^N and its complement, or null unless N's law is constant and has a short tail.</summary>
    private static Func<Tails, Tails>? ShortSeries(Variate number)
    {
        bool EndsBy(double n) => (number.Measure.TailsAt(n).Above < BelowRounding).IsTrue;
        if (number.Measure.Cdf is null || !EndsBy(MaxTerms))
        {
            return null;
        }

        Tails[] tails =
            [.. Enumerable.Range(0, MaxTerms + 1).TakeWhile(n => !EndsBy(n - 1)).Select(n => number.Measure.TailsAt((double)n))];
        if (!tails.All(each => AreConstant(each.Below, each.Above)))
        {
            return null;
        }

        // Summed by parts, both are series of positive terms: 1 - z times the sums of P(N ≤ n)·zⁿ and of P(N > n)·zⁿ.
        // The first is cut where P(N ≤ n) reaches 1, by starting Horner's rule with its geometric remainder.
        Series below = Series.Of([.. tails.Select(each => each.Below)]), above = Series.Of([.. tails.Select(each => each.Above)]);
        Value Horner(Series terms, Tails z, Value rest) =>
            Fold(tails.Length, rest, (i, sum) => z.Above * terms[tails.Length - 1 - i] + z.Below * sum);
        return z => new Tails(Horner(below, z, 1.0), Horner(above, z, 0.0));
    }
}
