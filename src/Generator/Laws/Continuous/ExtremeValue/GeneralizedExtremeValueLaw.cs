using SamplerGen.Generator.Laws.BaseSamplers;
using SamplerGen.Generator.Laws.Numerics;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.Continuous.ExtremeValue;

internal sealed class GeneralizedExtremeValueLaw : Law
{
    public override LawPage Page => new(
        "The limiting law of the greatest of many values. A positive Xi gives a power tail, a negative one an upper end, and "
            + "Xi = 0 the Gumbel law.",
        "Xi = 0.25",
        "A ziggurat under the density for a constant Xi from -1 to 2. Otherwise (exp(Xi·G) - 1)/Xi, for a Gumbel variate G.",
        "Jenkinson (1955), The frequency distribution of the annual maximum (or minimum) values of meteorological elements")
    {
        Formula = ["f(x) = t^(Xi + 1)·exp(-t), for 1 + Xi·x > 0", "t = (1 + Xi·x)^(-1/Xi), or exp(-x) if Xi is 0"],
        Limits = "Above Xi 34, more than one value in 10^9 overflows to infinity. With Xi far from 0, many values round to "
            + "exactly -1/Xi, the end of the support.",
        SciPy = "genextreme(-Xi, Location, Scale)",
    };

    public override Parameter[] Parameters => [new(Key.Xi, Domain.Real), .. Parameter.LocationAndScale];

    public override Outcome Describe(Arguments given)
    {
        Value xi = given[Key.Xi];
        Variate gumbel = GumbelLaw.Unit().Tabulated(given);
        Variate law = xi.Is(0) ? gumbel.Knowing(known => WithClosedForms(known, xi)) : Bent(gumbel, xi).Tabulated(given);
        return law.Located(given);
    }

    private static Variate Bent(Variate gumbel, Value xi)
    {
        var support = new Interval(Select(xi > 0, -1 / xi, -Infinity), Select(xi < 0, -1 / xi, Infinity));
        var map = new Monotone(g => FromGumbel(g, xi), x => ToGumbel(x, xi), LogJacobian: null);
        Variate law = gumbel.Through(map, support).Knowing(known => WithClosedForms(known, xi))
            .Explained("It is (exp(Xi·G) - 1)/Xi, for a Gumbel variate G.");

        // Below -1 the density has a pole at the upper end.
        return law.WithPeak(Peaks.AreWithin(-1, 1 / Peaks.LeastTailIndex, xi)
            ? Peaks.At(FromGumbel(-Log1p(xi), xi), law.Measure.LogDensityAt) with { IsLogConcave = xi.Real < 0 }
            : null);
    }

    private static Measure WithClosedForms(Measure known, Value xi) => known with
    {
        LogDensity = x =>
        {
            // At the lower end both terms are infinite, and the exponential wins.
            Value g = ToGumbel(x, xi), t = Exp(-g);
            return Select(t < Infinity, Select(Equal(xi, -1.0), 0.0, (-1 - xi) * g) - t, -Infinity);
        },
        Cdf = x => Standard.FromLog(-Exp(-ToGumbel(x, xi))),
        Quantile = p => FromGumbel(-Log(-Standard.LogOf(p)), xi),
    };

    /// <summary>(exp(xi·g) - 1)/xi, which tends to g as xi tends to 0.</summary>
    private static Value FromGumbel(Value g, Value xi)
    {
        if (xi.Is(0))
        {
            return g;
        }

        // Where the power alone would overflow, the division moves into its exponent.
        Value exponent = xi * g, isVast = exponent > SafeLog;
        Value factor = Select(isVast, Select(xi < 0, -1.0, 1.0), 1 / xi);
        return Select(IsBent(exponent), factor * Expm1(exponent - Select(isVast, Log(Abs(xi)), 0.0)), g);
    }

    /// <summary>ln(1 + xi·x)/xi, the inverse of <see cref="FromGumbel"/>.</summary>
    private static Value ToGumbel(Value x, Value xi)
    {
        if (xi.Is(0))
        {
            return x;
        }

        // Near the end of the support the sum cancels, so it is measured from that end.
        Value product = xi * x, end = -1 / xi, sumAtEnd = 1 + xi * end + RoundingErrors.OfProduct(xi, end);
        Value isNearEnd = (product < -0.5) & (Abs(xi) > NearUnderflow) & (Abs(xi) < NearOverflow);
        Value sum = Max(Select(isNearEnd, xi * (x - end) + sumAtEnd, 1 + product), 0.0);

        // A small product gets back what the sum rounded away. One that overflows is taken factor by factor.
        Value isVast = product > double.MaxValue;
        Value rest = Select(Abs(product) < 0.5, (product - (sum - 1)) / sum, Select(isVast, Log(Abs(xi)), 0.0));
        Value log = Log(Select(isVast, Abs(x), sum)) + rest;
        return Select(IsBent(product), log / xi, x);
    }

    /// <summary>Whether a product with xi is large enough to matter. Zero times infinity is not.</summary>
    private static Value IsBent(Value product) => Abs(product) > BelowRounding;
}
