"""Checks the error bound in src/Generator/Laws/BaseSamplers/LanewiseCounts.cs against sums of masses in mpmath.

A count k is the quantile at every z from Phi^-1(P(X < k)) to Phi^-1(P(X <= k)). Over that range the estimate, give or take
the bound, must reach k. This prints the greatest share of the bound that is needed, and fails if that is above 1.
"""

import math
from statistics import NormalDist

import mpmath as mp

mp.mp.dps = 40

LEAST_MEAN = 20
FARTHEST_TAIL = mp.mpf("1e-300")


def estimate(mean: float, p: float, z: float) -> float:
    deviation, pq = math.sqrt(mean * (1 - p)), p * (1 - p)
    skew = (1 + p) / 3 + (1 - 2 * p) / 6 * z**2
    return mean + deviation * z + skew + z * (14 * pq - 2 - (1 + 2 * pq) * z**2) / (72 * deviation)


def bound(mean: float, z: float) -> float:
    return (1 / 32 + z**2 / 80 + z**4 / 160 + z**6 / 4000) / mean


def masses(mean: float, p: float) -> list[mp.mpf]:
    """The masses from 0 on, of a binomial with that chance, or of Poisson's law if it is 0."""
    odds, trials = mp.mpf(p) / (1 - mp.mpf(p)), round(mean / p) if p else 0
    found = [(1 - mp.mpf(p)) ** trials if p else mp.exp(-mp.mpf(mean))]
    while len(found) < mean or found[-1] > FARTHEST_TAIL / 10**20:
        k = len(found)
        found.append(found[-1] * ((trials - k + 1) * odds if p else mp.mpf(mean)) / k)
    return found


def share_needed(mean: float, p: float) -> float:
    each = masses(mean, p)
    below, above = [mp.mpf(0)], [mp.mpf(0)]
    for low, high in zip(each, reversed(each)):
        below.append(below[-1] + low)
        above.append(above[-1] + high)

    def score(less: mp.mpf, rest: mp.mpf) -> float:
        z = NormalDist().inv_cdf(float(max(min(less, rest), FARTHEST_TAIL)))
        return z if less < rest else -z

    edges = [score(less, rest) for less, rest in zip(below, reversed(above))]
    worst = 0.0
    for k, (start, end) in enumerate(zip(edges, edges[1:])):
        is_last = p > 0 and k == round(mean / p)
        for z in (start + (end - start) * step / 4 for step in range(5 if start < end else 0)):
            x = estimate(mean, p, z)
            worst = max(worst, max(0 if k == 0 else k - x, 0 if is_last else x - (k + 1)) / bound(mean, z))
    return worst


def main() -> None:
    means = [LEAST_MEAN + 0.7 * i for i in range(15)] + [30 * 1.5**i for i in range(15)]
    shares = {
        p: max(share_needed(math.ceil(mean / p) * p if p else mean, p) for mean in means)
        for p in (0, 1e-6, 0.01, 0.1, 0.2, 0.3, 0.4, 0.5)
    }
    for p, share in shares.items():
        print(f"p = {p}: {share:.3f}")
    assert max(shares.values()) < 1


if __name__ == "__main__":
    main()
