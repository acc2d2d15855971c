using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>Refuses a bound whose last digits an older library has lost, where those digits would show in the draws.</summary>
internal static class RoundedBounds
{
    /// <summary>They show in a parameter that is an integer.</summary>
    public static void CheckParameters(LawSpec spec, Arguments given) => Refuse(spec, given, bound =>
        given.Law.Parameters.Any(parameter => parameter.Name == bound.Name && parameter.Domain is { IsInteger: true }));

    /// <summary>They show where a discrete law is cut down to a far tail, whose mass lies at the bound.</summary>
    public static void CheckTruncation(LawSpec spec, Arguments given, Outcome outcome) => Refuse(spec, given, bound =>
        outcome is Variate { IsDiscrete: true } && (bound.Name == Key.Min.Name) == (bound.Constant.Real > 0));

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
