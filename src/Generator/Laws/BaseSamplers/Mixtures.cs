using SamplerGen.Generator.Laws.Numerics;

namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>Laws that draw from one of several others. Fill draws each part in bulk.</summary>
internal static class Mixtures
{
    /// <summary>Each part with a chance in proportion to its weight. The caller makes sure that the counts agree.</summary>
    public static Variate Of(IReadOnlyList<Variate> parts, WeightList weights, bool allowsTables = true) =>
        Combine(parts, Chances(parts.Count, weights), () => weights.DrawIndex(allowsTables));

    /// <summary>So many weights as chances that sum to 1.</summary>
    public static Value[] Chances(int count, WeightList weights)
    {
        Value[] given = [.. Enumerable.Range(0, count).Select(i => weights.Values[i])];
        Value greatest = given.Aggregate(Max);
        Value total = given.Select(weight => weight / greatest).Aggregate(Plus);
        return [.. given.Select(weight => weight / greatest / total)];
    }

    /// <summary><paramref name="first"/> with that probability, and otherwise <paramref name="second"/>.</summary>
    public static Variate Either(Value probability, Variate first, Variate second) =>
        Either(Tails.Of(probability), first, second);

    /// <summary>As the other overload, for a probability whose complement is known better than by subtraction.</summary>
    public static Variate Either(Tails chances, Variate first, Variate second) =>
        Combine([first, second], [chances.Below, chances.Above], () => Name("part", Select(Coin(chances.Below), 0, 1)));

    /// <summary>Two weights of at least 0 as chances that sum to 1. They are even if both weights are 0.</summary>
    public static Tails Shares(Value first, Value second)
    {
        Value greater = Max(first, second), total = first / greater + second / greater;
        return new Tails(Select(greater > 0, first / greater / total, 0.5), Select(greater > 0, second / greater / total, 0.5));
    }

    /// <summary>The mathematics of a mixture.</summary>
    public static Measure Mix(IReadOnlyList<Measure> parts, Value[] chances)
    {
        (Measure Law, Value Chance)[] possible =
            [.. parts.Select((part, i) => (Law: part, Chance: chances[i])).Where(each => !each.Chance.Is(0))];
        if (possible.Length == 1)
        {
            return possible[0].Law;
        }

        Tails Cdf(Value x) => possible
            .Select(each => (each.Chance, Tails: each.Law.TailsAt(x)))
            .Aggregate(new Tails(0.0, 0.0), (sum, each) => new Tails(
                Plus(sum.Below, each.Chance * each.Tails.Below), Plus(sum.Above, each.Chance * each.Tails.Above)));

        // A part that has no chance counts for nothing, even where its density is infinite.
        Value LogDensity(Value x) => Logarithms.OfSum(
            [.. possible.Select(each => Select(each.Chance > 0, Log(each.Chance) + each.Law.LogDensityAt(x), -Infinity))]);

        bool isDiscrete = Array.TrueForAll(possible, each => each.Law.IsDiscrete);
        bool hasDensity =
            Array.TrueForAll(possible, each => each.Law.LogDensity is not null && (isDiscrete || each.Law.IsContinuous));
        Interval hull = possible.Select(each => each.Law.Support)
            .Aggregate((one, other) => new Interval(Min(one.Low, other.Low), Max(one.High, other.High)));
        return new Measure(hull)
        {
            LogDensity = hasDensity ? LogDensity : null,
            Cdf = Array.TrueForAll(possible, each => each.Law.Cdf is not null) ? Cdf : null,
            IsDiscrete = isDiscrete,
            HasAtoms = Array.Exists(possible, each => !each.Law.IsContinuous),
        };
    }

    /// <summary>The mixture with a way to draw it. Where only one part is possible, that part's other ways still serve.</summary>
    public static Variate DrawnBy(IReadOnlyList<Variate> parts, Value[] chances, Func<Value> draw) =>
        OnlyPossible(parts, chances)?.DrawnBy(draw) ?? Mix([.. parts.Select(part => part.Measure)], chances).DrawnBy(draw);

    private static Variate Combine(IReadOnlyList<Variate> parts, Value[] chances, Func<Value> drawIndex) =>
        OnlyPossible(parts, chances) ?? DrawnBy(parts, chances, () => Pick(drawIndex(), [.. parts.Select(part => part.Draw)]));

    private static Variate? OnlyPossible(IReadOnlyList<Variate> parts, Value[] chances) =>
        parts.Where((_, i) => !chances[i].Is(0)).ToArray() is [var only] ? only with { IsCoin = false, Categories = null } : null;
}
