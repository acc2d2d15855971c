"""The families, each from the formula on its page. Derivatives of their distribution functions are numerical."""

from mpmath import betainc, diff, exp, expm1, gammainc, inf, log, mpf, ncdf

from common import Case, Law, write

DIGITS = 260


def part(name, attribute):
    return f"[Sampler(Distribution.{attribute})] private static partial double {name}(ref Rng rng);"


NOISE, WAIT, LINK = part("Noise", "Normal"), part("Wait", "Exponential, Rate = 2"), part("Link", "Logistic")
COUNT = part("Count", "Poisson, Mean = 4")
LINE, HALF_LINE, UNIT, COUNTS = (
    [-21, -5, -0.3, 0.4, 6, 21],
    [1e-100, 1e-9, 0.1, 1, 9, 110],
    [1e-30, 0.01, 0.4, 0.9, 1 - 2**-40],
    [0, 1, 4, 9, 60],
)


def wait(x):
    return -expm1(-2 * x)


def count(k):
    return gammainc(k + 1, 4, regularized=True) if k >= 0 else mpf(0)


def logistic(x):
    return 1 / (1 + exp(-x))


def continuous(name, attribute, members, cdf, points, low=-inf, high=inf, digits=DIGITS):
    law = Law(lambda x: log(diff(cdf, x, h=abs(x) * mpf(10) ** -30)), lambda x: (cdf(x), 1 - cdf(x)), low, high)
    return Case(name, attribute, law, points, spread=1, members=members, digits=digits)


def discrete(name, attribute, members, cdf, points=COUNTS):
    law = Law(lambda k: log(cdf(k) - cdf(k - 1)), lambda k: (cdf(k), 1 - cdf(k)), 0, inf, discrete=True)
    return Case(name, attribute, law, points, spread=0, members=members, digits=DIGITS)


def over_noise(name, attribute, levels, members=(), points=LINE, digits=DIGITS):
    return continuous(
        name, attribute + ", Baseline = nameof(Noise)", [NOISE, *members], lambda x: levels(ncdf(x)), points, digits=digits
    )


def beta_g(name, a, b, points):
    share = part("Share", f"Beta, Alpha = {a}, Beta = {b}")
    return over_noise(name, "GFamily, Of = nameof(Share)", lambda g: betainc(a, b, 0, g, regularized=True), [share], points)


def positive_poisson(z):
    return expm1(3 * z) / expm1(3)


def across_zero(y):
    """The reciprocal of Normal(1, 1)."""
    return ncdf(-1) - ncdf(1 / y - 1) + (1 if y > 0 else 0)


