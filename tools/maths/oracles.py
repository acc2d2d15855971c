"""High-precision values of the functions that mpmath lacks."""
from mpmath import erfc, exp, expm1, hyper, log, log1p, loggamma, mp, mpf, npdf, pi, quad, sqrt, workdps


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


def log_beta(a, b):
    with digits_for(a, b, a / b):
        return loggamma(a) + loggamma(b) - loggamma(a + b)


def tails(a, b, x):
    """The masses below and above x, and the density of the logarithm or the logit there; None far beyond underflow.

    The law is beta with x up to 1/2, or gamma if b is None. Neither method here is one that the runtime uses.
    """
    with digits_for(a, b or 1):
        log_kernel = a * log(x) + (-x - loggamma(a) if b is None else b * log1p(-x) - log_beta(a, b))
        if log_kernel < -750:
            return None
        if min(a, b or a) > 3000:
            return tails_by_quadrature(a, b, x, exp(log_kernel))
    with digits_for(a, b or 1), digits_for(exp(log_kernel)):
        kernel = x**a * exp(-x - loggamma(a) if b is None else b * log1p(-x) - log_beta(a, b))
        series = hyper([1], [a + 1], x, maxterms=10**6) if b is None else hyper([a + b, 1], [a + 1], x, maxterms=10**6)
        below = kernel / a * series
        return below, 1 - below, kernel


def tails_by_quadrature(a, b, x, kernel):
    def log_change(t):
        return a * t - (x * expm1(t) if b is None else (a + b) * log1p(x * expm1(t)))

    slope = a - (x if b is None else (a + b) * x)
    width = (-1 if slope > 0 else 1) / (abs(slope) + sqrt(min(a, b or a)))
    digits = mp.dps

    def integrand(t):
        with workdps(digits):
            return exp(log_change(t * width))

    with workdps(22):
        mass = kernel * abs(width) * quad(integrand, [0, 6, 20, 60], method="gauss-legendre")
    return (mass, 1 - mass, kernel) if slope > 0 else (1 - mass, mass, kernel)
