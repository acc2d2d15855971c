using static SamplerGen.Generator.Graph.Recipe;

namespace SamplerGen.Generator.Graph.Tests;

public sealed class VocabularyTests : GraphTest
{
    [Fact]
    public void ACallFoldsOnlyIfEveryArgumentIsConstant()
    {
        Expect("0.0; LogGamma(ToReal(n)); 2.0; Sqrt(x)", LogGamma(2), LogGamma(N), Sqrt(4), Sqrt(X));
        Expect("5.0; Hypot(3.0, x); Hypot(x, 4.0)", Hypot(3, 4), Hypot(3, X), Hypot(X, 4));
        Expect("-2.0; LogPoissonMass(0.0, 2.0, x)", LogPoissonMass(0, 2, -2), LogPoissonMass(0, 2, X));
        Expect("1.5; Split(1.0, x)", Call(Intrinsics.Split, 1, 2), Call(Intrinsics.Split, 1, X));
        Expect("4.0; SplitWhole(1.0, 9.0, x)", Call(Intrinsics.SplitWhole, 1, 9, 4), Call(Intrinsics.SplitWhole, 1, 9, X));
        Expect("1.5; PowerSum(1.0, 1.0, x, 1.0)", Call(Intrinsics.PowerSum, 1, 1, 2, 1), Call(Intrinsics.PowerSum, 1, 1, X, 1));
    }

    [Fact]
    public void ACallKnowsItsOwnerAndWhetherItHasAVectorForm()
    {
        Value[] lanewise = [Log(X), Pow(X, Y), LogPoissonMass(X, Y, X), ToReal(N), ToInteger(X), WholeSum(X, Y)];
        Value[] scalar =
            [LogGamma(X), Call(Intrinsics.LogBeta, X, Y), Call(Intrinsics.GammaQuantile, X, X, Y),
                Call(Intrinsics.PowerSum, X, X, X, X)];
        Assert.All(lanewise, call => Assert.Equal((Home.Maths, true), (FunctionOf(call).Home, FunctionOf(call).IsLanewise)));
        Assert.All(scalar, call => Assert.Equal((Home.Maths, false), (FunctionOf(call).Home, FunctionOf(call).IsLanewise)));
    }

    [Fact]
    public void ConversionsTruncateAndSaturate()
    {
        Expect("-2; 9223372036854775807; n; ToInteger(x)", ToInteger(-2.9), ToInteger(1e300), ToInteger(N), ToInteger(X));
        Expect("9007199254740993; ToInteger(Log(x))", ToInteger((1L << 53) + 1), ToInteger(Log(X)));
        Expect("n; n; -3.0; -2.0; Negate(Floor(Negate(x)))", Floor(N), Ceiling(N), Floor(-2.5), Ceiling(-2.5), Ceiling(X));
    }

    [Fact]
    public void AWholeSumThatMayRoundKeepsItsTerms()
    {
        Expect("x; Add(5.0, x); 2000000000000000.0", WholeSum(0, X), WholeSum(5, X), WholeSum(1e15, 1e15));
        Expect("WholeSum(-1000000000000000.0, x); WholeSum(x, 1.0)", WholeSum(-1e15, X), WholeSum(X, 1));
        Expect("WholeSumToInteger(x, y)", ToInteger(WholeSum(X, Y)));
        Expect("x; y; Hypot(x, y)", [.. TermsOfWholeSum(WholeSum(X, Y)), .. TermsOfWholeSum(Hypot(X, Y))]);
    }

    [Fact]
    public void ExtremesOfIntegersStayIntegers()
    {
        Expect("Select(Less(n, m), n, m); Select(Greater(n, m), n, m)", Min(N, M), Max(N, M));
        Expect("Min(ToReal(n), x); Max(x, ToReal(n))", Min(N, X), Max(X, N));
    }

    [Fact]
    public void AnInfiniteEndOfAClampCostsNothing() => Expect(
        "Min(Max(x, 0.0), y); Max(x, 0.0); Min(x, y); x",
        Clamp(X, 0, Y), Clamp(X, 0, Infinity), Clamp(X, -Infinity, Y), Clamp(X, -Infinity, Infinity));

    [Fact]
    public void LooseArithmeticDropsZeros()
    {
        Expect("x; x; Add(x, y)", Plus(0, X), Plus(X, 0), Plus(X, Y));
        Expect("0.0; 0.0; Multiply(x, y); Multiply(x, x)", Times(0, X), Times(X, 0), Times(X, Y), Square(X));
    }

    [Fact]
    public void PrimitivesDrawAndFillBlocksUnderTheirUsualNames()
    {
        Value[] draws = [Uniform(), Normal(), Exponential(), RandomBits(), UniformInteger(1, 6)];
        Expect("Uniform(); Normal(); Exponential(); Bits(); Between(1, 6, 4)", draws);
        Assert.Equal(["u", "z", "e", "bits", "k"], draws.Select(draw => draw.Node!.Name));
        Assert.All(draws, draw => Assert.True(FunctionOf(draw) is { Home: Home.Draw, IsRandom: true, IsLanewise: true }));
    }

    [Fact]
    public void ARunTimeRangeFindsItsThresholdOnceACall()
    {
        Value threshold = UniformInteger(1, N).Node!.Inputs[2];
        Expect("Threshold(1, n)", threshold);
        Assert.Equal(("threshold", false), (threshold.Node!.Name, threshold.IsPerDraw));
    }

    [Fact]
    public void ACertainCoinDrawsNothing() =>
        Expect($"false; true; Less(Bits(), {1L << 60})", Coin(0), Coin(1), Coin(0.25));

    private static Intrinsic FunctionOf(Value call) => Assert.IsType<Invocation>(call.Node).Function;
}
