using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Continuous;

internal sealed class EmpiricalLaw : Law
{
    public override LawPage Page => new(
        "One of the observations in Points, or in the file that From names. With Interpolate, a value between two neighbours "
            + "among them. Without it, whole observations may be returned as integers.",
        "Points = new[] { 12.0, 3.5, 7.0, 4.25, 30.0, 8.0 }, Interpolate = true",
        "A uniform integer picks the observation. With Interpolate, inversion.",
        "Hyndman and Fan (1996), Sample quantiles in statistical packages")
    {
        Formula =
        [
            "X = Points[k], for a uniform index k",
            "X = s[i] + (h - i)·(s[i + 1] - s[i]) with Interpolate, where s is Points in rising order",
            "h = (n - 1)·U and i = floor(h), for n observations and a uniform U",
        ],
        Limits = "No value is beyond the observations. Each call checks run-time Points, and sorts them unless it only picks "
            + "one. With Interpolate, equal observations make an atom, and the law then has no density.",
    };

    public override Parameter[] Parameters =>
    [
        Parameter.List(Key.Points, Domain.Real) with { Condition = "finite numbers in any order, unless From names a file" },
        Parameter.Flag(Key.Interpolate),
    ];

    public override Outcome Describe(Arguments given)
    {
        Series points = given.List(Key.Points)!;
        var observed = new Observed(points);
        Value joins = given[Key.Interpolate], range = observed.Support.High - observed.Support.Low;
        given.Require(!joins | (range <= double.MaxValue), Key.Points, "The range of Points", range, "finite", Rules.OutOfRange);
        if (joins.IsConstant)
        {
            return joins.IsTrue ? observed.Joined() : observed.InSteps(AreWhole(given, points, observed.Support));
        }

        Variate joined = observed.Joined(), stepped = observed.InSteps(isDiscrete: false);
        return (stepped.Measure with
        {
            Cdf = x => Standard.Either(joins, joined.Measure.Cdf!(x), stepped.Measure.Cdf!(x)),
            Quantile = p => Select(joins, joined.Measure.Quantile!(p), stepped.Measure.Quantile!(p)),
        }).DrawnBy(() => Choose(joins, joined.Draw, stepped.Draw));
    }

    public override Measure Complete(Arguments given, Measure known)
    {
        Series points = given.List(Key.Points)!;
        Value joins = given[Key.Interpolate];
        if (joins.IsTrue && points.IsConstant)
        {
            return known;
        }

        var observed = new Observed(points);
        Value JoinedLogDensity(Value x)
        {
            const string Message = "With Interpolate, Points must be two or more different numbers for the law to have a density";
            given.Require(!joins | observed.AreDistinct, Key.Points, Message, Rules.NoSuchFunction);
            return observed.LogDensity(x);
        }

        return known with
        {
            VouchesForDensity = true,
            LogDensity = x => joins.IsFalse ? Log(observed.Mass(x)) : Select(joins, JoinedLogDensity(x), Log(observed.Mass(x))),
            Density = joins.IsFalse ? observed.Mass : null,
        };
    }

    private static bool AreWhole(Arguments given, Series points, Interval support)
    {
        if (!given.IsOfIntegers(Key.Points))
        {
            return points.Constants?.All(x => Math.Floor(x) == x) == true;
        }

        const string Message = "Points must be within ±9e15, as they are kept in doubles";
        given.Require((support.Low >= -SafeWhole) & (support.High <= SafeWhole), Key.Points, Message, Rules.OutOfRange);
        return true;
    }
}
