"""Writes the log-densities of laws of vectors, computed with mpmath, for VectorDensityTests."""

import json
from pathlib import Path

from mpmath import det, fsum, inf, log, log1p, loggamma, lu_solve, matrix, mp, mpf, pi

mp.dps = 60


def array(values):
    return "new double[] { " + ", ".join(map(repr, values)) + " }"


def elliptical(means, rows, points, nu=None):
    n, half_log_det = len(means), log(det(matrix(rows))) / 2

    def log_density(x):
        centred = matrix(x) - matrix(means)
        square = (centred.T * lu_solve(matrix(rows), centred))[0]
        if nu is None:
            return -square / 2 - n * log(2 * pi) / 2 - half_log_det
        v = mpf(nu)
        return loggamma((v + n) / 2) - loggamma(v / 2) - n * log(v * pi) / 2 - half_log_det - (v + n) / 2 * log1p(square / v)

    settings = f"Means = {array(means)}, Covariance = {array(sum(rows, []))}"
    return f"MultivariateT, {settings}, DegreesOfFreedom = {nu}" if nu else f"MultivariateNormal, {settings}", log_density, points


def q_gaussian_pair(q, location, scale, points):
    def log_density(x):
        t = 2 * (1 - mpf(q)) / (3 - q)
        base = 1 - t * fsum(((mpf(each) - location) / scale) ** 2 for each in x) / 2
        return (1 / t - 1) * log(base) - log(2 * pi * scale**2) if base > 0 else -inf

    return f"QGaussianPair, Q = {q}, Location = {location}, Scale = {scale}", log_density, points


def dirichlet(alphas, points):
    def log_density(x):
        if min(x) < 0 or abs(fsum(x) - 1) > 1e-14:
            return -inf
        return loggamma(fsum(alphas)) + fsum(
            (0 if a == 1 else (mpf(a) - 1) * log(share)) - loggamma(a) for a, share in zip(alphas, x)
        )

    return f"Dirichlet, Alphas = {array(alphas)}", log_density, points


def multinomial(trials, weights, points):
    def log_mass(counts):
        if min(counts) < 0 or sum(counts) != trials or any(k % 1 for k in counts):
            return -inf
        return loggamma(trials + 1) + fsum(k * log(w / fsum(weights)) - loggamma(k + 1) for k, w in zip(counts, weights) if k)

    return f"Multinomial, Trials = {trials}, Weights = {array(weights)}", log_mass, points


def number(value):
    return float(value) if abs(value) < 1e308 else "Infinity" if value > 0 else "-Infinity"


THREE = [[1, 0.6, 0], [0.6, 2, -0.3], [0, -0.3, 0.5]]
MANY = [[0.5 ** abs(i - j) for j in range(18)] for i in range(18)]
NEAR_AND_FAR = [[3, 0, -1], [0.5, 1.5, 2], [-40, 70, 9], [1e200, -1e200, 0]]
CASES = [
    elliptical([3, 0, -1], THREE, NEAR_AND_FAR),
    elliptical(list(range(18)), MANY, [[0.9 * i + 1 for i in range(18)]]),
    elliptical([3, 0, -1], THREE, NEAR_AND_FAR, nu=4.5),
    elliptical(list(range(18)), MANY, [[0.9 * i + 1 for i in range(18)]], nu=1e12),
    dirichlet(
        [2, 3, 5], [[0.2, 0.3, 0.5], [0.1, 0.2, 0.7], [1e-200, 0.5, 0.5], [0, 0.5, 0.5], [0.2, 0.3, 0.6], [-0.1, 0.6, 0.5]]
    ),
    dirichlet([1, 0.01, 40], [[0, 0.25, 0.75], [0.25, 0, 0.75], [0.5, 0.5, 0], [0.125, 0.125, 0.75]]),
    q_gaussian_pair(0, 1, 2, [[1, 1], [-1, 3], [4, 4]]),
    q_gaussian_pair(2.2, 0, 1, [[0.5, -3], [1e200, 1e200]]),
    dirichlet([1e9, 3e9], [[0.25, 0.75], [0.25 + 2**-13, 0.75 - 2**-13]]),
    multinomial(
        100,
        [0.2, 0.5, 0.3, 0],
        [[20, 50, 30, 0], [100, 0, 0, 0], [20, 50, 29, 1], [20, 50, 31, 0], [20.5, 49.5, 30, 0], [-1, 71, 30, 0]],
    ),
    multinomial(1000000000, [1e300, 7e300, 2e300], [[100000000, 700000000, 200000000], [100150000, 699800000, 200050000]]),
]

if __name__ == "__main__":
    lines = [
        json.dumps({"attribute": "Distribution." + attribute, "points": points, "logDensities": [number(f(x)) for x in points]})
        for attribute, f, points in CASES
    ]
    Path(__file__).with_suffix(".json").write_text("[\n" + ",\n".join(lines) + "\n]\n")
