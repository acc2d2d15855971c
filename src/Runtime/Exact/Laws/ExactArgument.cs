using System.ComponentModel;

namespace SamplerGen.CompilerServices;

/// <summary>Turns the run-time arguments of an error-bounded sampler into fractions.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class ExactArgument
{
    /// <summary>The simplest fraction that rounds to a finite value.</summary>
    public static Ratio Read(double value, string name) =>
        double.IsFinite(value) ? Ratio.Simplest(value) : throw ExactLimits.OutOfRange(value, name, "finite");

    /// <summary>A fraction that is within the limit on size.</summary>
    public static Ratio Read(Ratio value, string name) => ExactLimits.Operand(value, name);

    /// <summary>-1, 0 or 1, as the left fraction is the lesser, equal or the greater.</summary>
    public static long Compare(Ratio left, Ratio right) => left.CompareTo(right);
}
