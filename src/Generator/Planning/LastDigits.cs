using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Families;

namespace SamplerGen.Generator.Planning;

/// <summary>
/// A family may compute in doubles, which hold every integer only up to 2^53. Where that would round a part's values, a
/// <c>long</c> result is refused.
/// </summary>
internal static class LastDigits
{
    private const double ExactUpTo = 1L << 53;

    /// <summary>From here on a long saturates, and has no last digits to lose.</summary>
    private const double Saturated = 1e19;

    /// <summary>A chance of passing 2^53 that is too small to refuse a declaration for.</summary>
    private const double Negligible = 1e-9;

    /// <summary>Checks a value of a sampler that is to become a long.</summary>
    public static void Require(Described sampler, Value drawn)
    {
        if (sampler.Given.DescribedParts is [var (property, _), ..] && !IsExact(drawn))
        {
            Value reach = Reach(sampler);
            string message = $"{sampler.Given.Law.Name} computes in doubles here, which lose the last digits of its whole "
                + "numbers beyond 2^53. Keep its parts nearer to 0 and add the rest yourself, or return a double";
            Value keeps = !((reach >= ExactUpTo) & (reach < Saturated));
            sampler.Given.Require(DryRun.RestsOnArguments(keeps) ? keeps : true, property, message, Rules.PastLimit);
        }
    }

    private static bool IsExact(Value drawn) => drawn.IsInteger || TermsOfWholeSum(drawn).Length == 2;

    private static Value Size(Interval range) => Max(-ToReal(range.Low), ToReal(range.High));

    /// <summary>About how great the values are whose last digits the parts get right; 0 if there are none.</summary>
    private static Value Reach(Described sampler)
    {
        IReadOnlyList<(Key Property, Described Part)> parts = sampler.Given.DescribedParts;
        if (parts.Count == 0)
        {
            Value reach = sampler.Outcome.IsDiscrete ? Typical(sampler) : 0.0;
            bool isRounded = (reach >= ExactUpTo).IsTrue && sampler.Outcome is Variate law && !IsExact(DryRun.Trial(law.Draw));
            return isRounded ? 0.0 : reach;
        }

        Value greatest =
            parts.Where(each => each.Property != Key.Number).Select(each => Reach(each.Part)).Aggregate((Value)0.0, Max);
        if (sampler.Given.Law is StoppedSumLaw or EpisodeLaw)
        {
            greatest = Max(greatest, 1.0) * (sampler.Given.Has(Key.Count)
                ? sampler.Given[Key.Count]
                : Reach(parts.First(each => each.Property == Key.Number).Part));
        }

        return Min(greatest, Size(sampler.Outcome.Support));
    }

    /// <summary>The mode of a discrete law, or else the end of its support if it may come near that.</summary>
    private static Value Typical(Described sampler)
    {
        Interval support = sampler.Outcome.Support, whole = sampler.Untruncated.Support;
        Value Within(Value x) => Abs(support.Confine(ToReal(x)));
        return sampler.Untruncated switch
        {
            Variate { Measure.Peak: { } peak } => Within(peak.Mode),
            _ when !whole.High.IsInteger => Within(0.0),
            Variate { Measure.Cdf: not null } law => Choose(
                Size(whole) < ExactUpTo,
                () => Size(support),
                () => Select(
                    law.Measure.TailsAt(ExactUpTo - 1).Above + law.Measure.TailsAt(-ExactUpTo).Below > Negligible, Size(support),
                    Within(0.0))),
            _ => Size(support),
        };
    }
}
