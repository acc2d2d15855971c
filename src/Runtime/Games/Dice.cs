using System.Diagnostics.CodeAnalysis;
using SamplerGen.CompilerServices;

namespace SamplerGen.Games;

/// <summary>Reads dice notation at run time. For constant text, <c>Distribution.Dice</c> has the compiler do it.</summary>
public static class Dice
{
    /// <summary>Works out the odds of notation such as <c>4d6kh3+1</c>. Each roll is then one look-up in a table.</summary>
    /// <remarks>
    /// It reads <c>NdM</c>, <c>d%</c> and <c>dF</c>; <c>kh</c>, <c>kl</c>, <c>dh</c> and <c>dl</c> to keep or drop; <c>r</c> and
    /// <c>ro</c> to reroll; <c>!</c> to explode; and sums, differences, whole multiples and brackets.
    /// </remarks>
    /// <exception cref="FormatException">The text has a typo, or is past a limit. The message says where.</exception>
    public static Sampler<int> Parse(string text)
    {
        Guard.NotNull(text, nameof(text));
        return DiceParser.Parse(text, out DiceFault? fault) is { } sum
            ? new DiceSampler(text, sum.Odds())
            : throw new FormatException($"The dice notation is not valid at position {fault!.Index}: {fault.Reason}.");
    }

    /// <summary>As <see cref="Parse"/>, but returns false for null and for text that it would refuse.</summary>
    public static bool TryParse([NotNullWhen(true)] string? text, [NotNullWhen(true)] out Sampler<int>? dice)
    {
        dice = text is not null && DiceParser.Parse(text, out _) is { } sum ? new DiceSampler(text, sum.Odds()) : null;
        return dice is not null;
    }
}
