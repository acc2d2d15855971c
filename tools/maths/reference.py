#!/usr/bin/env python3
"""Writes high-precision values for the accuracy tests. Needs mpmath.

    reference.py               the committed fixture
    reference.py SCALE FILE    a sample SCALE times as large

A section is headed [Function]. A line is: arguments = nearest double, the true value's offset from it, and the unit of that
offset and of errors. The unit is left out where it is an ulp.
"""
import math
import random
import sys
from pathlib import Path

import mpmath as m
from mpmath import mpf

import oracles

m.mp.dps = 40
FIXTURE = Path(__file__).resolve().parents[2] / "tests/Runtime.Tests/Maths/reference.txt"
rng = random.Random()


def between(low, high):
    return lambda: rng.uniform(low, high)


def decades(low, high):
    return lambda: 10 ** rng.uniform(low, high)


def beside(centres, low, high):
    return lambda: rng.choice(centres) + rng.choice([-1, 1]) * 10 ** rng.uniform(low, high)


def any_of(*ranges):
    return lambda: rng.choice(ranges)()


def log1p_minus(x):
    with oracles.digits_for(abs(x)):
        return m.log1p(x) - x


def log_normal_cdf(z):
    return m.log1p(-oracles.normal_cdf(-z)) if z > 0 else m.log(oracles.normal_cdf(z))


SMALL, TINY, POSITIVE = beside([0], -17, 0), beside([0], -300, 0), decades(-323, 308)
ONE_PLUS = [between(-1, 2), between(-0.5, 0.6), SMALL, beside([0], -150, 0), decades(0, 308), lambda: decades(-16, 0)() - 1]
HALF_TURNS = [between(-0.5, 0.5), between(-4, 4), TINY, beside([-1, 0.5, 1, 1.5, 7], -15, 0), decades(0, 17)]
UNARY = {
    "Log": (m.log, [between(0, 4), between(0.5, 1.5), POSITIVE, beside([1], -16, -1)]),
    "Log1p": (m.log1p, ONE_PLUS),
    "Log1pMinus": (log1p_minus, ONE_PLUS),
    "Exp": (m.exp, [between(-2, 2), between(-746, 710), between(-746, -700), between(705, 710), SMALL]),
    "Expm1": (m.expm1, [between(-1, 1), between(-40, 40), between(-746, 710), SMALL, TINY]),
    "SinPi": (m.sinpi, HALF_TURNS),
    "CosPi": (m.cospi, HALF_TURNS),
    "TanPi": (lambda x: m.sinpi(x) / m.cospi(x) if m.cospi(x) else m.inf, HALF_TURNS),
    "Atan": (m.atan, [between(-1, 1), between(-4, 4), beside([0], -18, 18), POSITIVE]),
    "Erf": (m.erf, [between(-1.2, 1.2), between(-6, 6), SMALL, TINY]),
    "Erfc": (m.erfc, [between(0, 2), between(-6, 6), between(0, 27.5), between(26, 27.5), SMALL]),
    "NormalCdf": (oracles.normal_cdf, [between(-3, 1), between(-9, 9), between(-39, 0), SMALL]),
    "LogNormalCdf": (log_normal_cdf, [between(-3, 3), between(-45, 39), lambda: -decades(1, 150)()]),
    "NormalQuantile": (oracles.normal_quantile,
                       [between(0, 1), decades(-323, 0), decades(-9, 0), beside([0.5], -16, -1), lambda: 1 - decades(-16, 0)()]),
    "LogGamma": (m.loggamma, [between(0, 4), between(2, 20), beside([1, 2], -16, -1), decades(-3, 18), POSITIVE]),
}
SHAPE = any_of(decades(-1, 1), decades(-3, 3), decades(1, 4), decades(2, 9), decades(9, 34), decades(-20, 0), decades(-300, 300))


def unary(function, ranges):
    def case():
        x = rng.choice(ranges)()
        return [x], function(mpf(x)), None
    return case


def power():
    x = any_of(between(0, 4), between(0.68, 0.74), between(1.38, 1.45), beside([1], -15, -1), POSITIVE)()
    y = any_of(between(-3, 3), between(-746, 710), between(650, 710))() / math.log(x)
    return [x, y], mpf(x) ** y, None


