using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Tabulation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Masses in proportion to k^-s on 1, 2, …, up to an integer, or without end if s exceeds 1.</summary>
internal static class PowerLaws
{
    public static Variate Of(Value s, Value last, Arguments given)
    {
        Value top = HeavyEnd(s, 1, last);
        Value Share(Value from, Value to) =>
            Call(Intrinsics.PowerSum, s, from, to, top) / Call(Intrinsics.PowerSum, s, 1.0, last, top);
        var law = new Measure(new Interval(last.IsInteger ? 1 : (Value)1.0, last))
        {
            IsDiscrete = true,
            Cdf = k => new Tails(Share(1.0, k), Share(k + 1.0, last)),
            Peak = new Peak(top, offset => -s * Log1p(offset / top)) { IsLogConcave = (s <= 0).IsTrue },
        }.DrawnBy(() => Draw(s, 1, last));
        return s.IsConstant && (last <= MassTables.MaxLength).IsTrue
            ? law.WithMasses(() => [.. Enumerable.Range(1, (int)last.Integer).Select(k => Pow(k / top, -s).Real)])
            : given.PreparesTables && !AreConstant(s, last) ? PreparedMasses.Over(law, given)
            : (s > 0).IsTrue ? law.WithTabulatedHead(given, listed => Draw(s, listed + 1, last))
            : law;
    }

    /// <summary>The law from <see cref="Of"/>, with all its functions.</summary>
    public static Measure Complete(Measure known, Value s)
    {
        Value top = known.Peak!.Mode, logTotal = Log(Call(Intrinsics.PowerSum, s, 1.0, known.Support.High, top));
        Value LogShare(Value k) => Choose(top > 1, () => Standard.LogOf(new Tails(k / top, (top - k) / top)), () => Log(k));

        // A tail near 1 is a long sum, with more rounding than the complement of the other.
        Tails Cdf(Value k) => MassSeries.FromLesser(
            s <= 0, mayErr: true, isBelow => Choose(isBelow, () => known.Cdf!(k).Below, () => known.Cdf!(k).Above));

        return Listing.Around(top, known with { LogDensity = k => -s * LogShare(ToReal(k)) - logTotal, Cdf = Cdf });
    }

    private static Value HeavyEnd(Value s, Value first, Value last) => last.IsInteger ? Select(s < 0, last, first) : first;

    /// <summary>
    /// The hat is an atom at the heavy end, and from there the density x^-s, whose variate is rounded away from that end. The
    /// test compares the density at the two points, so nothing cancels, and four attempts in five succeed at worst.
    /// </summary>
    private static Value Draw(Value s, Value first, Value last)
    {
        Explain("Masses that are powers are drawn by rejection from the continuous power law.");
        Value top = HeavyEnd(s, first, last), isRising = last.IsInteger ? s < 0 : false, sign = Select(isRising, -1.0, 1.0);
        Value logSpan = sign * Log1p((last - first) / first);

        // At s = 1 the integral is a logarithm, which a tiny power gives to the last digit.
        Value power = Name("power", Select(Equal(s, 1), Minute, 1 - s)), growth = Name("growth", Expm1(power * logSpan));
        Value stretch = Name("stretch", 1 + 1 / Max(top * Abs(growth / power), LeastNormal));
        Value steps = Name("steps", Rejection(attempt =>
        {
            Value u = Name("stretched", stretch * Uniform()), logRatio = Log1p(Select(u < 1, u, 0.0) * growth) * (1 / power);
            Value distance = Name("distance", top * Abs(Expm1(logRatio))), whole = Name("whole", Ceiling(distance));

            // Max turns the NaN of an infinite distance into 0.
            Value gap = Name("gap", Max((whole - distance) / (top + sign * distance), 0.0)), e = Exponential();
            attempt.Require(e > s * Log1p(sign * gap), squeeze: isRising.IsFalse ? e > s * gap : false);
            return whole;
        }));
        if (!last.IsInteger)
        {
            return first + steps;
        }

        Value within = Min(ToInteger(steps), last - first);
        return Select(isRising, last - within, first + within);
    }
}
