namespace SamplerGen.Generator.Tests.Properties;

/// <summary>The cases of a property test, and which of them were let off all or part of the check, and why.</summary>
internal sealed class Excuses
{
    private readonly List<(string Reason, string Case)> granted = [];
    private readonly HashSet<string> unmeasured = [];

    public int Cases { get; private set; }

    /// <summary>How many cases have an excuse.</summary>
    public int Count => granted.DistinctBy(each => each.Case).Count();

    /// <summary>How many cases have no distribution function, so that their draws are not compared with one.</summary>
    public int Unmeasured => unmeasured.Count;

    public static Excuses Sum(IEnumerable<Excuses> parts)
    {
        var sum = new Excuses();
        foreach (Excuses part in parts)
        {
            sum.Cases += part.Cases;
            sum.granted.AddRange(part.granted);
            sum.unmeasured.UnionWith(part.unmeasured);
        }

        return sum;
    }

    public void AddCase() => Cases++;

    public void AddUnmeasured(Subject subject) => unmeasured.Add($"{subject}");

    /// <summary>Records an excuse, and gives the fault of an excused case, which is none.</summary>
    public string? Grant(Subject subject, string reason)
    {
        granted.Add((reason, $"{subject}"));
        return null;
    }

    public override string ToString() => string.Join("\n", granted.Distinct().GroupBy(each => each.Reason, each => each.Case)
        .Select(cases => $"  {cases.Count()} because {cases.Key}, such as {cases.First()}")
        .Prepend($"{Count} of {Cases} cases are excused, and {Unmeasured} have no distribution function."));
}
