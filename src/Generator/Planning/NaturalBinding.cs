using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Planning;

/// <summary>Which <see cref="NaturalPair"/> a declaration uses, and what an error-bounded one cannot use.</summary>
internal static class NaturalBinding
{
    /// <summary>The pair that is given, if any. It must be whole, and alone.</summary>
    public static NaturalPair? PairOf(Law law, IReadOnlyCollection<string> supplied, Func<Finding, Finding> blame)
    {
        NaturalPair[] pairs = law.NaturalPairs;
        bool Has(Parameter parameter) => supplied.Contains(parameter.Name);
        NaturalPair? pair =
            Array.Find(pairs, each => each.Parameters.All(Has)) ?? Array.Find(pairs, each => each.Parameters.Any(Has));
        if (pair is null)
        {
            return null;
        }

        Parameter present = pair.Parameters.First(Has);
        string[] rivals =
        [
            .. pair.Replaced.Select(key => key.Name),
            .. pairs.Where(other => other != pair).SelectMany(other => other.Parameters).Select(each => each.Name),
        ];
        Finding? fault = supplied.FirstOrDefault(rivals.Contains) is { } rival
            ? new Finding(
                Rules.ConflictingParameters,
                Site.Setting(rival),
                $"{law.Name} takes {rival} or {present.Name}, but not both: {pair} fixes the law")
            : pair.Parameters.FirstOrDefault(each => !Has(each)) is { } absent
            ? new Finding(
                Rules.MissingParameter,
                Site.Law,
                $"{law.Name} needs {absent.Name} ({absent.Condition ?? absent.Domain!.Words}) to go with {present.Name}")
            { Suggestion = absent.Name }
            : null;
        return fault is null ? pair : throw new RefusalException(blame(fault));
    }

    /// <summary>Refuses what is applied in doubles, whose rounding would break the bound.</summary>
    public static void CheckErrorBounded(Arguments given, NaturalPair? pair)
    {
        string subject = $"An error-bounded {given.Law.Name} cannot";
        if (pair is not null)
        {
            throw given.Refusal(
                Rules.ConflictingParameters,
                pair.First.Key,
                $"{subject} take {pair}, from which its own parameters would be rounded. "
                    + $"Give {Prose.List(pair.Replaced.Select(key => key.Name))}");
        }

        if (Shifts.IsGiven(given))
        {
            throw given.Refusal(
                Rules.ConflictingParameters, Key.Location, $"{subject} be shifted by Location. Add it to the result yourself");
        }
    }
}
