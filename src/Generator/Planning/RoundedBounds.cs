using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>Refuses a bound whose last digits an older library has lost, where those digits could show in the draws.</summary>
internal static class RoundedBounds
{
    /// <summary>Where the mass at a bound is spread over this many roundings, they move about one draw in a billion.</summary>
    private const double AmpleRoundings = 1 << 30;

    /// <summary>What <c>long.MaxValue</c> rounds to, which is no long.</summary>
    private const double Top = long.MaxValue;

    /// <summary>The library compiled, so an integer parameter that rounded past the longs was at their end.</summary>
    public static Setting Restore(Setting setting, Parameter parameter) =>
        setting is NumberSetting { MayBeRounded: true, Constant.Real: Top } bound && parameter.Domain is { IsInteger: true }
            ? bound with { Constant = Number.Of(long.MaxValue) }
            : setting;

    /// <summary>They show in a parameter that is an integer, if it ends a narrow range.</summary>
    public static void CheckParameters(LawSpec spec, Arguments given) => Refuse(spec, given, bound =>
        given.Law.Parameters.Any(parameter => parameter.Name == bound.Name && parameter.Domain is { IsInteger: true })
        && EndsNarrowRange(given, bound));

    /// <summary>They show where a discrete law is cut down to a far tail, whose mass lies at the bound.</summary>
    public static void CheckTruncation(LawSpec spec, Arguments given, Outcome outcome) => Refuse(spec, given, bound =>
        given.Law.Parameters.All(parameter => parameter.Name != bound.Name)
        && outcome is Variate { IsDiscrete: true } law
        && (bound.Name == Key.Min.Name) == (bound.Constant.Real > 0)
        && !GraphBuilder.Current.Aside(() => HasWideTail(law, given, bound)));

    private static double AmpleWidth(NumberSetting bound) =>
        AmpleRoundings * (Math.Abs(bound.Constant.Real) - Maths.NextDown(Math.Abs(bound.Constant.Real)));

    private static bool EndsNarrowRange(Arguments given, NumberSetting bound)
    {
        Value isNarrow = given.Law.Parameters.Any(parameter => parameter.Name == Key.Base.Name)
            ? IsNearPower(bound, ToReal(given[Key.Base]))
            : ToReal(given[Key.Max]) - given[Key.Min] < AmpleWidth(bound);

        // An argument may make it narrow. But a bound at an end of long is all but surely that end, and lost nothing.
        return isNarrow.IsConstant ? isNarrow.IsTrue : Math.Abs(bound.Constant.Real) < Top;
    }

    /// <summary>Each power of a base starts a range with its own chance, however little of it the bound leaves.</summary>
    private static Value IsNearPower(NumberSetting bound, Value radix)
    {
        Value power = 1.0, isNear = false;
        for (int digits = 0; digits < 63; digits++)
        {
            power *= radix;
            isNear |= (power < Top) & (Abs(power - bound.Constant.Real) < AmpleWidth(bound));
        }

        return isNear;
    }

    /// <summary>Whether the range, and a quarter of the tail's mass, reach an ample width beyond the bound.</summary>
    private static bool HasWideTail(Variate law, Arguments given, NumberSetting bound)
    {
        double end = bound.Constant.Real, further = end + Math.Sign(end) * AmpleWidth(bound);
        Value Beyond(double x) => end > 0 ? law.Measure.TailsAt(x).Above : law.Measure.TailsAt(x).Below;

        return law.Measure.Cdf is not null
            && !(given.Has(Key.Min) && given.Has(Key.Max) && EndsNarrowRange(given, bound))
            && (4 * Beyond(further) > Beyond(end)).IsTrue;
    }

    private static void Refuse(LawSpec spec, Arguments given, Func<NumberSetting, bool> shows)
    {
        if (spec.Settings.OfType<NumberSetting>().FirstOrDefault(setting => setting.MayBeRounded && shows(setting)) is { } bound)
        {
            throw given.Refusal(
                Rules.PastLimit,
                bound.Name == Key.Min.Name ? Key.Min : Key.Max,
                $"{bound.Name} is about {Numeral(bound.Constant.Real)}, but its last digits are lost: it is in a library "
                    + "that was built with SamplerGen 0.1.0. Rebuild the library with this release, or declare the law here");
        }
    }
}
