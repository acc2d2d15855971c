namespace SamplerGen.Compare.Declarations;

/// <summary>One random declaration, as a class with a single draw, a Fill, and a method that records both.</summary>
/// <param name="Name">The class's name.</param>
/// <param name="Law">The outermost law.</param>
/// <param name="Declarations">The class's members, but for the one that records.</param>
/// <param name="Source">The whole file.</param>
/// <param name="Kinds">The features that it uses.</param>
internal sealed record Case(string Name, string Law, string Declarations, string Source, IReadOnlyCollection<string> Kinds)
{
    /// <summary>The endless list of a seed's cases.</summary>
    public static IEnumerable<Case> All(Catalogue catalogue, int seed) =>
        Enumerable.Range(0, int.MaxValue).Select(number =>
        {
            var dice = new Dice(seed, number);
            return new CaseWriter(dice, new RandomLaws(catalogue, dice).Make(number), catalogue).Write($"Case{number}");
        });
}
