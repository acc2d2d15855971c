namespace SamplerGen.Generator.Laws;

/// <summary>The map from x to location + scale·x, which overflows only where its result does.</summary>
/// <param name="location">A finite number.</param>
/// <param name="scale">A finite number of at least 0.</param>
internal sealed class Placement(Value location, Value scale)
{
    private readonly Value needsHalves = NeedsHalves(location, scale > 1);

    public Value Location => location;

    public Value Scale => scale;

    /// <summary>Whether a location is so vast that it could bring back a term that has overflowed.</summary>
    public static Value NeedsHalves(Value location, Value mayOverflow) => mayOverflow & (Abs(location) > SafeGreatest);

    /// <summary>A location plus a term, which is asked for times 1 or a half. It costs a test on each call at most.</summary>
    public static Value Add(Value location, Value mayOverflow, Func<Value, Value> termTimes) => Choose(
        NeedsHalves(location, mayOverflow), () => InHalves(location, termTimes(0.5)), () => Plus(location, termTimes(1.0)));

    public Monotone AsMonotone() => new(Forward, Inverse, _ => -Log(scale));

    public Value Forward(Value x)
    {
        // Zero times an infinite draw must not be NaN.
        Value isPoint = Equal(scale, 0), plain = Plus(location, scale * x), halved = InHalves(location, 0.5 * scale * x);
        return x.IsPerDraw && !needsHalves.IsConstant
            ? Choose(isPoint | needsHalves, () => Select(isPoint, location, halved), () => plain)
            : Select(isPoint, location, Select(needsHalves, halved, plain));
    }

    public Value Inverse(Value y)
    {
        Value share = Select(needsHalves, 0.5, 1.0);
        return (share * y - share * location) / (share * scale);
    }

    /// <summary>
    /// The greatest x that is mapped to at most y. For a scale above 0 it is finite, and 0 only at the location, so that
    /// the mass of an x that overflows or underflows is counted where it is drawn.
    /// </summary>
    public Value Preimage(Value y)
    {
        Value x = Inverse(y);
        x = Select((scale > 1) & Equal(x, 0) & !Equal(y, location), Select(y < location, -double.Epsilon, double.Epsilon), x);
        x = Select(scale < 1, Clamp(x, double.MinValue, double.MaxValue), x);
        return Select(Equal(scale, 0), Select(y < location, -Infinity, Infinity), x);
    }

    private static Value InHalves(Value location, Value halfTerm) => 2.0 * (0.5 * location + halfTerm);
}
