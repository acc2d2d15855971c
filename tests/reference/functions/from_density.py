"""Laws from a formula. Each oracle is a closed form or a series where there is one, and otherwise mpmath's quadrature."""

from mpmath import mp, mpf

from common import Case, Law, write


def case(name, settings, body, law, points, spread, key="Density", parameter="double x", parts=(), tolerance=1e-11):
    function = f"private static double {name}Formula({parameter}) => {body.replace('Math.', 'System.Math.')};"
    attribute = f"FromDensity, {key} = nameof({name}Formula)" + (f", {settings}" if settings else "")
    return Case(name, attribute, law, points=points, spread=spread, members=[function, *parts], tolerance=tolerance, digits=40)


def integrated(density, knots):
    """The law of a density that is smooth between some knots, of which the first and last are its ends."""
    def area(low, high):
        return mp.quad(density, [low, *(knot for knot in knots if low < knot < high), high])

    def total():
        return area(knots[0], knots[-1])

    return Law(lambda x: mp.log(density(x) / total()), lambda x: (area(knots[0], x) / total(), area(x, knots[-1]) / total()),
               knots[0], knots[-1])


def planck_tails(x):
    if x < 1:
        below = 15 / mp.pi ** 4 * x ** 3 * mp.quad(lambda t: t ** 3 * x / mp.expm1(t * x), [0, 1])
        return below, 1 - below
    above = 15 / mp.pi ** 4 * mp.fsum(mp.gammainc(4, n * x) / n ** 4 for n in range(1, 100))
    return 1 - above, above


def klein_nishina(cosine):
    ratio = 1 / (1 + mpf(2.5) * (1 - cosine))
    return ratio ** 2 * (ratio + 1 / ratio - 1 + cosine ** 2)


def posterior(x):
    """Of the location of a Cauchy law, from two clusters of observations and a wide normal prior."""
    return mp.exp(-x * x / 200) / mp.fprod(1 + (x - seen) ** 2 for seen in (-4.5, -4, 5, 5.25))


def with_spike():
    width = mpf(1) / 1000
    return Law(lambda x: mp.log((mp.exp(-x * x) + mp.exp(-((x - 10 ** 6) / width) ** 2)) / (mp.sqrt(mp.pi) * (1 + width))),
               lambda x: tuple((mp.erfc(side * x) + width * mp.erfc(side * (x - 10 ** 6) / width)) / (2 + 2 * width)
                               for side in (-1, 1)))


def gamma(shape):
    return Law(lambda x: (shape - 1) * mp.log(x) - x - mp.loggamma(shape),
               lambda x: (mp.gammainc(shape, 0, x, regularized=True), mp.gammainc(shape, x, regularized=True)), 0)


def sphere(x):
    """The form factor of a sphere, by Bessel's function, which does not cancel."""
    return mp.pi / 2 * mp.besselj(1.5, x) ** 2 / x ** 3 if x else mpf(1) / 9


