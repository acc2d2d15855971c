using SamplerGen.Generator.Laws.Vectors;

namespace SamplerGen.Generator.Laws.Copulas;

/// <summary>Turns one of a copula's uniforms, whose tails are both inside (0, 1), into a component of the result.</summary>
internal delegate Value Margin(Value index, Tails uniform);

/// <summary>Dependent uniforms. Each call of <paramref name="Draw"/> is a fresh draw, passed through a margin.</summary>
internal record Copula(Value Dimension, Func<Margin, Series> Draw);

/// <summary>A copula without marginals, which another may nest.</summary>
internal sealed record UniformVector(Copula Copula)
    : RandomVector(Copula.Dimension, () => Copula.Draw((_, uniform) => uniform.Below), Interval.OpenUnit);

/// <summary>What every copula shares: <c>Marginals</c>.</summary>
internal abstract class CopulaLaw : Law
{
    public sealed override Parameter[] Parameters =>
    [
        .. OwnParameters,
        Parameter.Sampler(Key.Marginals, "for each component, a sampler of numbers that has a quantile function") with
        {
            IsOptional = true,
        },
    ];

    protected abstract Parameter[] OwnParameters { get; }

    public sealed override Outcome Describe(Arguments given)
    {
        Copula copula = Join(given);
        if (!given.Has(Key.Marginals))
        {
            return new UniformVector(copula);
        }

        if (given.Objects(Key.Marginals) is { } objects)
        {
            return Through(objects, copula, given);
        }

        Described[] marginals = given.InvertibleParts(Key.Marginals);
        Func<Tails, Value>[] quantiles = [.. marginals.Select(marginal => QuantileOf(marginal, given))];
        given.RequireLength(Key.Marginals, marginals.Length, copula.Dimension, Dimensions.OneForEach(copula.Dimension));

        Value Margin(Value i, Tails uniform) =>
            Pick(i, [.. quantiles.Select(quantile => (Func<Value>)(() => quantile(uniform)))]);
        Series lows = Series.Of([.. marginals.Select(marginal => marginal.Outcome.Support.Low)]);
        Series highs = Series.Of([.. marginals.Select(marginal => marginal.Outcome.Support.High)]);
        var hull = new Interval(lows.Min(), highs.Max());
        return new RandomVector(marginals.Length, () => copula.Draw(Margin).WithLength(marginals.Length), hull)
        {
            IsWhole = Array.TrueForAll(marginals, marginal => marginal.Outcome.IsDiscrete),
            IsWholeAt = i => marginals[i].Outcome.IsDiscrete,
            SupportAt = i => new Interval(lows[i], highs[i]),
        };
    }

    /// <summary>Checks the copula's own parameters, and gives its recipe.</summary>
    protected abstract Copula Join(Arguments given);

    private static RandomVector Through(ObjectParts marginals, Copula copula, Arguments given)
    {
        given.Require(!marginals.IsOfVectors, Key.Marginals, "The Marginals must be laws of numbers", Rules.UnsuitablePart);
        given.RequireLength(Key.Marginals, marginals.Count, copula.Dimension, Dimensions.OneForEach(copula.Dimension));
        Interval hull = marginals.Hull();
        Value Margin(Value i, Tails uniform) => marginals.At(i, hull).Measure.Quantile!(uniform);
        return new RandomVector(copula.Dimension, () => copula.Draw(Margin), hull)
        {
            IsWhole = marginals.IsWhole,
            SupportAt = marginals.SupportAt,
        };
    }

    private static Func<Tails, Value> QuantileOf(Described marginal, Arguments given)
    {
        string law = marginal.Given.Law.Name;
        Exception Unsuitable(string fault) =>
            given.Refusal(Rules.UnsuitablePart, Key.Marginals, $"'{marginal.Name}' cannot be a marginal: {fault}");

        return marginal.Outcome is Variate variate
            ? variate.Measure.Quantile ?? throw Unsuitable($"this {law} has no quantile function")
            : throw Unsuitable($"{law} is a law of vectors");
    }
}
