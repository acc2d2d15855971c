using static SamplerGen.Generator.Graph.Recipe;

namespace SamplerGen.Generator.Graph.Tests;

public sealed class ControlTests : GraphTest
{
    [Fact]
    public void ARejectionLoopKeepsTheTestsThatCanFail()
    {
        var limit = new AttemptLimit(10, "Too rare.");
        RejectionLoop loop = Owner<RejectionLoop>(Rejection(
            attempt =>
            {
                attempt.Require(true);
                attempt.Require(P, squeeze: true);
                attempt.Require(P);
                attempt.Require(X < Y, Q);
                return Uniform();
            },
            limit));

        Assert.Equal([new(P, false), new(X < Y, Q)], loop.Tests);
        Expect("false; p; q; Less(x, y); Uniform()", loop.Inputs);
        Expect("p; q; Uniform()", loop.CertainInputs);
        Assert.Equal([1, 2], Depths(loop.Outputs[0], loop.Results[0]));
        Assert.Same(limit, loop.Limit);
    }

    [Fact]
    public void ARejectionLoopStaysInItsDrawThoughItReadsOnlyArguments()
    {
        Value value = Rejection(attempt =>
        {
            attempt.Require(P);
            return X;
        });
        Assert.True(value.IsPerDraw);
    }

    [Fact]
    public void AnAttemptThatCannotFailIsAPlainDraw()
    {
        Value value = Rejection(_ => Uniform());
        Expect("Uniform()", value);
        Assert.Same(Builder.Scope, value.Node!.Scope);
    }

    [Fact]
    public void OnlyBranchesOfOneConstantAreMerged()
    {
        Expect("2.0", Choose(P, () => 2.0, () => 2.0));
        Expect("Choice#0", Choose(P, () => 2.0, () => 3.0));
    }

    [Fact]
    public void ADearBranchThatIsSharedIsBuiltOnce()
    {
        int built = 0;
        Value[] Dear()
        {
            built++;
            return [ToInteger(X * Log(Log(Log(Uniform()))))];
        }

        var arm = new Arm(Dear, new SharedArm("Dear"));
        Routine[] Called(params Arm[] arms) => [.. Owner<Choice>(Pick(RandomBits(), arms)[0]).Branches
            .Select(branch => (branch[0].Node as Output)?.Owner).OfType<RoutineCall>().Select(call => call.Routine)];

        Routine[] whole = Called(arm, arm), real = Called(arm, new(() => [Y]), arm);
        Assert.Equal((1, 2, 2), (built, whole.Length, real.Length));
        Assert.Equal(
            [Kind.Integer, Kind.Real], [whole.Distinct().Single().Results[0].Kind, real.Distinct().Single().Results[0].Kind]);
        Expect("x", whole[0].SetUp);
        Assert.Equal(13, whole[0].Cost);

        var cheap = new Arm(() => [Log(Uniform())], new SharedArm("Cheap"));
        Assert.Empty(Called(cheap, cheap));
    }

    [Fact]
    public void AConstantChoiceNeverRunsTheOtherBranch()
    {
        static T Never<T>() => throw new InvalidOperationException();
        Expect("x; y", Choose(true, () => X, Never<Value>), Choose(false, Never<Value>, () => Y));
        Expect("x; y", [.. Choose(true, () => [X], Never<Value[]>), .. Choose(false, Never<Value[]>, () => [Y])]);
        Expect("x; y", Pick(1, [Never<Value>, () => X, Never<Value>]), Pick(N, [() => Y]));
    }

    [Fact]
    public void BranchesAgreeOnTheKindOfEachResult()
    {
        Value[] results = Choose(P, () => [N, N, X], () => [1, Y, 2]);
        Choice choice = Owner<Choice>(results[0]);
        Assert.Equal([Kind.Integer, Kind.Real, Kind.Real], results.Select(result => result.Kind));
        Expect("Choice#0; Choice#1; Choice#2", results);
        Expect("p; n; ToReal(n); x; 1; y; 2.0", choice.Inputs);
        Expect("p", choice.CertainInputs);
    }

    [Fact]
    public void EachBranchHasAScopeOfItsOwn()
    {
        Choice choice = Owner<Choice>(Pick(N, [Uniform, Normal, Exponential]));
        Expect("n; Uniform(); Normal(); Exponential()", [choice.Selector, .. choice.Branches.Select(branch => branch[0])]);
        Assert.Equal(3, choice.Branches.Select(branch => branch[0].Node!.Scope).Distinct().Count());
    }

    [Fact]
    public void ASelectionSimplifies()
    {
        Expect("x; y; x; 1.0", Select(true, X, Y), Select(false, X, Y), Select(P, X, X), Select(P, 1, 1.0));
        Expect("Select(p, n, 2); Select(p, ToReal(n), x)", Select(P, N, 2), Select(P, N, X));
        Expect("Or(And(p, q), And(Not(p), Less(x, y)))", Select(P, Q, X < Y));
    }
}
