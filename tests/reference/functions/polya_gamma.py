"""The Pólya–Gamma law, from the alternating series of Biane, Pitman and Yor (2001), with digits enough for it to cancel."""

from mpmath import mp, mpf

from common import Case, Law, write


def polya_gamma(shape, tilt):
    b, z = mpf(shape), abs(mpf(tilt)) / 2

    def series(term, x):
        """Four times the variate is a signed mixture of inverse Gaussians, whose barriers are b, b + 2 and so on."""
        total, weight, n = 0, (2 * mp.cosh(z)) ** b, 0
        while True:
            each = weight * term(b + 2 * n, 4 * x)
            total += each
            if n > 2 and abs(each) < mp.eps * abs(total):
                return total
            weight, n = -weight * (b + n) / (n + 1), n + 1

    def density(a, y):
        return 4 * a / mp.sqrt(2 * mp.pi * y**3) * mp.exp(-a * a / (2 * y) - z * z * y / 2)

    def below(a, y):
        return mp.exp(-a * z) * mp.ncdf((z * y - a) / mp.sqrt(y)) + mp.exp(a * z) * mp.ncdf(-(z * y + a) / mp.sqrt(y))

    def tails(x):
        lower = series(below, x)
        return lower, 1 - lower

    return Law(lambda x: mp.log(series(density, x)) if x > 0 else -mp.inf, tails, low=0)


def by_inversion(shape, tilt):
    """For a shape that is too large for the series: Fourier's and Gil-Pelaez's integrals of the characteristic function."""
    z = mpf(tilt) / 2

    def integral(weigh, x):
        wave = lambda t: weigh(mp.exp(shape * mp.log(mp.cosh(z) / mp.cosh(mp.sqrt(z * z - 0.5j * t))) - 1j * t * x), t)
        return mp.quad(wave, mp.linspace(0, 100 / mp.sqrt(shape), 21)) / mp.pi

    def tails(x):
        excess = integral(lambda wave, t: wave.imag / t, x)
        return 0.5 - excess, 0.5 + excess

    return Law(lambda x: mp.log(integral(lambda wave, t: wave.real, x)), tails, low=0)


def case(name, shape, tilt, multiples, digits=130):
    mean = shape * (float(mp.tanh(tilt / 2)) / (2 * tilt) if tilt else 0.25)
    points = [float(f"{mean * each:.6g}") for each in multiples]
    return Case(name, f"PolyaGamma, Shape = {shape}, Tilt = {tilt}", polya_gamma(shape, tilt), points=points, spread=mean,
                tolerance=1e-9, digits=digits)


CASES = [
    case("Standard", 1, 0, [0.003, 0.05, 0.12, 0.3, 0.8, 1, 2, 10, 100]),
    case("Fractional", 2.7, -3, [0.02, 0.2, 0.6, 1, 1.5, 4, 30]),
    case("TinyShape", 1e-9, 1, [1e-11, 1e-9, 1e-4, 1, 1e7, 1e9, 3e10]),
    case("LargeShape", 200, 0.5, [0.3, 0.7, 0.95, 1, 1.1, 1.5, 2.5], digits=250),
    case("LargeTilt", 3, 500, [0.5, 0.9, 1, 1.1, 2]),
    Case("VastShape", "PolyaGamma, Shape = 1e10, Tilt = 0", by_inversion(10**10, 0), [2499900000, 2500000000, 2500050000],
         spread=3e4, tolerance=1e-9, digits=40),
]

if __name__ == "__main__":
    write(__file__, CASES)
