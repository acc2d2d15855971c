"""The laws whose functions are integrals or long sums. Each is computed here by another formula than the product's."""

from mpmath import mp, mpf

from common import Case, Law, write

INF = float("inf")


def integral(f, cuts):
    """The integral over consecutive cuts, scaled, because mpmath's tolerance is absolute."""
    cuts = sorted(set(cuts))
    unit = max(abs(f((a + b) / 2)) * (b - a) for a, b in zip(cuts, cuts[1:]) if mp.isfinite(b - a)) or 1
    value, error = mp.quad(lambda t: f(t) / unit, cuts, error=True)
    if error > 1e-15 * abs(value):
        raise ValueError(f"The integral is {value} ± {error}.")
    return value * unit


def series(term):
    """A convergent series, with as many digits as its cancellation needs. term(n) gives the term and a bound on it."""
    wanted, digits = mp.dps, mp.dps + 20
    while True:
        with mp.workdps(digits):
            total, greatest, n, bound = mpf(0), mpf(0), 0, mpf(1)
            while n < 4 or bound > greatest * mp.eps:
                value, bound = term(n)
                total, greatest, n = total + value, max(greatest, bound), n + 1
            if abs(total) > greatest * mp.eps * 10**wanted:
                return total
        digits *= 2


def by_tail(tail, centre):
    """Both tails, from tail(x, sign), the mass beyond x in the direction of the sign."""

    def tails(x):
        outer = tail(x, -1 if x < centre else 1)
        return (outer, 1 - outer) if x < centre else (1 - outer, outer)

    return tails


def by_density(density, centre, width, low=-INF, high=INF):
    """A law whose tails are integrals of its density, on panels that grow from width(x)."""

    def tail(x, sign):
        cuts, step = [x], width(x)
        while low < cuts[-1] < high and density(cuts[-1]) * step > 1e-25 * density(x) * width(x):
            cuts.append(min(max(x + sign * step, low), high))
            step *= 3
        return integral(density, cuts)

    return Law(lambda x: mp.log(density(x)), by_tail(tail, centre), float(low), float(high))


def stable_series(alpha, beta, x, order):
    """The upper tail (order 0) or the density (order 1) at x >= 0, by the series of Bergström and Feller."""
    far = x > 100 if alpha > 1 else x > 1e-7

    def term(n):
        a = mpf(alpha)
        angle = mp.atan(beta * mp.tan(mp.pi * a / 2))
        rho, y = 0.5 + angle / (mp.pi * a), x * mp.cos(angle) ** (1 / a)
        if n == 0:
            return (rho, rho) if order == 0 and not far else (0, 0)
        if far:
            size = mp.gamma(n * a + order) / mp.factorial(n) * y ** (-n * a) / mp.pi / x**order
            return -((-1) ** n) * size * mp.sinpi(n * a * rho), size
        size = mp.gamma(n / a + 1) / mp.factorial(n) * y ** (n - order) * (mp.cos(angle) ** (1 / a) if order else mpf(1) / n)
        return (-1) ** (n + order) * size * mp.sinpi(n * rho) / mp.pi, size

    return series(term)


def stable(alpha, beta):
    def tails(x):
        # The lower tail is the difference, so the series is summed with digits to spare.
        with mp.workdps(130):
            outer = stable_series(alpha, beta if x >= 0 else -beta, abs(x), 0)
            return (1 - outer, outer) if x >= 0 else (outer, 1 - outer)

    ends = (0 if alpha < 1 and beta == 1 else -INF, 0 if alpha < 1 and beta == -1 else INF)
    return Law(lambda x: mp.log(stable_series(alpha, beta if x >= 0 else -beta, abs(x), 1)), tails, *ends)


def exponent(alpha, beta, sigma, mu, t):
    """Minus the logarithm of a stable characteristic function, continued from t > 0."""
    w = -2 / mp.pi * mp.log(t) if alpha == 1 else mp.tan(mp.pi * mpf(alpha) / 2)
    return (sigma * t) ** mpf(alpha) * (1 - 1j * beta * w) - 1j * mu * t


