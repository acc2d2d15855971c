"""Laws that are shifted by Location, rounded, clamped, or made of Count draws."""

from itertools import product

from mpmath import betainc, gammainc, inf, log, mpf, ncdf

from common import Case, Law, write
from families import COUNT, NOISE, WAIT, continuous, count, part

DIE = part("Die", "UniformInteger, Min = 1, Max = 6")


def discrete(name, attribute, members, cdf, points, low=-inf, high=inf, digits=130):
    law = Law(lambda k: log(cdf(k) - cdf(k - 1)), lambda k: (cdf(k), 1 - cdf(k)), low, high, discrete=True)
    return Case(name, attribute, law, points, spread=0, members=members, digits=digits)


def die(k):
    return min(max(k, 0), 6) / mpf(6)


def three_dice(k):
    return mpf(sum(sum(faces) <= k for faces in product(range(1, 7), repeat=3))) / 216


def cases():
    half = mpf(1) / 2
    clamped = Law(None, lambda x: (ncdf(x), ncdf(-x)), -1, 2, atom=lambda x: {-1: ncdf(-1), 2: ncdf(-2)}.get(x, 0))
    return [
        discrete("rounded", "Rounded, Of = nameof(Noise)", [NOISE], lambda k: ncdf(k + half), [-50, -9, -1, 0, 1, 12]),
        discrete("roundedWide", "Rounded, Of = nameof(Wide)", [part("Wide", "Normal, StdDev = 1e9")],
                 lambda k: ncdf((k + half) / 10**9), [-3e9, 0, 7e8]),
        discrete("roundedAtHalves", "Rounded, Of = nameof(Flat)", [part("Flat", "Uniform, Min = -0.5, Max = 3.5")],
                 lambda k: (k + 1) / 4, [-1, 0, 2, 3, 4], 0, 3),
        discrete("roundedAtoms", "Rounded, Of = nameof(Held)",
                 [NOISE, part("Held", "Clamped, Of = nameof(Noise), Min = -1.5, Max = 0.5")],
                 lambda k: 0 if k < -2 else 1 if k > 0 else ncdf(k + half), [-2, -1, 0, 1], -2, 1),
        Case("clamped", "Clamped, Of = nameof(Noise), Min = -1, Max = 2", clamped, [-1.5, -1, 0.3, 2], spread=1, members=[NOISE]),
        discrete("clampedCount", "Clamped, Of = nameof(Count), Min = 2, Max = 30", [COUNT],
                 lambda k: 0 if k < 2 else 1 if k >= 30 else count(k), [1, 2, 3, 29, 30, 31], 2, 30),
        discrete("shiftedCount", "Poisson, Mean = 4, Location = -3", [], lambda k: count(k + 3), [-4, -3, 0, 50], -3),
        discrete("shiftedAndCut", "Poisson, Mean = 4, Location = 10, Min = 15", [],
                 lambda k: max(count(k - 10) - count(4), 0) / (1 - count(4)), [14, 15, 16, 40], 15),
        continuous("shiftedGamma", "Gamma, Shape = 2.5, Location = 4", [],
                   lambda x: gammainc(2.5, 0, x - 4, regularized=True), [4.001, 6, 90], 4),
        discrete("sumOfCounts", "StoppedSum, Of = nameof(Count), Count = 5", [COUNT],
                 lambda k: gammainc(k + 1, 20, regularized=True) if k >= 0 else 0, [0, 20, 90], 0),
        discrete("threeDice", "StoppedSum, Of = nameof(Die), Count = 3, Location = 1", [DIE],
                 lambda k: three_dice(k - 1), [3, 4, 11, 18, 19], 4, 19),
        discrete("advantage", "Maximum, Of = nameof(Die), Count = 2", [DIE], lambda k: die(k) ** 2, [1, 4, 6], 1, 6),
        discrete("sumOfFailures", "StoppedSum, Of = nameof(Tries), Count = 3",
                 [part("Tries", "Geometric, P = 0.25, Location = 1")],
                 lambda k: betainc(3, k - 2, 0, 0.25, regularized=True) if k >= 3 else 0, [2, 3, 12, 200], 3),
        continuous("least", "Minimum, Of = nameof(Noise), Count = 100", [NOISE], lambda x: 1 - ncdf(-x) ** 100, [-9, -2.5, 0.1]),
        continuous("sumOfWaits", "StoppedSum, Of = nameof(Wait), Count = 4", [WAIT],
                   lambda x: gammainc(4, 0, 2 * x, regularized=True), [1e-9, 2, 60], 0),
        continuous("sumOfNormals", "StoppedSum, Of = nameof(Each), Count = 9", [part("Each", "Normal, Mean = 1, StdDev = 2")],
                   lambda x: ncdf((x - 9) / 6), [-90, 8, 40]),
        continuous("sumOfUniforms", "StoppedSum, Of = nameof(Flat), Count = 2", [part("Flat", "Uniform, Min = 1, Max = 3")],
                   lambda x: (x - 2) ** 2 / 8 if x < 4 else 1 - (6 - x) ** 2 / 8, [2.25, 3, 5.5], 2, 6),
    ]


if __name__ == "__main__":
    write(__file__, cases())
