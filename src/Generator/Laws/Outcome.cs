namespace SamplerGen.Generator.Laws;

/// <summary>A closed range that holds every value that can come out. An end may be infinite.</summary>
internal readonly record struct Interval(Value Low, Value High)
{
    public static Interval Line => new(-Infinity, Infinity);

    public static Interval HalfLine => new(0.0, Infinity);

    public static Interval Unit => new(0.0, 1.0);

    /// <summary>The doubles strictly between 0 and 1.</summary>
    public static Interval OpenUnit => new(double.Epsilon, Maths.NextDown(1));

    public Value Contains(Value x) => (Low.Is(-Infinity) ? true : x >= Low) & (High.Is(Infinity) ? true : x <= High);

    /// <summary>Brings back a value that rounding may have pushed outside.</summary>
    public Value Confine(Value x) => Clamp(x, Low, High);
}

/// <summary>
/// A probability and its complement, each computed to its own relative accuracy. The unused one leaves no code.
/// </summary>
internal readonly record struct Tails(Value Below, Value Above)
{
    public Tails Mirrored => new(Above, Below);

    /// <summary>The two swapped, where a condition holds.</summary>
    public Tails MirroredIf(Value condition) => new(Select(condition, Above, Below), Select(condition, Below, Above));

    /// <summary>For a probability whose complement is exact or need not be, such as a uniform draw.</summary>
    public static Tails Of(Value below) => new(below, 1 - below);
}

/// <summary>A bounded density, or a mass function, that does not rise on either side of its mode.</summary>
/// <param name="Mode">Where it is greatest.</param>
/// <param name="LogAt">Its logarithm at an offset from the mode, less that at the mode. Offsets stay accurate where a huge
/// mode would round them away. It need only be right inside the support.</param>
internal sealed record Peak(Value Mode, Func<Value, Value> LogAt)
{
    /// <summary>Whether the law, and its support, are the same on both sides of the mode.</summary>
    public bool IsSymmetric { get; init; }

    /// <summary>Whether <see cref="LogAt"/> is concave, so that its chords, extended, bound the tails.</summary>
    public bool IsLogConcave { get; init; }
}

/// <summary>What a law yields, described by functions that add to the graph only when they are called.</summary>
internal abstract record Outcome
{
    /// <summary>The range of the value, or of every component.</summary>
    public abstract Interval Support { get; }

    /// <summary>Whether every value is a whole number. It may still be drawn as a real, which can exceed a long.</summary>
    public abstract bool IsDiscrete { get; }

    /// <summary>How many categories it picks among, if it may be returned as an enum.</summary>
    public Value? Categories { get; init; }
}

/// <summary>A law of vectors. Each call of <paramref name="Draw"/> is a fresh draw.</summary>
internal record RandomVector(Value Dimension, Func<Series> Draw, Interval Range) : Outcome
{
    /// <summary>Whether every component is a whole number.</summary>
    public bool IsWhole { get; init; }

    public override Interval Support => Range;

    public override bool IsDiscrete => IsWhole;

    /// <summary>
    /// Whether a component is always a whole number, although others are not. A tuple may hold it as an integer.
    /// </summary>
    public Func<int, bool> IsWholeAt { get; init; } = _ => false;

    /// <summary>The range of one component, where that is narrower. Rounding to float then stays inside it.</summary>
    public Func<Value, Interval>? SupportAt { get; init; }

    /// <summary>
    /// The logarithm of the normalised density or mass at any point of <see cref="Dimension"/> reals. It is -∞ outside the
    /// support.
    /// </summary>
    public Func<Series, Value>? LogDensity { get; init; }
}
