"""Exact distribution functions for the vector laws, copulas and families of the Distribution enum.

Capitalised functions and their arguments are spelled as in the attribute, so one call gives
both a law and the attribute that declares it.
"""
from __future__ import annotations

import inspect
import math
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import combinations, permutations, product
from math import inf, pi
from typing import Any, Callable, Iterable, Sequence

import mpmath as mp
import numpy as np
from scipy import integrate, optimize, special, stats

mp.mp.dps = 200  # Archimedean generators cancel badly at extreme Theta

Array = np.ndarray
Numbers = Sequence[float]
Curve = Callable[[float], float]
REAL = (-inf, inf)


@dataclass(frozen=True)
class Law:
    cdf: Callable[[Any], float]  # a vector's takes an array, in which inf sets no bound
    support: tuple[float, float]
    dimension: int = 1
    discrete: bool = False
    groups: Sequence[tuple[int, ...]] = ()  # components cdf can bound together; empty means any
    quantile: Curve | None = None
    sums: Callable[[Array], Any] | None = None  # SciPy's law of the sum of n draws
    name: str = ""
    properties: dict[str, Any] = field(default_factory=dict)


@dataclass(frozen=True)
class Formula:
    """A user's function of x, in both languages."""
    csharp: str
    python: Curve


def distribution(build: Callable[..., Law]) -> Callable[..., Law]:
    """Records a law's name and properties, and gives it Min, Max and Marginals."""
    def declare(**properties: Any) -> Law:
        own = inspect.signature(build).parameters
        law = build(**{key: value for key, value in properties.items() if key in own})
        if extra := {key: value for key, value in properties.items() if key not in own}:
            law = (conditioned if law.dimension == 1 else with_marginals)(law, **extra)
        return replace(law, name=build.__name__, properties=properties)
    return declare


def conditioned(law: Law, Min: float = -inf, Max: float = inf) -> Law:
    below, top = law.cdf(np.nextafter(Min, -inf)), law.cdf(Max)
    return Law(lambda x: max(law.cdf(min(x, Max)) - below, 0) / (top - below),
               (max(law.support[0], Min), min(law.support[1], Max)), discrete=law.discrete)


def with_marginals(law: Law, Marginals: Sequence[Law]) -> Law:
    assert len(Marginals) == law.dimension
    return replace(law, support=hull(Marginals),
                   cdf=lambda x: law.cdf(np.array([m.cdf(v) for m, v in zip(Marginals, x)])))


def hull(laws: Sequence[Law]) -> tuple[float, float]:
    return min(law.support[0] for law in laws), max(law.support[1] for law in laws)


def pairs(dimension: int) -> list[tuple[int, ...]]:
    return list(combinations(range(dimension), 2))


def square(entries: Numbers) -> Array:
    return np.array(entries, float).reshape(math.isqrt(len(entries)), -1)


def integral(f: Curve, low: float, high: float, kinks: Iterable[float] = ()) -> float:
    if low >= high:
        return 0.0
    value, error, *_ = integrate.quad(f, low, high, points=[k for k in kinks if low < k < high] or None,
                                      epsabs=1e-10, epsrel=1e-10, limit=400, full_output=True)
    assert error < 1e-8, error
    return value


def expect(f: Curve, law: Law, top: float = inf) -> float:
    """The mean of f(X), counting nothing where X exceeds top."""
    return integral(lambda u: f(law.quantile(u)), 0, law.cdf(top))


def gamma_grid(shape: float) -> tuple[Array, Array]:
    """Nodes and weights for a mean over G(shape): the trapezoid rule on its logarithm."""
    ends = np.log(stats.gamma(shape).ppf([1e-11, 1 - 1e-11]))
    logs = np.arange(*ends, 0.25 / math.sqrt(max(shape, 1)))
    return np.exp(logs), special.softmax(shape * logs - np.exp(logs))


# One-dimensional laws, as ingredients.

def scalar(law: Any, sums: Callable[[Array], Any] | None = None) -> Law:
    return Law(cache(law.cdf), law.support(), discrete=hasattr(law.dist, "pmf"), quantile=cache(law.ppf), sums=sums)


@distribution
def Normal(Mean: float = 0, StdDev: float = 1) -> Law:
    return scalar(stats.norm(Mean, StdDev), lambda n: stats.norm(n * Mean, np.sqrt(n) * StdDev))


