using SamplerGen.Generator.Tables;
using static SamplerGen.Generator.Graph.Recipe;

namespace SamplerGen.Generator.Graph.Tests;

/// <summary>A share of the draws must be within 6.5 standard errors: a false alarm has probability about 1e-9.</summary>
public sealed class TrialTests : GraphTest
{
    private const int Runs = 4000;

    [Fact]
    public void HitsAreCountedOverExactlySoManyRuns() => Assert.Equal(
        [true, false, true, false],
        [Hits(() => Uniform() < 2, 5, 5), Hits(() => Uniform() < 2, 4, 5), Hits(() => false, 0, 0),
            Hits(() => Uniform() > 2, 9, 1)]);

    [Fact]
    public void WhatOnlyTheRuntimeKnowsHasNoAnswer()
    {
        Assert.Null(Hits(() => Uniform() < X, 5, 1));
        Assert.Null(Hits(() => UniformInteger(1, 6) < 9, 5, 1));
        Assert.Null(Hits(() => Call(new UserMethod("User", "Weight"), Uniform()) < 2, 5, 1));
        Assert.Null(Hits(() => FoldInLoop(2, 0.0, sum => sum + Uniform()) < 2, 5, 1));
        Assert.Null(Trial.Hits(() => Uniform() + Uniform() < 3, 5, 4, drawsInARun: 1));
        Assert.True(Trial.Hits(() => Uniform() + Uniform() < 3, 4, 4, drawsInARun: 2));
    }

    [Fact]
    public void ADrawIsMadeOnceInItsScopeAndAfreshInEachPass()
    {
        AssertShare(1, () => Uniform() is var u && Sum(20, _ => u) is var sum ? Abs(sum - 20 * u) < 1e-9 : false);
        AssertShare(0.0607, () => Sum(20, _ => Uniform()) > 12);
        AssertShare(0.05, () => Equal(Series.Generate(20, _ => Uniform()).IndexOfMax(), 7));
        AssertShare(0.25, () => While(9, [0, 0.0], state => state[1] < 0.5, state => [state[0] + 1, Uniform()])[0] > 2);
    }

    [Fact]
    public void ARoutineIsDrawnAfreshByEachCall()
    {
        var arm = new Arm(() => [Exp(Log(Exp(Log(Uniform()))))], new SharedArm("Dear"));
        Value Either() => Pick(Select(Coin(0.5), 0, 1), [arm, arm])[0];

        AssertShare(0.125, () => Either() + Either() < 0.5);
    }

    [Fact]
    public void PrimitivesHaveTheirLaws()
    {
        AssertShare(0.25, () => Uniform() < 0.25);
        AssertShare(0.1587, () => Normal() > 1);
        AssertShare(Math.Exp(-1), () => Exponential() > 1);
        AssertShare(0.75, () => Coin(0.75));
    }

    [Fact]
    public void ARejectionRepeatsUntilItAccepts() => AssertShare(0.5, () => 0.25 > Rejection(attempt =>
    {
        Value u = Uniform();
        attempt.Require(u < 0.75);
        attempt.Require(u < 0.5);
        return u;
    }));

    [Fact]
    public void AnUndecidedOrEndlessRejectionEndsTheTrial()
    {
        static Value Above(Value bound) => Rejection(attempt =>
        {
            attempt.Require(Uniform() > bound);
            return 0.0;
        });

        Assert.All([X, 2], bound => Assert.Null(Hits(() => Above(bound) < 1, runs: 1, enough: 1)));
    }

    // The density is 1 - |x|, on one side of 0 or on both.
    [Theory]
    [InlineData(0, false, 0.25)]
    [InlineData(1, false, 0.125)]
    [InlineData(1, true, 0.125)]
    public void AZigguratHasItsLaw(double left, bool isSymmetric, double aboveHalf)
    {
        var table = new ZigguratTable(x => Log1p(-Abs(x)), new(0, left, 1, isSymmetric));
        AssertShare(aboveHalf, () => Call(Intrinsics.Ziggurat, table) > 0.5, 20_000);
    }

    [Theory]
    [InlineData(0, 0.2)]
    [InlineData(1, 0)]
    [InlineData(2, 0.8)]
    public void APickFollowsWeightsWhoseSumOverflows(int index, double share)
    {
        double[] weights = [0.4e308, 0, 1.6e308];
        AssertShare(share, () => Equal(Call(Intrinsics.Alias, new AliasTable(weights)), index));
    }

    private static bool? Hits(Func<Value> condition, int runs, int enough) => Trial.Hits(condition, runs, enough, drawsInARun: 9);

    private static void AssertShare(double share, Func<Value> condition, int runs = Runs)
    {
        var interpreter = new Interpreter(long.MaxValue);
        Value holds = condition();
        int hits = Enumerable.Range(0, runs).Count(_ => interpreter.Run(holds)!.Value.IsTrue);

        Assert.Equal(share * runs, hits, 6.5 * Math.Sqrt(runs * share * (1 - share)));
    }
}
