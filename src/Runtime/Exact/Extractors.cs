using SamplerGen.CompilerServices;

namespace SamplerGen.Exact;

/// <summary>
/// Turns independent throws of one coin or die, whatever its bias, into bits that are exactly fair and independent. How many
/// come out varies, and may be none.
/// </summary>
public static class Extractors
{
    /// <summary>Keeps the first flip of each pair that differs (von Neumann, 1951). It yields p(1-p) bits a flip.</summary>
    public static bool[] VonNeumann(ReadOnlySpan<bool> flips)
    {
        List<bool> output = [];
        AddVonNeumann(flips, output);
        return [.. output];
    }

    /// <summary>Also reuses what von Neumann's method discards, and so nears the entropy on long input (Peres, 1992).</summary>
    public static bool[] Peres(ReadOnlySpan<bool> flips)
    {
        List<bool> output = [];
        AddPeres(flips, output);
        return [.. output];
    }

    /// <summary>
    /// Extracts from a loaded die. The rolls that share their first binary digits make a coin of their next digit, and Peres's
    /// method runs on each such coin (Zhou and Bruck, 2012).
    /// </summary>
    /// <param name="rolls">Faces from 0 to <paramref name="sides"/> - 1.</param>
    /// <param name="sides">How many faces the die has, 2 or more.</param>
    public static bool[] ZhouBruck(ReadOnlySpan<int> rolls, int sides)
    {
        ExactLimits.Count(sides, 2, int.MaxValue, nameof(sides));
        foreach (int roll in rolls)
        {
            ExactLimits.Count(roll, 0, sides - 1, nameof(rolls));
        }

        List<bool> output = [];
        AddZhouBruck(rolls.ToArray(), 1 << (Binary.Length((ulong)sides - 1) - 1), output);
        return [.. output];
    }

    private static void AddVonNeumann(ReadOnlySpan<bool> flips, List<bool> output)
    {
        for (int i = 1; i < flips.Length; i += 2)
        {
            if (flips[i - 1] != flips[i])
            {
                output.Add(flips[i - 1]);
            }
        }
    }

    private static void AddPeres(ReadOnlySpan<bool> flips, List<bool> output)
    {
        int pairs = flips.Length / 2, equalPairs = 0;
        if (pairs == 0 || flips.IndexOf(!flips[0]) < 0)
        {
            return;
        }

        AddVonNeumann(flips, output);
        bool[] differs = new bool[pairs], shared = new bool[pairs];
        for (int i = 0; i < pairs; i++)
        {
            differs[i] = flips[2 * i] != flips[2 * i + 1];
            if (!differs[i])
            {
                shared[equalPairs++] = flips[2 * i];
            }
        }

        AddPeres(differs, output);
        AddPeres(shared.AsSpan(0, equalPairs), output);
    }

    private static void AddZhouBruck(int[] rolls, int digit, List<bool> output)
    {
        if (digit > 0 && rolls.Length > 1)
        {
            AddPeres(Array.ConvertAll(rolls, roll => (roll & digit) != 0), output);
            AddZhouBruck(Array.FindAll(rolls, roll => (roll & digit) == 0), digit / 2, output);
            AddZhouBruck(Array.FindAll(rolls, roll => (roll & digit) != 0), digit / 2, output);
        }
    }
}