@distribution
def Gamma(Shape: float, Rate: float = 1) -> Law:
    return scalar(stats.gamma(Shape, scale=1 / Rate), lambda n: stats.gamma(n * Shape, scale=1 / Rate))


@distribution
def Exponential(Rate: float = 1) -> Law:
    return Gamma(Shape=1, Rate=Rate)


@distribution
def Beta(Alpha: float, Beta: float) -> Law:
    return scalar(stats.beta(Alpha, Beta))


@distribution
def Weibull(Shape: float, Scale: float = 1) -> Law:
    return scalar(stats.weibull_min(Shape, scale=Scale))


@distribution
def Logistic(Location: float = 0, Scale: float = 1) -> Law:
    return scalar(stats.logistic(Location, Scale))


@distribution
def Laplace(Location: float = 0, Scale: float = 1) -> Law:
    return scalar(stats.laplace(Location, Scale))


@distribution
def UnitLindley(Theta: float) -> Law:
    def cdf(x: float) -> float:
        t = Theta * max(x, 0) / (1 - x) if x < 1 else inf
        return (Theta * special.gammainc(1, t) + special.gammainc(2, t)) / (Theta + 1)
    return Law(cdf, (0, 1))


@distribution
def Constant(Value: float) -> Law:
    return Law(lambda x: float(x >= Value), (Value, Value))


@distribution
def Poisson(Mean: float) -> Law:
    return scalar(stats.poisson(Mean), lambda n: stats.poisson(n * Mean))


@distribution
def ZeroTruncatedPoisson(Lambda: float) -> Law:
    return Poisson(Mean=Lambda, Min=1)


@distribution
def Binomial(Trials: int, P: float) -> Law:
    return scalar(stats.binom(Trials, P))


@distribution
def Geometric(P: float) -> Law:
    return scalar(stats.nbinom(1, P))


# Normal vectors, their scale mixtures and their matrices.

def binormal_cdf(h: float, k: float, r: float) -> float:
    if abs(r) > 1 - 1e-12:
        return special.ndtr(min(h, k)) if r > 0 else max(special.ndtr(h) - special.ndtr(-k), 0)
    h, k, s = h or 1e-100, k or 1e-100, math.sqrt(1 - r * r)
    return ((special.ndtr(h) + special.ndtr(k) - (h * k < 0)) / 2
            - special.owens_t(h, (k - r * h) / (h * s)) - special.owens_t(k, (h - r * k) / (k * s)))


def normal_cdf(x: Array, covariance: Array) -> float:
    """Conditions on one component after another, so the covariance may be singular."""
    spread = np.sqrt(covariance.diagonal().clip(0))
    if (x[spread < 1e-7] < 0).any():
        return 0.0
    keep = (x < inf) & (spread >= 1e-7)
    z, r = (x[keep] / spread[keep]).clip(-9, 9), covariance[keep][:, keep] / np.outer(spread[keep], spread[keep])
    if len(z) <= 2:
        return binormal_cdf(*z, r[0, 1]) if len(z) == 2 else special.ndtr(z).prod()
    slope, rest = r[0, 1:], r[1:, 1:] - np.outer(r[0, 1:], r[0, 1:])
    return integral(lambda t: math.exp(-t * t / 2) * normal_cdf(z[1:] - slope * t, rest), -9, z[0]) / math.sqrt(2 * pi)


def elliptical(means: Numbers | float, covariance: Numbers, factors: Numbers = (1,), weights: Numbers = (1,)) -> Law:
    """A normal vector whose covariance is multiplied by a random factor."""
    matrix = square(covariance)
    return Law(lambda x: sum(w * normal_cdf((x - means) / math.sqrt(f), matrix) for f, w in zip(factors, weights)),
               REAL, len(matrix))


@distribution
def MultivariateNormal(Covariance: Numbers, Means: Numbers | float = 0) -> Law:
    return elliptical(Means, Covariance)


@distribution
def LogMultivariateNormal(Covariance: Numbers, Means: Numbers | float = 0) -> Law:
    normal = elliptical(Means, Covariance)
    return Law(lambda x: normal.cdf(np.log(x)) if x.min() > 0 else 0, (0, inf), normal.dimension)


@distribution
def ComplexNormal() -> Law:
    return elliptical(0, [0.5, 0, 0, 0.5])


