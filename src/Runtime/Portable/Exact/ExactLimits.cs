using System.Numerics;

namespace SamplerGen.CompilerServices;

/// <summary>The limits that keep every error-bounded draw prompt. The compiler and the runtime both enforce them.</summary>
internal static class ExactLimits
{
    /// <summary>The greatest precision, in binary places.</summary>
    public const int Precision = 4096;

    /// <summary>The most bits in an operand's numerator or denominator. Every double fits.</summary>
    public const int OperandBits = 8192;

    /// <summary>The most digits of one partially-sampled number.</summary>
    public const int Digits = 65536;

    /// <summary>The most weights in a list.</summary>
    public const int Weights = 1 << 20;

    /// <summary>The most bits in the common denominator of a list of weights.</summary>
    public const int CommonDenominatorBits = 65536;

    /// <summary>The most bits in all of a list's weights, once they are over their common denominator.</summary>
    public const long WeightBits = 1L << 28;

    /// <summary>The greatest shape of a beta or power law, whose sampler counts that many uniform numbers in a word.</summary>
    public const long Shape = 1_000_000_000_000_000_000;

    public static Ratio Operand(Ratio value, string name) =>
        Binary.Length(BigInteger.Abs(value.Numerator)) <= OperandBits && Binary.Length(value.Denominator) <= OperandBits
            ? value
            : throw new ArgumentOutOfRangeException(name, $"A numerator or denominator may have at most {OperandBits} bits.");

    public static Ratio Positive(Ratio value, string name) =>
        Operand(value, name).Sign > 0 ? value : throw OutOfRange(value, name, "above 0");

    public static Ratio NonNegative(Ratio value, string name) =>
        Operand(value, name).Sign >= 0 ? value : throw OutOfRange(value, name, "0 or more");

    public static Ratio Probability(Ratio value, string name) =>
        Operand(value, name).Sign >= 0 && value.Numerator <= value.Denominator
            ? value
            : throw OutOfRange(value, name, "from 0 to 1");

    public static int Count(int value, int least, int most, string name) =>
        value >= least && value <= most ? value : throw OutOfRange(value, name, $"from {least} to {most}");

    public static ArgumentOutOfRangeException OutOfRange(object value, string name, string range) =>
        new(name, value, $"{name} must be {range}.");
}
