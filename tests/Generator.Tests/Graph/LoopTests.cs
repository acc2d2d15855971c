using static SamplerGen.Generator.Graph.Recipe;

namespace SamplerGen.Generator.Graph.Tests;

public sealed class LoopTests : GraphTest
{
    [Fact]
    public void AShortLoopIsUnrolledAndALongOneIsNot()
    {
        Expect("0.0; Add(x, Multiply(2.0, x))", Sum(0, _ => X), Sum(2, i => (i + 1) * X));
        Assert.IsType<Operation>(Sum(UnrollLimit, _ => X).Node);
        Expect("CountedLoop#0", Sum(UnrollLimit + 1, _ => X));
        Assert.Equal("sum", Sum(N, _ => X).Node!.Name);
    }

    [Fact]
    public void ALongLoopOnConstantsFoldsUpToALimit() =>
        Expect("4950.0; CountedLoop#0", Sum(100, i => i), Sum(1L << 40, i => i));

    [Fact]
    public void ALoopHasItsCounterItsStateAndItsStep()
    {
        Value[] final = Fold(N, [X, 0], (i, state) => [i, state[1] + 1]);
        CountedLoop loop = Owner<CountedLoop>(final[0]);
        Expect("CountedLoop#0; CountedLoop#1", loop.Outputs);
        Expect("n; x; 0; true; ToReal(i); Add(state, 1)", loop.CertainInputs);
        Assert.Equal([Kind.Real, Kind.Integer], final.Select(value => value.Kind));
        Assert.Null(loop.BufferLength);
    }

    [Fact]
    public void AStateCannotChangeItsKind() => Assert.Contains(
        "starts as Integer, but becomes Real",
        Assert.Throws<InvalidOperationException>(() => Fold(N, 0, (_, sum) => sum + X)).Message);

    [Fact]
    public void SomeLoopsAreNeverUnrolled()
    {
        Expect("2; x; true; Log(state)", Owner<CountedLoop>(FoldInLoop(2, X, Log)).Inputs);
        Expect("2; true; i", Owner<CountedLoop>(ScanInLoop(2, [], (i, state) => (i, state)).Elements.Span).Inputs);
    }

    [Fact]
    public void AScanCollectsAnElementFromEachStep()
    {
        static (Value, Value[]) Double(Value i, Value[] state) => (state[0] + i, [2 * state[0]]);

        (Series elements, Value[] final) = Scan(3, [1], Double);
        Expect("1; 3; 6; 8", [.. elements.Items!, .. final]);

        (elements, final) = Scan(N, [1], Double);
        Expect("CountedLoop#0; CountedLoop#1; n", [.. final, elements.Span, elements.Length]);
        Expect("n", Owner<CountedLoop>(elements.Span).BufferLength!.Value);
        Assert.Equal(Kind.Integers, elements.Span.Kind);
    }

    [Fact]
    public void OnlyALoopWithNoElementsMayHaveARandomCount()
    {
        Assert.True(Sum(RandomBits(), _ => X).IsPerDraw);
        Assert.Contains(
            "from draw to draw", Assert.Throws<InvalidOperationException>(() => Series.Generate(RandomBits(), i => i)).Message);
    }

    [Fact]
    public void AWhileFoldsOnlyIfAllOfItIsConstant()
    {
        static Value Grow(Value most, Value start, Value bound, Value factor) =>
            While(most, [start], state => state[0] < bound, state => [factor * state[0]])[0];

        Expect("128; 8; 1; 200", Grow(50, 1, 100, 2), Grow(3, 1, 100, 2), Grow(0, 1, 100, 2), Grow(3, 200, 100, 2));
        Expect("n; 1; Less(state, 100); Multiply(2, state)", Owner<CountedLoop>(Grow(N, 1, 100, 2)).Inputs);
        Expect("3; n; Less(state, 100); Multiply(2, state)", Owner<CountedLoop>(Grow(3, N, 100, 2)).Inputs);
        Expect("3; 1; Less(state, n); Multiply(2, state)", Owner<CountedLoop>(Grow(3, 1, N, 2)).Inputs);
        Expect("3; 1; Less(state, 100); Multiply(n, state)", Owner<CountedLoop>(Grow(3, 1, 100, N)).Inputs);
    }
}
