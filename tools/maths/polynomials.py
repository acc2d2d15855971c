#!/usr/bin/env python3
"""Derives the polynomials of the lanewise functions and writes Portable/Lanewise/Polynomials.cs. Needs mpmath."""
from pathlib import Path

from mpmath import (atan, atanh, cospi, erf, erfc, exp, expm1, fdot, loggamma, lu_solve, mp, mpf, pi, polyval,
                    sinpi, sqrt)

from oracles import normal_quantile, stirling_error

mp.dps = 80
TARGET = Path(__file__).resolve().parents[2] / "src/Runtime/Portable/Lanewise/Polynomials.cs"
HEADER = """// Written by tools/maths/polynomials.py; change that script, not this file.
using static SamplerGen.CompilerServices.ScalarLane;
using Real = System.Double;

namespace SamplerGen.CompilerServices;

// Estrin's scheme (1960) keeps the chains of dependent operations short.
public static partial class Maths
{
"""


def nodes(low, high, count):
    return [mpf(low) + (mpf(high) - low) * (1 - cospi((i + mpf(0.5)) / count)) / 2 for i in range(count)]


def interpolate(f, low, high, terms):
    """Coefficients, lowest first, of the interpolant at Chebyshev's nodes, which is close to the best polynomial."""
    xs = nodes(low, high, terms)
    return list(lu_solve([[x**j for j in range(terms)] for x in xs], [f(x) for x in xs]))


def fit_ratio(points, above, below):
    """Numerator and denominator, with so many terms each, for points (x, value, effect of a unit error on the result).

    Linear least squares, reweighted by the last denominator (Sanathanan and Koerner, 1963).
    """
    q = [1]
    for _ in range(5):
        rows = []
        for x, y, effect in points:
            weight = effect / polyval(q[::-1], x)
            rows.append([weight * x**j for j in range(above)] + [-weight * y * x**j for j in [*range(1, below), 0]])
        *columns, right = zip(*rows)
        scales = [1 / sqrt(fdot(c, c)) for c in columns]
        columns = [[v * scale for v in c] for c, scale in zip(columns, scales)]
        solution = lu_solve([[fdot(c, d) for d in columns] for c in columns], [-fdot(c, right) for c in columns])
        solution = [v * scale for v, scale in zip(solution, scales)]
        p, q = solution[:above], [1] + solution[above:]
    return p, q, max(abs(polyval(p[::-1], x) / polyval(q[::-1], x) - y) * effect for x, y, effect in points)


def estrin(coefficients, depth):
    first = None if coefficients[0] is None else f"Splat({float(coefficients[0])!r})"
    if len(coefficients) <= 2:
        return " + ".join(filter(None, [first] + [f"x * {float(c)!r}" for c in coefficients[1:]]))
    half = 1 << (len(coefficients) - 1).bit_length() - 1
    high = coefficients[half:]
    factor = repr(float(high[0])) if len(high) == 1 else f"({estrin(high, depth + 1)})"
    return f"{estrin(coefficients[:half], depth)}\n{'    ' * depth}+ x{half} * {factor}"


def method(name, meaning, coefficients, constant_last=False):
    """With constant_last the sum is rounded once, not several times, at the size of its greatest term."""
    powers = [1 << i for i in range(1, (len(coefficients) - 1).bit_length())]
    squares = ", ".join(f"x{p} = x{p // 2} * x{p // 2}" if p > 2 else "x2 = x * x" for p in powers)
    body = estrin(coefficients, 3)
    if constant_last:
        body = f"Splat({float(coefficients[0])!r}) + ({estrin([None] + coefficients[1:], 3)})"
    return (f"    /// <summary>{meaning}</summary>\n    [MethodImpl(MethodImplOptions.AggressiveInlining)]\n"
            f"    private static Real {name}(Real x)\n    {{\n        Real {squares};\n        return {body};\n    }}\n")


def ratio(name, meaning, points, above, below):
    p, q, error = fit_ratio(points, above, below)
    print(f"{name}: error {float(error):.1e}")
    assert error < 3e-17 and min(q) > 0, "The fit must be close, and free of poles and of cancellation."
    yield method(name + "Numerator", f"The numerator of {meaning}", p)
    yield method(name + "Denominator", f"The denominator of {meaning}", q)


