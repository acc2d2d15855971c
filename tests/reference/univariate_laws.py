"""The distribution function of every one-dimensional law in the Distribution enum."""

import inspect
import itertools
import math
from dataclasses import dataclass, replace
from typing import Any, Callable, Optional, Sequence

import mpmath as mp
import numpy as np
from numpy import exp, expm1, inf, log, log1p, pi, sqrt
from scipy import special as sp

mp.mp.dps = 50
np.seterr(over="ignore", under="ignore", divide="ignore")  # Infinity and 0 are the right limits.

Curve = Callable[[Any], Any]
NODES, NODE_WEIGHTS = np.polynomial.legendre.leggauss(16)


@dataclass(frozen=True)
class Law:
    """A law on [low, high]. Its curves are only ever called inside that range."""

    below: Curve  # P(X <= x)
    low: float = -inf
    high: float = inf
    above: Optional[Curve] = None  # P(X > x), where 1 - below(x) would lose a far tail
    discrete: bool = False
    scale: float = 1  # The factor applied last: it magnifies whatever underflowed before it.

    def cdf(self, x: float) -> Any:
        if x >= self.high:
            return 1.0
        if x < self.low or (x == self.low and not self.discrete):
            return 0.0
        return self.below(x if self.discrete else np.float64(x))

    def sf(self, x: float) -> Any:
        if self.above is None or not self.low < x < self.high:
            return 1 - self.cdf(x)
        return self.above(x if self.discrete else np.float64(x))


# Laws made from other laws

def mapped(base: Law, inverse: Curve, low: float = 0, high: float = inf) -> Law:
    """The law of f(X) for an increasing f, given f's inverse and range."""
    return Law(lambda x: base.cdf(inverse(x)), low, high, lambda x: base.sf(inverse(x)))


def affine(base: Law, location: float, scale: float) -> Law:
    ends = location + scale * base.low, location + scale * base.high
    return replace(mapped(base, lambda x: (x - location) / scale, *ends), scale=scale * base.scale)


def root(base: Law, n: float) -> Law:
    """The law of X^(1/n), for X on (0, inf) and n of either sign."""
    law = mapped(base, lambda x: x**n)
    return law if n > 0 else Law(law.sf, 0, inf, law.cdf)


def two_piece(size: Law, left: float = 1, right: float = 1) -> Law:
    """-left * X or right * X, with chances in the ratio left : right."""
    share = left / (left + right)
    return Law(lambda x: share * size.sf(-x / left) if x < 0 else share + (1 - share) * size.cdf(x / right),
               above=lambda x: 1 - share * size.sf(-x / left) if x < 0 else (1 - share) * size.sf(x / right))


def mixture(*parts: tuple[float, Law]) -> Law:
    """Weighted laws that share one range."""
    total, first = sum(w for w, _ in parts), parts[0][1]
    return Law(lambda x: sum(w * law.cdf(x) for w, law in parts) / total,
               first.low, first.high, discrete=first.discrete)


def truncated(base: Law, low: float, high: float) -> Law:
    low, high = max(low, base.low), min(high, base.high)
    if base.discrete:
        low, high = (math.ceil(low) if low > -inf else low), (math.floor(high) if high < inf else high)
    before = low - 1 if base.discrete else low
    curve = base.sf if base.cdf(before) > 0.5 else base.cdf
    start, end = curve(before), curve(high)
    return Law(lambda x: (curve(x) - start) / (end - start), low, high, discrete=base.discrete)


# Laws made from densities and masses

def integrals(f: Curve, knots: np.ndarray) -> np.ndarray:
    """The integral of f between each pair of neighbouring knots."""
    half = np.diff(knots) / 2
    return f(knots[:-1, None] + half[:, None] * (1 + NODES)) @ NODE_WEIGHTS * half


def empirical(Points: Sequence[float], Interpolate: bool = False) -> Law:
    """Whole observations in steps, or different ones whose sample quantiles are NumPy's default."""
    points = np.sort(Points)
    if Interpolate:
        return Law(lambda x: np.interp(x, points, np.linspace(0, 1, len(points))), points[0], points[-1])
    return Law(lambda k: np.mean(points <= k), int(points[0]), int(points[-1]), discrete=True)


