using SamplerGen.Generator.Laws;
using SamplerGen.Generator.Laws.Tabulation;
using SamplerGen.Generator.Parsing;

namespace SamplerGen.Generator.Planning;

/// <summary>Computes a law's density, distribution function or quantile at any number, and fits it to a form's result.</summary>
internal static class LawFunctions
{
    /// <summary>Why a law has no such function, in words that follow its name; null if it has.</summary>
    public static string? Lack(Outcome outcome, LawFunction function) => (outcome, function) switch
    {
        (RandomVector { LogDensity: not null }, LawFunction.Density) => null,
        (RandomVector, LawFunction.Cdf or LawFunction.Quantile) => $"is a law of vectors, and so has no {NameOf(function)}",
        (Variate { Measure: { HasAtoms: true, IsDiscrete: false, VouchesForDensity: false } }, LawFunction.Density) =>
            "may have atoms although it is not discrete, and so has no density",
        (Variate { Measure.LogDensity: not null }, LawFunction.Density) => null,
        (Variate { Measure.Cdf: not null }, LawFunction.Cdf or LawFunction.Quantile) => null,
        (Variate { Measure.Quantile: not null }, LawFunction.Quantile) => null,
        _ => $"has no {NameOf(function)} that the compiler knows",
    };

    public static string Summary(Described sampler, FunctionForm function, bool isSpan)
    {
        string what = function switch
        {
            { Function: LawFunction.Density } =>
                (function.IsLog ? "the logarithm of the " : "the ") + (sampler.Outcome.IsDiscrete ? "mass" : "density"),
            { Function: LawFunction.Cdf } => function.IsUpper ? "the upper tail, P(X > x)," : "the distribution function",
            _ => function.IsUpper ? "the quantile, by the upper tail," : "the quantile",
        };
        return $"{(isSpan ? "Fills a span with" : "Gives")} {what} of {sampler.Given}.";
    }

    /// <summary>The result at one point, and the node that stands for that point in a span.</summary>
    public static (FittedResult Result, Value? Each) Fit(Described sampler, Form form, FunctionForm function)
    {
        if (Lack(sampler.Outcome, function.Function) is { } lack)
        {
            string part = sampler.Given.DescribedParts.Count > 0 ? ", with these parts," : "";
            string range = sampler.Outcome == sampler.Untruncated || Lack(sampler.Untruncated, function.Function) is not null
                ? $"{part} {lack}"
                : $" has too little mass in its range, or a mass that is not known, for a {NameOf(function.Function)}";
            throw new RefusalException(Rules.NoSuchFunction, Site.Law, $"This {sampler.Given.Law.Name}{range}");
        }

        var points = new Points(sampler, form, function);
        if (sampler.Outcome is RandomVector vector)
        {
            Series point = points.Vector(vector);
            Value isNumber = Fold(point.Length, true, (i, soFar) => soFar & Equal(point[i], point[i]));
            Value log = Choose(isNumber, () => vector.LogDensity!(point), () => double.NaN);
            return (AsReal(function.IsLog ? log : Exp(log), form, function), points.Each);
        }

        Value at = function.Function == LawFunction.Quantile ? points.Probability() : points.Number((Variate)sampler.Outcome);
        FittedResult result = At(sampler, form, function, at);
        return (result with { Names = result.Names ?? points.Names }, points.Each);
    }

    /// <summary>A function that a law of numbers has, at a point or a probability.</summary>
    public static FittedResult At(Described sampler, Form form, FunctionForm function, Value at)
    {
        var law = (Variate)sampler.Outcome;
        if (function.Function == LawFunction.Quantile)
        {
            Value x = QuantileTables.Quantile(law.Measure, at, function.IsUpper);
            return ResultFitter.Fit(sampler with { Outcome = law.DrawnBy(() => x) }, form);
        }

        Value result = function.Function == LawFunction.Cdf ? Tail(law.Measure, at, function.IsUpper)
            : Density(law.Measure, at, function.IsLog);
        return AsReal(Select(Equal(at, at), result, at), form, function);
    }

    private static string NameOf(LawFunction function) => function switch
    {
        LawFunction.Density => "density",
        LawFunction.Cdf => "distribution function",
        _ => "quantile function",
    };

    /// <summary>The nearest finite point of the support. Only such points are safe for a law's own formulas.</summary>
    private static Value Inside(Measure law, Value x) =>
        Name("inside",
            Min(Max(x, Max(ToReal(law.Support.Low), double.MinValue)), Min(ToReal(law.Support.High), double.MaxValue)));

    private static Value Density(Measure law, Value x, bool isLog)
    {
        Value inside = Inside(law, x);
        return Select(Equal(inside, x), isLog ? law.LogDensityAt(inside) : law.DensityAt(inside), isLog ? -Infinity : 0.0);
    }

    private static Value Tail(Measure law, Value x, bool isUpper)
    {
        Value inside = Inside(law, x), tail = Interval.Unit.Confine(law.TailsAt(inside).MirroredIf(isUpper).Below);
        (double before, double after) = isUpper ? (1.0, 0.0) : (0.0, 1.0);
        return Select(x < inside, before, Select(x > inside, after, tail));
    }

    private static FittedResult AsReal(Value result, Form form, FunctionForm function) =>
        form.Result is NumberResult { Number: NumberType.Double or NumberType.Single } number
            ? new FittedResult(Series.Of(ToReal(result)), [number.Number])
            : throw new RefusalException(
                Rules.WrongResultType,
                Site.Result,
                $"The result is {form.Result.Type.Replace("global::", "")}, but a [{function.Function}] gives double or float");
}