CASES = [
    case("Planck", "Min = 0", "x * x * x / (Math.Exp(x) - 1)",
         Law(lambda x: mp.log(15 / mp.pi ** 4 * x ** 3 / mp.expm1(x)), planck_tails, 0),
         [1e-200, 1e-90, 1e-17, 1e-5, 0.5, 3, 30, 600, 1000, 1e8], 2.6),
    case("KleinNishina", "Min = -1, Max = 1",
         "Math.Pow(1 + 2.5 * (1 - x), -2) * (1 / (1 + 2.5 * (1 - x)) + 2.5 * (1 - x) + x * x)",
         integrated(klein_nishina, [-1, 0, 1]), [-1 + 1e-12, -0.3, 0, 0.9, 1 - 1e-10], 0.85),
    case("Posterior", "", "-x * x / 200 - Math.Log((1 + Math.Pow(x + 4.5, 2)) * (1 + Math.Pow(x + 4, 2)))"
         " - Math.Log((1 + Math.Pow(x - 5, 2)) * (1 + Math.Pow(x - 5.25, 2)))",
         integrated(posterior, [-mp.inf, -150, -100, -60, -30, -10, -4, 0, 5, 10, 30, 60, 100, 150, mp.inf]),
         [-50, -4.2, 0, 5.1, 20], 9, key="LogDensity"),
    case("HiddenSpike", "", "Math.Exp(-(x - 1e6) * (x - 1e6) * 1e6) + Math.Exp(-x * x)", with_spike(),
         [-20, -1, 2, 999999.999, 1e6, 1000000.003, 1000000.02], 0.95),
    case("PolesAtBothEnds", "Min = -1, Max = 1", "1 / Math.Sqrt(1 - x * x)",
         Law(lambda x: -mp.log(mp.pi * mp.sqrt(1 - x * x)), lambda x: (mp.acos(-x) / mp.pi, mp.acos(x) / mp.pi), -1, 1),
         [-1 + 1e-15, -0.5, 0.1, 0.999, 1 - 1e-12], 1.4),
    case("StrongPole", "Min = 0", "Math.Pow(x, -0.9375) * Math.Exp(-x)", gamma(mpf(0.0625)), [1e-200, 1e-9, 0.1, 50], 0.006),
    case("HeavyTail", "Min = 1", "Math.Pow(x, -1.125)",
         Law(lambda x: mp.log(x ** -1.125 / 8), lambda x: (1 - x ** -0.125, x ** -0.125), 1), [1.5, 1e3, 1e30], 6e4),
    case("CancelsAtAnEnd", "Min = 0, Max = 10", "Math.Pow((Math.Sin(x) - x * Math.Cos(x)) / (x * x * x), 2)",
         integrated(sphere, [0, 2, 4, 6, 8, 10]), [1e-9, 1e-3, 1, 6, 9.5], 1.1),
    case("CancelsBesideABoundedTerm", "Min = 0, Max = 9", "(x - Math.Sin(x)) / (x * x * x)",
         integrated(lambda x: mp.hyp1f2(1, 2, 2.5, -x * x / 4), [0, 3, 6, 9]), [1e-9, 1e-3, 1, 8], 2.6),
    case("CancelsFarOut", "", "1 - Math.Tanh(x) * Math.Tanh(x)",
         Law(lambda x: mp.log(mp.sech(x) ** 2 / 2), lambda x: (1 / (1 + mp.exp(-2 * x)), 1 / (1 + mp.exp(2 * x)))),
         [-200, -1, 0.3, 30], 1.1),
    case("Zeta", "Min = 1", "1.0 / (k * k)",
         Law(lambda k: -mp.log(k * k * mp.zeta(2)),
             lambda k: (1 - mp.zeta(2, k + 1) / mp.zeta(2), mp.zeta(2, k + 1) / mp.zeta(2)), 1, discrete=True),
         [1, 7, 100, 5000, 1e9], 2, parameter="long k"),
    case("LengthBiased", "Of = nameof(LengthBiasedOf)", "x * x", gamma(mpf(4.5)), [1e-9, 1, 4, 80], 2.7, tolerance=1e-9,
         parts=["[Sampler(Distribution.Gamma, Shape = 2.5)] private static partial double LengthBiasedOf(ref Rng rng);"]),
    case("SizeBiased", "Of = nameof(SizeBiasedOf)", "k",
         Law(lambda k: (k - 1) * mp.log(30) - 30 - mp.loggamma(k),
             lambda k: (mp.gammainc(k, 30, regularized=True), mp.gammainc(k, 0, 30, regularized=True)), 1, discrete=True),
         [1, 20, 31, 90], 7, parameter="long k", tolerance=1e-9,
         parts=["[Sampler(Distribution.Poisson, Mean = 30)] private static partial long SizeBiasedOf(ref Rng rng);"]),
]

if __name__ == "__main__":
    write(__file__, CASES)