def from_density(f: Curve, knots: Sequence[float], low: float = -inf, high: float = inf) -> Law:
    """f need not be normalised. It is smooth between knots, and negligible beyond them."""
    grid = np.array(knots, float)
    sums = np.append(0, np.cumsum(integrals(f, grid)))

    def below(x: float) -> float:
        if not grid[0] < x < grid[-1]:
            return float(x > grid[0])
        i = np.searchsorted(grid, x) - 1
        return (sums[i] + integrals(f, np.array([grid[i], x]))[0]) / sums[-1]
    return Law(below, low, high)


def from_masses(masses: np.ndarray, first: int, low: float, high: float) -> Law:
    """masses[i] belongs to first + i. They need not be normalised; those left out are negligible."""
    masses = masses / masses.max()
    heads, tails = np.append(0, np.cumsum(masses)), np.append(np.cumsum(masses[::-1])[::-1], 0)

    def count(k: int) -> int:
        return min(max(k - first + 1, 0), len(masses))
    return Law(lambda k: heads[count(k)] / heads[-1], low, high, lambda k: tails[count(k)] / tails[0], True)


def from_ratios(ratio: Curve, low: int, high: float, centre: float = 0, reach: float = 1e5) -> Law:
    """ratio(k) is mass(k + 1) / mass(k). The mass farther than reach from centre is negligible."""
    first, last = max(low, int(centre - reach)), min(high, int(centre + reach))
    logs = np.append(0, np.cumsum(log(ratio(np.arange(first, last, dtype=float)))))
    return from_masses(exp(logs - logs.max()), first, low, high)


def from_survival(above: Curve, low: int, high: float = inf) -> Law:
    return Law(lambda k: 1 - above(k), low, high, above, True)


def poisson_mixture(mean: float, below: Callable[[np.ndarray, Any], np.ndarray], discrete: bool = False) -> Law:
    """below(n, x) is P(X <= x) given that a Poisson count is n."""
    reach = 9 * sqrt(mean) + 30
    n = np.arange(max(0, int(mean - reach)), int(mean + reach))
    masses = sp.softmax(n * log(mean) - sp.gammaln(n + 1))
    return Law(lambda x: masses @ below(n, x), 0, discrete=discrete)


# Continuous laws

NORMAL = Law(lambda x: sp.ndtr(x) if x > -30 else mp.ncdf(max(x, -1e9)), above=lambda x: NORMAL.cdf(-x))
EXPONENTIAL = Law(lambda x: -expm1(-x), 0, inf, lambda x: exp(-x))
UNIFORM = Law(lambda x: x, 0, 1)
CAUCHY = Law(lambda x: np.arctan2(1, -x) / pi, above=lambda x: np.arctan2(1, x) / pi)
LOGISTIC = Law(sp.expit, above=lambda x: sp.expit(-x))


def gamma(a: float) -> Law:
    return Law(lambda x: sp.gammainc(a, x), 0, inf, lambda x: sp.gammaincc(a, x))


def log_gamma(a: float) -> Law:
    """Below -600 the first term of the series is all of it."""
    return Law(lambda x: sp.gammainc(a, exp(x)) if x > -600 else exp(a * x - sp.gammaln(a + 1)))


def beta(a: float, b: float) -> Law:
    if a == 1:
        return mapped(EXPONENTIAL, lambda x: -b * log1p(-x), 0, 1)
    if min(a, b) < 0.05:
        return Law(lambda x: mp.betainc(a, b, 0, x, regularized=True), 0, 1)
    return Law(lambda x: sp.betainc(a, b, x), 0, 1, lambda x: sp.betainc(b, a, 1 - x))


def gamma_ratio(a: float, b: float) -> Law:
    """G(a) / G(b)."""
    def above(x: float) -> float:
        return sp.betainc(b, a, 1 / (1 + x)) if x > 1 else 1 - sp.betainc(a, b, x / (1 + x))
    return Law(lambda x: 1 - above(x) if x > 1 else sp.betainc(a, b, x / (1 + x)), 0, inf, above)


def student(n: float) -> Law:
    return two_piece(root(gamma_ratio(0.5, n / 2), 2), sqrt(n), sqrt(n))


def noncentral_chi_squared(n: float, noncentrality: float) -> Law:
    return poisson_mixture(noncentrality / 2, lambda j, x: sp.gammainc(n / 2 + j, x / 2))