def of_root(f):
    return lambda x: f(sqrt(x))


def elementary():
    yield method("LogPolynomial", "(2 atanh s - 2s) / s³ at x = s², for |s| up to 3 - √8.",
                 interpolate(of_root(lambda s: 2 * (atanh(s) - s) / s**3), 0, 0.02944, 7))
    yield method("LongLogPolynomial", "(2 atanh s - 2s - 2s³/3) / s⁵ at x = s², for |s| up to 3 - √8.",
                 interpolate(of_root(lambda s: 2 * (atanh(s) - s - s**3 / 3) / s**5), 0, 0.02944, 8), True)
    yield method("ExpPolynomial", "(exp x - 1 - x) / x², for |x| up to ln √2.",
                 interpolate(lambda x: (expm1(x) - x) / x**2, -0.3467, 0.3467, 10))
    yield method("SinPolynomial", "(sin πr - 2r) / (r/4 - r³) at x = r², for |r| up to 1/2.",
                 interpolate(of_root(lambda r: (sinpi(r) - 2 * r) / (r / 4 - r**3)), 0, 0.25, 8), True)
    yield method("CotPolynomial", "(r cot πr - 1/π) / r² at x = r², for |r| up to 1/4.",
                 interpolate(of_root(lambda r: (r * cospi(r) / sinpi(r) - 1 / pi) / r**2), 0, 0.0625, 9), True)
    yield method("AtanPolynomial", "(atan t - t) / t³ at x = t², for |t| up to 1/2.",
                 interpolate(of_root(lambda t: (atan(t) - t) / t**3), 0, 0.25, 13))


def mills_point(x):
    whole = exp(-x * x) / (sqrt(pi) * erfc(x))
    return x, (x + 1 / sqrt(pi) - whole) / x, x / whole


def quantile_point(x):
    minus_log = (x + 1) ** 2 - 1
    whole = (minus_log / normal_quantile(exp(-minus_log) / 2)) ** 2
    return x, (whole - minus_log / 2 - 2 / pi) / minus_log, minus_log / (2 * whole)


def central_quantile_point(x):
    q = sqrt(0.16 - x)
    z = normal_quantile(q + 0.5)
    return x, (z / q - sqrt(2 * pi)) / q**2, q**3 / z


def log_gamma_point(x):
    whole = (x - 1) * (x - 2) / loggamma(x)
    return x - 0.5, whole - 1 - x / 2, 1 / whole


def special():
    def crowded_low(high):
        return [expm1(t) for t in nodes(0, mp.log(1 + high), 90)]

    yield method("ErfPolynomial", "erf(t) / t - 1 at x = t², for |t| up to 1.",
                 interpolate(of_root(lambda t: erf(t) / t - 1), 0, 1, 13), True)
    yield from ratio("Mills", "w, where √π exp(x²) erfc x = 1 / (x + 1/√π - xw).",
                     [mills_point(x) for x in crowded_low(28.3)], 10, 11)
    yield from ratio("CentralQuantile", "(z/q - √(2π)) / q², where q = p - 1/2 and x = 0.16 - q².",
                     [central_quantile_point(x) for x in nodes(0, 0.16, 60)], 7, 8)
    yield from ratio("Quantile", "w, where (L/z)² = L/2 + 2/π + Lw and x = √(1 + L) - 1.",
                     [quantile_point(x) for x in crowded_low(26.4)], 13, 14)
    yield method("StirlingPolynomial", "n times Stirling's error at x = 1/n², for n from 10.",
                 interpolate(of_root(lambda t: stirling_error(1 / t) / t), 0, 0.01, 6))
    yield from ratio("Stirling", "n times Stirling's error at x = 1/n, for n from 1.",
                     [(x, stirling_error(1 / x) / x, x) for x in nodes(0, 1, 60)], 8, 9)
    yield from ratio("LogGamma", "(t - 1)(t - 2) / ln Γ(t) - 1 - t/2 at x = t - 1/2 ≤ 5/2.",
                     [log_gamma_point(x) for x in nodes(0.5, 3, 60)], 10, 9)


if __name__ == "__main__":
    TARGET.write_text(HEADER + "\n".join([*elementary(), *special()]) + "}\n", encoding="utf-8")
