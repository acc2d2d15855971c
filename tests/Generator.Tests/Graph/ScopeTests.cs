using static SamplerGen.Generator.Graph.Recipe;

namespace SamplerGen.Generator.Graph.Tests;

public sealed class ScopeTests : GraphTest
{
    [Fact]
    public void APureNodeFloatsOutToItsDeepestOperand()
    {
        Value outer = Uniform();
        Value[] made = Builder.InNewScope<Value[]>(() => [Log(X), X * outer, Uniform(), Uniform() * outer, outer * Normal()]);
        Assert.Equal([0, 1, 2, 2, 2], Depths(made));
        Assert.Equal([false, false, true], [((Value)1).IsPerDraw, made[0].IsPerDraw, made[1].IsPerDraw]);
        Assert.Equal([false, true], [made[1].Node!.IsRandom, made[2].Node!.IsRandom]);
    }

    [Fact]
    public void AScopeEndsEvenWhenItsBodyThrows()
    {
        Scope before = Builder.Scope;
        Assert.Throws<FormatException>(() => Builder.InNewScope<Value>(() => throw new FormatException()));
        Assert.Same(before, Builder.Scope);
    }

    [Fact]
    public void AStructureThatDrawsNothingFloatsOutToo()
    {
        Value u = Uniform();
        Value[] made = Builder.InNewScope<Value[]>(() =>
            [Sum(N, i => i * X), Sum(N, i => i * u), Sum(N, _ => Uniform()), Choose(P, () => X, () => Y)]);
        Assert.Equal([0, 1, 2, 0], Depths(made));
        Assert.Equal([false, false, true, false], made.Select(value => ((Output)value.Node!).Owner.IsRandom));
    }

    [Fact]
    public void ADrawMadeBeforeAStructureIsNotItsOwn()
    {
        Value u = Uniform();
        Choice choice = Owner<Choice>(Choose(P, () => u, () => X));
        Assert.False(choice.IsRandom || choice.Contains(u.Node!));
        Assert.True(Owner<Choice>(Choose(P, () => u, () => Sum(N, _ => Normal()))).IsRandom);
    }

    [Fact]
    public void AnInnerGraphIsCurrentUntilItIsDisposed()
    {
        using (var inner = new GraphBuilder(CancellationToken.None))
        {
            Assert.Same(inner, GraphBuilder.Current);
        }

        Assert.Same(Builder, GraphBuilder.Current);
    }

    [Fact]
    public void CancellationStopsAScopeAndATrial()
    {
        using var cancelled = new GraphBuilder(new CancellationToken(canceled: true));
        Assert.Throws<OperationCanceledException>(() => Sum(N, i => i));
        Assert.Throws<OperationCanceledException>(() => Trial.Hits(() => true, 1, 1, 1));
    }
}
