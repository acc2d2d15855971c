using System.Globalization;

namespace SamplerGen.Generator.Text;

/// <summary>64-bit FNV-1a, for names that must be the same in every process. The framework's string hash is randomised.</summary>
internal static class StableHash
{
    public static string Of(string text) => Of(text.Select(letter => (long)letter));

    public static string Of(IEnumerable<long> words)
    {
        ulong hash = 0xCBF29CE484222325;
        foreach (long word in words)
        {
            for (int shift = 0; shift < 64; shift += 8)
            {
                hash = (hash ^ (byte)(word >> shift)) * 0x100000001B3;
            }
        }

        return hash.ToString("X16", CultureInfo.InvariantCulture);
    }
}
