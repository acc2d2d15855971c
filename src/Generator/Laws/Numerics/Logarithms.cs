namespace SamplerGen.Generator.Laws.Numerics;

/// <summary>The terms that log-densities are made of, in forms that neither cancel nor give NaN at an end.</summary>
internal static class Logarithms
{
    /// <summary>ln(x^power), from ln x. It is 0 for a power of 0, even at x = 0.</summary>
    public static Value OfPower(Value log, Value power) => Select(Equal(power, 0), 0.0, power * log);

    /// <summary>Turns NaN into ln 0, for a sum in which a factor that vanishes outweighs one that grows without bound.</summary>
    public static Value OrVanishing(Value log) => Max(log, -Infinity);

    /// <summary>ln p.Below, from the lesser of the two, by one logarithm and the rounding error of its argument.</summary>
    public static Value OfChance(Tails p)
    {
        Value isNearOne = p.Above < 0.5, rounded = Select(isNearOne, 1 - p.Above, p.Below);
        return Log(rounded) + Select(isNearOne, (1 - rounded - p.Above) / rounded, 0.0);
    }

    /// <summary>ln(x/centre) - offset/centre, given an accurate offset x - centre. Saddle-point forms rest on it.</summary>
    public static Value BelowTangent(Value x, Value centre, Value offset)
    {
        Value relative = offset / centre, underflows = x < LeastNormal * centre;
        Value log = Log(Select(underflows, x, x / centre)) - Select(underflows, Log(centre), 0.0);
        return Select(relative > -0.5, Log1pMinus(relative), log - relative);
    }

    /// <summary>The logarithm of a sum, from those of its terms.</summary>
    public static Value OfSum(IReadOnlyList<Value> logs)
    {
        Value greatest = Name("greatest", logs.Aggregate(Max));
        Value sum = logs.Select(log => Exp(log - greatest)).Aggregate(Plus);
        return Select(Abs(greatest) < Infinity, greatest + Log(sum), greatest);
    }
}
