using static SamplerGen.Generator.Graph.Recipe;

namespace SamplerGen.Generator.Graph.Tests;

public sealed class SeriesTests : GraphTest
{
    [Fact]
    public void ItemsBecomeRealUnlessAllAreIntegersOrTheyAreMixed()
    {
        Expect("1; n", Series.Of(1, N).Items!);
        Expect("1.0; x", Series.Of(1, X).Items!);
        Expect("1; x", Series.OfMixed([1, X]).Items!);
    }

    [Fact]
    public void OnlyConstantItemsAreConstants()
    {
        Assert.Equal([1, 2.5], Series.OfConstants([1, 2.5]).Constants!);
        Assert.Null(Series.Of(1, X).Constants);
        Assert.Null(Argument().Constants);
    }

    [Fact]
    public void ARunTimeIndexReadsATableOrABuffer()
    {
        Series constants = Series.Of(4, 5), values = Series.Of(X, 2);
        Expect("5; x; Element(table[4, 5], n); Element([x, 2.0], n)", constants[1], values[0], constants[N], values[N]);
        Expect("Element(a, 1); Length(a); 2", Argument()[1], Argument().Length, values.Span.Node!.BufferLength!.Value);
        Assert.Equal([Kind.Integer, Kind.Real, Kind.Reals], [constants[N].Kind, values[N].Kind, Series.Of().Span.Kind]);
        Assert.Same(values.Span.Node, values.Span.Node);
    }

    [Fact]
    public void EachElementHasItsOwnDraws()
    {
        Assert.Equal(UnrollLimit, Series.Generate(UnrollLimit, _ => Uniform()).Items!.Distinct().Count());
        Assert.Null(Series.Generate(UnrollLimit + 1, _ => Uniform()).Items);
        Assert.Equal(UnrollLimit + 1, Series.Generate(UnrollLimit + 1, i => i).Constants!.Length);
    }

    [Fact]
    public void ReductionsFoldAndUnroll()
    {
        Series constants = Series.OfConstants([-2, -1, -4, -1]), values = Series.Of(X, Y);
        Expect("-8.0; -1.0; -4.0; 1", constants.Sum(), constants.Max(), constants.Min(), constants.IndexOfMax());
        Expect("Add(x, y); Max(y, x); Min(y, x)", values.Sum(), values.Max(), values.Min());
        Expect("Log(x); Log(y)", values.Map(Log).Items!);
        Expect("0", Series.Of(-Infinity, -Infinity).IndexOfMax());
    }

    [Fact]
    public void OnlyAnArrayTakesAnotherLength() =>
        Expect("3; 2", Argument().WithLength(3).Length, Series.Of(X, Y).WithLength(N).Length);

    [Fact]
    public void ANameGoesOnTheItemsOrOnTheArray()
    {
        Assert.All(Series.Of(X * Y, X + Y).Named("v").Items!, item => Assert.Equal("v", item.Node!.Name));
        Assert.Equal("v", Argument().Map(Log).Named("v").Span.Node!.Name);
    }

    private static Series Argument() => Series.Over(new Value(new Input(Kind.Reals, "a")));
}