def by_inversion(shortfall, turn):
    """Fourier inversion along a ray that is turned so that exp(-itx) decays. shortfall(t, sign) is cf(t) - 1 for sign·X."""

    def along(x, sign, order):
        ray = mp.expjpi(-mpf(turn(abs(x)))) / abs(x)
        f = lambda s: shortfall(s * ray, sign) * mp.exp(-1j * s * ray * abs(x)) * (1j * ray if order else 1 / s)
        first = min(int(mp.log(abs(x))), 0) - 2
        cuts = [*(first - 4**k for k in range(1, 7)), *range(first, 8)]
        return integral(lambda t: (f(mp.exp(t)) * mp.exp(t)).imag, cuts) / mp.pi

    return Law(lambda x: mp.log(along(x, mp.sign(x), 1)), by_tail(lambda x, sign: along(x, sign, 0), 0))


def stable_by_inversion(alpha, beta, sigma=1):
    return by_inversion(lambda t, sign: mp.expm1(-exponent(alpha, sign * beta, sigma, 0, t)), lambda x: 0.25 if x > 10 else 0.03)


def landau():
    """Alpha = Beta = 1, by the inverse of its Laplace transform exp((2/π)·s·ln s) through the saddle point."""

    def along(x, order):
        s = mp.exp(-mp.pi * x / 2 - 1)
        f = lambda t: (mp.exp((s + 1j * t) * (x + 2 / mp.pi * mp.log(s + 1j * t))) / (s + 1j * t) ** (1 - order)).real
        return integral(f, [k * (mp.sqrt(s) + 2) for k in range(0, 26, 2)]) / mp.pi

    return Law(lambda x: mp.log(along(x, 1)), by_tail(lambda x, _: along(x, 0), INF))


def geometric(psi):
    return by_inversion(lambda t, sign: -psi(t, sign) / (1 + psi(t, sign)), lambda x: 0.25)


def strictly_geometric(alpha, scale, tau):
    return geometric(lambda t, sign: scale * t ** mpf(alpha) * mp.expjpi(-mpf(alpha) * tau * sign / 2))


def general_geometric(alpha, beta, mu, sigma):
    return geometric(lambda t, sign: exponent(alpha, sign * beta, sigma, sign * mu, t))


def mittag_leffler(alpha):
    def power_series(x, order):
        def term(n):
            size = x ** ((n + 1) * mpf(alpha) - order) / mp.gamma((n + 1) * mpf(alpha) + 1 - order)
            return (-1) ** n * size, size

        return series(term)

    far = strictly_geometric(alpha, 1, 1)
    return Law(
        lambda x: mp.log(power_series(x, 1)) if x < 50 else far.log_density(x),
        lambda x: by_tail(lambda y, _: power_series(y, 0), INF)(x) if x < 50 else far.tails(x),
        0,
    )


def von_mises(kappa, mean=0):
    """By the Fourier series."""

    def tail(x, _):
        def term(n):
            size = mp.besseli(n, kappa) / (n * mp.besseli(0, kappa) * mp.pi) if n else mpf(0.5)
            return (-size * mp.sin(n * abs(x - mean)) if n else size - abs(x - mean) / (2 * mp.pi)), size

        return series(term)

    return Law(lambda x: kappa * mp.cos(x - mean) - mp.log(2 * mp.pi * mp.besseli(0, kappa)), by_tail(tail, mean))


def narrow_von_mises(kappa):
    """With z = 2·sin(x/2)·√kappa the density is φ(z)/√(1 - z²/(4·kappa)), of which three terms are enough here."""
    moments = lambda z: sum(c * mp.gammainc(k + 0.5, z * z / 2) / (2 * kappa) ** k for k, c in enumerate((1, 0.5, 0.375)))
    tail = lambda x, _: moments(2 * mp.sin(x / 2) * mp.sqrt(kappa)) / (2 * moments(0))
    return Law(von_mises(kappa).log_density, by_tail(tail, 0))


