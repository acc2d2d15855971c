using CsCheck;
using SamplerGen.Generator.Graph;
using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Parsing;
using SamplerGen.Generator.Planning;

namespace SamplerGen.Generator.Tests.Properties;

/// <summary>Generates a parameter's values from its declared domain alone, out to the ends and just past them.</summary>
/// <param name="parameter">The parameter.</param>
/// <param name="thresholds">The constants that its law's set-up compares with, where it may switch algorithm.</param>
internal sealed class DomainValues(Parameter parameter, double[] thresholds)
{
    /// <summary>A draw's cost grows with its dimension, so that stops a little past where loops are no longer unrolled.</summary>
    private const int GreatestDimension = 20;

    private readonly Domain domain = parameter.Domain ?? (parameter.Name == "Weights" ? Domain.NonNegative : Domain.Real);

    private readonly Type property = typeof(SamplerAttribute).GetProperty(parameter.Name)!.PropertyType;

    public static Gen<double> Anywhere => Signed(Gen.OneOf(Decades(-308, 308), Decades(-20, 20), Decades(-3, 3)));

    private Gen<Value> Inside
    {
        get
        {
            // A law may compare half its parameter, or the reciprocal, with a threshold.
            double[] ends = [domain.Low.Real, domain.High.Real, 0, 1];
            double[] marks = [.. ends, -1, 0.5, 2, .. thresholds.SelectMany(x => new[] { x, x, 2 * x, 1 / x })];
            Gen<double> beside = Gen.OneOf(marks).Select(Gen.Int[-1, 1], (x, side) =>
                domain.IsInteger ? x + side : side < 0 ? Math.BitDecrement(x) : side > 0 ? Math.BitIncrement(x) : x);
            Gen<double> near = Gen.OneOf(ends).Select(Signed(Decades(-16, 0)), (x, step) => x + step * Math.Max(Math.Abs(x), 1));
            return Gen.Frequency((2, Gen.OneOf(ends)), (3, beside), (2, near), (6, Anywhere))
                .Select(x => domain.IsInteger ? Whole(x) : x)
                .Where(x => domain.Contains(x).IsTrue && (property != typeof(int) || x.Integer <= GreatestDimension));
        }
    }

    /// <summary>Often the typical setting, so that some cases have only one parameter that is extreme.</summary>
    public Gen<Setting> Around(Setting typical) => typical switch
    {
        ArraySetting list => Lists([.. list.Constants.Select(item => item.ToValue())])
            .Select(items => (Setting)(list with { Constants = [.. items.Select(item => item.ToNumber())] })),
        _ when parameter.Kind == ParameterKind.Flag =>
            Gen.Bool.Select(flag => (Setting)new NumberSetting(typical.Name, Number.Of(flag))),
        _ => Gen.Frequency(
            (1, Gen.Const(typical)), (2, Inside.Select(x => (Setting)new NumberSetting(typical.Name, x.ToNumber())))),
    };

    /// <summary>The settings that must be refused: NaN, the infinities, and the neighbours of the domain.</summary>
    public IEnumerable<Setting> Outside(Setting typical)
    {
        Value[] values = parameter.Kind == ParameterKind.Flag ? []
            : domain.IsInteger ? [domain.Low.Integer - 1, domain.High.Integer + 1]
            : parameter.Name == "LogWeights" ? [double.NaN, double.PositiveInfinity]
            : [double.NaN, 1 / 0.0, -1 / 0.0, Math.BitDecrement(domain.Low.Real), Math.BitIncrement(domain.High.Real)];
        return values.Where(x => !x.IsInteger || !domain.Contains(x).IsTrue).Select(x => typical is ArraySetting list
            ? list with { Constants = [.. list.Constants.SkipLast(1), x.ToNumber()] }
            : (Setting)new NumberSetting(typical.Name, x.ToNumber()));
    }

    private static Gen<double> Decades(int least, int most) =>
        Gen.Int[1000 * least, 1000 * most].Select(thousandths => Math.Pow(10, thousandths / 1000.0));

    private static Gen<double> Signed(Gen<double> sizes) => sizes.Select(Gen.Bool, (x, isNegative) => isNegative ? -x : x);

    private Value Whole(double x) => property == typeof(int[]) ? (int)x : (long)x;

    private Gen<Value[]> Lists(Value[] typical)
    {
        Gen<Value[]> mixed = Seeded.Each(typical.Select(item => Gen.OneOf(Gen.Const(item), Inside)));
        Gen<Value[]> lists = Gen.OneOf(
            Gen.Const(typical),
            mixed,
            mixed.Select(items => items.OrderBy(item => item.Real).ToArray()),
            Inside.Select(x => typical.Select(_ => x).ToArray()),
            domain.IsInteger ? mixed : Inside.Select(factor => typical.Select(item => factor * item).ToArray()));
        return parameter.Name.StartsWith("Covariance", StringComparison.Ordinal) ? Gen.OneOf(lists, Rescaled(typical)) : lists;
    }

    /// <summary>The covariance of variables in other units, or of ones that are perfectly correlated.</summary>
    private Gen<Value[]> Rescaled(Value[] typical)
    {
        int order = (int)Math.Sqrt(typical.Length);
        return Inside.Select(x => Math.Sqrt(Math.Abs(x.Real))).Array[order].Select(Gen.Bool, (units, isSingular) =>
            typical.Select((item, i) => units[i / order] * units[i % order] * (isSingular ? 1.0 : item)).ToArray());
    }
}
