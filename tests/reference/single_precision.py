"""Writes quantile functions as Chebyshev series, and the steps of short discrete laws, with mpmath. See README.md."""

import json
from pathlib import Path

from mpmath import mp, mpf

mp.dps = 40
NODES = 16
HALF = mpf(0.5)


def normal(u):
    return mp.sqrt(2) * mp.erfinv(2 * u - 1)


def solved(cdf, start):
    """The inverse of a distribution function on the positive numbers, by secants on the logits, from the last root."""
    last = [mp.log(start)]

    def logit(p):
        return mp.log(p / (1 - p))

    def quantile(u):
        last[0] = mp.findroot(lambda y: logit(cdf(mp.exp(y))) - logit(u), (last[0], last[0] + 1e-6), tol=1e-28, maxsteps=200)
        return mp.exp(last[0])

    return quantile


def gamma(shape):
    a = mpf(shape)
    return solved(lambda x: x**a * mp.exp(-x) / mp.gamma(a + 1) * mp.hyp1f1(1, a + 1, x), a)


def beta(a, b):
    odds = solved(lambda r: mp.betainc(a, b, 0, r / (1 + r), regularized=True), 1)
    return lambda u: 1 / (1 + 1 / odds(u))


def joined(*parts):
    """A quantile function from those of parts that lie side by side, each with its mass; and the levels where they meet."""
    ends = [sum(mpf(mass) for mass, _ in parts[: i + 1]) for i in range(len(parts))]
    ends = [0, *(end / ends[-1] for end in ends)]

    def quantile(u):
        i = next(i for i in range(len(parts)) if u <= ends[i + 1])
        return parts[i][1]((u - ends[i]) / (ends[i + 1] - ends[i]))

    return quantile, ends[1:-1]


def flat(low, high):
    return lambda u: low + (mpf(high) - low) * u


def between(low, high):
    return lambda u: normal(mp.ncdf(low) + u * (mp.ncdf(high) - mp.ncdf(low)))


def series(quantile, low, high):
    """Pieces that follow a function to 1e-11 near the median, and to 1e-6 far out. Floats hold nothing beyond 1e±39."""
    angles = [mp.pi * (i + HALF) / NODES for i in range(NODES)]
    values = [quantile(low + (high - low) * (1 + mp.cos(angle)) / 2) for angle in angles]
    sizes = [abs(value) for value in values]
    if max(sizes) < 1e-39 or min(sizes) > 1e39:
        return [[float(high), 0.0 if sizes[0] < 1 else float(mp.sign(values[0])) * 1e39]]
    terms = [mp.fdot(values, [mp.cos(k * angle) for angle in angles]) * (2 if k else 1) / NODES for k in range(NODES)]
    size = min(max(min(sizes), max(sizes) / 100), abs(values[0] - values[-1]) * 100)
    allowed = min(1e-6, 1e-11 / min(high, 1 - low)) * size + 1e-20 * max(sizes)
    if abs(terms[-1]) + abs(terms[-2]) > allowed:
        return series(quantile, low, (low + high) / 2) + series(quantile, (low + high) / 2, high)
    while len(terms) > 1 and abs(terms[-1]) <= allowed:
        terms.pop()
    return [[float(high), float(terms[0]), *(float(mp.nstr(term, 12)) for term in terms[1:])]]


def smooth(name, quantile, breaks=(), unbounded=""):
    print(name, flush=True)
    tails = [HALF**octave for octave in range(1, 35)]
    cuts = sorted({*tails, *(1 - tail for tail in tails), *breaks})

    # From the median outwards, so that each root starts from one that is near.
    spans = list(zip(cuts, cuts[1:]))
    order = [span for span in spans if span[0] >= HALF] + [span for span in spans[::-1] if span[0] < HALF]
    pieces = sorted(piece for span in order for piece in series(quantile, *span))
    return {"id": name, "unbounded": unbounded, "breaks": [float(level) for level in breaks], "pieces": pieces}