def skew_normal(slant, xi=0):
    """The tails condition on the hidden normal, in Henze's representation."""

    def tail(x, sign):
        norm = mp.hypot(1, slant)
        cutoff, f = -xi / norm, lambda h: mp.npdf(h) * mp.ncdf(sign * (slant * h - norm * x))
        marks = (cutoff, x * slant / norm, x * norm / slant)
        steps = [side * mpf(4) ** k / norm for side in (-1, 1) for k in range(-4, int(mp.log(norm, 4)) + 4)]
        cuts = [mark + step for mark in marks for step in steps]
        return integral(f, [cutoff, *(cut for cut in cuts if cut > cutoff)]) / mp.ncdf(-cutoff)

    log_density = lambda x: mp.log(mp.npdf(x) * mp.ncdf(slant * x + xi) / mp.ncdf(xi / mp.hypot(1, slant)))
    return Law(log_density, by_tail(tail, max(-xi, 0) * slant / (1 + slant * slant)))


def exponential_of(law, mu, sigma):
    score = lambda x: (mp.log(x) - mu) / sigma
    return Law(lambda x: law.log_density(score(x)) - mp.log(sigma * x) if x else -mp.inf, lambda x: law.tails(score(x)), 0)


def noncentral_chi_squared(n, c):
    def density(x):
        if x == 0:
            return mp.inf if n < 2 else mp.exp(-mpf(c) / 2) / 2 if n == 2 else mpf(0)
        return mp.exp(-(x + c) / 2) * (x / c) ** (mpf(n) / 4 - 0.5) * mp.besseli(mpf(n) / 2 - 1, mp.sqrt(c * x)) / 2

    return from_zero(density, n + c, lambda x: 1 / mp.sqrt(1 + n + c + x))


def from_zero(density, centre, width):
    """As by_density, over the logarithm of a positive variate."""
    log = by_density(lambda t: mp.exp(t) * density(mp.exp(t)), mp.log(centre), lambda t: width(mp.exp(t)))
    return Law(lambda x: mp.log(density(x)), lambda x: log.tails(mp.log(x)), 0)


def noncentral_f(n, m, c):
    def density(x):
        a, b, y = mpf(n) / 2, mpf(m) / 2, n * x / (m + n * x)
        central = x ** (a - 1) * (n / (m + n * x)) ** a * (m / (m + n * x)) ** b / mp.beta(a, b)
        return central * mp.exp(-mpf(c) / 2) * mp.hyp1f1(a + b, a, c * y / 2)

    return from_zero(density, 1 + c / n, lambda x: mpf(0.1))


def rice_norton(nu, sigma, shape):
    def density(x):
        c = mpf(shape) / mpf(sigma) ** 2
        return c * nu * (x / nu) ** shape * mp.exp(-c * (x * x + mpf(nu) ** 2) / 2) * mp.besseli(mpf(shape) - 1, c * nu * x)

    return from_zero(density, nu + sigma, lambda x: sigma / (x + sigma))


def irwin_hall(count):
    def spline(x, degree):
        with mp.workdps(count + 30):
            terms = ((-1) ** j * mp.binomial(count, j) * (x - j) ** degree for j in range(int(x) + 1))
            return mp.fsum(terms) / mp.factorial(degree)

    nearer = lambda x: min(x, count - x)
    tails = by_tail(lambda x, _: spline(nearer(x), count), count / 2)
    return Law(lambda x: mp.log(spline(nearer(x), count - 1)), tails, 0, count)


