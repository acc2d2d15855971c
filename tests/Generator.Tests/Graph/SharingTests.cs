using SamplerGen.Generator.Findings;
using static SamplerGen.Generator.Graph.Recipe;

namespace SamplerGen.Generator.Graph.Tests;

public sealed class SharingTests : GraphTest
{
    [Fact]
    public void EqualOperationsAreOneNode() => Assert.Same(Log(X * Y + 2).Node, Log(X * Y + 2.0).Node);

    [Fact]
    public void OperatorsOperandsAndTheirOrderTellNodesApart()
    {
        Value[] values = [X + Y, Y + X, X - Y, X + 0.0, X + -0.0, Log(X), Exp(X), Log(Y), Uniform(), Uniform()];
        Assert.Equal(values.Length, values.Select(value => value.Node).Distinct().Count());
    }

    [Fact]
    public void ConstantsAreEqualOnlyInKindAndBits()
    {
        Value[] values = [0, 0.0, -0.0, false, 1, true, double.Epsilon, double.NaN, X, Y];
        Assert.All(values.Index(), left => Assert.All(values.Index(), right =>
            Assert.Equal(left.Index == right.Index, left.Item.Equals((object)right.Item))));
        Assert.False(X.Equals("x"));
    }

    [Fact]
    public void BuffersOfDifferentLengthsAreNotShared()
    {
        Intrinsic function = Intrinsics.RunningTotals;
        Series first = CallInto(function, N, X);
        Expect("Accumulate(x); n; n", first.Span, first.Length, first.Span.Node!.BufferLength!.Value);
        Assert.Same(first.Span.Node, CallInto(function, N, X).Span.Node);
        Assert.NotSame(first.Span.Node, CallInto(function, M, X).Span.Node);
    }

    [Fact]
    [Trait("Speed", "Slow")]
    public void AGraphPastItsLimitIsRefused()
    {
        Value sum = X;
        for (int i = 0; i < GraphBuilder.MaxNodes; i++)
        {
            sum += Y;
        }

        Assert.Contains("more than 200000 operations", Assert.Throws<RefusalException>(() => sum + Y).Message);
        Expect("Add(x, y)", X + Y);
    }

    [Fact]
    public void ANameGoesOnlyOnWhatBecomesALocal()
    {
        Value[] values = [X * Y, X, Series.Of(1, 2).Span, 1];
        Assert.Equal(["t", "x", null, null], values.Select(value => Name("t", value).Node?.Name));
    }

    [Fact]
    public void AnExplanationIsGivenOnce()
    {
        Array.ForEach(["First.", "Second.", "First."], Explain);
        Assert.Equal(["First.", "Second."], Builder.Explanations);
    }

    [Fact]
    public void AWalkVisitsEachNodeOnceFromTheLeft()
    {
        Value product = X * Y, root = product - Log(product) * 2;
        Assert.Equal(
            [root.Node, product.Node, X.Node, Y.Node, (Log(product) * 2).Node, Log(product).Node, N.Node],
            Walk.Reachable([root, 1, N]).Cast<Node?>());
        Expect("Multiply(x, y); n", Walk.Frontier([root, N], node => node == product.Node || node is Input));
    }
}
