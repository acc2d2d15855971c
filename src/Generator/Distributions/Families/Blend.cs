namespace SamplerGen.Generator.Distributions;

/// <summary>Mixes the user's samplers, be they of numbers or of vectors.</summary>
internal static class Blend
{
    /// <summary>Each part with a chance in proportion to its weight. All have one dimension.</summary>
    public static Outcome Of(Outcome[] parts, WeightList weights, bool allowsTables)
    {
        Variate mixture = Mixtures.Of([.. parts.Select(Outline)], weights, allowsTables);
        return parts.Length == 2
            ? Either(Mixtures.Shares(weights.Values[0], weights.Values[1]).Below, parts, mixture)
            : Drawn(parts, mixture, draws => Pick(weights.DrawIndex(allowsTables), draws));
    }

    /// <summary><paramref name="first"/> with that probability, and otherwise <paramref name="second"/>.</summary>
    public static Outcome Either(Value chance, Outcome first, Outcome second) =>
        Either(chance, [first, second], Mixtures.Either(chance, Outline(first), Outline(second)));

    private static Outcome Either(Value chance, Outcome[] parts, Variate mixture)
    {
        var areCheap = new Lazy<bool>(() => parts.All(part => part is Variate variate && Probe.IsCheap(variate.Draw)));
        return Drawn(parts, mixture, draws =>
        {
            Value isFirst = Name("isFirst", Coin(chance));
            if (isFirst.IsConstant || !areCheap.Value)
            {
                return Pick(Name("part", Select(isFirst, 0, 1)), draws);
            }

            Explain("It draws from both parts and keeps one, because they cost less than a mispredicted branch.");
            return [Select(isFirst, draws[0]()[0], draws[1]()[0])];
        });
    }

    /// <summary>A law of numbers as it is, or one that stands for a vector's components in all but drawing.</summary>
    private static Variate Outline(Outcome part) =>
        part as Variate ?? new Variate(() => 0.0, part.Support) { IsDiscrete = part.IsDiscrete };

    private static Outcome Drawn(Outcome[] parts, Variate mixture, Func<Func<Value[]>[], Value[]> choose)
    {
        Variate ofNumbers = mixture with { Draw = () => choose([.. parts.Select(part => Lone(((Variate)part).Draw))])[0] };
        return parts[0] is Variate ? ofNumbers : OfVectors([.. parts.Cast<RandomVector>()], mixture, choose);
    }

    private static RandomVector OfVectors(RandomVector[] vectors, Variate mixture, Func<Func<Value[]>[], Value[]> choose)
    {
        Value dimension = vectors.Select(vector => vector.Dimension).OrderBy(each => !each.IsConstant).First();
        Series Draw() => (dimension <= UnrollLimit).IsTrue
            ? Series.Of(choose([.. vectors.Select(vector => Components(vector, (int)dimension.Integer))]))
            : Series.Over(choose([.. vectors.Select(vector => Lone(() => AsReals(vector.Draw())))])[0], dimension);
        return new RandomVector(dimension, Draw, mixture.Support) { IsDiscrete = mixture.IsDiscrete };
    }

    private static Func<Value[]> Lone(Func<Value> draw) => () => [draw()];

    private static Func<Value[]> Components(RandomVector vector, int dimension) => () =>
    {
        Series drawn = vector.Draw();
        return [.. Enumerable.Range(0, dimension).Select(i => drawn[i])];
    };

    private static Value AsReals(Series vector) => (vector.Span.Kind == Kind.Reals ? vector : vector.Map(ToReal)).Span;
}