def noncentral_f(DegreesOfFreedom: float, DegreesOfFreedom2: float, Noncentrality: float) -> Law:
    n, m = DegreesOfFreedom, DegreesOfFreedom2
    return poisson_mixture(Noncentrality / 2, lambda j, x: sp.betainc(n / 2 + j, m / 2, 1 / (1 + m / (n * x))))


def rice_norton(Nu: float, Shape: float, Sigma: float = 1) -> Law:
    squared = noncentral_chi_squared(2 * Shape, Shape * (Nu / Sigma)**2)
    return affine(root(squared, 2), 0, Sigma / sqrt(Shape))


def von_mises(Kappa: float, Mean: float = 0) -> Law:
    knots = np.linspace(-1, 1, 201) * min(pi, 20 / sqrt(Kappa))
    return affine(from_density(lambda x: exp(-2 * Kappa * np.sin(x / 2)**2), knots, -pi, pi), Mean, 1)


def stable_cdf(x: float, a: float, b: float) -> float:
    """Zolotarev's integral of exp(-g), as in Nolan (1997), cut at level sets of the monotone g."""
    if a == 1 and b == 0:
        return CAUCHY.cdf(x)
    if (b if a == 1 else x) < 0:
        return 1 - stable_cdf(-x, a, -b)
    skew = 0 if a == 1 else b / np.tan(pi * (1 - a) / 2)
    start = -pi / 2 if a == 1 else -np.arctan(skew) / a
    at_zero = 0.5 + start / pi
    if a != 1 and (x == 0 or at_zero > 1 - 1e-14):
        return at_zero

    def log_g(t: np.ndarray) -> np.ndarray:
        if a == 1:
            arm = pi / 2 + b * t
            return (arm * np.tan(t) - pi * x / 2) / b + log(2 / pi * arm / np.cos(t))
        sine = np.maximum(np.sin(a * (t - start)), 1e-300)
        powers = a * (log(x) + log(np.cos(t) / sine)) - log(np.hypot(1, skew))
        return powers / (a - 1) + log(abs(np.cos(a * (t - start) - t)) / np.cos(t))

    levels = np.linspace(-24, 4, 29)
    left, width = np.full_like(levels, start), pi / 2 - start
    for _ in range(48):
        width /= 2
        left += width * ((log_g(left + width) < levels) == (a <= 1))
    knots = np.union1d(left, np.linspace(start, pi / 2, 33))
    area = integrals(lambda t: exp(-exp(log_g(np.clip(t, start, pi / 2)))), knots).sum() / pi
    return at_zero + area if a <= 1 else 1 - area


def stable(Alpha: float, Beta: float = 0, Location: float = 0, Scale: float = 1) -> Law:
    low, high = 0 if Alpha < 1 and Beta == 1 else -inf, 0 if Alpha < 1 and Beta == -1 else inf
    shift = 2 / pi * Beta * Scale * log(Scale) if Alpha == 1 else 0
    return affine(Law(lambda x: stable_cdf(x, Alpha, Beta), low, high), Location + shift, Scale)


def geometric_sum(psi: Curve, low: float = -inf) -> Law:
    """Inverts the characteristic function 1 / (1 + psi(t)) along a ray on which exp(-itx) decays.

    Good for stability indices from 0.3, as long as 1 + psi has no zero within 0.3 radians of t > 0.
    """
    step = 0.04
    rays = {side: exp(np.arange(-100, 150, step) - 0.15j * side) for side in (-1, 1)}
    gaps = {side: 1 / (1 + psi(t)) - 1 for side, t in rays.items()}

    def below(x: float) -> float:
        side = 1 if x >= 0 else -1
        waves = exp(-1j * side * np.clip(abs(x), 1e-60, 1e40) * rays[side])
        return (side > 0) - (waves @ gaps[side]).imag * step / pi
    return Law(below, low)


def geometric_stable(Alpha: float, Lambda: float = 1, Tau: float = 0) -> Law:
    return geometric_sum(lambda t: Lambda * t**Alpha * exp(-0.5j * pi * Alpha * Tau), 0 if Tau == 1 else -inf)


