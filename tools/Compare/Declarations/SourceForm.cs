namespace SamplerGen.Compare.Declarations;

/// <summary>A kind of source: how a sampler takes it, and how one is made from a seed.</summary>
internal sealed record SourceForm(string Kind, string Type, string Creation, bool IsByRef, bool IsGeneric = false)
{
    public string Modifier => IsByRef ? "ref " : "";

    public static SourceForm Pick(Dice dice, Law law)
    {
        int seed = dice.Below(1_000_000);
        string rng = $"new Rng({seed})";
        var ownStruct = new SourceForm("struct", "StructSource", $"new StructSource {{ Words = {rng} }}", IsByRef: true);
        var ownClass = new SourceForm("class", "ClassSource", $"new ClassSource {{ Words = {rng} }}", IsByRef: false);
        var bits = new SourceForm("BitSource", "BitSource", $"new BitSource({rng})", IsByRef: false);
        return dice.Below(16) switch
        {
            0 or 1 => new("System.Random", "Random", $"new Random({seed})", IsByRef: false),
            2 => new("subclass of Random", "DerivedRandom", $"new DerivedRandom({seed})", IsByRef: false),
            3 or 4 => ownStruct,
            5 => ownClass,
            6 => ownClass with { Kind = "interface", Type = "IRandomSource" },
            7 or 8 => dice.Pick(ownStruct, ownClass) with { Kind = "generic", IsByRef = true, IsGeneric = true },
            9 => bits,
            < 13 when law.IsErrorBounded => bits,
            _ => new("ref Rng", "Rng", rng, IsByRef: true),
        };
    }
}
