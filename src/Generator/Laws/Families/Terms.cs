using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>How many draws a family takes from its part.</summary>
internal static class Terms
{
    private const long Most = 1_000_000_000;

    /// <summary>A fixed number of terms, in place of a sampler of that number.</summary>
    public static Parameter Count(int least) =>
        new(Key.Count, Domain.Integers(least)) { InPlaceOf = Key.Number, YieldsToParts = true };

    /// <summary>The law of the number of terms, from <c>Number</c> or <c>Count</c>.</summary>
    public static Variate Number(Arguments given, int least) =>
        given.Has(Key.Count) ? Standard.Constant(given[Key.Count]) : new NumberPart(given, Key.Number).Counting(least);

    /// <summary>A draw from <paramref name="number"/> as an integer. The sampler throws rather than loop for hours.</summary>
    public static Value Bounded(Value n, Variate number, Arguments given)
    {
        if (given.Has(Key.Count))
        {
            string words = $"at most {Numeral(Most)}, as this {given.Law.Name} draws its terms one by one";
            given.Require(n <= Most, Key.Count, "Count", n, words, Rules.PastLimit);
            return n;
        }

        string excess = $"more than the {Numeral(Most)} terms that {given.Law.Name} can draw one by one";
        if ((number.Support.Low > Most).IsTrue)
        {
            throw given.Refusal(Rules.PastLimit, Key.Number, $"Number is always {excess}");
        }

        Value message = Message($"A draw from Number is {excess}.");
        return (number.Support.High <= Most).IsTrue
            ? ToInteger(n)
            : Name("count", Call(Intrinsics.AtMost, ToInteger(n), Most, message));
    }
}