@distribution
def QGaussianPair(Q: float) -> Law:
    """For Q other than 1. Along each of many directions, the bounds leave a range of radii."""
    t, angles = 2 * (1 - Q) / (3 - Q), (np.arange(100_000) + 0.5) * (2 * pi / 100_000)
    directions = np.array([np.cos(angles), np.sin(angles)])
    reach = math.sqrt(2 / t) if t > 0 else inf

    def cdf(x: Array) -> float:
        limits = x[:, None] / directions
        least, most = np.where(directions < 0, limits, 0).max(axis=0), np.where(directions > 0, limits, inf).min(axis=0)
        near, far = (np.maximum(1 - t * np.maximum(r, 0) ** 2 / 2, 0) ** (1 / t) for r in (least, most))
        return np.maximum(near - far, 0).mean()

    return Law(cdf, (-reach, reach), 2)


@distribution
def MultivariateT(Covariance: Numbers, DegreesOfFreedom: float, Means: Numbers | float = 0) -> Law:
    nodes, weights = gamma_grid(DegreesOfFreedom / 2)
    return elliptical(Means, Covariance, DegreesOfFreedom / 2 / nodes, weights)


@distribution
def MultivariateLinnik(Covariance: Numbers, Alpha: float) -> Law:
    """The factor is E·R, and ln R has density ∝ 1/(cosh(at) + cos(aπ)), with a = Alpha/2 below 1."""
    a = Alpha / 2
    logs = 0.125 * np.arange(-int(200 / a), int(200 / a) + 1)
    weights = np.convolve(np.exp(logs - np.exp(logs)), 1 / (np.cosh(a * logs) + math.cos(a * pi)), "same")
    return elliptical(0, Covariance, np.exp(logs), weights / weights.sum())


@distribution
def MatrixNormal(Covariance: Numbers, Covariance2: Numbers, Means: Numbers | float = 0) -> Law:
    law = elliptical(Means, np.kron(square(Covariance), square(Covariance2)).ravel())
    return replace(law, groups=pairs(law.dimension)[::2])


@distribution
def NormalGamma(Mean: float, Lambda: float, Shape: float, Rate: float) -> Law:
    precision = Gamma(Shape=Shape, Rate=Rate)
    return Law(lambda x: expect(lambda t: special.ndtr((x[0] - Mean) * math.sqrt(Lambda * t)), precision, x[1]), REAL, 2)


def random_matrix(scale: Array, diagonal: Callable[[float], Any], noise: Callable[[float, float, float], float]) -> Law:
    """Entry ii has the law diagonal(scale[i, i]). Given that it is w, entry ij is w·scale[i, j]/scale[i, i]
    plus noise, whose CDF at z times the residual spread is noise(z, w, scale[i, i])."""
    n = len(scale)
    diagonals = [scalar(diagonal(s)) for s in scale.diagonal()]

    def cdf(x: Array) -> float:
        x = x.reshape(n, n)
        i, j = max(np.argwhere(x < inf), key=lambda at: at[0] != at[1])
        if i == j:
            return diagonals[i].cdf(x[i, i])
        slope = scale[i, j] / scale[i, i]
        residual = math.sqrt(scale[j, j] - slope * scale[i, j])
        return expect(lambda w: noise((x[i, j] - slope * w) / residual, w, scale[i, i]), diagonals[i], x[i, i])
    return Law(cdf, REAL, n * n, groups=[(i * n + i, i * n + j) for i, j in permutations(range(n), 2)])


@distribution
def Wishart(Covariance: Numbers, DegreesOfFreedom: float) -> Law:
    return random_matrix(square(Covariance), lambda s: stats.chi2(DegreesOfFreedom, scale=s),
                         lambda z, w, _: special.ndtr(z / math.sqrt(w)))


@distribution
def InverseWishart(Covariance: Numbers, DegreesOfFreedom: float) -> Law:
    m = DegreesOfFreedom - len(square(Covariance)) + 2
    return random_matrix(square(Covariance), lambda s: stats.invgamma((m - 1) / 2, scale=s / 2),
                         lambda z, w, s: special.stdtr(m, z * math.sqrt(s * m) / w))


# Simplexes, spheres and boxes.

