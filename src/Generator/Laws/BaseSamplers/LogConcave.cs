namespace SamplerGen.Generator.Laws.BaseSamplers;

/// <summary>
/// Draws any discrete law whose <see cref="Peak"/> is log-concave, without a table, by rejection from a flat centre with
/// geometric tails (Devroye, 1987). About two attempts in three succeed. Parameters may be constant, per call or per draw.
/// </summary>
internal static class LogConcave
{
    /// <summary>A tail starts where the log of the mass has fallen by at least this.</summary>
    private const double LeastDrop = 0.45;

    /// <summary>No tail starts further out, so that the hat's area is finite.</summary>
    private const double Furthest = 1e304;

    private const int MostProbes = 140;

    /// <summary>Draws from the whole support. A rough standard deviation spares the search for the law's width.</summary>
    public static Value Draw(Measure law, Value deviation) =>
        Draw(law.Peak!, law.Support, law.Peak!.Mode, Ceiling(1.3 * deviation + 0.5), 2);

    /// <summary>Draws from a part of the support that is not empty. Its ends are whole numbers, or infinite.</summary>
    public static Value Draw(Measure law, Interval range)
    {
        Peak peak = law.Peak!;
        Interval ends = HasIntegerEnds(peak.Mode, law.Support) ? new(ToInteger(range.Low), ToInteger(range.High)) : range;
        return Draw(peak, ends, ends.Confine(peak.Mode), 128.0, 256);
    }

    /// <summary>Whether, on one side, the range ends or the mass falls before the furthest start of a tail.</summary>
    public static Value IsNarrowEnough(Value room, Func<Value, Value> logMass) =>
        Choose(room <= Furthest, () => true, () => logMass(0.5 * Furthest) <= -LeastDrop);

    private static Value Draw(Peak peak, Interval range, Value origin, Value firstProbe, double stride)
    {
        Explain("It is drawn by rejection from a flat centre with geometric tails, because its mass is log-concave.");
        bool isCentred = origin.Equals(peak.Mode);
        Value shift = Distance(peak.Mode, origin), top = isCentred ? 0.0 : peak.LogAt(shift);
        Value LogMass(Value offset) => isCentred ? peak.LogAt(offset) : peak.LogAt(shift + offset) - top;

        var room = new Interval(-Distance(range.Low, origin), Distance(origin, range.High));
        Side left = Side.Of(steps => LogMass(-steps), -room.Low, firstProbe, stride);
        Side right = Side.Of(LogMass, room.High, firstProbe, stride);
        Value start = Name("start", 1 - left.Width - left.Tail), area = Name("area", right.Width + right.Tail - start);
        Value offset = Name("offset", Rejection(attempt =>
        {
            Value x = Name("x", start + area * Uniform()), isLeft = Name("isLeft", x < 0);
            Value width = Name("width", Select(isLeft, left.Width, right.Width));
            Value slope = Name("slope", Select(isLeft, left.Slope, right.Slope));
            Value flat = Abs(Floor(x)), isFlat = Name("isFlat", flat < width);
            Value steps = Name("steps", Select(isFlat, flat, width + Floor(Exponential() / slope)));
            Value candidate = Name("candidate", Select(isLeft, -steps, steps)), chord = Name("chord", slope * steps);
            attempt.Require(room.Contains(candidate));

            // The chord from the mode lies under the mass in the centre, and over it in the tail.
            Value e = Exponential();
            attempt.Require(
                e > -LogMass(room.Confine(candidate)) - Select(isFlat, 0.0, chord),
                squeeze: isFlat & ((e > chord) | (steps < 1)));
            return candidate;
        }));
        if (!HasIntegerEnds(origin, range))
        {
            return WholeSum(ToReal(origin), offset);
        }

        // Room beyond 2^53 was rounded, perhaps outwards.
        Value whole = ToInteger(offset);
        return origin
            + ((room.High - room.Low < SafeWhole).IsTrue ? whole : Clamp(whole, range.Low - origin, range.High - origin));
    }

    private static bool HasIntegerEnds(Value mode, Interval range) =>
        mode.IsInteger && range.Low.IsInteger && range.High.IsInteger;

    private static Value Distance(Value from, Value to) => from.Is(-Infinity) || to.Is(Infinity) ? Infinity : ToReal(to - from);

    /// <summary>The hat on one side: 1 for fewer than Width steps, and then exp(-Slope·steps), which adds up to Tail.</summary>
    private readonly record struct Side(Value Width, Value Slope, Value Tail)
    {
        /// <summary>Strides out while the mass stays high, and takes the root of the stride whenever it does not.</summary>
        public static Side Of(Func<Value, Value> logMass, Value room, Value firstProbe, double stride)
        {
            Value reach = Min(room, Furthest);
            Striding found = While(MostProbes, new Striding(firstProbe / stride, stride, 0.0), now => now.Stride >= 2, now =>
            {
                Value probe = Name("probe", now.Reached * now.Stride);

                // Min also turns NaN into a sheer drop.
                Value drop = Name("drop", Choose(probe <= reach, () => Min(-logMass(probe), Infinity), () => Infinity));
                Value isHigh = drop < LeastDrop;
                return new Striding(Select(isHigh, probe, now.Reached), Select(isHigh, now.Stride, Sqrt(now.Stride)), drop);
            });
            Value width = Name("width", Min(2 * found.Reached, room + 1)), slope = Name("slope", found.Drop / width);
            return new Side(width, slope, Name("tail", Exp(-found.Drop) / -Expm1(-slope)));
        }
    }

    /// <summary>The furthest distance with a high mass, the factor to the next one tried, and the last drop seen.</summary>
    private readonly record struct Striding(Value Reached, Value Stride, Value Drop) : ILoopState<Striding>
    {
        public Value[] Slots => [Reached, Stride, Drop];

        public Striding From(Value[] slots) => new(slots[0], slots[1], slots[2]);
    }
}
