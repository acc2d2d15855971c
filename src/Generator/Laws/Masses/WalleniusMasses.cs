namespace SamplerGen.Generator.Laws.Masses;

/// <summary>
/// The functions of Wallenius's law. Each ball leaves at an exponential time whose rate is its weight, so a mass is the
/// integral over time of two binomial masses and the rate at which the next ball leaves.
/// </summary>
internal sealed class WalleniusMasses(Arguments given)
{
    public const string Limits = " Its mass is a quadrature, and its distribution function a sum of up to about 1,000 of those. "
        + "They need a Population of at most 10^12, and Odds that are " + OddsBound + ".";

    private const string OddsBound = "0, or from 1e-100 to 1e100";

    /// <summary>With more draws, the tails would take the compiler too long.</summary>
    private const int MostFolded = 400;

    /// <summary>Newton's method starts slowly, by about one step for each factor of e in the counts.</summary>
    private const int MostNewtonSteps = 100;

    private const double NewtonTolerance = 1e-12;

    private readonly Value marked = ToReal(given[Key.Marked]), plain = ToReal(given[Key.Population] - given[Key.Marked]);
    private readonly Value draws = ToReal(given[Key.Draws]), odds = Max(given[Key.Odds], Tiny);

    public Measure Complete(Measure known)
    {
        Value WidthAt(Value k) => 1 / Sqrt(1 / k + 1 / (marked - k) + 1 / (draws - k) + 1 / (plain - draws + k));

        // The masses add up to 1, within these limits.
        Value LogTotal()
        {
            Value asked = given[Key.Odds];
            given.Require(marked + plain <= 1e12, Key.Population, $"at most 10^12 {Steps.ForFunctions}");
            given.Require(Equal(asked, 0) | ((asked >= Tiny) & (asked <= Vast)), Key.Odds, $"{OddsBound}, {Steps.ForFunctions}");
            return 0.0;
        }

        // Neighbouring tails are sums of the same masses.
        Dictionary<Value, Value> folded = [];
        Value LogAt(Value k) => !AreConstant(k, marked, plain, draws, odds) ? LogMass(k)
            : folded.TryGetValue(k, out Value log) ? log
            : folded[k] = LogMass(k);

        Value mean = Name("mean", known.Support.Confine(Floor(Mean() + 0.5)));
        var series = new MassSeries(0.0, known.Support, (k, shift) => LogAt(Plus(k, shift)), WidthAt);
        Measure law = series.Normalised(known, LogTotal, mean)
            .CertainIf(Equal(given[Key.Odds], 0) | Equal(known.Support.Low, known.Support.High), known.Support.Low);
        return Listing.Around(mean, law.UnfoldedIf(draws > MostFolded));
    }

    /// <summary>The root of a falling, convex function, from below. The step is the function over minus its slope.</summary>
    private static Value Root(Value start, Func<Value, Value> step) => While(
        MostNewtonSteps, (start, Infinity), (t, last) => last > NewtonTolerance * t, (t, _) => (t + step(t), step(t))).Item1;

    /// <summary>The chance that so many balls have left, and so many have not, when each has had that much hazard.</summary>
    private static Value LogLeft(Value gone, Value staying, Value hazard)
    {
        Value balls = gone + staying, capped = Min(hazard, SafeLog - 100);
        var p = new Tails(-Expm1(-capped), Exp(-capped));
        return LogMasses.Split(gone, staying, balls, p, gone * p.Above - staying * p.Below) - staying * (hazard - capped);
    }

    /// <summary>The marked balls expected to have left by the time when Draws are expected in all.</summary>
    private Value Mean() => -marked * Expm1(-odds * Root(0.0, t =>
        (draws + marked * Expm1(-odds * t) + plain * Expm1(-t)) / (marked * odds * Exp(-odds * t) + plain * Exp(-t) + Tiny)));

    /// <summary>The trapezoid rule in the logarithm of time, in which the integrand is log-concave.</summary>
    private Value LogMass(Value k)
    {
        Value others = draws - k, rate = Name("rate", odds * (marked - k) + (plain - others));

        // The first derivative of the integrand's logarithm, and minus the second.
        (Value Slope, Value Bend) At(Value t)
        {
            Value x = odds * t, own = x / Expm1(x), other = t / Expm1(t);
            Value bend = rate * t + k * own * (x + own - 1) + others * other * (t + other - 1);
            return (1 - rate * t + k * own + others * other, bend);
        }

        Value peak = Name("peak", Root(1 / rate, t => t * At(t).Slope / At(t).Bend));
        Value LogAt(Value t) => Log(rate * t) + LogLeft(k, marked - k, odds * t) + LogLeft(others, plain - others, t);

        // Away from the peak there may be an edge, as sharp as the last of all the draws.
        Value step = Name("step", Min(0.5 / Sqrt(At(peak).Bend), 0.35 / (1 + Log1p(draws)))), top = Name("top", LogAt(peak));
        var nodes = new MassSeries(0.0, Interval.Line, (i, _) => LogAt(peak * Exp(step * i)) - top, null);
        return top + Log(step) + nodes.LogTotal();
    }
}
