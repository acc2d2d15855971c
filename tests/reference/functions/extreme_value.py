"""The generalised extreme value law."""

from mpmath import mp, mpf

from common import Case, Law, write


def extreme_value(xi, location=0, scale=1):
    xi = mpf(xi)

    def exceedances(x):
        z = (x - location) / scale
        if xi and 1 + xi * z <= 0:
            return mp.inf if xi > 0 else mpf(0)
        return mp.exp(-mp.log1p(xi * z) / xi if xi else -max(z, -1e4))

    def log_density(x):
        t = exceedances(x)
        return -mp.inf if t == mp.inf else (0 if xi == -1 else (xi + 1) * mp.log(t)) - t - mp.log(scale)

    def tails(x):
        t = min(exceedances(x), 1e9)
        return mp.exp(-t), -mp.expm1(-t)

    end = float(location - scale / xi) if xi else None
    return Law(log_density, tails, end if xi > 0 else -mp.inf, end if xi < 0 else mp.inf)


def case(name, xi, **settings):
    return Case(name, f"GeneralizedExtremeValue, Xi = {xi}", extreme_value(xi), **settings)


CASES = [
    case("Gumbel", 0, also=[-50, 1e150]),
    case("AlmostGumbel", 1e-12),
    case("SubnormalXi", -1e-310),
    case("PowerTail", 0.25, also=[-5, -4, 1e300]),
    case("VeryHeavyTail", 3, also=[1e308]),
    case("Bounded", -0.3, points=[-12, -3, 0, 1, 3, 3.333, 3.33333333333, 4]),
    case("ReversedExponential", -1, points=[-1e5, -200, -1, 0, 0.999999, 1]),
    case("Pole", -2, points=[-1e308, -2e4, -1, 0, 0.49999999, 0.5]),
    Case("Placed", "GeneralizedExtremeValue, Xi = 0.1, Location = 30, Scale = 7", extreme_value(0.1, 30, 7)),
]

if __name__ == "__main__":
    write(__file__, CASES)
