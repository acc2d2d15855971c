using SamplerGen.Generator.Findings;
using SamplerGen.Generator.Laws;

namespace SamplerGen.Generator.Tests.Continuous;

/// <summary>
/// Every law whose parameters are numbers, with them set at run time out to the ends of their domains. <see cref="Fit"/> states
/// the false-alarm rate of a comparison, and these tests make at most 20,000.
/// </summary>
public sealed class ExtremeParameterTests
{
    private const int Settings = 150;
    private const int Draws = 512;

    private static readonly double[] Sizes =
        [0, 2.2250738585072014E-308, 1e-200, 1e-17, 1e-3, 0.07, 0.5, 1, 2, 40, 1e5, 1e17, 1e200, double.MaxValue];

    /// <summary>Pure scales: a huge one only magnifies what underflowed before it, in the distribution function too.</summary>
    private static readonly string[] Scales = ["LeftScale", "RightScale", "Rate", "ExtendedXGamma.Theta"];

    private static readonly string[] Names =
        [.. ConstantLaw.Names.Where(name => Varied(name) is [{ Kind: ParameterKind.Number }, ..])];

    private static readonly Lazy<UserProject> Project = new(() => UserProject.OfMembers(string.Concat(Names.Select(Members))));

    private delegate void DrawWith(ref Rng rng, double[] parameters, Span<double> singly, Span<double> byFill);

    public static TheoryData<string> Laws => [.. Names];

    [Theory]
    [MemberData(nameof(Laws))]
    public void DrawsStayInTheSupportAndFollowTheCdf(string name)
    {
        DrawWith draw = Project.Value.Method<DrawWith>($"Draw{name}");
        var rng = new Rng(1);
        double[] values = new double[2 * Draws];
        List<string> faults = [];
        foreach (double[] setting in SettingsOf(name))
        {
            string attribute = Attribute(name, setting);
            using ConstantLaw? law = Accepted(attribute);
            if (law is not null)
            {
                draw(ref rng, setting, values.AsSpan(0, Draws), values.AsSpan(Draws));
                faults.AddRange(Faults(law, values).Take(1).Select(fault => $"{attribute}: {fault}"));
            }
        }

        Assert.True(faults.Count == 0, string.Join("\n", faults));
    }

    internal static string Attribute(string name, double[] setting) => $"Distribution.{name}"
        + string.Concat(Varied(name).Select((each, i) => FormattableString.Invariant($", {each.Name} = {setting[i]:R}")));

    internal static IEnumerable<string> Faults(ConstantLaw law, double[] values)
    {
        (double low, double high) = (law.Variate.Support.Low.Real, law.Variate.Support.High.Real);
        foreach (double value in values.Where(value => !(value >= low && value <= high)))
        {
            yield return $"{value:R} is outside [{low:R}, {high:R}]";
        }

        // Many values may round to one double, so a quartile is compared with the distribution function a little to each side.
        Array.Sort(values);
        for (int quarter = 1; quarter < 4 && law.Variate.Measure.Cdf is not null; quarter++)
        {
            int rank = quarter * values.Length / 4;
            double x = Math.Clamp(values[rank], -1e300, 1e300), margin = 1e-11 * Math.Abs(x) + 1e-300;
            double least = x > -1e300 ? law.Below(x - margin) : 0, most = x < 1e300 ? law.Below(x + margin) : 1;
            double middle = 0.5 * (least + most), slack = 0.5 * Math.Abs(most - least) + 1.0 / values.Length;
            if (!(least <= most + 1e-9 && Fit.IsPlausible(rank, values.Length, middle, slack)))
            {
                yield return $"quartile {quarter} is {values[rank]:R}, where the distribution function is {least} to {most}";
            }
        }
    }

    internal static ConstantLaw? Accepted(string attribute)
    {
        try
        {
            return ConstantLaw.Of(attribute);
        }
        catch (RefusalException)
        {
            return null;
        }
    }

    /// <summary>Every combination of extreme values, or an evenly spread choice of them.</summary>
    internal static IEnumerable<double[]> SettingsOf(string name, int count = Settings)
    {
        double[] Extremes(Parameter each) => Scales.Contains(each.Name) || Scales.Contains($"{name}.{each.Name}")
            ? [.. ((double[])[0, 1e-3, 1, 40]).Where(x => each.Domain!.Contains(x).IsTrue)]
            :
            [
                .. Sizes.Concat(Sizes.Select(size => -size)).Append(each.Domain!.Low.Real).Append(each.Domain.High.Real)
                    .Where(x => each.Domain.Contains(x).IsTrue).Distinct(),
            ];

        double[][] all = Varied(name).Aggregate(
            (double[][])[[]],
            (settings, each) => [.. settings.SelectMany(_ => Extremes(each), (rest, x) => (double[])[.. rest, x])]);
        new Random(1).Shuffle(all);
        return all.Take(count);
    }

    private static Parameter[] Varied(string name) =>
        [.. Law.Find(name)!.PlainParameters.Where(each => each.Name is not ("Location" or "Scale"))];

    private static string Members(string name)
    {
        static string Type(Parameter parameter) => parameter.Domain!.IsInteger ? "long" : "double";

        string parameters = string.Concat(Varied(name).Select(each => $", {Type(each)} @{each.Name.ToLowerInvariant()}"));
        string arguments = string.Concat(Varied(name).Select((each, i) => $", ({Type(each)})p[{i}]"));
        return $$"""
            [Sampler(Distribution.{{name}})]
            public static partial double One{{name}}(ref Rng rng{{parameters}});
            [Sampler(Distribution.{{name}})]
            public static partial void Fill{{name}}(ref Rng rng{{parameters}}, Span<double> output);

            public static void Draw{{name}}(ref Rng rng, double[] p, Span<double> singly, Span<double> byFill)
            {
                for (int i = 0; i < singly.Length; i++) singly[i] = One{{name}}(ref rng{{arguments}});
                Fill{{name}}(ref rng{{arguments}}, byFill);
            }

            """;
    }
}
