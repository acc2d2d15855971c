namespace SamplerGen.Generator.Laws.Families;

/// <summary>Bounds a loop whose length is itself a draw.</summary>
internal static class Terms
{
    private const long Most = 1_000_000_000;

    /// <summary>A draw from <paramref name="number"/> as an integer. The sampler throws rather than loop for hours.</summary>
    public static Value Bounded(Value n, Variate number, Arguments given)
    {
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
