"""The discrete laws. Most are plain sums of every mass that matters, from the formulas on the laws' pages."""

from bisect import bisect_left
from functools import cache
from itertools import accumulate

from mpmath import beta, binomial, exp, expm1, factorial, inf, log, log1p, loggamma, mp, mpf, zeta

from common import Case, Law, write

LEVELS = (1e-100, 1e-20, 1e-4, 0.1, 0.45)


class Listed:
    """A law whose masses, from first on, are in proportion to a list. Nothing beyond the list matters."""

    def __init__(self, first, masses):
        self.first, self.make = first, masses

    @cache
    def table(self):
        masses = self.make()
        total = mp.fsum(masses)
        masses = [mass / total for mass in masses]
        return masses, list(accumulate(masses)), list(accumulate(reversed(masses[1:] + [mpf(0)])))

    def log_mass(self, k):
        return log(self.table()[0][int(k) - self.first])

    def tails(self, k):
        _, below, above = self.table()
        return below[int(k) - self.first], above[self.first - 1 - int(k)]

    def points(self):
        masses, below, above = self.table()
        places = [bisect_left(below, level) for level in LEVELS] + [
            len(masses) - 1 - bisect_left(above, level) for level in LEVELS
        ]
        return [self.first + place for place in places]


def listed(name, attribute, first, masses, also=(), tolerance=1e-12):
    law = Listed(first, masses)
    with mp.workdps(40):
        points = law.points()
    functions = Law(law.log_mass, law.tails, first, inf, discrete=True)
    return Case(name, attribute, functions, points, spread=0, also=also, tolerance=tolerance, digits=40)


def by_ratio(first, last, ratio):
    """The masses from first to last, given the ratio of the mass at k + 1 to that at k."""
    return first, lambda: list(accumulate((ratio(mpf(k)) for k in range(first, last)), lambda a, b: a * b, initial=mpf(1)))


def closed(name, attribute, above, points, low=0, high=inf, log_mass=None):
    """A law with a formula for P(X > k), whose differences are the masses."""
    log_mass = log_mass or (lambda k: log((above(k - 1) if k > low else 1) - (above(k) if k < high else 0)))
    law = Law(log_mass, lambda k: (1 - above(k), above(k)), low, high, discrete=True)
    return Case(name, attribute, law, points, spread=0, digits=320)


def poisson(name, mean, first, last):
    return listed(name, f"Poisson, Mean = {mean}", *by_ratio(first, last, lambda k: mean / (k + 1)))


def binom(name, n, p, first, last):
    masses = by_ratio(first, last, lambda k: (n - k) / (k + 1) * p / (1 - mpf(p)))
    return listed(name, f"Binomial, Trials = {n}, P = {p}", *masses)


def negative_binomial(name, r, p, first, last):
    masses = by_ratio(first, last, lambda k: (r + k) / (k + 1) * (1 - mpf(p)))
    return listed(name, f"NegativeBinomial, Successes = {r}, P = {p}", *masses)


def urn(name, total, marked, draws, first, last, odds=None):
    masses = by_ratio(
        first, last, lambda k: (marked - k) * (draws - k) / (k + 1) / (total - marked - draws + k + 1) * (odds or 1)
    )
    sizes = f"Population = {total}, Marked = {marked}, Draws = {draws}"
    return listed(name, f"FisherHypergeometric, {sizes}, Odds = {odds}" if odds else f"Hypergeometric, {sizes}", *masses)


def wallenius(name, total, marked, draws, odds):
    """It follows the chance of each count through every draw."""

    def masses():
        chances = [mpf(1)]
        for drawn in range(draws):
            shares = [mpf(odds) * max(marked - k, 0) for k in range(drawn + 1)]
            shares = [own / (own + max(total - marked - drawn + k, 0)) for k, own in enumerate(shares)]
            taken = [chance * share for chance, share in zip(chances, shares)]
            kept = [chance * (1 - share) for chance, share in zip(chances, shares)]
            chances = [stays + arrives for stays, arrives in zip(kept + [0], [0] + taken)]
        return chances[first : min(marked, draws) + 1]

    first = max(0, draws - (total - marked))
    attribute = f"WalleniusHypergeometric, Population = {total}, Marked = {marked}, Draws = {draws}, Odds = {odds}"
    return listed(name, attribute, first, masses, tolerance=1e-9)