def hypot():
    x = any_of(between(-2, 2), POSITIVE)()
    y = x * any_of(between(-1, 1), SMALL)()
    return [x, y], m.hypot(x, y), None


def stirling_error():
    n = any_of(between(0, 2), between(1, 20), decades(-3, 6), decades(-300, 100))()
    value = oracles.stirling_error(mpf(n))
    return [n], value, max(1, value)


def log_beta():
    a, b = SHAPE(), SHAPE()
    value = oracles.log_beta(mpf(a), mpf(b))
    return [a, b], value, max(1, abs(value))


def log_gamma_ratio():
    x = SHAPE()
    d = any_of(SHAPE, lambda: x * SMALL())()
    with oracles.digits_for(x, abs(d), abs(mpf(d) / x)):
        value = m.loggamma(mpf(x) + d) - m.loggamma(x)
    return [x, d], value, max(abs(d), abs(value))


def point(is_beta):
    """Parameters, an x, and the law's tails there: in the centre, or as far out as 1e-300."""
    while True:
        a, b = SHAPE(), SHAPE() if is_beta else None
        z = any_of(between(-2, 2), between(-6, 6), between(-38, 38))()
        spread = m.sqrt(1 / mpf(max(a, 1)) + (1 / mpf(max(b, 1)) if is_beta else 0))
        odds = max(a, 1) * any_of(lambda: m.exp(z * spread), lambda: 1 + z * spread, decades(-300, 3))()
        x = float(odds / (max(b, 1) + odds) if is_beta else odds) if odds > 0 else 0
        found = 1e-305 < x <= (0.5 if is_beta else 1e305) and oracles.tails(mpf(a), b and mpf(b), mpf(x))
        if found and min(found[:2]) > 1e-300:
            return a, b, x, *found


def gamma_tail(side):
    def case():
        a, _, x, *masses = point(False)
        return [a, x], masses[side], masses[side]
    return case


def beta_tail():
    a, b, x, below, above, _ = point(True)
    return rng.choice([([a, b, x, 1 - x], below, below), ([b, a, 1 - x, x], above, above)])


def quantile(is_beta):
    """The unit is the greater of x and the move in x that changes the lesser tail by its own size."""
    def case():
        a, b, x, below, above, kernel = point(is_beta)
        reach = min(below, above) / kernel * x * (1 - x if is_beta else 1)
        if reach > 1e10 * x:  # So flat that rounding the masses moves x beyond any linear measure.
            return case()
        if is_beta and rng.random() < 0.3:
            a, b, below, above, x = b, a, above, below, 1 - mpf(x)
        return [a, *([b] if is_beta else []), float(below), float(above)], mpf(x), max(x, reach)
    return case


CASES = [(name, 360, unary(*recipe)) for name, recipe in UNARY.items()] + [
    ("Pow", 360, power), ("Hypot", 150, hypot), ("StirlingError", 200, stirling_error),
    ("LogBeta", 150, log_beta), ("LogGammaRatio", 150, log_gamma_ratio),
    ("GammaBelow", 200, gamma_tail(0)), ("GammaAbove", 200, gamma_tail(1)), ("BetaBelow", 400, beta_tail),
    ("GammaQuantile", 150, quantile(False)), ("BetaQuantile", 250, quantile(True))]


def lines(count, case):
    while count:
        arguments, value, unit = case()
        if abs(value) < sys.float_info.max and (unit is None or 1e-305 < unit < 1e305):
            nearest = float(value)
            ulp = math.ulp(math.nextafter(nearest, 0) if abs(value) < abs(nearest) else nearest)
            offset = float((value - nearest) / (unit or ulp))
            tail = f"{offset:.3f}" if unit is None else f"{offset:.2g} {float(unit):.3g}"
            yield f"{' '.join(map(repr, arguments))} = {nearest!r} {tail}\n"
            count -= 1


def main(scale=1, path=FIXTURE):
    with open(path, "w", encoding="ascii") as file:
        for name, count, case in CASES:
            rng.seed(f"{name} {scale}")
            file.write(f"[{name}]\n")
            # The functions of several arguments are far slower to compute, so their samples grow less.
            file.writelines(lines(count * (int(scale) if name in [*UNARY, "Pow", "Hypot"] else 1 + int(scale) // 10), case))


if __name__ == "__main__":
    main(*sys.argv[1:])
