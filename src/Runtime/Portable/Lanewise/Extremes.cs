using static SamplerGen.CompilerServices.ScalarLane;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

// The platform's own Min and Max disagree about NaN and signed zeros.
public static partial class Maths
{
    /// <summary>The lesser value; <paramref name="y"/> when they are equal or either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Min(Real x, Real y) => Lesser(x, y);

    /// <summary>The greater value; <paramref name="y"/> when they are equal or either is NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real Max(Real x, Real y) => Greater(x, y);
}