def beta_binomial(name, n, a, b):
    masses = by_ratio(0, n, lambda k: (n - k) * (k + a) / ((k + 1) * (n - k - 1 + b)))
    return listed(name, f"BetaBinomial, Trials = {n}, Alpha = {a}, Beta = {b}", *masses, also=[1, n // 3, n - 1])


def tilted(n, a, b, theta, nu):
    a, b, theta, nu = map(mpf, (a, b, theta, nu))
    slope = lambda k: 2 * (nu * (k + 1) + (1 - nu) * (n - k + 1)) / ((n + 1) * (n + 2))
    return [theta * binomial(n, k) * beta(a + k, b + n - k) / beta(a, b) + (1 - theta) * slope(k) for k in range(n + 1)]


def conway(name, rate, nu, first, last):
    return listed(
        name, f"ConwayMaxwellPoisson, Lambda = {rate}, Nu = {nu}", *by_ratio(first, last, lambda k: rate / (k + 1) ** nu)
    )


def gaussian(name, mu, sigma):
    first, last = int(mu - 25 * sigma) - 3, int(mu + 25 * sigma) + 3
    masses = lambda: [exp(-(((k - mpf(mu)) / sigma) ** 2) / 2) for k in range(first, last)]
    return listed(name, f"DiscreteGaussian, Mu = {mu}, Sigma = {sigma}", first, masses)


def clusters(count, size, last):
    """Panjer's recursion. A cluster of more than 200 is left out where that is beyond any digit."""
    weights = [j * exp(-size) * mpf(size) ** j / factorial(j) for j in range(1, 200 if size > 1 else 30)]
    masses = [exp(count * expm1(-size))]
    for k in range(1, last):
        masses.append(count * mp.fdot(zip(weights, reversed(masses))) / k)
    return masses


def geometric(name, attribute, p, points, high=inf):
    return closed(name, attribute, lambda k: (1 - p()) ** (k + 1), points, high=high)


def sibuya(name, alpha, nu, points):
    a, v = mpf(alpha), mpf(nu)
    above = lambda k: exp(loggamma(v + 1 - a + k) - loggamma(v + 1 - a) - loggamma(v + 1 + k) + loggamma(v + 1))
    return closed(name, f"Sibuya, Alpha = {alpha}, Nu = {nu}", above, points, low=1)


def pareto(name, delta, p, points):
    above = lambda k: (1 - k * delta * log1p(-mpf(p))) ** (-1 / mpf(delta))
    return closed(name, f"DiscretePareto, Delta = {delta}, P = {p}", above, points, low=1)


def laplace(name, scale, points):
    outer = lambda distance: exp(-distance / scale) / (1 + exp(-1 / mpf(scale)))
    return closed(
        name, f"DiscreteLaplace, Scale = {scale}", lambda k: outer(k + 1) if k >= 0 else 1 - outer(-k), points, low=-inf
    )


def zeta_law(name, s, points):
    law = Law(
        lambda k: -s * log(k) - log(zeta(s)), lambda k: (1 - zeta(s, k + 1) / zeta(s), zeta(s, k + 1) / zeta(s)), 1, inf, True
    )
    return Case(name, f"Zeta, Exponent = {s}", law, points, spread=0)


def zipf(name, s, count):
    return listed(name, f"Zipf, Exponent = {s}, Count = {count}", 1, lambda: [mpf(k) ** -s for k in range(1, count + 1)])


def certain(name, attribute, value):
    law = Law(lambda k: mpf(0), None, value, value, discrete=True)
    law.tails = lambda k: (mpf(1), mpf(0))
    return Case(name, attribute, law, [value - 1, value, value + 0.5, value + 1, value + 300], spread=0)


def uniform(name, low, high, points):
    return closed(name, f"UniformInteger, Min = {low}, Max = {high}", lambda k: (high - k) / (high - low + 1), points, low, high)


def cases():
    digits = lambda: (
        [mpf(1)] + [mpf(1) / (min(3**d, 101) - 3 ** (d - 1)) for d in range(1, 6) for _ in range(3 ** (d - 1), min(3**d, 101))]
    )
    return [
        listed("bernoulli", "Bernoulli, P = 0.3", 0, lambda: [1 - mpf(0.3), mpf(0.3)]),
        listed("bernoulli-rare", "Bernoulli, P = 1e-90", 0, lambda: [mpf(1), mpf(1e-90)]),
        listed(
            "categorical",
            "Categorical, Weights = new[] { 1e-80, 3, 0, 15, 1, 1e-15, 1e-90 }",
            0,
            lambda: list(map(mpf, (1e-80, 3, 0, 15, 1, 1e-15, 1e-90))),
            also=range(7),
        ),
        listed(
            "categorical-logs",
            "Categorical, LogWeights = new[] { -5000.0, 1000, 1001, 800 }",
            0,
            lambda: [exp(w) for w in (-5000, 1000, 1001, 800)],
            also=range(4),
        ),
        listed("dice", 'Dice, Notation = "400d2-600"', -200, lambda: [binomial(400, k) for k in range(401)]),
        listed("dice-kept", 'Dice, Notation = "50d20kh1"', 1, lambda: [mpf(k**50 - (k - 1)**50) for k in range(1, 21)]),
        uniform("uniform", -3, 6, [-4, -3, 0, 0.5, 5, 6, 7]),
        uniform("uniform-far", 2**60 - 300, 2**60 + 300, [2**60 - 128, 2**60]),
        uniform("uniform-vast", -(2**63) + 1024, 2**63 - 1024, [-(2**63) + 1024, -(2**61), 2**62, 2**63 - 1024]),
        listed("log-uniform", "LogUniformInteger, Max = 100, Base = 3", 0, digits, also=[2, 3, 26, 27, 81, 99]),
        poisson("poisson", 10, 0, 200),
        poisson("poisson-120", 120.5, 0, 500),
        poisson("poisson-small", 1e-12, 0, 15),
        poisson("poisson-large", 1000000.5, 976000, 1025000),
        binom("binomial", 100, 0.3, 0, 100),
        binom("binomial-127", 127, 0.93, 0, 127),
        binom("binomial-large", 10000000, 0.7, 6965000, 7035000),
        binom("binomial-near-1", 10**12, 0.999999999997, 10**12 - 150, 10**12),
        negative_binomial("negative-binomial", 5, 0.3, 0, 900),
        negative_binomial("negative-binomial-small", 1e-8, 0.02, 0, 14000),
        negative_binomial("negative-binomial-large", 1000000.3, 0.6, 640000, 694000),
        geometric("geometric", "Geometric, P = 0.2", lambda: mpf(0.2), [0, 1, 7, 100, 1000]),
        geometric("geometric-small", "Geometric, P = 1e-20", lambda: mpf(1e-20), [0, 5, 1e12, 1e20, 2e22]),
        geometric("bounded-geometric", "BoundedGeometric, P = 0.1, Count = 20", lambda: mpf(0.1), [0, 7, 19, 20, 21], 20),
        geometric("himanshu", "Himanshu, P = 0.7, Count = 4", lambda: mpf(0.7) ** 4, [0, 1, 7, 800]),
        geometric("himanshu-near-1", "Himanshu, P = 0.9999999999, Count = 3", lambda: mpf(0.9999999999) ** 3, [0, 1, 9]),
        urn("hypergeometric", 500, 200, 60, 0, 60),
        urn("hypergeometric-most", 1000, 900, 950, 850, 900),
        urn("hypergeometric-rare", 10**15, 1000, 10**6, 0, 25),
        urn("hypergeometric-large", 100000007, 30000001, 10000003, 2966000, 3034000),
        urn("fisher", 500, 200, 60, 0, 60, 2.5),
        urn("fisher-steep", 50, 20, 25, 0, 20, 1e30),
        urn("fisher-large", 10000000, 5000000, 5000000, 2981000, 3019000, 2.25),
        wallenius("wallenius", 500, 200, 60, 2.5),
        wallenius("wallenius-steep", 300, 140, 150, 1000),
        wallenius("wallenius-few", 12, 3, 10, 0.01),
        beta_binomial("beta-binomial", 40, 2, 5),
        beta_binomial("beta-binomial-u", 20000, 1e-10, 1e-5),
        beta_binomial("beta-binomial-wide", 50000, 30.5, 0.7),
        beta_binomial("beta-binomial-narrow", 60000, 3e7, 5e7),
        listed(
            "tilted-beta-binomial",
            "TiltedBetaBinomial, Trials = 40, Alpha = 2, Beta = 5, Theta = 0.6, Nu = 0.8",
            0,
            lambda: tilted(40, 2, 5, 0.6, 0.8),
        ),
        conway("conway", 8, 1.5, 0, 150),
        conway("conway-geometric", 0.995, 0, 0, 54000),
        conway("conway-wide", 1.01, 0.002, 0, 40000),
        conway("conway-large", 100, 0.5, 6000, 15000),
        conway("conway-coin", 3, 100, 0, 9),
        gaussian("gaussian", 0, 3),
        gaussian("gaussian-narrow", -7.3, 0.2),
        gaussian("gaussian-wide", 1000000.4, 700),
        laplace("laplace", 2, [-450, -3, -1, 0, 1, 450]),
        laplace("laplace-wide", 1e9, [-2e11, -1e9, 1e8, 2e11]),
        pareto("pareto", 0.3, 0.1, [1, 2, 30, 1e6, 1e31]),
        pareto("pareto-heavy", 8, 1e-9, [1, 2, 1e9, 1e100]),
        listed("logarithmic", "Logarithmic, P = 0.8", *by_ratio(1, 1300, lambda k: k / (k + 1) * 0.8)),
        listed("logarithmic-wide", "Logarithmic, P = 0.995", *by_ratio(1, 54000, lambda k: k / (k + 1) * 0.995)),
        listed("logarithmic-small", "Logarithmic, P = 1e-9", *by_ratio(1, 20, lambda k: k / (k + 1) * 1e-9)),
        sibuya("sibuya", 0.7, 0, [1, 2, 16, 17, 1000, 1e12, 1e140]),
        sibuya("sibuya-slow", 0.9, 1e6, [1, 17, 1000, 1e6, 1e100]),
        sibuya("sibuya-quick", 500, 600.5, [1, 5, 17, 18, 180]),
        listed("positive-poisson", "ZeroTruncatedPoisson, Lambda = 3", *by_ratio(1, 150, lambda k: 3 / (k + 1))),
        listed("positive-poisson-small", "ZeroTruncatedPoisson, Lambda = 1e-20", *by_ratio(1, 10, lambda k: 1e-20 / (k + 1))),
        zeta_law("zeta", 2.5, [1, 2, 30, 1e6, 1e66]),
        zeta_law("zeta-heavy", 1.05, [1, 2, 1e6, 1e200]),
        zipf("zipf", 1.1, 1000),
        zipf("zipf-rising", -40.5, 3000),
        listed("neyman", "NeymanTypeA, Delta = 2, Tau = 3", 0, lambda: clusters(2, 3, 600)),
        listed("neyman-rare", "NeymanTypeA, Delta = 1e-9, Tau = 30", 0, lambda: clusters(1e-9, 30, 800)),
        listed("neyman-many", "NeymanTypeA, Delta = 1e8, Tau = 1e-6", 0, lambda: clusters(1e8, 1e-6, 450)),
        listed("bell", "BellTouchard, Alpha = 1.2", 0, lambda: clusters(exp(1.2), 1.2, 400)),
        certain("poisson-0", "Poisson, Mean = 0", 0),
        certain("binomial-0", "Binomial, Trials = 500, P = 0", 0),
        certain("binomial-1", "Binomial, Trials = 5, P = 1", 5),
        certain("negative-binomial-0", "NegativeBinomial, Successes = 0, P = 0.3", 0),
        certain("negative-binomial-1", "NegativeBinomial, Successes = 4, P = 1", 0),
        certain("geometric-1", "Geometric, P = 1", 0),
        certain("bounded-geometric-0", "BoundedGeometric, P = 0, Count = 7", 7),
        certain("himanshu-0", "Himanshu, P = 0.5, Count = 0", 0),
        certain("hypergeometric-empty", "Hypergeometric, Population = 0, Marked = 0, Draws = 0", 0),
        certain("hypergeometric-all", "Hypergeometric, Population = 9, Marked = 4, Draws = 9", 4),
        certain("fisher-0", "FisherHypergeometric, Population = 9, Marked = 4, Draws = 7, Odds = 0", 2),
        certain("wallenius-0", "WalleniusHypergeometric, Population = 9, Marked = 4, Draws = 7, Odds = 0", 2),
        certain("wallenius-all", "WalleniusHypergeometric, Population = 9, Marked = 4, Draws = 9, Odds = 2", 4),
        certain("beta-binomial-0", "BetaBinomial, Trials = 0, Alpha = 2, Beta = 5", 0),
        certain("conway-0", "ConwayMaxwellPoisson, Lambda = 0, Nu = 2", 0),
        certain("laplace-0", "DiscreteLaplace, Scale = 0", 0),
        certain("pareto-1", "DiscretePareto, Delta = 0.3, P = 1", 1),
        certain("logarithmic-0", "Logarithmic, P = 0", 1),
        certain("sibuya-1", "Sibuya, Alpha = 1", 1),
        certain("positive-poisson-0", "ZeroTruncatedPoisson, Lambda = 0", 1),
        certain("neyman-0", "NeymanTypeA, Delta = 2, Tau = 0", 0),
    ]


if __name__ == "__main__":
    write(__file__, cases())