def general_geometric_stable(Alpha: float, Beta: float = 0, Mu: float = 0, Sigma: float = 1) -> Law:
    def psi(t: np.ndarray) -> np.ndarray:
        skew = -2 / pi * log(t) if Alpha == 1 else np.tan(pi * Alpha / 2)
        return (Sigma * t)**Alpha * (1 - 1j * Beta * skew) - 1j * Mu * t
    return geometric_sum(psi)


def polya_gamma(Shape: float = 1, Tilt: float = 0) -> Law:
    """Four times the variate is a signed mixture of inverse Gaussians. The series is cut where the law has no mass left."""
    b, z = mp.mpf(Shape), mp.mpf(abs(Tilt)) / 2

    def below(x: float) -> float:
        y = 4 * mp.mpf(x)
        if y > 3 * b + 40:
            return 1.0
        terms = (mp.binomial(-b, n) * mp.exp(sign * (b + 2 * n) * z) * mp.ncdf(-(b + 2 * n + sign * z * y) / mp.sqrt(y))
                 for n in range(int(10 * mp.sqrt(y)) + 5) for sign in (-1, 1))
        return float((2 * mp.cosh(z))**b * mp.fsum(terms))

    return Law(lambda x: below(x) if x > 1e-30 else 0.0, 0)


def triangular(Min: float, Mode: float, Max: float) -> Law:
    return Law(lambda x: (x - Min)**2 / ((Max - Min) * (Mode - Min)) if x < Mode
               else 1 - (Max - x)**2 / ((Max - Min) * (Max - Mode)), Min, Max)


def pert(Min: float, Mode: float, Max: float) -> Law:
    width = Max - Min
    return affine(beta(1 + 4 * (Mode - Min) / width, 1 + 4 * (Max - Mode) / width), Min, width)


def inverse_gaussian(Mean: float, Shape: float) -> Law:
    def below(x: float) -> mp.mpf:
        r, y = mp.sqrt(Shape / mp.mpf(x)), mp.mpf(x) / Mean
        return mp.ncdf(r * (y - 1)) + mp.exp(2 * mp.mpf(Shape) / Mean) * mp.ncdf(-r * (y + 1))
    return Law(below, 0)


def normal_inverse_gaussian(Alpha: float, Beta: float = 0) -> Law:
    def density(x: np.ndarray) -> np.ndarray:
        r = np.hypot(1, x)
        return sp.k1e(Alpha * r) / r * exp(Beta * x - Alpha * r)
    return from_density(density, np.sinh(np.linspace(-9, 9, 901)))


def standardised_two_piece(size: Law, moment: Curve, skew: float) -> Law:
    """Sides scaled by 1 - skew and 1 + skew, then moved to mean 0 and variance 1. moment(n) is E size^n."""
    mean = 2 * skew * moment(1)
    deviation = sqrt((1 + 3 * skew**2) * moment(2) - mean**2)
    return affine(two_piece(size, 1 - skew, 1 + skew), -mean / deviation, 1 / deviation)


def skewed_error(Lambda: float, P: float) -> Law:
    return standardised_two_piece(root(gamma(1 / P), P), lambda n: sp.poch(1 / P, n / P), Lambda)


def skewed_t(Lambda: float, P: float, Q: float) -> Law:
    size = root(gamma_ratio(1 / P, Q), P)
    return standardised_two_piece(size, lambda n: sp.poch(1 / P, n / P) * sp.poch(Q, -n / P), Lambda)


def asymmetric_gaussian(Shape: float, LeftScale: float, RightScale: float) -> Law:
    unit = sp.poch(1 / Shape, 2 / Shape)**-0.5
    return two_piece(root(gamma(1 / Shape), Shape), unit * LeftScale, unit * RightScale)


def irwin_hall(Count: int) -> Law:
    def below(x: float) -> mp.mpf:
        terms = ((-1)**k * math.comb(Count, k) * (mp.mpf(x) - k)**Count for k in range(int(x) + 1))
        return mp.fsum(terms) / math.factorial(Count)
    return Law(below, 0, Count)


def q_gaussian(Q: float) -> Law:
    if abs(Q - 1) < 1e-12:  # The distance from the normal is of the order of Q - 1.
        return NORMAL
    if Q > 1:
        return student((3 - Q) / (Q - 1))
    shape, reach = (2 - Q) / (1 - Q), sqrt((3 - Q) / (1 - Q))
    return affine(beta(shape, shape), -reach, 2 * reach)