@distribution
def Dirichlet(Alphas: Numbers) -> Law:
    """Needs three components or more."""
    total = sum(Alphas)

    def cdf(x: Array) -> float:
        i, j = np.argsort(x)[:2]
        a, b, u, v = Alphas[i], Alphas[j], min(x[i], 1), min(x[j], 1)

        def both_above(logit: float) -> float:
            t, rest = special.expit(logit), special.expit(-logit)
            return t ** a * rest ** (total - a) * (1 - special.betainc(b, total - a - b, min(v / rest, 1)))
        return (special.betainc(a, total - a, u) + special.betainc(b, total - b, v) - 1
                + integral(both_above, special.logit(u), -special.logit(v)) / special.beta(a, total - a))
    return Law(cdf, (0, 1), len(Alphas), groups=pairs(len(Alphas)))


@distribution
def UniformSum(Dimension: int, Sum: float = 1) -> Law:
    shares = Dirichlet(Alphas=[1] * Dimension)
    return replace(shares, cdf=lambda x: shares.cdf(x / Sum), support=(0, Sum))


def log_weights(weights: Numbers | None, logs: Numbers | None) -> Array:
    return np.log(weights) if logs is None else np.array(logs) - max(logs)


@distribution
def GumbelSoftmax(Temperature: float, Weights: Numbers | None = None, LogWeights: Numbers | None = None) -> Law:
    """Needs three components. Integrates over the logistic gap between the last two Gumbel variates."""
    a, b, c = log_weights(Weights, LogWeights)

    def cdf(x: Array) -> float:
        u, v, w = x.clip(0, 1)

        def given(gap: float) -> float:
            q = np.array([b - special.log_expit(-gap), c - special.log_expit(gap)]) / Temperature
            rival, shares = Temperature * np.logaddexp(*q), special.softmax(q)
            odds = np.array([max(shares[0] / v - 1, shares[1] / w - 1, 1e-300), u / (1 - u) if u < 1 else inf])
            low, high = special.expit(Temperature * np.log(odds) + rival - a) ** 2
            return max(high - low * (odds[0] > 1e-300), 0) * special.expit(gap) * special.expit(-gap)
        rests = np.array([1, max(1 - u, 1e-300)])
        kinks = [*special.logit((v / rests).clip(0, 1)), *-special.logit((w / rests).clip(0, 1)), math.log(v / w), -40, 40]
        return integral(given, -30, 30, c - b + Temperature * np.array(kinks))
    return Law(cdf, (0, 1), 3, groups=pairs(3))


def log_sphere_mean(dimension: int, k: float) -> float:
    """The logarithm of the mean of exp(k·x[0]) over the unit sphere."""
    order = dimension / 2 - 1
    return math.lgamma(order + 1) + math.log(special.ive(order, k) / (k / 2) ** order) + k if k else 0


def sphere_cdf(x: Array, pull: Array) -> float:
    """For the density ∝ exp(pull·x) on the unit sphere, every slice of which is a law of the same kind."""
    n, i = len(x), x.argmin()
    if abs(x[i]) >= 1:
        return float(x[i] > 0)
    if n == 1:
        return special.expit(-2 * pull[0])
    rest, side = np.delete(x, i), np.delete(pull, i)
    k, k_side = np.linalg.norm(pull), np.linalg.norm(side)

    def density(angle: float) -> float:
        s = math.sin(angle)
        tilt = pull[i] * math.cos(angle) + log_sphere_mean(n - 1, k_side * s) - log_sphere_mean(n, k)
        return math.exp(tilt) * s ** (n - 2) * sphere_cdf(rest / s, side * s)
    edges = np.arcsin(abs(rest[abs(rest) < 1]))
    peak = math.atan2(k_side, pull[i]) + np.array([-8, 8]) / math.sqrt(1 + k)
    return integral(density, math.acos(x[i]), pi, [*edges, *(pi - edges), *peak]) / special.beta((n - 1) / 2, 0.5)


@distribution
def VonMisesFisher(Means: Numbers, Kappa: float) -> Law:
    pull = Kappa * np.array(Means) / np.linalg.norm(Means)
    return Law(lambda x: sphere_cdf(x, pull), (-1, 1), len(Means), groups=pairs(len(Means)))


@distribution
def OnSphere(Dimension: int, Radius: float = 1) -> Law:
    return Law(lambda x: sphere_cdf(x / Radius, np.zeros(Dimension)), (-Radius, Radius), Dimension,
               groups=pairs(Dimension))


