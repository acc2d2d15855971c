// Written by tools/maths/polynomials.py; change that script, not this file.
using static SamplerGen.CompilerServices.ScalarLane;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

// Estrin's scheme (1960) keeps the chains of dependent operations short.
public static partial class Maths
{
    /// <summary>(2 atanh s - 2s) / s³ at x = s², for |s| up to 3 - √8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real LogPolynomial(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2;
        return Splat(0.666666666666667) + x * 0.3999999999989945
            + x2 * (Splat(0.28571428626001427) + x * 0.22222211130560726)
            + x4 * (Splat(0.18182889433757515) + x * 0.15331711346672997
                + x2 * 0.14616576421644387);
    }

    /// <summary>(2 atanh s - 2s - 2s³/3) / s⁵ at x = s², for |s| up to 3 - √8.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real LongLogPolynomial(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2;
        return Splat(0.4) + (x * 0.28571428571429364
            + x2 * (Splat(0.22222222221655907) + x * 0.181818183353876)
            + x4 * (Splat(0.15384594963074136) + x * 0.13334804663624336
                + x2 * (Splat(0.11706237148816372) + x * 0.11723170160799075)));
    }

    /// <summary>(exp x - 1 - x) / x², for |x| up to ln √2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real ExpPolynomial(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(0.5000000000000001) + x * 0.16666666666666669
            + x2 * (Splat(0.04166666666662404) + x * 0.008333333333330055)
            + x4 * (Splat(0.0013888888917258759) + x * 0.00019841269863088255
                + x2 * (Splat(2.4801521225986432e-05) + x * 2.7557268406190795e-06))
            + x8 * (Splat(2.7620121717381933e-07) + x * 2.51004110820149e-08);
    }

    /// <summary>(sin πr - 2r) / (r/4 - r³) at x = r², for |r| up to 1/2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real SinPolynomial(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2;
        return Splat(4.566370614359173) + (x * -2.405368662763183
            + x2 * (Splat(0.5791815084561822) + x * -0.08033208344236249)
            + x4 * (Splat(0.007255212393143678) + x * -0.0004608713909502299
                + x2 * (Splat(2.170887986829984e-05) + x * -7.670033549958286e-07)));
    }

    /// <summary>(r cot πr - 1/π) / r² at x = r², for |r| up to 1/4.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real CotPolynomial(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(-1.0471975511965979) + (x * -0.6890283706730851
            + x2 * (Splat(-0.6476607086442959) + x * -0.6392154809194199)
            + x4 * (Splat(-0.6372543308253065) + x * -0.6367126877292578
                + x2 * (Splat(-0.6383636784144033) + x * -0.6103467892023969))
            + x8 * -0.8491672431375885);
    }

    /// <summary>(atan t - t) / t³ at x = t², for |t| up to 1/2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real AtanPolynomial(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(-0.3333333333333333) + x * 0.19999999999999488
            + x2 * (Splat(-0.14285714285599188) + x * 0.11111111100917376)
            + x4 * (Splat(-0.09090908620322523) + x * 0.07692294712540285
                + x2 * (Splat(-0.06666435677235948) + x * 0.05879578429582425))
            + x8 * (Splat(-0.05240099507994713) + x * 0.04628024868570153
                + x2 * (Splat(-0.03806653672057366) + x * 0.025006503566489507)
                + x4 * -0.009215792047089858);
    }
}