def cases():
    tries, rounds = part("Tries", "ZeroTruncatedPoisson, Lambda = 3"), part("Rounds", "Geometric, P = 0.03, Min = 2")
    mixture = "Mixture, Components = new[] { nameof(Count), nameof(Other) }, Weights = new[] { 1.0, 3.0 }"
    return [
        over_noise("exponentiated", "ExponentiatedG, Shape = 2.5", lambda g: g**2.5, points=[-13, *LINE[1:]]),
        over_noise(
            "exponentiated-deep", "ExponentiatedG, Shape = 0.01", lambda g: g ** mpf(0.01), points=[-200, -40, -3, 0.5, 20]
        ),
        over_noise("exp-g", "ExpG, Lambda = 3", lambda g: expm1(-3 * g) / expm1(-3)),
        over_noise("alpha-power", "AlphaPowerG, Alpha = 5", lambda g: expm1(g * log(5)) / 4),
        over_noise("transmuted", "TransmutedG, Eta = 0.625", lambda g: 1.625 * g - 0.625 * g**2),
        over_noise("transmuted-greater", "TransmutedG, Eta = -1", lambda g: g**2, points=[-45, -10, 0.3, 20]),
        over_noise("cubic", "CubicTransmutedG, Lambda = 0.5, Lambda2 = 1.75", lambda g: 0.5 * g + 1.25 * g**2 - 0.75 * g**3),
        beta_g("beta-g", 2, 5, [-14, -2, -0.3, 0.4, 9]),
        beta_g("beta-g-narrow", 300, 700, [-1.3, -0.6, -0.5, 0.2]),
        over_noise(
            "marshall-olkin-g",
            "GFamily, Of = nameof(Share)",
            lambda g: g / (g + 0.25 * (1 - g)),
            [part("Share", "MarshallOlkin, Alpha = 0.25")],
            [-21, -5, -0.3, 0.4, 2],
        ),
        over_noise(
            "transformer",
            "TransformedTransformer, Of = nameof(Wait), Through = nameof(Slow)",
            lambda g: g * (2 - g),
            [WAIT, part("Slow", "Exponential")],
            [-21, -5, -0.3, 0.4, 14],
        ),
        continuous(
            "cdf-quantile",
            "CdfQuantile, Of = nameof(Noise), Baseline = nameof(Link), Mu = 0.5, Sigma = 1.5",
            [NOISE, LINK],
            lambda u: ncdf((log(u / (1 - u)) - 0.5) / 1.5),
            [1e-13, *UNIT[1:]],
            0,
            1,
        ),
        continuous(
            "maximum",
            "Maximum, Of = nameof(Noise), Number = nameof(Tries)",
            [NOISE, tries],
            lambda x: positive_poisson(ncdf(x)),
            LINE,
        ),
        continuous(
            "minimum",
            "Minimum, Of = nameof(Wait), Number = nameof(Rounds)",
            [WAIT, rounds],
            lambda x: 1 - 0.03 * exp(-4 * x) / (1 - (1 - mpf(0.03)) * exp(-2 * x)),
            [*HALF_LINE[:-1], 55],
            0,
        ),
        continuous("reciprocal", "Reciprocal, Of = nameof(Wait)", [WAIT], lambda y: exp(-2 / y), [0.01, 0.5, 3, 1e9, 1e100], 0),
        continuous(
            "reciprocal-across",
            "Reciprocal, Of = nameof(Shifted)",
            [part("Shifted", "Normal, Mean = 1")],
            across_zero,
            [-1e100, -1e6, -100, -20, -1, 0.3, 2, 50, 1e4, 1e100],
        ),
        continuous("unit", "Unit, Of = nameof(Wait)", [WAIT], lambda y: y**2, UNIT, 0, 1),
        continuous("unit-complement", "Unit, Of = nameof(Wait), Complement = true", [WAIT], lambda y: y * (2 - y), UNIT, 0, 1),
        continuous(
            "two-piece",
            "TwoPiece, Of = nameof(Noise), Location = 1, LeftScale = 0.5, RightScale = 1.5",
            [NOISE],
            lambda x: ncdf((x - 1) / 0.5) / 2 if x < 1 else 1 - 1.5 * ncdf((1 - x) / 1.5),
            [-9, 0.5, 1.2, 3, 32],
        ),
        continuous(
            "two-piece-folded",
            "TwoPiece, Of = nameof(Both), LeftScale = 0.5, RightScale = 1.5",
            [NOISE, LINK, part("Both", "Mixture, Components = new[] { nameof(Noise), nameof(Link) }")],
            lambda x: (ncdf(2 * x) + logistic(2 * x)) / 4 if x < 0 else 1 - 0.75 * (ncdf(-x / 1.5) + logistic(-x / 1.5)),
            [-110, -0.5, 0.2, 3, 340],
        ),
        discrete(
            "exponentiated-count", "ExponentiatedG, Baseline = nameof(Count), Shape = 2.5", [COUNT], lambda k: count(k) ** 2.5
        ),
        discrete(
            "maximum-count",
            "Maximum, Of = nameof(Count), Number = nameof(Tries)",
            [COUNT, tries],
            lambda k: positive_poisson(count(k)),
        ),
        discrete("inflated", "Inflated, Of = nameof(Count), P = 0.25", [COUNT], lambda k: 0.25 * (k >= 0) + 0.75 * count(k)),
        discrete(
            "mixture-of-counts",
            mixture,
            [COUNT, part("Other", "Geometric, P = 0.5")],
            lambda k: 0.25 * count(k) + 0.75 * (1 - mpf(2) ** -(k + 1)),
        ),
    ]


if __name__ == "__main__":
    write(__file__, cases())