@distribution
def InBall(Dimension: int, Radius: float = 1, InnerRadius: float = 0) -> Law:
    """A point on a sphere, less two of its components; and a shell is a ball less a ball."""
    def ball(radius: float, x: Array) -> float:
        return OnSphere(Dimension=Dimension + 2, Radius=radius).cdf(np.append(x, [inf, inf])) if radius else 0

    hole = (InnerRadius / Radius) ** Dimension
    return Law(lambda x: (ball(Radius, x) - hole * ball(InnerRadius, x)) / (1 - hole), (-Radius, Radius), Dimension,
               groups=pairs(Dimension))


def arc_share(radius: float, bounds: Array, middle: float, half: float) -> float:
    """The share of a whole circle that is within half of the angle middle, and at or below both bounds."""
    cuts = {-half, half}
    for axis, bound in enumerate(bounds):
        if abs(bound) < radius:
            cuts |= {math.remainder(axis * pi / 2 + sign * math.acos(bound / radius) - middle, 2 * pi) for sign in (-1, 1)}
    ends = sorted(cut for cut in cuts if abs(cut) <= half)
    centres = [(b - a, middle + (a + b) / 2) for a, b in zip(ends, ends[1:])]
    return sum(width for width, t in centres if radius * math.cos(t) <= bounds[0] and radius * math.sin(t) <= bounds[1]) / (2 * pi)


@distribution
def InCone(Means: Numbers, Angle: float) -> Law:
    """In space, the sphere is cut into circles of equal height, whose heights are uniform."""
    axis = np.array(Means) / np.linalg.norm(Means)
    middle, tilt = math.atan2(axis[1], axis[0]), math.hypot(*axis[:2])
    if len(Means) == 2:
        return Law(lambda x: arc_share(1, x, middle, Angle) * pi / Angle, (-1, 1), 2)

    def circle(z: float, x: Array) -> float:
        radius = math.sqrt(1 - z * z)
        return arc_share(radius, x[:2], middle, math.acos(np.clip((math.cos(Angle) - z * axis[2]) / (radius * tilt), -1, 1)))

    def cdf(x: Array) -> float:
        kinks = [*np.cos(math.acos(axis[2]) + np.array([-Angle, Angle])), *np.linspace(-1, 1, 21)]
        return integral(lambda z: circle(z, x), -1, min(x[2], 1), kinks) / (1 - math.cos(Angle)) if x[2] > -1 else 0
    return Law(cdf, (-1, 1), 3)


def simplex_share(vertices: Array) -> float:
    """The share of a simplex with no positive component, found by splitting each edge that crosses 0."""
    for axis, column in enumerate(vertices.T):
        low, high = column.argmin(), column.argmax()
        if column[high] > 0:
            if column[low] >= 0:
                return 0.0
            t = column[low] / (column[low] - column[high])
            crossing = vertices[low] + t * (vertices[high] - vertices[low])
            crossing[axis] = 0
            near, far = vertices.copy(), vertices.copy()
            near[high] = far[low] = crossing
            return t * simplex_share(near) + (1 - t) * simplex_share(far)
    return 1.0


@distribution
def InSimplex(Points: Numbers, Dimension: int) -> Law:
    vertices = np.reshape(Points, (-1, Dimension))
    return Law(lambda x: simplex_share((vertices - x)[:, x < inf]), (min(Points), max(Points)), Dimension)


@distribution
def OnMesh(Points: Numbers, Dimension: int, Indices: Sequence[int] = ()) -> Law:
    """A mixture of triangles, whose areas are by Gram's determinant."""
    vertices = np.reshape(Points, (-1, Dimension))
    triangles = vertices[np.reshape(Indices or range(len(vertices)), (-1, 3))]
    areas = [math.sqrt(max(np.linalg.det((t[1:] - t[0]) @ (t[1:] - t[0]).T), 0)) for t in triangles]
    return Law(lambda x: np.average([simplex_share((t - x)[:, x < inf]) for t in triangles], weights=areas),
               (min(Points), max(Points)), Dimension)


@distribution
def InBox(Points: Numbers) -> Law:
    low, high = np.reshape(Points, (2, -1))
    return Law(lambda x: ((x - low) / (high - low)).clip(0, 1).prod(), (min(Points), max(Points)), len(low))


# Integer vectors.

def tabulated(mass: dict[tuple[int, ...], Any]) -> Law:
    total = sum(mass.values())
    points = np.array([point for point, m in mass.items() if m > 0])
    chances = np.array([float(m / total) for m in mass.values() if m > 0])
    return Law(lambda x: chances[(points <= x).all(axis=1)].sum(), (points.min(), points.max()), points.shape[1], True)