def normal_inverse_gaussian(alpha, beta):
    """The tails average a normal's over the logarithm of the inverse Gaussian variance."""
    gamma = lambda: mp.sqrt(mpf(alpha) ** 2 - mpf(beta) ** 2)

    def tail(x, sign):
        def f(t):
            v = mp.exp(t)
            return mp.npdf((gamma() * v - 1) / mp.sqrt(v)) / mp.sqrt(v) * mp.ncdf(sign * (beta * v - x) / mp.sqrt(v))

        middle, step = mp.log(mp.hypot(1, x) / alpha), 1 / mp.sqrt(1 + alpha * mp.hypot(1, x))
        ends = (min(middle, -mp.log(1 + gamma())) - 6, max(middle, -2 * mp.log(gamma())) + 6)
        cuts = [middle + side * step * k for side in (-1, 1) for k in (0, 1, 2, 4, 8, 16)] + mp.linspace(*ends, 24)
        return integral(f, [cut for cut in cuts if ends[0] <= cut <= ends[1]])

    def log_density(x):
        r = mp.hypot(1, x)
        return mp.log(alpha * mp.besselk(1, alpha * r) / (mp.pi * r)) + gamma() + beta * x

    return Law(log_density, by_tail(tail, beta / (1 + gamma())))


def gamma_exponential(a, b, nu, r):
    """By inverting the Mellin transform Γ(a + s)·Γ(b - r·s)/(Γ(a)·Γ(b)) along a line near its saddle point."""

    def along(x, side):
        w = nu * mp.log(x)
        log = lambda s: mp.loggamma(a + s) + mp.loggamma(b - r * s) - s * w - (mp.log(side * s) if side else 0)
        low, high = max(-a, b / r) if r < 0 else -a, b / r if r > 0 else 1e4
        low, high = mpf(0 if side > 0 else low), mpf(0 if side < 0 else high)
        s = min((low + (high - low) / (1 + mp.exp(k / 8)) for k in range(-100, 100)), key=log)
        step = 1 / mp.sqrt(mp.diff(log, s, 2))
        cuts = [0, step]
        while (log(s + 1j * cuts[-1]) - log(s)).real > -45:
            cuts.append(cuts[-1] + min(cuts[-1], 20 / (1 + abs(mp.diff(log, s + 1j * cuts[-1])))))
        return integral(lambda t: mp.exp(log(s + 1j * t)).real, cuts) / (mp.pi * mp.gamma(a) * mp.gamma(b))

    centre = mp.exp((mp.digamma(a) - r * mp.digamma(b)) / nu)
    tails = by_tail(lambda x, sign: along(x, sign if nu > 0 else -sign), centre)
    return Law(lambda x: mp.log(along(x, 0) * abs(nu) / x), tails, 0)


def beckmann(means, covariance):
    """In polar coordinates, with no rotation: the radial integral has a closed form, and the angle's is a trapezoid rule."""

    def around(r, side, count=1500):
        inverse, total = mp.matrix([covariance[:2], covariance[2:]]) ** -1, 0
        form = lambda u, v: sum(u[i] * inverse[i, j] * v[j] for i in (0, 1) for j in (0, 1))
        for k in range(count):
            u = (mp.cospi(mpf(2 * k) / count), mp.sinpi(mpf(2 * k) / count))
            root = mp.sqrt(form(u, u))
            m = form(u, means) / root
            beyond = lambda z: (mp.npdf(z - m) + m * mp.ncdf(m - z)) / root**2
            radial = r * mp.npdf(r * root - m) if side == 0 else beyond(r * root) if side > 0 else beyond(0) - beyond(r * root)
            total += radial * mp.exp((m * m - form(means, means)) / 2)
        return total / count * mp.sqrt(2 * mp.pi * mp.det(inverse))

    return Law(lambda r: mp.log(around(r, 0)), by_tail(around, mp.hypot(*means)), 0)


def singular_beckmann():
    """The length of (3, Y), where Y has mean 1 and deviation 2."""
    y = lambda r: mp.sqrt(r * r - 9)
    log_density = lambda r: mp.log((mp.npdf(y(r), 1, 2) + mp.npdf(-y(r), 1, 2)) * r / y(r))
    tails = by_tail(lambda r, _: mp.ncdf(-y(r), 1, 2) + mp.ncdf(-y(r), -1, 2), 0)
    return Law(log_density, tails, 3)


def case(attribute, law, points, spread=0, tolerance=1e-10, digits=25):
    name = attribute.replace("new[] ", "").replace(" = ", "=").replace(",", "")
    return Case(name, attribute, law, points, spread, tolerance=tolerance, digits=digits)


