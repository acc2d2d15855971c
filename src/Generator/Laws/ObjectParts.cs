namespace SamplerGen.Generator.Laws;

/// <summary>Parts that come at run time, as <c>Sampler&lt;T&gt;</c> objects. All of a list are described alike.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="View">The runtime's view of the part at an index.</param>
internal sealed record ObjectParts(Value Count, Func<Value, Value> View)
{
    public bool IsWhole { get; init; }

    public bool IsOfVectors { get; init; }

    /// <summary>Whether each has been checked to have a density. Otherwise one that is not whole may have atoms.</summary>
    public bool HasDensity { get; init; }

    /// <summary>The length of the first part's vectors.</summary>
    public Value Dimension => Name("dimension", Call(Intrinsics.PartDimension, View(0)));

    /// <summary>A range that holds the values of every part.</summary>
    public Interval Hull() => new(
        Name("least", Fold(Count, Infinity, (i, least) => least.Is(Infinity) ? SupportAt(i).Low : Min(SupportAt(i).Low, least))),
        Name("most", Fold(Count, -Infinity, (i, most) => most.Is(-Infinity) ? SupportAt(i).High : Max(SupportAt(i).High, most))));

    public Interval SupportAt(Value index) =>
        new(Call(Intrinsics.PartLeast, View(index)), Call(Intrinsics.PartGreatest, View(index)));

    /// <summary>The part that is given alone.</summary>
    public Described Only(string name, Target target) =>
        new(name, new Arguments(new SamplerLaw(), new Dictionary<string, Argument>(), fault => fault) { Target = target },
            IsOfVectors ? Vectors(() => 0, SupportAt(0)) : At(0, SupportAt(0)));

    /// <summary>A part of numbers, given a range that holds its values.</summary>
    public Variate At(Value index, Interval support)
    {
        Value part = View(index);
        Value Tail(Value x, bool isUpper) => Call(Intrinsics.PartCdf, part, ToReal(x), isUpper);
        return new Measure(support)
        {
            IsDiscrete = IsWhole,
            HasAtoms = !IsWhole && !HasDensity,
            HasGaps = true,
            LogDensity = HasDensity ? x => Call(Intrinsics.PartLogDensity, part, ToReal(x)) : null,
            Cdf = x => new Tails(Tail(x, isUpper: false), Tail(x, isUpper: true)),
            Quantile = p => Call(Intrinsics.PartQuantile, part, ToReal(p.Below), ToReal(p.Above)),
        }.DrawnBy(() => Name("drawn", Call(IsWhole ? Intrinsics.DrawWholePart : Intrinsics.DrawRealPart, part)));
    }

    /// <summary>Vectors from the part that each draw picks.</summary>
    public RandomVector Vectors(Func<Value> pick, Interval range) =>
        new(Dimension, () => CallInto(Intrinsics.DrawVectorPart, Dimension, View(pick())).Named("drawn"), range);

    /// <summary>What messages call such a part. No member of <c>Distribution</c> stands for it.</summary>
    private sealed class SamplerLaw : Law
    {
        public override LawPage Page => throw new InvalidOperationException("An object has no page.");

        public override Parameter[] Parameters => [];

        public override Outcome Describe(Arguments given) => throw new InvalidOperationException("An object describes itself.");
    }
}
