using SamplerGen.Generator.Laws.Masses;
using SamplerGen.Generator.Laws.Truncation;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>The laws of a list of finite observations: in steps, or joined by straight lines.</summary>
internal sealed class Observed
{
    /// <summary>A quantile table is checked at too few points to see every kink of a list that is longer than this.</summary>
    private const int MostKinks = 64;

    private readonly Series points;
    private readonly Series sorted;
    private readonly Value count;

    public Observed(Series points)
    {
        (this.points, count) = (points, points.Length);

        // Adding 0 turns -0 into 0, since sorts differ in where they put it.
        sorted = points.Constants is { } constants
            ? Series.OfConstants(constants.Select(x => x + 0.0).OrderBy(x => x))
            : CallInto(Intrinsics.SortObservations, count, points.Span).Named("sorted");
        Support = sorted.IsConstant
            ? new Interval(sorted[0], sorted[count - 1])
            : new Interval(Name("least", points.Min()), Name("greatest", points.Max()));
    }

    public Interval Support { get; }

    /// <summary>Whether there are two or more observations, and no two are equal.</summary>
    public Value AreDistinct => Fold(count - 1, count > 1, (i, soFar) => soFar & (sorted[i + 1] - sorted[i] >= LeastNormal));

    /// <summary>How many entries of a rising list are at most x.</summary>
    public static Value CountAtMost(Series sorted, Value x) => x.IsConstant && sorted.Constants is { } constants
        ? Observations.CountAtMost(constants, x.Real)
        : Call(Intrinsics.CountAtMost, sorted.Span, ToReal(x));

    /// <summary>Whether a node reads observations, or searches a long list of pieces.</summary>
    public static bool HasManyKinks(Node node) => node is Invocation call
        && (call.Function.Home == Home.Observations
            || (call.Function == Intrinsics.FirstAbove
                && call.Inputs[0].Node is TableReference { Table.Items.Count: > MostKinks }));

    /// <summary>Each observation with the same chance.</summary>
    public Variate InSteps(bool isDiscrete)
    {
        Value Draw()
        {
            Explain("It picks one of the observations, each with exactly the same chance.");
            return points[count.Is(1) ? 0 : UniformInteger(0, count - 1)];
        }

        (Value First, Value Last) Ranks(Interval range) =>
            (Name("first", CountBelow(range.Low)), Name("last", CountAtMost(sorted, range.High) - 1));

        RangeMethod Within(Interval range)
        {
            (Value first, Value last) = Ranks(range);
            return new RangeMethod(first <= last, () =>
            {
                Explain("It picks one of the observations in the range.");
                return sorted[UniformInteger(first, Max(first, last))];
            });
        }

        Interval Tighten(Interval range)
        {
            (Value first, Value last) = Ranks(range);
            return new Interval(
                Select(first <= last, sorted[Min(first, count - 1)], ToReal(range.Low)),
                Select(first <= last, sorted[Max(last, 0)], ToReal(range.High)));
        }

        Tails Cdf(Value x)
        {
            Value atMost = Name("atMost", CountAtMost(sorted, x));
            return new Tails(atMost / count, (count - atMost) / count);
        }

        Value Quantile(Tails p) => sorted[Clamp(
            ToInteger(Select(p.Below <= p.Above, Ceiling(p.Below * count), count - Floor(p.Above * count))) - 1, 0, count - 1)];

        var law = new Measure(Support) { IsDiscrete = isDiscrete, HasAtoms = true, HasGaps = true };
        return (law with { Cdf = Cdf, Quantile = Quantile }).Stepped()
            .DrawnBy(Draw) with
        { Within = Within, Tighten = Tighten };
    }

    /// <summary>The share of the observations that equal x.</summary>
    public Value Mass(Value x) => (CountAtMost(sorted, x) - CountBelow(x)) / count;

    /// <summary>The law whose quantile function joins the sorted observations. Equal ones make an atom.</summary>
    public Variate Joined()
    {
        Tails Cdf(Value x)
        {
            (Value piece, Value low, Value high) = PieceAt(x);
            Value isInside = x < high, width = high - low;
            return new Tails(
                Select(isInside, (piece + (x - low) / width) / (count - 1), 1.0),
                Select(isInside, (count - 2 - piece + (high - x) / width) / (count - 1), 0.0));
        }

        Value Quantile(Tails p) => p.Below.IsConstant && sorted.Constants is { } constants
            ? Observations.Interpolate(constants, p.Below.Real)
            : Call(Intrinsics.Interpolate, sorted.Span, p.Below);

        bool isContinuous = sorted.IsConstant && AreDistinct.IsTrue;
        return new Measure(Support)
        {
            HasAtoms = !isContinuous,
            LogDensity = isContinuous ? LogDensity : null,
            Cdf = Cdf,
            Quantile = Quantile,
        }.ByInversion().Explained("It joins the sorted observations by straight lines, and inverts that.");
    }

    /// <summary>That of the joined law, if the observations <see cref="AreDistinct"/>.</summary>
    public Value LogDensity(Value x)
    {
        (_, Value low, Value high) = PieceAt(x);
        return -Log(high - low) - Log(count - 1);
    }

    private Value CountBelow(Value x) => CountAtMost(sorted, Call(Intrinsics.NextDown, x));

    private (Value Index, Value Low, Value High) PieceAt(Value x)
    {
        Value piece = Name("piece", Max(Min(CountAtMost(sorted, x), count - 1) - 1, 0));
        return (piece, Name("low", sorted[piece]), Name("high", sorted[Min(piece + 1, count - 1)]));
    }
}
