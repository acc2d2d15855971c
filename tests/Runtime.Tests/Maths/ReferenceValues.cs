using System.Globalization;

namespace SamplerGen.Runtime.Tests;

/// <summary>A true value, as its nearest double plus <paramref name="Offset"/> units.</summary>
internal sealed record ReferenceValue(double[] Arguments, double Nearest, double Offset, double? Unit)
{
    public double ErrorOf(double actual) => Math.Abs((actual - Nearest) / (Unit ?? Ulp()) - Offset);

    private double Ulp()
    {
        double size = Math.Abs(Nearest);
        return Offset * Math.Sign(Nearest) < 0 ? size - Math.BitDecrement(size) : Math.BitIncrement(size) - size;
    }
}

/// <summary>Reads what tools/maths/reference.py writes.</summary>
internal static class ReferenceValues
{
    public static readonly Dictionary<string, List<ReferenceValue>> ByFunction = Read(
        Environment.GetEnvironmentVariable("SAMPLERGEN_MATHS_REFERENCE")
        ?? Path.Combine(AppContext.BaseDirectory, "Maths", "reference.txt"));

    private static Dictionary<string, List<ReferenceValue>> Read(string path)
    {
        Dictionary<string, List<ReferenceValue>> sections = [];
        List<ReferenceValue> section = [];
        foreach (string line in File.ReadLines(path))
        {
            if (line.Split(" = ") is [string arguments, string result])
            {
                double[] parts = Numbers(result);
                section.Add(new(Numbers(arguments), parts[0], parts[1], parts.Length > 2 ? parts[2] : null));
            }
            else
            {
                sections.Add(line.Trim('[', ']'), section = []);
            }
        }

        return sections;
    }

    private static double[] Numbers(string text) =>
        [.. text.Split(' ').Select(word => double.Parse(word, CultureInfo.InvariantCulture))];
}
