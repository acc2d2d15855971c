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

    /// <summary>erf(t) / t - 1 at x = t², for |t| up to 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real ErfPolynomial(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(0.1283791670955126) + (x * -0.3761263890318375
            + x2 * (Splat(0.11283791670954879) + x * -0.026866170645076792)
            + x4 * (Splat(0.0052239776248180145) + x * -0.000854832698083379
                + x2 * (Splat(0.0001205533111164271) + x * -1.4925595266831182e-05))
            + x8 * (Splat(1.6461000484121368e-06) + x * -1.6350312701054695e-07
                + x2 * (Splat(1.4659775274047436e-08) + x * -1.1372848856791674e-09)
                + x4 * 5.957176147748911e-11));
    }

    /// <summary>The numerator of w, where √π exp(x²) erfc x = 1 / (x + 1/√π - xw).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real MillsNumerator(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(0.36338022763241845) + x * 0.7070849720470008
            + x2 * (Splat(0.6835283256846205) + x * 0.421963011362403)
            + x4 * (Splat(0.18155651145803617) + x * 0.05621720032613828
                + x2 * (Splat(0.012519562868001441) + x * 0.0019391099648505582))
            + x8 * (Splat(0.00019085258030081644) + x * 9.218572102972447e-06);
    }

    /// <summary>The denominator of w, where √π exp(x²) erfc x = 1 / (x + 1/√π - xw).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real MillsDenominator(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(1.0) + x * 2.37009009161362
            + x2 * (Splat(2.781224315407878) + x * 2.090147389555925)
            + x4 * (Splat(1.1041311614948326) + x * 0.4265691992757133
                + x2 * (Splat(0.12192755498234581) + x * 0.025498869093883995))
            + x8 * (Splat(0.0037496064657061403) + x * 0.0003527578900954113
                + x2 * 1.6339493623840805e-05);
    }

    /// <summary>The numerator of (z/q - √(2π)) / q², where q = p - 1/2 and x = 0.16 - q².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real CentralQuantileNumerator(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2;
        return Splat(4.3578164951906295) + x * 126.51191771417473
            + x2 * (Splat(1361.2043682766268) + x * 6702.037899558949)
            + x4 * (Splat(15068.150416236454) + x * 13359.35164123038
                + x2 * 3019.415761621666);
    }

    /// <summary>The denominator of (z/q - √(2π)) / q², where q = p - 1/2 and x = 0.16 - q².</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real CentralQuantileDenominator(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2;
        return Splat(1.0) + x * 33.95967597786311
            + x2 * (Splat(446.38317739944205) + x * 2866.605732356779)
            + x4 * (Splat(9349.0863127608) + x * 14611.00539094576
                + x2 * (Splat(9192.177443551065) + x * 1473.7335904202482));
    }

    /// <summary>The numerator of w, where (L/z)² = L/2 + 2/π + Lw and x = √(1 + L) - 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real QuantileNumerator(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(0.13661977236758158) + x * 0.9679860982271933
            + x2 * (Splat(2.7307869260096855) + x * 3.961165598216969)
            + x4 * (Splat(3.2160612362178873) + x * 1.5150068014555278
                + x2 * (Splat(0.4182470064889137) + x * 0.06364836659011276))
            + x8 * (Splat(0.004905935652737665) + x * 0.00017345875438288635
                + x2 * (Splat(2.4079122301178544e-06) + x * 9.333664788162124e-09)
                + x4 * 1.6995383498000116e-12);
    }

    /// <summary>The denominator of w, where (L/z)² = L/2 + 2/π + Lw and x = √(1 + L) - 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real QuantileDenominator(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(1.0) + x * 8.081819115831802
            + x2 * (Splat(26.987284284417903) + x * 48.71986279183523)
            + x4 * (Splat(52.541258423498434) + x * 35.53112904638878
                + x2 * (Splat(15.425145342637212) + x * 4.291587009927974))
            + x8 * (Splat(0.7408120841737348) + x * 0.07473062686285868
                + x2 * (Splat(0.004054511229392649) + x * 0.00010553737803554424)
                + x4 * (Splat(1.0961875306027318e-06) + x * 3.0397049129886262e-09));
    }

    /// <summary>n times Stirling's error at x = 1/n², for n from 10.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real StirlingPolynomial(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2;
        return Splat(0.08333333333333333) + x * -0.002777777777758028
            + x2 * (Splat(0.0007936507705360397) + x * -0.0005952281678273074)
            + x4 * (Splat(0.0008398119452648516) + x * -0.0017404560390011845);
    }

    /// <summary>The numerator of n times Stirling's error at x = 1/n, for n from 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real StirlingNumerator(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2;
        return Splat(0.08333333333333252) + x * 0.4388507235721648
            + x2 * (Splat(1.2790715712123328) + x * 2.131333404944123)
            + x4 * (Splat(2.1881050178179797) + x * 1.2703486382645162
                + x2 * (Splat(0.35912074220100837) + x * 0.02120515217434855));
    }

    /// <summary>The denominator of n times Stirling's error at x = 1/n, for n from 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real StirlingDenominator(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(1.0) + x * 5.266208682864379
            + x2 * (Splat(15.3821921879681) + x * 25.75154114663051)
            + x4 * (Splat(26.760476167268564) + x * 16.05241400311652
                + x2 * (Splat(5.062106849707657) + x * 0.5819611649447782))
            + x8 * 0.013170877533071206;
    }

    /// <summary>The numerator of (t - 1)(t - 2) / ln Γ(t) - 1 - t/2 at x = t - 1/2 ≤ 5/2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real LogGammaNumerator(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(0.06035279024534783) + x * 0.8706506861051803
            + x2 * (Splat(3.488812260294102) + x * 6.070583391457237)
            + x4 * (Splat(5.052720403745308) + x * 1.8856264675898498
                + x2 * (Splat(0.1944927959019477) + x * -0.03517732590035127))
            + x8 * (Splat(-0.006071854053780213) + x * -0.00014798965740117563);
    }

    /// <summary>The denominator of (t - 1)(t - 2) / ln Γ(t) - 1 - t/2 at x = t - 1/2 ≤ 5/2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Real LogGammaDenominator(Real x)
    {
        Real x2 = x * x, x4 = x2 * x2, x8 = x4 * x4;
        return Splat(1.0) + x * 6.126176902730195
            + x2 * (Splat(14.714626306501852) + x * 17.65735845950083)
            + x4 * (Splat(11.198910336426318) + x * 3.670583696601043
                + x2 * (Splat(0.5682828716456436) + x * 0.034176332181291805))
            + x8 * 0.0004928490457521432;
    }
}