def beckmann(Covariance: Sequence[float], Means: Sequence[float] = (0, 0)) -> Law:
    precision = np.linalg.inv(np.reshape(Covariance, (2, 2)))
    angles = np.linspace(0, 2 * pi, 512, endpoint=False)

    def density(r: np.ndarray) -> np.ndarray:
        v = r[..., None, None] * np.stack([np.cos(angles), np.sin(angles)], axis=1) - Means
        return r * exp(-(v @ precision * v).sum(-1) / 2).sum(-1)
    return from_density(density, np.linspace(0, np.hypot(*Means) + 10 * sqrt(max(Covariance)), 101), 0)


def generalized_extreme_value(Xi: float) -> Law:
    def exceedances(x: float) -> Any:
        return exp(float(-mp.log1p(max(mp.mpf(Xi) * x, -1)) / Xi if Xi else -x))

    low, high = -1 / Xi if Xi > 0 else -inf, -1 / Xi if Xi < 0 else inf
    return Law(lambda x: exp(-exceedances(x)), low, high, lambda x: -expm1(-exceedances(x)))


def generalized_pareto(Xi: float) -> Law:
    return mapped(EXPONENTIAL, lambda x: log1p(Xi * x) / Xi if Xi else x, 0, -1 / Xi if Xi < 0 else inf)


def gamma_exponential(Shape: float, Shape2: float, Nu: float, Exponent: float) -> Law:
    logs = np.arange(-40 / Shape2, log(Shape2 + 60), 0.05)  # of G(Shape2)
    masses = sp.softmax(Shape2 * logs - exp(logs))
    return root(Law(lambda x: masses @ sp.gammainc(Shape, x * exp(Exponent * logs)), 0), Nu)


def skew_normal(Lambda: float, Xi: float) -> Law:
    return from_density(lambda x: exp(sp.log_ndtr(Lambda * x + Xi) - x * x / 2), np.linspace(-20, 20, 4001))


def tilted(Alpha: float, Beta: float, Theta: float, Nu: float, of: Callable[[float, float], Law] = beta) -> Law:
    return mixture((Theta, of(Alpha, Beta)), ((1 - Theta) * Nu, of(2, 1)), ((1 - Theta) * (1 - Nu), of(1, 2)))


def lindley(Theta: float) -> Law:
    return affine(mixture((Theta, gamma(1)), (1, gamma(2))), 0, 1 / Theta)


# Discrete laws

def uniform_integer(Max: int, Min: int = 0) -> Law:
    return Law(lambda k: (k - Min + 1) / (Max - Min + 1), Min, Max, discrete=True)


def categorical(Weights: Sequence[float] = (), LogWeights: Sequence[float] = ()) -> Law:
    masses = np.array(Weights, float) if Weights else sp.softmax(LogWeights)
    possible = np.flatnonzero(masses).tolist()
    return from_masses(masses, 0, possible[0], possible[-1])


def dice(Notation: str) -> Law:
    """Counts every way for the dice to fall. Each notation's meaning is written out here, not parsed."""
    sides, total = {
        "4d6kh3+1": ([6] * 4, lambda *faces: sum(faces) - min(faces) + 1),
        "10*(d8-d4)": ([8, 4], lambda first, second: 10 * (first - second)),
    }[Notation]
    totals = np.array([total(*faces) for faces in itertools.product(*(range(1, n + 1) for n in sides))])
    low, high = int(totals.min()), int(totals.max())
    return from_masses(np.bincount(totals - low).astype(float), low, low, high)


def poisson(Mean: float) -> Law:
    return from_ratios(lambda k: Mean / (k + 1), 0, inf, Mean, 40 * sqrt(Mean) + 200)


def binomial(Trials: int, P: float) -> Law:
    mean = Trials * P
    return from_ratios(lambda k: (Trials - k) / (k + 1) * P / (1 - P), 0, Trials, mean, 40 * sqrt(mean) + 200)


def geometric(P: float) -> Law:
    return from_survival(lambda k: mp.exp((k + 1) * mp.log1p(-P)), 0)


def fisher(Population: int, Marked: int, Draws: int, Odds: float) -> Law:
    spare = Population - Marked - Draws
    return from_ratios(lambda k: Odds * (Marked - k) * (Draws - k) / ((k + 1) * (spare + k + 1)),
                       max(0, -spare), min(Marked, Draws), reach=Draws)