def splits(total: int, parts: int, weight: Callable[[int, int], Any]) -> Law:
    """Counts that add up to total, with mass ∝ the product of weight(index, count)."""
    heads = (head for head in product(range(total + 1), repeat=parts - 1) if sum(head) <= total)
    points = ((*head, total - sum(head)) for head in heads)
    return tabulated({point: math.prod(weight(i, k) for i, k in enumerate(point)) for point in points})


@distribution
def Multinomial(Trials: int, Weights: Numbers) -> Law:
    return splits(Trials, len(Weights), lambda i, k: mp.mpf(Weights[i]) ** k / math.factorial(k))


@distribution
def MultivariateFisher(Counts: Sequence[int], Weights: Numbers, Draws: int) -> Law:
    return splits(Draws, len(Counts), lambda i, k: mp.mpf(Weights[i]) ** k * math.comb(Counts[i], k))


@distribution
def MultivariateHypergeometric(Counts: Sequence[int], Draws: int) -> Law:
    return MultivariateFisher(Counts=Counts, Weights=[1] * len(Counts), Draws=Draws)


@distribution
def MultivariateWallenius(Counts: Sequence[int], Weights: Numbers, Draws: int) -> Law:
    mass = {(0,) * len(Counts): 1.0}
    for _ in range(Draws):
        before, mass = mass, Counter()
        for taken, chance in before.items():
            left = np.subtract(Counts, taken) * Weights
            for i in left.nonzero()[0]:
                mass[(*taken[:i], taken[i] + 1, *taken[i + 1:])] += chance * left[i] / left.sum()
    return tabulated(mass)


@distribution
def GumbelTopK(Count: int, Weights: Numbers | None = None, LogWeights: Numbers | None = None) -> Law:
    w = np.exp(log_weights(Weights, LogWeights))
    return tabulated({picks: math.prod(w[i] / np.delete(w, picks[:n]).sum() for n, i in enumerate(picks))
                      for picks in permutations(range(len(w)), Count)})


@distribution
def BitFlips(Bits: Sequence[int], Alpha: float = 0, Number: Law | None = None) -> Law:
    def mass(flips: int) -> float:
        return (Number.cdf(flips) - Number.cdf(flips - 1) if Number else Alpha ** flips) / math.comb(len(Bits), flips)
    return tabulated({bits: mass(np.not_equal(bits, Bits).sum()) for bits in product((0, 1), repeat=len(Bits))})


# Copulas.

def copula(cdf: Callable[[Array], float], dimension: int) -> Law:
    return Law(lambda u: cdf(u.clip(0, 1)) if u.min() > 0 else 0, (0, 1), dimension)


def correlations(covariance: Numbers | None, correlation: float, dimension: int) -> Array:
    matrix = square(covariance) if covariance else correlation + (1 - correlation) * np.eye(dimension)
    return (matrix / np.sqrt(np.outer(matrix.diagonal(), matrix.diagonal()))).ravel()


@distribution
def GaussianCopula(Covariance: Numbers | None = None, Correlation: float = 0, Spearman: float = 0,
                   Dimension: int = 2) -> Law:
    hidden = elliptical(0, correlations(Covariance, Correlation or 2 * math.sin(Spearman * pi / 6), Dimension))
    return copula(lambda u: hidden.cdf(special.ndtri(u)), hidden.dimension)


@distribution
def StudentTCopula(DegreesOfFreedom: float, Covariance: Numbers | None = None, Correlation: float = 0,
                   Dimension: int = 2) -> Law:
    hidden = MultivariateT(Covariance=correlations(Covariance, Correlation, Dimension), DegreesOfFreedom=DegreesOfFreedom)
    return copula(lambda u: hidden.cdf(stats.t.ppf(u, DegreesOfFreedom)), hidden.dimension)


@distribution
def IndependenceCopula(Dimension: int = 2) -> Law:
    return copula(np.prod, Dimension)


@distribution
def ComonotoneCopula(Dimension: int = 2) -> Law:
    return copula(np.min, Dimension)


@distribution
def CountermonotoneCopula() -> Law:
    return copula(lambda u: max(u.sum() - 1, 0), 2)


