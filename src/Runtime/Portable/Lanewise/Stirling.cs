using static SamplerGen.CompilerServices.ScalarLane;
using Mask = System.Boolean;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

public static partial class Maths
{
    /// <summary>ln Γ(n + 1) - ((n + 1/2) ln n - n + ln √(2π)), for a real n above 0 (Loader, 2000).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Real StirlingError(Real n) =>
        All(AtMost(Splat(StirlingStart), n)) ? StirlingSeries(n) : Rarely(StirlingErrorOfAny(n));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real StirlingSeries(Real n)
    {
        Real inverse = Splat(1) / n;
        return inverse * StirlingPolynomial(inverse * inverse);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Real StirlingErrorOfAny(Real n)
    {
        Mask fitted = AtMost(Splat(1), n);
        Real inverse = Splat(1) / Where(fitted, n, n + Splat(1));
        Real error = inverse * StirlingNumerator(inverse) / StirlingDenominator(inverse);
        error = Where(AtMost(Splat(StirlingStart), n), StirlingSeries(n), error);
        return All(fitted) ? error : Where(fitted, error, error + StirlingStep(n));
    }

    /// <summary>Stirling's error at n, less that at n + 1.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Real StirlingStep(Real n)
    {
        Real log = Log1p(n) - Log(n);
        return log * 0.5 - Splat(1) + Where(Equal(n, Splat(0)), n, n * log);
    }
}
