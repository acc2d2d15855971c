using System.Globalization;
using System.Text.RegularExpressions;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Continuous;

/// <summary>A law's description on constants, whose functions fold to numbers without anything being compiled.</summary>
internal sealed partial class ConstantLaw : IDisposable
{
    private readonly GraphBuilder graph = new(CancellationToken.None);

    private ConstantLaw(Law law, Dictionary<string, Argument> supplied)
    {
        try
        {
            var given = new Arguments(law, supplied, finding => finding);
            Variate = (Variate)law.Describe(given);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The laws in the folder of continuous laws.</summary>
    public static string[] Names { get; } =
    [
        .. Directory.GetFiles(Repository.PathOf("src/Generator/Laws/Continuous"), "*Law.cs", SearchOption.AllDirectories)
            .Select(path => Path.GetFileName(path)[..^"Law.cs".Length])
            .Order(StringComparer.Ordinal),
    ];

    public Variate Variate { get; }

    /// <summary>The law that an attribute's text declares.</summary>
    public static ConstantLaw Of(string attribute)
    {
        static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

        Law law = Law.Find(new Declaration(attribute).Law)!;
        Argument Read(Match setting) => setting.Groups["list"].Success
            ? new Argument { List = Series.OfConstants(setting.Groups["list"].Value.Split(',').Select(Number)) }
            : bool.TryParse(setting.Groups["number"].Value, out bool flag) ? new Argument { Value = flag }
            : new Argument
            {
                Value = law.Parameters.Single(each => each.Name == setting.Groups["name"].Value).Domain!
                    .Convert(Number(setting.Groups["number"].Value)),
            };
        return new ConstantLaw(law, Setting().Matches(attribute).ToDictionary(setting => setting.Groups["name"].Value, Read));
    }

    /// <summary>Whether a declaration is of one of <see cref="Names"/>, with its own parameters alone.</summary>
    public static bool Covers(Declaration declaration) =>
        Names.Contains(declaration.Law) && Setting().Matches(declaration.Attribute)
            .All(setting => Law.Find(declaration.Law)!.PlainParameters.Any(each => each.Name == setting.Groups["name"].Value));

    public double Below(double x) => Variate.Measure.TailsAt(x).Below.Real;

    public double Above(double x) => Variate.Measure.TailsAt(x).Above.Real;

    public void Dispose() => graph.Dispose();

    [GeneratedRegex(@"(?<name>\w+) = (new\[\] \{(?<list>[^}]*)\}|(?<number>[^,]+))")]
    private static partial Regex Setting();
}
