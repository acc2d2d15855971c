using System.Globalization;
using System.Text.RegularExpressions;

namespace SamplerGen.Tools.Plots;

/// <summary>Shrinks ScottPlot's SVG, and takes out what names the fonts of the machine that drew it.</summary>
internal static partial class Svg
{
    public static string Compact(string svg, string title)
    {
        // One path of round dots takes a tenth of the room of an ellipse for each.
        string dots = string.Concat(
            Dot().Matches(svg).Select(dot => $"M{Round(dot.Groups["x"], 0)} {Round(dot.Groups["y"], 0)}h0"));
        string path = dots.Length == 0
            ? ""
            : $"<path stroke=\"{Chart.Ink}\" stroke-width=\"3\" stroke-linecap=\"round\" d=\"{dots}\"/>\n";

        string body = Dot().Replace(svg[(svg.IndexOf('>', svg.IndexOf("<svg", StringComparison.Ordinal)) + 1)..], "");
        body = Fraction().Replace(Needless().Replace(Clip().Replace(body, "frame"), ""), number => Round(number, 1));
        return $"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"{Chart.Width}\" height=\"{Chart.Height}\" "
            + $"viewBox=\"0 0 {Chart.Width} {Chart.Height}\" font-family=\"sans-serif\">\n<title>{title}</title>\n"
            + body.Trim().Replace("</svg>", path + "</svg>\n", StringComparison.Ordinal);
    }

    private static string Round(Capture number, int places) =>
        Math.Round(double.Parse(number.Value, CultureInfo.InvariantCulture), places).ToString(CultureInfo.InvariantCulture);

    [GeneratedRegex("""\s*<ellipse [^>]*cx="(?<x>[^"]+)" cy="(?<y>[^"]+)"[^>]*/>""")]
    private static partial Regex Dot();

    /// <summary>The name of the one clipping path, which otherwise counts the plots that came before.</summary>
    [GeneratedRegex(@"\bcl_\w+")]
    private static partial Regex Clip();

    /// <summary>Fonts, indentation, and the places of all but a label's first letter.</summary>
    [GeneratedRegex(""" font-family="[^"]*"|\t|(?<= [xy]="[-\d.]+),[^"]*|(?<=<text[^>]*>)\s+|\s+(?=</text>)""")]
    private static partial Regex Needless();

    /// <summary>A coordinate, as opposed to a label.</summary>
    [GeneratedRegex(@"\d+\.\d{2,}(?=[^<>]*>)")]
    private static partial Regex Fraction();
}
