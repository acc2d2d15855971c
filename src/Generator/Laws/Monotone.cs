namespace SamplerGen.Generator.Laws;

/// <summary>A change of variable that only rises, or only falls.</summary>
/// <param name="Forward">From x to y.</param>
/// <param name="Inverse">From y to x.</param>
/// <param name="LogJacobian">ln |dx/dy| at y. Null if it is not known, and the image then has no density.</param>
internal sealed record Monotone(Func<Value, Value> Forward, Func<Value, Value> Inverse, Func<Value, Value>? LogJacobian)
{
    public static Monotone Exponential => new(Exp, Log, y => -Log(y));

    public static Monotone Logarithm => new(Log, Exp, y => y);

    public static Monotone SquareRoot => new(Sqrt, Square, y => Log(2 * y));

    public static Monotone Negation => new(x => -x, y => -y, _ => 0.0) { Falls = true };

    /// <summary>On one side of 0.</summary>
    public static Monotone Reciprocal => new(x => 1 / x, y => 1 / y, y => -2 * Log(Abs(y))) { Falls = true };

    public bool Falls { get; init; }

    /// <summary>The tails of x as those of y, or the reverse.</summary>
    public Tails Orient(Tails p) => Falls ? p.Mirrored : p;

    /// <summary>The x whose image is a range. The inverse is not needed at an end of the support.</summary>
    public Interval Preimage(Interval range, Interval image, Interval support)
    {
        Value At(Value y, Value end, Value inverseAtEnd) =>
            y.Equals(end) ? inverseAtEnd : Select(Equal(y, end), inverseAtEnd, Inverse(y));

        return Falls
            ? new Interval(At(range.High, image.High, support.Low), At(range.Low, image.Low, support.High))
            : new Interval(At(range.Low, image.Low, support.Low), At(range.High, image.High, support.High));
    }
}
