namespace SamplerGen.Generator.Planning;

/// <summary>Warns of a run-time name that feeds several things, which are seldom meant to be one number.</summary>
internal static class SharedNames
{
    public static IEnumerable<Finding> In(Wiring wiring, RunTimeArguments arguments, bool drawsVectors) => wiring.Needs
        .Where(need => !need.IsIdle && !(drawsVectors && need.IsMixtureBound))
        .GroupBy(need => arguments.Find(need.Name)?.Name)
        .Where(fed => fed.Key is not null && fed.Select(Meaning).Distinct().Count() > 1)
        .Select(fed =>
        {
            string[] apart = [.. fed.Select(need => need.Qualified ?? fed.Key!).Distinct()];
            string message = $"'{fed.Key}' feeds {Prose.List(fed.Select(Words).Distinct())} alike. "
                + $"Give each a parameter of its own: {Prose.List(apart.Select(name => $"'{name}'"))}";
            return new Finding(Rules.SharedName, Site.Parameter(fed.Key!), message) { Suggestion = string.Join(" ", apart) };
        });

    // Parts of one law may well share a parameter, and nested mixtures a bound.
    private static (string Law, string Parameter, bool IsOwn) Meaning(Need need) =>
        (need.Law, need.Parameter, need.Qualified is null && !need.IsMixtureBound);

    private static string Words(Need need) => $"the {need.Parameter} of {(need.Qualified is null ? "this" : "a")} {need.Law}";
}
