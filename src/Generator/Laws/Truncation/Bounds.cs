namespace SamplerGen.Generator.Laws.Truncation;

/// <summary>
/// A number as the sum of two doubles, so that a long keeps its last digits and an infinite end is still a number.
/// </summary>
internal readonly record struct Position(Value Real, Value Rest)
{
    /// <summary>Just short of 2^53, from where doubles skip whole numbers.</summary>
    private const double GreatestPlain = 9e15;

    /// <summary>The number as one value, which is an integer if it is a constant that no double holds.</summary>
    public Value Exact => AreConstant(Real, Rest) && !Rest.Is(0) ? ToInteger(Real) + ToInteger(Rest) : Real;

    /// <summary>Whether comparing it with any number, rounded, gives the right answer.</summary>
    public bool IsPlain => ((Abs(Real) < GreatestPlain) | Equal(Abs(Real), Infinity)).IsTrue;

    public static Position Of(Value x) => TermsOfWholeSum(x) is [var origin, var offset]
        ? new Position(origin, offset)
        : new Position(ToReal(x), x.IsInteger ? ToReal(x - ToInteger(ToReal(x))) : 0.0);

    public static Position Either(Value condition, Position whenTrue, Position whenFalse) =>
        new(Select(condition, whenTrue.Real, whenFalse.Real), Select(condition, whenTrue.Rest, whenFalse.Rest));

    /// <summary>How far it is above another.</summary>
    public Value Beyond(Position other) => Plus(Real - other.Real, Rest - other.Rest);

    public Value IsAbove(Position other) => Rest.Equals(other.Rest) ? Real > other.Real : Beyond(other) > 0;
}

/// <summary>The part of a closed range that is in a law's support. Its ends are whole if the law is discrete.</summary>
/// <param name="Low">The least value.</param>
/// <param name="High">The greatest value.</param>
/// <param name="CutsBelow">Whether some of the support may be below it.</param>
/// <param name="CutsAbove">Whether some of the support may be above it.</param>
internal sealed record Bounds(Position Low, Position High, bool CutsBelow, bool CutsAbove)
{
    public bool IsEverything => !CutsBelow && !CutsAbove;

    /// <summary>Whether the law is discrete, and an end may be too great for a double to tell it from its neighbours.</summary>
    public bool NeedsLastDigits { get; private init; }

    public Interval Reals => new(Low.Real, High.Real);

    public Interval Exact => new(Low.Exact, High.Exact);

    /// <summary>Whether it holds any finite number.</summary>
    public Value HasRoom => !Low.IsAbove(High) & (Low.Real < Infinity) & (High.Real > -Infinity);

    public static Bounds Of(Measure law, Value min, Value max)
    {
        // Adding 0 turns the ceiling of a negative fraction from -0 into 0.
        Position low = Position.Of(law.IsDiscrete ? Ceiling(min) + 0 : ToReal(min));
        Position high = Position.Of(law.IsDiscrete ? Floor(max) : ToReal(max));
        Position least = Position.Of(law.Support.Low), greatest = Position.Of(law.Support.High);
        Value cutsBelow = !min.Is(-Infinity) & (least.Real.Is(-Infinity) | low.IsAbove(least));
        Value cutsAbove = !max.Is(Infinity) & (greatest.Real.Is(Infinity) | greatest.IsAbove(high));
        (low, high) = (Position.Either(cutsBelow, low, least), Position.Either(cutsAbove, high, greatest));
        return new Bounds(low, high, !cutsBelow.IsFalse, !cutsAbove.IsFalse)
        {
            NeedsLastDigits = law.IsDiscrete && !(low.IsPlain && high.IsPlain),
        };
    }

    /// <summary>Whether a value of the law is inside.</summary>
    public Value Contains(Value x)
    {
        Position at = NeedsLastDigits ? Position.Of(x) : new Position(ToReal(x), 0.0);
        return (CutsBelow ? !Low.IsAbove(at) : true) & (CutsAbove ? !at.IsAbove(High) : true);
    }

    /// <summary>Makes one of two draws, and keeps its last digits.</summary>
    public Value Either(Value condition, Func<Value> whenTrue, Func<Value> whenFalse)
    {
        static Value[] Terms(Position at) => [at.Real, at.Rest];

        if (!NeedsLastDigits || condition.IsConstant)
        {
            return Choose(condition, whenTrue, whenFalse);
        }

        Value[] terms = Choose(condition, () => Terms(Position.Of(whenTrue())), () => Terms(Position.Of(whenFalse())));
        return WholeSum(terms[0], terms[1]);
    }
}
