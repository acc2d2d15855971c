using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.Families;

internal sealed class ClampedLaw : Law
{
    public override LawPage Page => new(
        "A draw from Of that is raised to Min or lowered to Max. Each bound takes all the mass beyond it, where truncation "
            + "would draw again.",
        "Of = nameof(Noise), Min = -1, Max = 2",
        "One draw from Of.",
        "Tobin (1958), Estimation of relationships for limited dependent variables")
    {
        Formula = ["X = min(max(Y, Min), Max)", "Y is a draw from Of"],
        Limits = "For a discrete result, Of must be discrete and the bounds whole: at run time, an int or a long. Otherwise a "
            + "bound that cuts into Of is an atom, so there is no density.",
        ExampleMembers = [ExampleParts.Noise],
    };

    public override Parameter[] Parameters =>
    [
        NumberPart.Of,
        new(Key.Min, Domain.Bound, -Infinity) { YieldsToParts = true, Condition = "a number below Infinity" },
        new(Key.Max, Domain.Bound, Infinity) { YieldsToParts = true, Condition = "a number of at least Min, above -Infinity" },
    ];

    public override Outcome Describe(Arguments given)
    {
        Value min = given[Key.Min], max = given[Key.Max];
        given.Require(min.IsInteger | (min < Infinity), Key.Min, "less than Infinity");
        given.Require(max.IsInteger | (max > -Infinity), Key.Max, "greater than -Infinity");
        if (given.Has(Key.Min) && given.Has(Key.Max))
        {
            given.Require(min <= max, Key.Max, min.IsConstant ? $"at least Min, which is {Numeral(min)}" : "at least Min");
        }

        Variate part = new NumberPart(given, Key.Of).Variate;
        Measure of = part.Measure;
        Value Effective(Value bound, Value isIdle, double none) =>
            bound.Is(none) || isIdle.IsTrue ? none
            : of.IsDiscrete && (Equal(Floor(bound), bound) & (Abs(bound) < SafeLong)).IsTrue ? ToInteger(bound)
            : bound;

        (min, max) = (Effective(min, min <= of.Support.Low, -Infinity), Effective(max, max >= of.Support.High, Infinity));
        if (min.Is(-Infinity) && max.Is(Infinity))
        {
            return part;
        }

        // Between two longs, a count that is drawn as a real keeps its last digits as a long.
        bool isDiscrete = of.IsDiscrete && IsWhole(min) && IsWhole(max), fitsLong = isDiscrete && min.IsInteger && max.IsInteger;
        Value Forward(Value y) => Clamp(fitsLong ? ToInteger(y) : y, min, max);
        Value End(Value end) => end.Is(-Infinity) ? min : end.Is(Infinity) ? max : Forward(end);

        var support = new Interval(End(of.Support.Low), End(of.Support.High));
        Value AtEnd(Value k) => Select(
            k <= support.Low,
            Select(k >= support.High, 1.0, of.TailsAt(ToReal(support.Low)).Below),
            of.TailsAt(Quantiles.WholeBefore(ToReal(support.High))).Above);

        return new Measure(support)
        {
            IsDiscrete = isDiscrete,
            HasAtoms = !isDiscrete || of.HasAtoms,
            SupportAtRunTime = of.SupportAtRunTime is { } narrowest ? new(End(narrowest.Low), End(narrowest.High)) : null,
            LogDensity = !isDiscrete || of.LogDensity is null || of.Cdf is null
                ? null
                : k => Choose((k > support.Low) & (k < support.High), () => of.LogDensityAt(k), () => Log(AtEnd(k))),
            Cdf = of.Cdf is null ? null : of.TailsAt,
            Quantile = of.Quantile is null ? null : p => Forward(of.Quantile(p)),
            CancellationAt = of.CancellationAt,
        }.DrawnBy(() => Forward(part.Draw())) with
        { Sketch = part.Sketch is null ? null : () => Forward(part.Sketch()) };
    }

    private static bool IsWhole(Value bound) => bound.IsInteger || Equal(Floor(bound), bound).IsTrue;
}