def wallenius(Population: int, Marked: int, Draws: int, Odds: float) -> Law:
    masses = np.ones(1)
    for drawn in range(Draws):
        k = np.arange(drawn + 1)
        marked, plain = Odds * np.maximum(Marked - k, 0), np.maximum(Population - Marked - drawn + k, 0)
        masses = np.append(masses * plain / (marked + plain), 0) + np.append(0, masses * marked / (marked + plain))
    return from_masses(masses, 0, max(0, Draws + Marked - Population), min(Marked, Draws))


def beta_binomial(Trials: int, Alpha: float, Beta: float) -> Law:
    return from_ratios(lambda k: (Trials - k) * (k + Alpha) / ((k + 1) * (Trials - k - 1 + Beta)),
                       0, Trials, reach=Trials)


def zipf(Exponent: float, Count: int) -> Law:
    def total(k: int) -> mp.mpf:
        return mp.harmonic(k) if Exponent == 1 else mp.zeta(Exponent) - mp.zeta(Exponent, mp.mpf(k) + 1.0)
    whole = total(Count)
    return Law(lambda k: total(k) / whole, 1, Count, discrete=True)


def zeta(Exponent: float) -> Law:
    return from_survival(lambda k: sp.zeta(Exponent, k + 1.0) / sp.zeta(Exponent, 1), 1)


def discrete_gaussian(Sigma: float, Mu: float = 0) -> Law:
    k = np.arange(int(Mu - 40 * Sigma) - 2, int(Mu + 40 * Sigma) + 3)
    return from_masses(exp(-((k - Mu) / Sigma)**2 / 2), int(k[0]), -inf, inf)


def discrete_laplace(Scale: float) -> Law:
    def below(k: int) -> float:
        return exp(k / Scale) / (1 + exp(-1 / Scale)) if k < 0 else 1 - below(-k - 1)
    return Law(below, above=lambda k: below(-k - 1), discrete=True)


def log_uniform_integer(Max: int, Base: int = 2) -> Law:
    starts = [0] + [Base**i for i in range(63) if Base**i <= Max] + [Max + 1]
    buckets = [uniform_integer(Min=start, Max=end - 1) for start, end in zip(starts, starts[1:])]
    return Law(lambda k: sum(bucket.cdf(k) for bucket in buckets) / len(buckets), 0, Max, discrete=True)


def neyman(Delta: float, Tau: float) -> Law:
    return poisson_mixture(Delta, lambda n, k: sp.gammaincc(k + 1.0, Tau * n), discrete=True)


def generalized_geometric(Function: Curve) -> Law:
    survival = np.cumprod([Function(k) for k in range(1, 100_001)])
    return from_survival(lambda k: survival[k - 1] if k <= len(survival) else 0.0, 1)


# Each entry takes the attribute's properties. `build` applies Location, Scale, Min and Max
# for the entries that do not name them.
CORE: dict[str, Callable[..., Law]] = {
    "Uniform": lambda Min=0, Max=1: replace(affine(UNIFORM, Min, Max - Min), high=math.nextafter(Max, -inf)),
    "Normal": lambda Mean=0, StdDev=1: affine(NORMAL, Mean, StdDev),
    "Exponential": lambda Rate=1: affine(EXPONENTIAL, 0, 1 / Rate),
    "Gamma": lambda Shape, Rate=1: affine(gamma(Shape), 0, 1 / Rate),
    "LogGamma": lambda Shape: log_gamma(Shape),
    "Beta": lambda Alpha, Beta: beta(Alpha, Beta),
    "VonMises": von_mises,
    "Stable": stable,
    "UniformInteger": uniform_integer,
    "Bernoulli": lambda P: categorical([1 - P, P]),
    "Categorical": categorical,
    "Poisson": poisson,
    "Binomial": binomial,
}