def archimedean(name: str, generator: Callable[..., Any], inverse: Callable[..., Any]) -> Callable[..., Law]:
    def build(Theta: float, Dimension: int | None = None, Components: Sequence[Law] = ()) -> Law:
        leaves = (0 if Components else 2) if Dimension is None else Dimension
        ends = np.cumsum([leaves, *(child.dimension for child in Components)])

        def cdf(u: Array) -> float:
            own, *parts = np.split(u, ends[:-1])
            arguments = [*own, *(child.cdf(part) for child, part in zip(Components, parts))]
            return float(inverse(sum(generator(mp.mpf(v), mp.mpf(Theta)) for v in arguments), mp.mpf(Theta)))
        return copula(cdf, int(ends[-1]))
    build.__name__ = name
    return distribution(build)


ClaytonCopula = archimedean("ClaytonCopula", lambda u, a: u ** -a - 1, lambda t, a: max(1 + t, 0) ** (-1 / a))
GumbelCopula = archimedean("GumbelCopula", lambda u, a: (-mp.log(u)) ** a, lambda t, a: mp.exp(-t ** (1 / a)))
FrankCopula = archimedean("FrankCopula", lambda u, a: -mp.log(mp.expm1(-a * u) / mp.expm1(-a)),
                          lambda t, a: -mp.log(1 + mp.exp(-t) * mp.expm1(-a)) / a)
JoeCopula = archimedean("JoeCopula", lambda u, a: -mp.log(1 - (1 - u) ** a), lambda t, a: 1 - (-mp.expm1(-t)) ** (1 / a))
AliMikhailHaqCopula = archimedean("AliMikhailHaqCopula", lambda u, a: mp.log((1 - a + a * u) / u),
                                  lambda t, a: (1 - a) / (mp.exp(t) - a))


@distribution
def TPoisson(Of: Law, Rates: Numbers) -> Law:
    """Poisson(m) is at most k just when G(k + 1) exceeds m."""
    @cache
    def below(*counts: float) -> float:
        grids = [zip(*gamma_grid(k + 1)) if k < inf else [(inf, 1)] for k in counts]
        return sum(weights.prod() * Of.cdf(nodes / Rates) for nodes, weights in map(np.transpose, product(*grids)))
    return Law(lambda x: below(*np.floor(x)) if x.min() >= 0 else 0, (0, inf), len(Rates), True, pairs(len(Rates)))


# Families.

@distribution
def Mixture(Components: Sequence[Law], Weights: Numbers | None = None) -> Law:
    return Law(lambda x: np.average([law.cdf(x) for law in Components], weights=Weights), hull(Components),
               discrete=all(law.discrete for law in Components))


@distribution
def Inflated(Of: Law, P: float, Value: float = 0) -> Law:
    return replace(Mixture(Components=[Constant(Value=Value), Of], Weights=[P, 1 - P]), discrete=Of.discrete)


@distribution
def Rounded(Of: Law) -> Law:
    """Needs a continuous Of."""
    return Law(lambda x: Of.cdf(math.floor(x) + 0.5), tuple(np.round(Of.support)), discrete=True)


@distribution
def Clamped(Of: Law, Min: float, Max: float) -> Law:
    return Law(lambda x: 0 if x < Min else 1 if x >= Max else Of.cdf(x), (Min, Max), discrete=Of.discrete)


@distribution
def Reciprocal(Of: Law) -> Law:
    """Needs a continuous Of, on the real line or its positive half."""
    return Law(lambda x: Of.cdf(0) + ((x > 0) - Of.cdf(1 / x) if x else 0), Of.support)


@distribution
def Unit(Of: Law, Complement: bool = False) -> Law:
    return Law(lambda x: 1 if x >= 1 else Of.cdf(-math.log1p(-x)) if Complement else 1 - Of.cdf(-math.log(x)), (0, 1))


@distribution
def Weighted(Of: Law, Function: Formula) -> Law:
    total = expect(Function.python, Of)
    return Law(lambda x: expect(Function.python, Of, x) / total, Of.support)


def distorted(baseline: Law, distortion: Curve) -> Law:
    return Law(lambda x: distortion(baseline.cdf(x)), baseline.support)


@distribution
def GFamily(Of: Law, Baseline: Law) -> Law:
    return distorted(Baseline, Of.cdf)


@distribution
def ExpG(Baseline: Law, Lambda: float) -> Law:
    return distorted(Baseline, lambda g: math.expm1(-Lambda * g) / math.expm1(-Lambda))


@distribution
def AlphaPowerG(Baseline: Law, Alpha: float) -> Law:
    return distorted(Baseline, lambda g: (Alpha ** g - 1) / (Alpha - 1))


