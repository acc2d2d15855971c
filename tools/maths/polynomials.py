#!/usr/bin/env python3
"""Derives the polynomials of the lanewise functions and writes Portable/Lanewise/Polynomials.cs. Needs mpmath."""
from pathlib import Path

from mpmath import atan, atanh, cospi, expm1, lu_solve, mp, mpf, pi, sinpi, sqrt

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


if __name__ == "__main__":
    TARGET.write_text(HEADER + "\n".join([*elementary()]) + "}\n", encoding="utf-8")
