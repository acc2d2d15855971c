using SamplerGen.Generator.Laws.BaseSamplers;

namespace SamplerGen.Generator.Laws.Families;

/// <summary>Mixes the user's samplers, be they of numbers or of vectors.</summary>
internal static class Blend
{
    /// <summary>Each part with a chance in proportion to its weight. All have one dimension.</summary>
    public static Outcome Of(Described[] parts, WeightList weights, Arguments given)
    {
        Part[] arms = [.. parts.Select(part => new Part(part.Outcome, part.Shared))];
        Value[] chances = Mixtures.Chances(parts.Length, weights);
        return parts.Length == 2
            ? Either(Mixtures.Shares(weights.Values[0], weights.Values[1]).Below, arms, chances)
            : Drawn(arms, chances, draws => Pick(weights.DrawIndex(given), draws));
    }

    /// <summary><paramref name="first"/> with that probability, and otherwise <paramref name="second"/>.</summary>
    public static Outcome Either(Value chance, Outcome first, Described second)
    {
        Part[] arms = [new(first, null), new(second.Outcome, second.Shared)];
        return Either(chance, arms, [chance, 1 - chance]);
    }

    private static Outcome Either(Value chance, Part[] parts, Value[] chances)
    {
        var areCheap = new Lazy<bool>(() => parts.All(part => part.Outcome is Variate variate && DryRun.IsCheap(variate.Draw)));
        return Drawn(parts, chances, arms =>
        {
            Value isFirst = Name("isFirst", Coin(chance));
            if (isFirst.IsConstant || !areCheap.Value)
            {
                return Pick(Name("part", Select(isFirst, 0, 1)), arms);
            }

            Explain("It draws from both parts and keeps one, because they cost less than a mispredicted branch.");
            return [Select(isFirst, arms[0].Draw()[0], arms[1].Draw()[0])];
        });
    }

    private static Outcome Drawn(Part[] parts, Value[] chances, Func<Arm[], Value[]> choose)
    {
        Value[] Choose(Func<Outcome, Func<Value[]>> draw) =>
            choose([.. parts.Select(part => new Arm(draw(part.Outcome), part.Shared))]);

        Value DrawNumber() => Choose(part => Lone(((Variate)part).Draw))[0];
        return parts[0].Outcome is Variate
            ? Mixtures.DrawnBy([.. parts.Select(part => (Variate)part.Outcome)], chances, DrawNumber)
            : OfVectors(parts, chances, draw => Choose(part => draw((RandomVector)part)));
    }

    private static RandomVector OfVectors(Part[] parts, Value[] chances, Func<Func<RandomVector, Func<Value[]>>, Value[]> choose)
    {
        Value dimension = parts.Select(part => ((RandomVector)part.Outcome).Dimension).OrderBy(each => !each.IsConstant).First();
        Series Draw() => (dimension <= UnrollLimit).IsTrue
            ? Series.Of(choose(vector => Components(vector, (int)dimension.Integer)))
            : Series.Over(choose(vector => Lone(() => AsReals(vector.Draw())))[0], dimension);

        Measure component = Mixtures.Mix(
            [.. parts.Select(part => new Measure(part.Outcome.Support) { IsDiscrete = part.Outcome.IsDiscrete })], chances);
        return new RandomVector(dimension, Draw, component.Support) { IsWhole = component.IsDiscrete };
    }

    private static Func<Value[]> Lone(Func<Value> draw) => () => [draw()];

    private static Func<Value[]> Components(RandomVector vector, int dimension) => () =>
    {
        Series drawn = vector.Draw();
        return [.. Enumerable.Range(0, dimension).Select(i => drawn[i])];
    };

    private static Value AsReals(Series vector) => (vector.Span.Kind == Kind.Reals ? vector : vector.Map(ToReal)).Span;

    private sealed record Part(Outcome Outcome, SharedArm? Shared);
}
