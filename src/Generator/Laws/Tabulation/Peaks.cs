namespace SamplerGen.Generator.Laws.Tabulation;

/// <summary>Makes a <see cref="Peak"/> from a plain log-density, for parameters that are too mild to make it cancel.</summary>
internal static class Peaks
{
    /// <summary>So many steps shrink a range to less than a rounding of its width.</summary>
    private const double TernarySteps = 100;

    /// <summary>A tail that falls more slowly than x to the minus this wastes too many layers of a ziggurat.</summary>
    public const double LeastTailIndex = 0.5;

    /// <summary>Beyond this a shape makes a log-density cancel, or the law too narrow for its mode to be placed.</summary>
    public const double GreatestShape = 1e6;

    /// <summary>Whether every value is a constant in a closed range.</summary>
    public static bool AreWithin(double low, double high, params Value[] values) =>
        Array.TrueForAll(values, value => value.IsConstant && value.Real >= low && value.Real <= high);

    /// <summary>The peak at a known mode. The density counts as 0 where its formula is NaN, as at its very end.</summary>
    public static Peak At(Value mode, Func<Value, Value> logDensity) =>
        new(mode, offset => Max(logDensity(Plus(mode, offset)) - logDensity(mode), -Infinity));

    /// <summary>The peak of a concave log-density with constant parameters, whose mode is within that distance of 0.</summary>
    public static Peak Find(Func<Value, Value> logDensity, double reach)
    {
        // The height found is right to rounding, although the place is right only to its square root.
        double low = -reach, high = reach;
        for (int step = 0; step < TernarySteps; step++)
        {
            double third = (high - low) / 3;
            bool rises = logDensity(low + third).Real < logDensity(high - third).Real;
            (low, high) = rises ? (low + third, high) : (low, high - third);
        }

        return At(0.5 * (low + high), logDensity) with { IsLogConcave = true };
    }
}
