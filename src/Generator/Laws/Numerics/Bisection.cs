namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>A range that holds what a search is after, and the point in it to try next.</summary>
internal readonly record struct Bisection(Value Low, Value High, Value Next) : ILoopState<Bisection>
{
    public Value[] Slots => [Low, High, Next];

    /// <summary>Whether anything is left between the ends.</summary>
    public Value IsOpen => (Low < Next) & (Next < High);

    /// <summary>Bisection of the doubles between two ends, which takes at most 64 steps.</summary>
    public static Bisection OfReals(Value low, Value high) => new(low, high, Call(Intrinsics.Split, low, high));

    /// <summary>Bisection of the whole numbers between two ends, which starts near an origin.</summary>
    public static Bisection OfWholes(Value low, Value high, Value origin) =>
        new(low, high, Call(Intrinsics.SplitWhole, low, high, origin));

    public Bisection From(Value[] slots) => new(slots[0], slots[1], slots[2]);
}