@distribution
def ExponentiatedG(Baseline: Law, Shape: float) -> Law:
    return distorted(Baseline, lambda g: g ** Shape)


@distribution
def TransmutedG(Baseline: Law, Eta: float) -> Law:
    return distorted(Baseline, lambda g: (1 + Eta) * g - Eta * g ** 2)


@distribution
def CubicTransmutedG(Baseline: Law, Lambda: float, Lambda2: float) -> Law:
    return distorted(Baseline, lambda g: Lambda * g + (Lambda2 - Lambda) * g ** 2 + (1 - Lambda2) * g ** 3)


@distribution
def TransformedTransformer(Of: Law, Baseline: Law, Through: Law | None = None, Function: Formula | None = None) -> Law:
    """H may rise or fall."""
    def h(u: float) -> float:
        return (Through.cdf if Through else Function.python)(Of.quantile(u))

    def distortion(g: float) -> float:
        ends = 1e-13, 1 - 1e-13
        u = optimize.brentq(lambda v: h(v) - np.clip(g, *sorted(map(h, ends))), *ends, xtol=1e-14)
        return u if h(0.25) < h(0.75) else 1 - u
    return distorted(Baseline, distortion)


def count_masses(number: Law) -> Array:
    """The chance of each count from 0, until what remains is negligible."""
    totals = [0.0]
    while totals[-1] < 1 - 1e-12:
        totals.append(number.cdf(len(totals) - 1))
    return np.diff(totals)


@distribution
def Minimum(Of: Law, Number: Law) -> Law:
    pgf = np.polynomial.Polynomial(count_masses(Number))
    return Law(lambda x: 1 - pgf(1 - Of.cdf(x)), Of.support, discrete=Of.discrete)


@distribution
def Maximum(Of: Law, Number: Law) -> Law:
    pgf = np.polynomial.Polynomial(count_masses(Number))
    return Law(lambda x: pgf(Of.cdf(x)), Of.support, discrete=Of.discrete)


@distribution
def Episode(Of: Law, Number: Law) -> Law:
    masses = count_masses(Number)
    counts = np.arange(len(masses))
    sums = Of.sums(counts[1:])
    return Law(lambda x: (masses * np.append(x[0] >= 0, sums.cdf(x[0])))[counts <= x[1]].sum(), Of.support, 2)


@distribution
def StoppedSum(Of: Law, Number: Law) -> Law:
    episode = Episode(Of=Of, Number=Number)
    return Law(lambda x: episode.cdf([x, inf]), Of.support, discrete=Of.discrete)


@distribution
def CdfQuantile(Of: Law, Baseline: Law, Mu: float = 0, Sigma: float = 1) -> Law:
    def cdf(u: float) -> float:
        z = Baseline.quantile(u)
        x = ((np.log(z) if Baseline.support[0] == 0 else z) - Mu) / Sigma
        return Of.cdf(np.exp(x) if Of.support[0] == 0 else x)
    return Law(cdf, (0, 1))


@distribution
def SkewSymmetric(Of: Law, Baseline: Law, Function: Formula) -> Law:
    """Needs Of and Baseline symmetric about 0, and an odd Function."""
    return Law(lambda x: 2 * expect(lambda z: Baseline.cdf(Function.python(z)), Of, x), Of.support)


@distribution
def TwoPiece(Of: Law, LeftScale: float, RightScale: float, Location: float = 0) -> Law:
    def cdf(x: float) -> float:
        scale = LeftScale if x < Location else RightScale
        return (LeftScale + scale * (2 * Of.cdf((x - Location) / scale) - 1)) / (LeftScale + RightScale)
    return Law(cdf, REAL)


@distribution
def MonotoneDensity(Function: Formula, Cdf: Formula) -> Law:
    return Law(lambda x: Cdf.python(x) / Cdf.python(1) if x > 0 else 0, (0, 1))


@distribution
def FromDensity(Density: Formula, Min: float, Max: float = inf) -> Law:
    def area(x: float) -> float:
        knots = [Min, *(knot for knot in (1, 2, 10, 100) if Min < knot < x), min(x, Max)]
        return sum(integrate.quad(Density.python, *ends, epsabs=1e-13)[0] for ends in zip(knots, knots[1:]) if ends[0] < ends[1])
    total = area(Max)
    return Law(lambda x: area(min(x, Max, 1e3)) / total if x > Min else 0, (Min, Max))
