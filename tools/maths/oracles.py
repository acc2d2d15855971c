"""High-precision values of the functions that mpmath lacks."""
from mpmath import erfc, log, loggamma, mp, mpf, npdf, pi, sqrt, workdps


def normal_cdf(z):
    return erfc(-z / sqrt(2)) / 2


def normal_quantile(p):
    if p >= 0.5:
        return -normal_quantile(1 - p) if p > 0.5 else mpf(0)
    z = -sqrt(-2 * log(2 * p))
    while True:  # Newton's method on the logarithm, which is concave
        mass = normal_cdf(z)
        step = log(mass / p) * mass / npdf(z)
        z -= step
        if abs(step) < sqrt(mp.eps) * abs(z):
            return z


def digits_for(*sizes):
    """A precision at which terms of these sizes may cancel."""
    return workdps(mp.dps + int(max(abs(log(size, 10)) for size in sizes)) + 10)


def stirling_error(n):
    with digits_for(n * n):
        return loggamma(n + 1) - (n + 0.5) * log(n) + n - log(2 * pi) / 2
