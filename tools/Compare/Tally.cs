using SamplerGen.Compare.Declarations;
using SamplerGen.Compare.Running;

namespace SamplerGen.Compare;

/// <summary>What a comparison covered, by kind of declaration.</summary>
internal sealed class Tally
{
    private readonly SortedDictionary<string, (int All, int Different)> kinds = new(StringComparer.Ordinal);
    private readonly HashSet<string> laws = [];
    private long values;
    private int recompiled;
    private int onlyThrow;
    private int refused;
    private int slow;

    public int Compared { get; private set; }

    public int Different { get; private set; }

    /// <summary>How many declarations give values for arguments that the release refused.</summary>
    public int NewlyAccepted { get; set; }

    public void LeaveOut(string failure)
    {
        slow += failure == Transcript.OutOfTime ? 1 : 0;
        refused += failure == Transcript.OutOfTime ? 0 : 1;
    }

    public void Add(Case each, Transcript expected, bool isRecompiled, bool differs)
    {
        Compared++;
        recompiled += isRecompiled ? 1 : 0;
        Different += differs ? 1 : 0;
        values += expected.Values;
        if (expected.Values == 0)
        {
            onlyThrow++;
            return;
        }

        laws.Add(each.Law);
        foreach (string kind in expected.Throws ? each.Kinds.Append("some call throws") : each.Kinds)
        {
            (int all, int different) = kinds.GetValueOrDefault(kind);
            kinds[kind] = (all + 1, different + (differs ? 1 : 0));
        }
    }

    /// <summary>Prints the counts, and returns whether the comparison passed.</summary>
    public bool Report(Catalogue catalogue, bool mustBeWhole)
    {
        Console.WriteLine($"{"Kind",-40}{"Compared",10}{"Different",11}");
        foreach ((string kind, (int all, int different)) in kinds)
        {
            Console.WriteLine($"{kind,-40}{all,10}{different,11}");
        }

        string[] missed =
        [
            .. catalogue.Laws.Except(laws),
            .. catalogue.Methods.Where(method => !kinds.ContainsKey($"method {method}")),
        ];
        Console.WriteLine(
            $"""

            {Compared - onlyThrow} declarations gave {values:N0} numbers, and {onlyThrow} more only threw.
            They are of {laws.Count} of the release's {catalogue.Laws.Length} laws.
            Left out: {refused} that the release refuses, and {slow} that it draws too slowly.
            Each ran on the tree's runtime as the release compiled it.
            {recompiled} also ran as the tree compiles them. For {Compared - recompiled} it writes the release's own code.
            {NewlyAccepted} newly accept arguments for which the release threw.
            {Different} differ.
            """);
        if (mustBeWhole && missed.Length > 0)
        {
            Console.WriteLine($"No declaration gave values for {string.Join(", ", missed)}.");
            return false;
        }

        return Compared > 0 && Different == 0;
    }
}