def steps(name, first, masses):
    total = mp.fsum(masses)
    return {"id": name, "first": first, "cdf": [float(mp.fsum(masses[: i + 1]) / total) for i in range(len(masses))]}


def zeta(s):
    """P(X > k) is Hurwitz's function at k + 1, which rises smoothly between the whole numbers."""
    return solved(lambda k: 1 - mp.zeta(s, k + 1) / mp.zeta(s), 1)


TOP = mp.ncdf(1)
QUANTILES = [
    smooth("Normal", normal, unbounded="both"),
    smooth("FarNormal", lambda u: 1000000.3 + 2 * normal(u), unbounded="both"),
    smooth("TinyNormal", lambda u: 1e-36 * normal(u), unbounded="both"),
    smooth("CutNormal", between(1, 3)),
    smooth("Exponential", lambda u: -mp.log1p(-u), unbounded="above"),
    smooth("LogNormal", lambda u: mp.exp(normal(u)), unbounded="above"),
    smooth("WideLogNormal", lambda u: mp.exp(20 * normal(u)), unbounded="above"),
    smooth("Weibull", lambda u: (-mp.log1p(-u)) ** (1 / mpf(1.5)), unbounded="above"),
    smooth("Cauchy", lambda u: -mp.cot(mp.pi * u), unbounded="both"),
    smooth("Levy", lambda u: 1 / normal(u / 2) ** 2, unbounded="above"),
    smooth("Gamma", gamma(2.5), unbounded="above"),
    smooth("SmallGamma", gamma(0.2), unbounded="above"),
    smooth("SteepGamma", gamma(0.02), unbounded="above"),
    smooth("Beta", beta(2, 5)),
    smooth("Arcsine", lambda u: mp.sin(mp.pi * u / 2) ** 2),
    smooth("SkewNormal", lambda u: normal(mp.sqrt(u)), unbounded="both"),  # The greater of two normals.
    smooth("Uniform", flat(-1, 3)),
    smooth("NarrowUniform", flat(1000.1, 1000.7)),
    smooth("Triangular", lambda u: mp.sqrt(30 * u) if u < mpf(3) / 10 else 10 - mp.sqrt(70 * (1 - u)), [mpf(3) / 10]),
    smooth("Histogram", *joined((3, flat(0, 1)), (1e-5, flat(1, 1.5)), (2, flat(4, 4.001)), (5, flat(4.001, 7)))),
    smooth("Inflated", *joined((0.35, between(-mp.inf, 0)), (0.3, flat(0, 0)), (0.35, between(0, mp.inf))), "both"),
    smooth("Clamped", *joined((1 - TOP, flat(-1, -1)), (2 * TOP - 1, between(-1, 1)), (1 - TOP, flat(1, 1)))),
    # The whole number is the ceiling of these.
    smooth("LongGeometric", lambda u: mp.log1p(-u) / mp.log1p(-mpf(1e-6)) - 1, unbounded="above"),
    smooth("VastGeometric", lambda u: mp.log1p(-u) / mp.log1p(-mpf(1e-12)) - 1, unbounded="above"),
    smooth("Zeta", zeta(2.5), unbounded="above"),
    smooth("WideInteger", flat(-6, 1000000000)),
]
STEPS = [
    steps("Bernoulli", 0, [0.7, 0.3]),
    steps("Die", 1, [1] * 6),
    steps("Loot", 0, [3, 0, 15, 1e-7, 2]),
    steps("Categorical", 0, [3, 0, 15, 1, 2, 0, 40, 1e-7, 9]),
    steps("Poisson", 0, [mpf(4) ** k / mp.factorial(k) for k in range(40)]),
    steps("Binomial", 0, [mp.binomial(100, k) * mpf(0.3) ** k * (1 - mpf(0.3)) ** (100 - k) for k in range(101)]),
]
lines = ",\n".join(json.dumps(case, separators=(",", ":")) for case in QUANTILES + STEPS)
(Path(__file__).parent / "single" / "single_precision.json").write_text(f"[\n{lines}\n]\n")