def both(*sizes):
    return [sign * size for size in sizes for sign in (-1, 1)]


CASES = [
    case("Stable, Alpha = 1.5, Beta = 0.5", stable(1.5, 0.5), [0, *both(1e-20, 1e-9, 0.3, 2, 9, 1e3, 1e11, 1e66)], 2),
    case("Stable, Alpha = 1.7, Beta = -1", stable(1.7, -1), [-1e50, -300, -4, -0.5, 0, 1e-3, 1, 3, 8, 20], 2),
    case("Stable, Alpha = 1.9999999, Beta = 0.2", stable(1.9999999, 0.2), both(0.5, 5, 8.5, 10, 14, 500), 2),
    case("Stable, Alpha = 0.7, Beta = 1", stable(0.7, 1), [0.13, 0.3, 0.8, 2, 30, 1e9, 1e24, 1e140], 4),
    case("Stable, Alpha = 0.6, Beta = 0.999999", stable(0.6, 0.999999), [-1e9, -3, -0.1, 0, 1e-9, 0.04, 0.07, 0.3, 5], 4),
    case("Stable, Alpha = 0.5, Beta = -1", stable(0.5, -1), [-1e200, -50, -1, -0.003], 9, 1e-12),
    case("Stable, Alpha = 0.1, Beta = -0.3", stable(0.1, -0.3), both(1e-6, 0.01, 1, 1e10, 1e100, 1e300), 50),
    case("Stable, Alpha = 1, Beta = 0.5, Scale = 3",
         stable_by_inversion(1, 0.5, 3), both(2, 30, 1e3, 1e5, 1e6, 1e12, 1e100), 7, 1e-9),
    case("Stable, Alpha = 1, Beta = 1", landau(), [-4.3, -3.5, -2, -1, -0.4], 3),
    case("Stable, Alpha = 1, Beta = 1e-6", stable_by_inversion(1, 1e-6), both(0.5, 3, 1e4), 2, 1e-9),
    case("Stable, Alpha = 1.00001", stable_by_inversion(1.00001, 0), both(0.5, 1, 20, 1e15), 2, 1e-9),
    case("Stable, Alpha = 0.999999999", stable_by_inversion(0.999999999, 0), [0.5, 1, 20, 1e15], 2, 1e-9),
    case("Stable, Alpha = 1.02, Beta = 0.4", stable_by_inversion(1.02, 0.4), [-1e6, -40, -20, 1, 50, 1e12], 2),
    case("VonMises, Mean = 1, Kappa = 4", von_mises(4, 1), [-2.1, -1, 0.5, 1, 1.1, 2, 4.1], 0.7, 1e-12),
    case("VonMises, Kappa = 0.001", von_mises(0.001), both(0.1, 2, 3.14159265), 3, 1e-12),
    case("VonMises, Kappa = 110", von_mises(110), [-3.1, -1, -0.1, 0.01, 0.5, 2], 0.13, 1e-12),
    case("VonMises, Kappa = 1e12", narrow_von_mises(1e12), both(1e-7, 2e-6, 2e-5), 1e-6, 1e-12, 50),
    case("SkewNormal, Alpha = 4", skew_normal(4), [-5, -2, -0.3, 0, 0.7, 1.5, 6, 21], 0.9),
    case("SkewNormal, Alpha = -1e5", skew_normal(-1e5), [-21, -2, -0.5, -1e-3, -1e-5, 0, 2e-5, 2e-4], 0.8),
    case("ExtendedSkewNormal, Lambda = 2, Xi = 1", skew_normal(2, 1), [-9.5, -3, -0.5, 0.4, 2, 21], 1),
    case("ExtendedSkewNormal, Lambda = 3, Xi = -3000", skew_normal(3, -3000), [894, 899, 900, 900.3, 906], 0.4, digits=35),
    case("ExtendedSkewNormal, Lambda = 50, Xi = -600", skew_normal(50, -600), [11.6, 11.95, 12.02, 12.2, 14, 24], 0.1),
    case("LogSkewNormal, Lambda = 1.5, Sigma = 0.5", exponential_of(skew_normal(1.5, 1.5), 0, 0.5), [0, 0.002, 0.3, 1, 2, 4e4]),
    case("NoncentralChiSquared, DegreesOfFreedom = 3, Noncentrality = 4",
         noncentral_chi_squared(3, 4), [0, 1e-60, 0.01, 3, 9, 60, 550, 5e3], tolerance=1e-12),
    case("NoncentralChiSquared, DegreesOfFreedom = 0.1, Noncentrality = 30",
         noncentral_chi_squared(0.1, 30), [0, 1e-200, 1e-5, 1, 28, 90, 700], tolerance=1e-12),
    case("NoncentralChiSquared, DegreesOfFreedom = 2, Noncentrality = 5000",
         noncentral_chi_squared(2, 5000), [0, 1, 2500, 4500, 5001, 5400, 8400], tolerance=1e-12),
    case("NoncentralF, DegreesOfFreedom = 3, DegreesOfFreedom2 = 10, Noncentrality = 4",
         noncentral_f(3, 10, 4), [0, 1e-60, 0.01, 1, 4, 100, 1e20, 1e200], tolerance=1e-12),
    case("NoncentralF, DegreesOfFreedom = 0.5, DegreesOfFreedom2 = 300, Noncentrality = 200",
         noncentral_f(0.5, 300, 200), [1e-100, 0.5, 100, 400, 900, 6000], tolerance=1e-12),
    case("Rice, Nu = 2", rice_norton(2, 1, 1), [0, 1e-200, 1e-50, 0.1, 2, 5, 23], tolerance=1e-12),
    case("Rice, Nu = 30, Sigma = 0.5", rice_norton(30, 0.5, 1), [1, 19.5, 28, 30, 31, 40.5], tolerance=1e-12),
    case("RiceNorton, Nu = 2, Shape = 3", rice_norton(2, 1, 3), [0, 1e-16, 0.3, 2.2, 4, 14], tolerance=1e-12),
    case("RiceNorton, Nu = 1, Sigma = 2, Shape = 0.2", rice_norton(1, 2, 0.2), [1e-250, 1e-9, 0.5, 4, 95], tolerance=1e-12),
    case("IrwinHall, Count = 2", irwin_hall(2), [0, 1e-50, 0.5, 1, 1.75, 2], tolerance=1e-12),
    case("IrwinHall, Count = 16", irwin_hall(16), [1e-30, 1e-6, 1, 4.5, 7.9, 8, 11, 15.99], tolerance=1e-12),
    case("IrwinHall, Count = 64", irwin_hall(64), [0.7, 1.5, 12, 31.5, 32, 36.2, 60], tolerance=1e-12),
    case("IrwinHall, Count = 65", irwin_hall(65), [0.7, 1.01, 3, 12, 21, 24, 31, 32.5, 36.2, 60], tolerance=1e-12),
    case("IrwinHall, Count = 1200", irwin_hall(1200), [1.5, 100, 390, 410, 560, 599, 600, 625, 750], tolerance=1e-12),
    case("NormalInverseGaussian, Alpha = 2, Beta = 1", normal_inverse_gaussian(2, 1), [-75, -5, -0.3, 0, 0.5, 3, 220], 1),
    case("NormalInverseGaussian, Alpha = 0.001, Beta = -0.000999",
         normal_inverse_gaussian(0.001, -0.000999), [-2e8, -1e5, -30, 0, 2, 900, 1e5], 2),
    case("NormalInverseGaussian, Alpha = 500, Beta = 300", normal_inverse_gaussian(500, 300), [-0.4, 0.5, 0.75, 0.8, 2.7], 0.1),
    case("GammaExponential, Shape = 2, Shape2 = 3.5, Nu = 1.5, Exponent = 0.5",
         gamma_exponential(2, 3.5, 1.5, 0.5), [1e-33, 0.01, 0.9, 2, 40, 1e9]),
    case("GammaExponential, Shape = 0.05, Shape2 = 40, Nu = -2, Exponent = -3",
         gamma_exponential(0.05, 40, -2, -3), [2e-4, 2e-3, 0.1, 10, 1e12]),
    case("GammaExponential, Shape = 200, Shape2 = 0.3, Nu = 1, Exponent = 2",
         gamma_exponential(200, 0.3, 1, 2), [0.005, 5, 300, 1e5, 1e12]),
    case("Beckmann, Means = new[] { 1.0, -2.0 }, Covariance = new[] { 2.0, 0.9, 0.9, 1.0 }",
         beckmann([1, -2], [2, 0.9, 0.9, 1]), [1e-12, 0.1, 2, 3, 7, 34], digits=50),
    case("Beckmann, Means = new[] { 20.0, 0.0 }, Covariance = new[] { 1.0, 0.0, 0.0, 4.0 }",
         beckmann([20, 0], [1, 0, 0, 4]), [0.5, 15, 20, 21, 27, 45], digits=120),
    case("Beckmann, Covariance = new[] { 1.0, 0.0, 0.0, 0.01 }", beckmann([0, 0], [1, 0, 0, 0.01]), [1e-3, 0.1, 1, 4], digits=40),
    case("Beckmann, Means = new[] { 3.0, 1.0 }, Covariance = new[] { 0.0, 0.0, 0.0, 4.0 }",
         singular_beckmann(), [2, 3.001, 4, 9, 43]),
    case("MittagLeffler, Alpha = 0.9", mittag_leffler(0.9), [1e-110, 1e-8, 0.2, 1, 12, 1e4, 1e110]),
    case("MittagLeffler, Alpha = 0.05", mittag_leffler(0.05), [1e-300, 1e-20, 0.5, 1e20, 1e300]),
    case("MittagLeffler, Alpha = 0.99999999", mittag_leffler(0.99999999), [1e-30, 0.5, 5, 18, 25, 40]),
    case("Linnik, Alpha = 1.5", strictly_geometric(1.5, 1, 0), [-1e66, -30, -1, -1e-6, 0.1, 3, 1e5], 1.4),
    case("Linnik, Alpha = 2", strictly_geometric(2, 1, 0), [-12, -1, 0.1, 3], 1.4, 1e-12, 35),
    case("GeometricStable, Alpha = 0.8, Lambda = 3, Tau = -0.5", strictly_geometric(0.8, 3, -0.5), both(1e-6, 0.5, 20, 1e120), 5),
    case("GeometricStable, Alpha = 1.6, Tau = 0.25",
         strictly_geometric(1.6, 1, 0.25), [-1e60, -8, -0.1, 0.2, 2, 12], 1.4, digits=35),
    case("GeneralGeometricStable, Alpha = 1.6, Beta = -0.6, Mu = 1, Sigma = 0.5",
         general_geometric(1.6, -0.6, 1, 0.5), [-1e12, -4, -0.01, 0.5, 30, 1e12], 1.4),
    case("GeneralGeometricStable, Alpha = 1, Beta = 0.5, Mu = 0.3, Sigma = 2",
         general_geometric(1, 0.5, 0.3, 2), [-1e100, -1, -0.01, 1, 50, 1e100], 3),
    case("GeneralGeometricStable, Alpha = 0.6, Beta = -1, Mu = 2",
         general_geometric(0.6, -1, 2, 1), [-1e100, -5, -0.01, 0.01, 1, 5], 3),
    case("GeneralGeometricStable, Alpha = 1.3, Mu = 1, Sigma = 1e-6",
         general_geometric(1.3, 0, 1, 1e-6), [-10, -1e-3, 1e-3, 1, 20, 30, 5e3], 1, digits=30),
    case("GeneralGeometricStable, Alpha = 2, Mu = -1", general_geometric(2, 0, -1, 1), both(0.3, 6), 1.7),
]

if __name__ == "__main__":
    write(__file__, CASES)