LAWS: dict[str, Callable[..., Law]] = CORE | {
    "LogNormal": lambda Mu=0, Sigma=1: mapped(affine(NORMAL, Mu, Sigma), log),
    "Cauchy": lambda: CAUCHY,
    "Laplace": lambda: two_piece(EXPONENTIAL),
    "Logistic": lambda: LOGISTIC,
    "Gumbel": lambda: mapped(root(EXPONENTIAL, -1), exp, -inf),
    "Rayleigh": lambda: mapped(EXPONENTIAL, lambda x: x * x / 2),
    "Levy": lambda: affine(root(gamma(0.5), -1), 0, 0.5),
    "Weibull": lambda Shape: root(EXPONENTIAL, Shape),
    "Frechet": lambda Shape: root(EXPONENTIAL, -Shape),
    "Pareto": lambda Shape: mapped(EXPONENTIAL, lambda x: Shape * log(x), 1),
    "Triangular": triangular,
    "Pert": pert,
    "ChiSquared": lambda DegreesOfFreedom: affine(gamma(DegreesOfFreedom / 2), 0, 2),
    "Chi": lambda DegreesOfFreedom: mapped(gamma(DegreesOfFreedom / 2), lambda x: x * x / 2),
    "StudentT": lambda DegreesOfFreedom: student(DegreesOfFreedom),
    "FisherF": lambda DegreesOfFreedom, DegreesOfFreedom2: affine(
        gamma_ratio(DegreesOfFreedom / 2, DegreesOfFreedom2 / 2), 0, DegreesOfFreedom2 / DegreesOfFreedom),
    "NoncentralChiSquared": lambda DegreesOfFreedom, Noncentrality: noncentral_chi_squared(
        DegreesOfFreedom, Noncentrality),
    "NoncentralF": noncentral_f,
    "InverseGamma": lambda Shape: root(gamma(Shape), -1),
    "InverseGaussian": inverse_gaussian,
    "NormalInverseGaussian": normal_inverse_gaussian,
    "GeneralizedGamma": lambda Shape, Exponent: root(gamma(Shape), Exponent),
    "Burr": lambda Shape, Shape2: mapped(EXPONENTIAL, lambda x: Shape2 * log1p(x**Shape)),
    "LogLogistic": lambda Shape: mapped(LOGISTIC, lambda x: Shape * log(x)),
    "ExponentialPower": lambda Shape: two_piece(root(gamma(1 / Shape), Shape)),
    "SkewedGeneralizedError": skewed_error,
    "SkewedGeneralizedT": skewed_t,
    "Empirical": empirical,
    "PiecewiseConstant": lambda Points, Weights: from_density(
        lambda x: np.take(Weights, np.searchsorted(Points, x) - 1, mode="clip"), Points, Points[0], Points[-1]),
    "PiecewiseLinear": lambda Points, Weights: from_density(
        lambda x: np.interp(x, Points, Weights), Points, Points[0], Points[-1]),
    "IrwinHall": irwin_hall,
    "QGaussian": q_gaussian,
    "PolyaGamma": polya_gamma,
    "GeometricStable": geometric_stable,
    "Linnik": lambda Alpha: geometric_stable(Alpha),
    "MittagLeffler": lambda Alpha: geometric_stable(Alpha, Tau=1),
    "GeneralGeometricStable": general_geometric_stable,
    "Rice": lambda Nu, Sigma=1: rice_norton(Nu, 1, Sigma),
    "RiceNorton": rice_norton,
    "Beckmann": beckmann,
    "Power": lambda Shape: Law(lambda x: x**Shape, 0, 1),
    "LehmannWeibull": lambda Shape, Rate, Beta: mapped(EXPONENTIAL, lambda x: Beta * (Rate * x)**Shape),
    "MarshallOlkin": lambda Alpha: Law(lambda x: x / (x + Alpha * (1 - x)), 0, 1),
    "Lomax": lambda Shape: mapped(EXPONENTIAL, lambda x: Shape * log1p(x)),
    "PowerLomax": lambda Shape, Exponent: root(LAWS["Lomax"](Shape), Exponent),
    "ToppLeone": lambda Shape: Law(lambda x: (x * (2 - x))**Shape, 0, 1),
    "GeneralizedPareto": generalized_pareto,
    "GeneralizedExtremeValue": generalized_extreme_value,
    "GammaExponential": gamma_exponential,
    "ExtendedXGamma": lambda Alpha, Beta, Theta: affine(
        mixture((Theta, gamma(Alpha)), (Beta, gamma(Alpha + 2))), 0, 1 / Theta),
    "SkewNormal": lambda Alpha: skew_normal(Alpha, 0),
    "ExtendedSkewNormal": skew_normal,
    "LogSkewNormal": lambda Lambda, Mu=0, Sigma=1: mapped(affine(skew_normal(Lambda, Lambda), Mu, Sigma), log),
    "AsymmetricGeneralizedGaussian": asymmetric_gaussian,
    "OffsetSymmetricGaussian": lambda Offset, Sigma=1: two_piece(
        affine(truncated(NORMAL, Offset / Sigma, inf), -Offset / Sigma, 1), Sigma, Sigma),
    "TiltedBeta": tilted,
    "Lindley": lindley,
    "UnitLindley": lambda Theta: mapped(lindley(Theta), lambda x: x / (1 - x), 0, 1),
    "InverseExponential": lambda: root(EXPONENTIAL, -1),
    "Biweight": lambda: from_density(lambda x: (1 - x * x)**2, [0, 1], 0, 1),
    "ExponentialPoisson": lambda Rate, Lambda: Law(lambda x: expm1(Lambda * expm1(-Rate * x)) / expm1(-Lambda), 0),
    "PoissonExponential": lambda Rate, Lambda: Law(lambda x: expm1(-Lambda * expm1(-Rate * x)) / expm1(Lambda), 0),
    "Constant": lambda Value: Law(lambda x: 1.0, Value, Value),

    "Geometric": geometric,
    "BoundedGeometric": lambda P, Count: replace(geometric(P), high=Count),
    "NegativeBinomial": lambda Successes, P: Law(
        lambda k: sp.betainc(Successes, k + 1.0, P), 0, inf, lambda k: sp.betainc(k + 1.0, Successes, 1 - P), True),
    "Hypergeometric": lambda Population, Marked, Draws: fisher(Population, Marked, Draws, 1),
    "WalleniusHypergeometric": wallenius,
    "FisherHypergeometric": fisher,
    "BetaBinomial": beta_binomial,
    "TiltedBetaBinomial": lambda Trials, Alpha, Beta, Theta, Nu: tilted(
        Alpha, Beta, Theta, Nu, lambda a, b: beta_binomial(Trials, a, b)),
    "Zipf": zipf,
    "Zeta": zeta,
    "Logarithmic": lambda P: from_ratios(lambda k: P * k / (k + 1), 1, inf, reach=50 / (1 - P)),
    "ConwayMaxwellPoisson": lambda Lambda, Nu: from_ratios(lambda k: Lambda / (k + 1)**Nu, 0, inf),
    "ZeroTruncatedPoisson": lambda Lambda: truncated(poisson(Lambda), 1, inf),
    "DiscreteGaussian": discrete_gaussian,
    "DiscreteLaplace": discrete_laplace,
    "LogUniformInteger": log_uniform_integer,
    "BellTouchard": lambda Alpha, Beta=1: neyman(Beta * exp(Alpha), Alpha),
    "NeymanTypeA": neyman,
    "Dice": dice,
    "DiscretePareto": lambda Delta, P: from_survival(lambda k: (1 - k * Delta * log1p(-P))**(-1 / Delta), 1),
    "Sibuya": lambda Alpha, Nu=0: from_survival(lambda k: mp.rf(Nu + 1 - Alpha, k) / mp.rf(Nu + 1, k), 1),
    "Himanshu": lambda P, Count: geometric(P**Count),
    "GeneralizedGeometric": generalized_geometric,
}


def build(name: str, properties: dict[str, Any]) -> tuple[Law, int]:
    """The law that an attribute describes, and its section. A truncated law belongs to section 2 or 3."""
    rest = {key: value for key, value in properties.items() if key != "Method"}
    own = {key: rest.pop(key) for key in inspect.signature(LAWS[name]).parameters if key in rest}
    law = LAWS[name](**own)
    if "Location" in rest or "Scale" in rest:
        law = affine(law, rest.pop("Location", 0), rest.pop("Scale", 1))
    is_truncated = "Min" in rest or "Max" in rest
    if is_truncated:
        law = truncated(law, rest.pop("Min", -inf), rest.pop("Max", inf))
    if rest:
        raise ValueError(f"{name} does not take {sorted(rest)}")
    return law, 1 if name in CORE and not is_truncated else 3 if law.discrete else 2
