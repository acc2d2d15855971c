namespace SamplerGen.Generator.Planning;

/// <summary>Guesses which parameter a foreign name was meant to be.</summary>
internal static class NearMiss
{
    // Names that textbooks and other libraries use for one another. The first group with a match wins.
    private static readonly string[][] Synonyms =
    [
        ["StdDev", "Sigma", "Scale", "StandardDeviation", "Deviation", "Sd"],
        ["Mean", "Mu", "Means", "Location", "Loc", "Lambda"],
        ["Rate", "Lambda", "Beta"],
        ["Shape", "Alpha", "Alphas", "K", "A", "Exponent"],
        ["Beta", "Shape2", "B"],
        ["Trials", "Count", "N", "Draws"],
        ["P", "Probability", "Chance"],
        ["DegreesOfFreedom", "Nu", "Df", "Dof"],
        ["Kappa", "Concentration"],
        ["Scale", "Theta"],
        ["Weights", "Probabilities"],
        ["Min", "Low", "Lower", "Minimum"],
        ["Max", "High", "Upper", "Maximum"],
    ];

    /// <summary>The one of the law's unused parameters that is a synonym or a slip of the keys away, if any.</summary>
    public static string? Of(string written, string[] unused) =>
        Synonyms
            .Where(group => group.Contains(written, StringComparer.OrdinalIgnoreCase))
            .SelectMany(group => group)
            .FirstOrDefault(unused.Contains)
        ?? unused.FirstOrDefault(name => IsSlip(written.ToUpperInvariant(), name.ToUpperInvariant()));

    /// <summary>Whether two names differ only in a run of at most two letters.</summary>
    private static bool IsSlip(string a, string b)
    {
        int prefix = a.Zip(b, (x, y) => x == y).TakeWhile(same => same).Count();
        int suffix = a.Reverse().Zip(b.Reverse(), (x, y) => x == y).TakeWhile(same => same).Count();
        return prefix + suffix >= Math.Max(3, Math.Max(a.Length, b.Length) - 2);
    }
}
