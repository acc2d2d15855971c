"""Laws that are given by Mean and StdDev, or by P10 and P90. Their own parameters are solved for with mpmath."""

from mpmath import betainc, exp, expm1, findroot, gamma, gammainc, inf, log, loggamma, mp, mpf, ncdf, pi, sqrt

from common import Case, Law, write

mp.dps = 130
TENTH = mpf(1) / 10
SCORE = findroot(lambda z: ncdf(-z) - TENTH, 1.3)


def bisected(rising, low, high):
    """The positive root of a rising function, between the exponentials of two numbers."""
    low, high = mpf(low), mpf(high)
    for _ in range(90):
        middle = (low + high) / 2
        low, high = (middle, high) if rising(exp(middle)) < 0 else (low, middle)
    return exp(low)


def normal(mean, sd):
    return Law(lambda x: -((x - mean) / sd) ** 2 / 2 - log(sd * sqrt(2 * pi)),
               lambda x: (ncdf((x - mean) / sd), ncdf((mean - x) / sd)))


def log_normal(mu, sigma):
    logs = normal(mu, sigma)
    return Law(lambda x: logs.log_density(log(x)) - log(x), lambda x: logs.tails(log(x)), low=0)


def gamma_law(k, scale):
    return Law(lambda x: (k - 1) * log(x) - x / scale - loggamma(k) - k * log(scale),
               lambda x: (gammainc(k, 0, x / scale, regularized=True), gammainc(k, x / scale, inf, regularized=True)), low=0)


def weibull(k, scale):
    return Law(lambda x: log(k / x) + k * log(x / scale) - (x / scale) ** k,
               lambda x: (-expm1(-(x / scale) ** k), exp(-(x / scale) ** k)), low=0)


def log_normal_by_moments(mean, sd):
    variance = mp.log1p((sd / mean) ** 2)
    return log_normal(log(mean) - variance / 2, sqrt(variance))


def weibull_by_moments(mean, sd):
    k = bisected(lambda k: (sd / mean) ** 2 + 1 - gamma(1 + 2 / k) / gamma(1 + 1 / k) ** 2, -6, 20)
    return weibull(k, mean / gamma(1 + 1 / k))


def gumbel_by_moments(mean, sd):
    scale = sd * sqrt(6) / pi
    count = lambda x: exp((mean - x) / scale - mp.euler)
    return Law(lambda x: log(count(x) / scale) - count(x), lambda x: (exp(-count(x)), -expm1(-count(x))))


def beta_by_moments(mean, sd, width=1):
    size = mean * (width - mean) / sd**2 - 1
    a, b = size * mean / width, size * (1 - mean / width)
    return Law(lambda x: (a - 1) * log(x / width) + (b - 1) * log(1 - x / width) - log(width * mp.beta(a, b)),
               lambda x: (betainc(a, b, 0, x / width, regularized=True), betainc(a, b, x / width, 1, regularized=True)), 0, width)


def negative_binomial_by_moments(mean, sd):
    p, r = mean / sd**2, mean**2 / (sd**2 - mean)
    log_mass = lambda k: loggamma(r + k) - loggamma(r) - loggamma(k + 1) + r * log(p) + k * log(1 - p)
    below = lambda k: mp.fsum(exp(log_mass(j)) for j in range(int(k) + 1))
    return Law(log_mass, lambda k: (below(k), 1 - below(k)), low=0, discrete=True)


def gamma_by_deciles(low, high):
    def lower_decile(k):
        return bisected(lambda x: gammainc(k, 0, x, regularized=True) - TENTH, -2000, log(k))

    with mp.workdps(35):
        k = bisected(lambda k: gammainc(k, 0, lower_decile(k) * high / low, regularized=True) - 1 + TENTH, -5, 7)
        return gamma_law(k, low / lower_decile(k))


def weibull_by_deciles(low, high):
    k = log(log(TENTH) / log(1 - TENTH)) / log(high / low)
    return weibull(k, high / log(10) ** (1 / k))


def moments(name, law, mean, sd, build, points, rest=""):
    return Case(name, f"{law}, Mean = {mean}, StdDev = {sd}{rest}", build(mpf(mean), mpf(sd)), points, spread=sd)


def deciles(name, law, low, high, build, points):
    return Case(name, f"{law}, P10 = {low}, P90 = {high}", build(mpf(low), mpf(high)), [low, high, *points], spread=high - low)


def cases():
    return [
        moments("LogNormal", "LogNormal", 180, 120, log_normal_by_moments, [1, 100, 180, 9000]),
        moments("WildLogNormal", "LogNormal", 1e-100, 1e250, log_normal_by_moments, [1e-300, 1e-100, 1]),
        moments("Gamma", "Gamma", 10, 3, lambda m, s: gamma_law((m / s) ** 2, s * s / m), [0.1, 8, 10, 70]),
        moments("Weibull", "Weibull", 10, 3, weibull_by_moments, [0.1, 8, 10, 25]),
        moments("NarrowWeibull", "Weibull", 1, 0.012, weibull_by_moments, [0.9, 0.99, 1, 1.01]),
        moments("WildWeibull", "Weibull", 2, 1e6, weibull_by_moments, [1e-60, 1e-20, 2, 1e12]),
        moments("Gumbel", "Gumbel", 30, 10, lambda m, s: gumbel_by_moments(m + 5, s), [5, 30, 35, 400], ", Location = 5"),
        moments("Beta", "Beta", 0.3, 0.4, beta_by_moments, [1e-30, 0.3, 0.999]),
        moments("WideBeta", "Beta", 30, 10, lambda m, s: beta_by_moments(m, s, 100), [1, 30, 95], ", Scale = 100"),
        moments("NegativeBinomial", "NegativeBinomial", 30, 10, negative_binomial_by_moments, [0, 20, 30, 200]),
        moments("AlmostPoisson", "NegativeBinomial", 4, 2.000001, negative_binomial_by_moments, [0, 4, 25]),
        Case("Exponential", "Exponential, Mean = 30", gamma_law(1, 30), [1e-9, 30, 9000], spread=30),
        deciles("NormalDeciles", "Normal", -1, 7, lambda a, b: normal((a + b) / 2, (b - a) / (2 * SCORE)), [-40, 3]),
        deciles("LogNormalDeciles", "LogNormal", 60, 330,
                lambda a, b: log_normal(log(a * b) / 2, log(b / a) / (2 * SCORE)), [1, 9000]),
        deciles("GammaDeciles", "Gamma", 60, 330, gamma_by_deciles, [1, 5000]),
        deciles("WildGammaDeciles", "Gamma", 1e-80, 5, gamma_by_deciles, [1e-200, 1e6]),
        deciles("WeibullDeciles", "Weibull", 60, 330, weibull_by_deciles, [1, 2000]),
    ]


if __name__ == "__main__":
    write(__file__, cases())
