using System.Globalization;

namespace SamplerGen.Compare.Declarations;

/// <summary>Numbers as C# text.</summary>
internal static class Literal
{
    /// <summary>The value of a plain number, or NaN for any other expression.</summary>
    public static double Value(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out double value) ? value : double.NaN;

    public static string Of(double value, bool isInteger, int digits = 4) =>
        isInteger ? $"{(long)Math.Round(value)}" : value.ToString($"G{digits}", CultureInfo.InvariantCulture);
}
