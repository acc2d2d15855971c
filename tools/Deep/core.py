"""Writes core.json with mpmath: a case of each core law, cut out to tails of 1e-7. tests/reference/README.md has the format."""

import json
from itertools import accumulate
from pathlib import Path

from mpmath import atan, betainc, binomial, cos, exp, gammainc, inf, log, mp, mpf, ncdf, npdf, pi, quad, sin, sqrt, tan

mp.dps = 20
TAILS = [1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 0.01, 0.05, 0.15, 0.3]
LEVELS = TAILS + [0.5] + [1 - p for p in reversed(TAILS)]


def crossing(is_below, low, high, steps):
    for _ in range(steps):
        middle = (low + high) / 2
        low, high = (middle, high) if is_below(middle) else (low, middle)
    return low


def quantiles(cdf, low, high, steps=40):
    return [crossing(lambda x: cdf(x) < p, low, high, steps) for p in LEVELS]


def case(attribute, cuts, cdf, support=(None, None), kind="double"):
    dimension = len(cuts[0]) if isinstance(cuts[0], list) else 1
    return dict(id="Core" + attribute.split(",")[0], attribute="Distribution." + attribute, type=kind, dimension=dimension,
                members=[], cuts=cuts, cdf=[float(cdf(cut)) for cut in cuts], support=support)


def continuous(attribute, cdf, low, high, support=(None, None), **search):
    return case(attribute, quantiles(cdf, low, high, **search), cdf, support)


def discrete(attribute, masses, greatest):
    totals = list(accumulate(masses))
    cuts = [k for k, total in enumerate(totals) if 1e-8 < total < 1 - 1e-8]
    return case(attribute, cuts, totals.__getitem__, (0, greatest), "long")


def von_mises(x, kappa=4):
    return quad(lambda t: exp(kappa * cos(t)), [-pi, x], method="gauss-legendre") / (2 * pi * mp.besseli(0, kappa))


def stable(x, alpha=mpf(1.5), beta=0.5):
    """Zolotarev's integral for alpha above 1 (Nolan, 1997), split where its integrand climbs."""
    if x < 0:
        return 1 - stable(-x, alpha, -beta)
    skew = atan(beta * tan(pi * alpha / 2)) / alpha

    def g(t):
        power = (cos(alpha * skew) * (x * cos(t) / sin(alpha * (skew + t)))**alpha)**(1 / (alpha - 1))
        return abs(power * cos(alpha * skew + (alpha - 1) * t) / cos(t))

    knots = [crossing(lambda t: g(t) > level, -skew, pi / 2, 50) for level in (60, 8, 1, 0.1, 0.01)]
    return 1 - quad(lambda t: exp(-g(t)), knots + [pi / 2]) / pi


def normal_pair(x, y, rho):
    if x is None or y is None:
        return ncdf(y if x is None else x)
    return quad(lambda t: npdf(t) * ncdf((y - rho * t) / sqrt(1 - rho**2)), [-inf, min(x, 0) - 2, x])


def pair(attribute, rho, first, second, support=(None, None)):
    """Cuts in each margin and in both, from standard scores and the maps that take them to the components."""
    scores = [-5.2, -4.25, -3, -1, 0, 1, 3, 4.25, 5.2]
    points = [(z, None) for z in scores] + [(None, z) for z in scores]
    points += [(-4.6, -4.6), (-3, -3), (-1, 1), (0, 0), (2, -2), (3, 3)]
    cuts = [[None if z is None else float(to(z)) for z, to in zip(point, (first, second))] for point in points]
    return case(attribute, cuts, lambda cut: normal_pair(*points[cuts.index(cut)], rho), support)


def gamma(shape):
    return lambda x: gammainc(shape, 0, x, regularized=True)


WEIGHTS = [1e-7, 0.2, 0, 0.05, 1e-4, 0.45, 0.003, 0.1, 0.2, 1e-7]
INTEGERS = 3 * 10**12
CASES = [
    continuous("Uniform, Min = -1, Max = 3", lambda x: (mpf(x) + 1) / 4, -1, 3, (-1, 3)),
    continuous("Normal", ncdf, -6, 6),
    continuous("Exponential", lambda x: 1 - exp(-x), 0, 20, (0, None)),
    continuous("Gamma, Shape = 2.5", gamma(2.5), 0, 30, (0, None)),
    continuous("LogGamma, Shape = 0.2", lambda x: gamma(0.2)(exp(x)), -100, 4),
    continuous("Beta, Alpha = 2, Beta = 5", lambda x: betainc(2, 5, 0, x, regularized=True), 0, 1, (0, 1)),
    continuous("VonMises, Kappa = 4", von_mises, -float(pi), float(pi), (-float(pi), float(pi)), steps=20),
    case("Stable, Alpha = 1.5, Beta = 0.5",
         [-1.1e4, -2e3, -500, -100, -20, -5, -2, -1, -0.4, 0.5, 2, 5, 20, 200, 1e3, 5e3, 2.2e4], stable),
    case(f"UniformInteger, Max = {INTEGERS - 1}", [int(p * INTEGERS) for p in LEVELS], lambda k: mpf(k + 1) / INTEGERS,
         (0, INTEGERS - 1), "long"),
    discrete("Bernoulli, P = 0.3", [0.7, 0.3], 1),
    discrete(f"Categorical, Weights = new[] {{ {', '.join(map(str, WEIGHTS))} }}", [mpf(w) / sum(WEIGHTS) for w in WEIGHTS], 9),
    discrete("Poisson, Mean = 20", [exp(k * log(20) - 20) / mp.factorial(k) for k in range(99)], None),
    discrete("Binomial, Trials = 100, P = 0.3",
             [binomial(100, k) * mpf(0.3)**k * (1 - mpf(0.3))**(100 - k) for k in range(101)], 100),
    pair("MultivariateNormal, Means = new[] { 1.0, -2.0 }, Covariance = new[] { 4.0, 2.4, 2.4, 2.25 }", 0.8,
         lambda z: 1 + 2 * z, lambda z: 1.5 * z - 2),
    pair("GaussianCopula, Correlation = 0.8", 0.8, ncdf, ncdf, (0, 1)),
]

Path(__file__).with_name("core.json").write_text("[\n" + ",\n".join(map(json.dumps, CASES)) + "\n]\n")
