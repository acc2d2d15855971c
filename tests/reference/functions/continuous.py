"""Continuous laws whose functions are closed forms, or incomplete gamma and beta functions."""

from mpmath import mp, mpf

from common import Case, Law, write

mp.dps = 130
INF = mp.inf
HALF = mpf(0.5)


def log_power(x, power):
    return power * mp.log(x) if power else mpf(0)


def decay(x):
    """exp(-x) and its complement, without the vast exponents that slow mpmath down."""
    return mp.exp(-min(x, 1e9)), -mp.expm1(-min(x, 1e9))


def normal_below(z):
    return mp.ncdf(max(min(z, 1e5), -1e5))


def gamma_tails(a, x):
    """The power series or Legendre's fraction. mpmath's own function gives up on large shapes."""
    log_kernel = a * mp.log(x) - x - mp.loggamma(a)
    if log_kernel < -5000:
        return (mpf(0), mpf(1)) if x < a else (mpf(1), mpf(0))
    if x < a + 20 + 3 * mp.sqrt(a):
        below = mp.exp(log_kernel) / a * mp.hyp1f1(1, a + 1, x, maxterms=10**6)
        return below, 1 - below
    above = mp.exp(log_kernel) / fraction(x + 1 - a, lambda n: (-n * (n - a), x + 2 * n + 1 - a))
    return 1 - above, above


def beta_tails(a, b, x, y):
    """DLMF 8.17.22, from the end at which it converges quickly."""
    if x > (a + 1) / (a + b + 2):
        return beta_tails(b, a, y, x)[::-1]
    if x == 0:
        return mpf(0), mpf(1)

    def term(n):
        m = n // 2
        top = -(a + m) * (a + b + m) if n % 2 else m * (b - m)
        return top * x / ((a + n - 1) * (a + n)), 1

    below = x**a * y**b / (a * mp.beta(a, b) * fraction(mpf(1), term))
    return below, 1 - below


def fraction(first, term):
    """A continued fraction to 40 digits, by Lentz's method."""
    value, c, d, n = first, first, 0, 0
    while n < 2 or abs(c * d - 1) > 1e-40:
        n += 1
        top, bottom = term(n)
        c, d = bottom + top / c, 1 / (bottom + top * d)
        value *= c * d
    return value


def placed(law, location=0, scale=1):
    location, scale = mpf(location), mpf(scale)
    return Law(
        lambda y: law.log_density((y - location) / scale) - mp.log(scale),
        lambda y: law.tails_at((y - location) / scale),
        location + scale * law.low,
        location + scale * law.high)


def by_hazard(total, log_rate, low=0, high=INF):
    """The law whose upper tail is exp(-total(x))."""
    return Law(lambda x: log_rate(x) - total(x), lambda x: decay(total(x))[::-1], low, high)


def two_pieces(size, left=1, right=1):
    left, right = mpf(left), mpf(right)

    def tails(x):
        within, beyond = size.tails_at(-x / left if x < 0 else x / right if x else 0)
        near, far = (left, right) if x < 0 else (right, left)
        pair = near * beyond / (left + right), (far + near * within) / (left + right)
        return pair if x < 0 else pair[::-1]

    return Law(
        lambda x: size.log_density(-x / left if x < 0 else x / right if x else x) - mp.log(left + right),
        tails,
        -left * size.high if left else 0,
        right * size.high if right else 0)


def mixture(*parts):
    total = sum(mpf(weight) for weight, _ in parts)
    return Law(
        lambda x: mp.log(sum(weight * mp.exp(law.log_density_at(x)) for weight, law in parts) / total),
        lambda x: [sum(weight * law.tails_at(x)[side] for weight, law in parts) / total for side in (0, 1)],
        min(law.low for _, law in parts),
        max(law.high for _, law in parts))


def truncated(law, low=-INF, high=INF):
    low, high = mpf(max(low, law.low)), mpf(min(high, law.high))

    def mass(start, end):
        first, last = law.tails_at(start), law.tails_at(end)
        return first[1] - last[1] if first[1] < 0.5 else last[0] - first[0]

    total = mass(low, high)
    return Law(lambda x: law.log_density(x) - mp.log(total), lambda x: (mass(low, x) / total, mass(x, high) / total), low, high)


def point(at):
    return Law(lambda x: INF, lambda x: (1, 0), at, at)


def gamma(shape, exponent=1):
    a, e = mpf(shape), mpf(exponent)

    def log_density(x):
        if x == 0 and e < 0:
            return -INF
        return mp.log(abs(e)) + log_power(x, mp.chop(a * e - 1)) - x**e - mp.loggamma(a)

    return Law(log_density, lambda x: gamma_tails(a, x**e)[:: 1 if e > 0 else -1], 0)


def beta(alpha, beta_):
    a, b = mpf(alpha), mpf(beta_)
    return Law(
        lambda x: log_power(x, a - 1) + log_power(1 - x, b - 1) - mp.log(mp.beta(a, b)),
        lambda x: beta_tails(a, b, x, 1 - x), 0, 1)


def beta_prime(alpha, beta_, exponent=1):
    a, b, e = mpf(alpha), mpf(beta_), mpf(exponent)
    if e < 0:
        return beta_prime(b, a, -e)
    return Law(
        lambda x: mp.log(e / mp.beta(a, b)) + log_power(x, mp.chop(a * e - 1)) - (a + b) * mp.log1p(x**e),
        lambda x: beta_tails(a, b, x**e / (1 + x**e), 1 / (1 + x**e)), 0)


def student(n):
    return two_pieces(placed(beta_prime(0.5, mpf(n) / 2, 2), 0, mp.sqrt(n)))


def fisher(n, m):
    return placed(beta_prime(mpf(n) / 2, mpf(m) / 2), 0, mpf(m) / n)


def half_kernel(power):
    return Law(
        lambda x: power * mp.log1p(-x * x) + mp.log(2 / mp.beta(0.5, power + 1)),
        lambda x: beta_tails(HALF, mpf(power) + 1, x * x, 1 - x * x), 0, 1)


def q_gaussian(q):
    q = mpf(q)
    size = half_kernel(1 / (1 - q)) if q < 1 else beta_prime(0.5, (3 - q) / (2 * q - 2), 2)
    return placed(two_pieces(size), 0, mp.sqrt((3 - q) / abs(1 - q)))


def log_gamma(shape, sign=1):
    a = mpf(shape)
    return Law(
        lambda x: a * sign * x - mp.exp(sign * x) - mp.loggamma(a),
        lambda x: gamma_tails(a, mp.exp(max(min(sign * x, 1e3), -1e9)))[::sign])


def log_normal(mu, sigma):
    log = placed(NORMAL, mu, sigma)
    return Law(lambda x: log.log_density(mp.log(x)) - mp.log(x) if x else -INF, lambda x: log.tails(mp.log(x)), 0)


def generalized_pareto(xi):
    xi = mpf(xi)
    return Law(
        lambda x: log_power(1 + xi * x, -1 / xi - 1),
        lambda x: decay(mp.log1p(xi * x) / xi)[::-1], 0, -1 / xi if xi < 0 else INF)


def inverse_gaussian(mean, shape):
    m, s = mpf(mean), mpf(shape)

    def tails(x):
        near, far = mp.sqrt(s / x) * (x / m - 1), mp.sqrt(s / x) * (x / m + 1)
        second = mp.exp(2 * s / m) * normal_below(-far) if far < 1e5 else 0
        return normal_below(near) + second, normal_below(-near) - second

    return Law(lambda x: mp.log(s / (2 * mp.pi * x**3)) / 2 - s * (x - m) ** 2 / (2 * m * m * x) if x else -INF, tails, 0)


def poisson_extreme(rate, count, side):
    """The least (0) or the greatest (1) of a zero-truncated Poisson number of exponentials."""
    count = mpf(count)
    mass = -mp.expm1(-count)

    def tails(x):
        rest, part = decay(x)[:: -1 if side else 1]
        return (-mp.expm1(-count * part) / mass, mp.exp(-count) * mp.expm1(count * rest) / mass)[:: -1 if side else 1]

    return placed(Law(lambda x: mp.log(count / mass) - x - count * decay(x)[1 - side], tails, 0), 0, 1 / mpf(rate))


def lindley(theta):
    return placed(mixture((mpf(theta), gamma(1)), (1, gamma(2))), 0, 1 / mpf(theta))


def unit_lindley(theta):
    t = mpf(theta)
    return Law(
        lambda x: mp.log(t * t / (1 + t)) - t * x / (1 - x) - 3 * mp.log1p(-x) if x < 1 else -INF,
        lambda x: lindley(t).tails(x / (1 - x)), 0, 1)


def marshall_olkin(alpha):
    return Law(
        lambda x: mp.log(alpha / (alpha + (1 - mpf(alpha)) * x) ** 2),
        lambda x: (x / (x + alpha * (1 - x)), alpha * (1 - x) / (x + alpha * (1 - x))), 0, 1)


def topp_leone(shape):
    s = mpf(shape)
    return Law(
        lambda x: mp.log(2 * s * (1 - x)) + log_power(x * (2 - x), s - 1),
        lambda x: ((x * (2 - x)) ** s, 1 - (x * (2 - x)) ** s), 0, 1)


def pert(low, mode, high):
    width = mpf(high) - low
    return placed(beta(1 + 4 * (mpf(mode) - low) / width, 1 + 4 * (mpf(high) - mode) / width), low, width)


def piecewise(points, weights):
    """Flat pieces if there are fewer weights than points, and otherwise straight ones."""
    ends = weights[1:] if len(weights) == len(points) else weights
    pieces = [tuple(map(mpf, each)) for each in zip(points, points[1:], weights, ends)]

    def height(piece, x):
        low, high, first, last = piece
        return (first * (high - x) + last * (x - low)) / (high - low)

    def mass(start, end):
        clipped = [(piece, max(start, piece[0]), min(end, piece[1])) for piece in pieces]
        return sum((b - a) * (height(piece, a) + height(piece, b)) / 2 for piece, a, b in clipped if a < b)

    total = mass(-INF, INF)
    return Law(
        lambda x: mp.log(height([piece for piece in pieces if piece[0] <= x][-1], x) / total),
        lambda x: (mass(-INF, x) / total, mass(x, INF) / total), points[0], points[-1])


def offset_gaussian(offset, sigma):
    return two_pieces(placed(truncated(placed(NORMAL, -mpf(offset) / sigma), 0), 0, sigma))


def skewed(size, moment, skew):
    mean = 2 * skew * moment(1)
    deviation = mp.sqrt((1 + 3 * mpf(skew) ** 2) * moment(2) - mean**2)
    return placed(two_pieces(size, 1 - mpf(skew), 1 + mpf(skew)), -mean / deviation, 1 / deviation)


def skewed_error(skew, p):
    a = 1 / mpf(p)
    return skewed(gamma(a, p), lambda k: mp.gamma((k + 1) * a) / mp.gamma(a), skew)


def skewed_t(skew, p, q):
    a = 1 / mpf(p)
    return skewed(beta_prime(a, q, p), lambda k: mp.beta((k + 1) * a, q - k * a) / mp.beta(a, q), skew)


def asymmetric_gaussian(shape, left, right):
    a = 1 / mpf(shape)
    return two_pieces(placed(gamma(a, shape), 0, mp.sqrt(mp.gamma(a) / mp.gamma(3 * a))), left, right)


NORMAL = Law(lambda z: -z * z / 2 - mp.log(2 * mp.pi) / 2, lambda z: (normal_below(z), normal_below(-z)))
EXPONENTIAL = by_hazard(lambda x: x, lambda x: 0)
LOGISTIC = Law(
    lambda x: -abs(x) - 2 * mp.log1p(decay(abs(x))[0]),
    lambda x: [1 / (1 + mp.exp(max(min(sign * x, 1e9), -1e9))) for sign in (-1, 1)])
UNIFORM = Law(lambda x: mpf(0), lambda x: (x, 1 - x), 0, 1)
PARTS = [
    "[Sampler(Distribution.Normal, Mean = -3, StdDev = 0.5)] public static partial double First(ref Rng rng);",
    "[Sampler(Distribution.Gamma, Shape = 2.5)] public static partial double Second(ref Rng rng);",
]

DECLARED = [
    ("AsymmetricGeneralizedGaussian, Shape = 1.5, Location = 1, LeftScale = 0.5, RightScale = 2",
     placed(asymmetric_gaussian(1.5, 0.5, 2), 1), [1]),
    ("AsymmetricGeneralizedGaussian, Shape = 0.4, LeftScale = 0, RightScale = 3", asymmetric_gaussian(0.4, 0, 3), [-1, 0]),
    ("Beta, Alpha = 2.5, Beta = 4", beta(2.5, 4), [0, 1]),
    ("Beta, Alpha = 0.03, Beta = 1", beta(0.03, 1), [0, 1]),
    ("Beta, Alpha = 0.5, Beta = 1e9", beta(0.5, 1e9), [0.5]),
    ("Beta, Alpha = 3e5, Beta = 1e5", beta(3e5, 1e5), [0, 1e-320, 0.1, 1]),
    ("Beta, Alpha = 20, Beta = 3000.3", beta(20, 3000.3), []),
    ("Beta, Alpha = 2, Beta = 9, Location = 0.1, Scale = 3.3", placed(beta(2, 9), 0.1, 3.3), [3.399999999]),
    ("Beta, Alpha = 2, Beta = 3, Location = -3, Scale = 3", placed(beta(2, 3), -3, 3), []),
    ("Beta, Alpha = 2, Beta = 3, Location = 4, Scale = 0", point(4), [3, 4, 5]),
    ("Biweight", half_kernel(2), [0, 1e-200, 1]),
    ("Biweight, Location = -0.7, Scale = 0.7", placed(half_kernel(2), -0.7, 0.7), []),
    ("Burr, Shape = 2.5, Shape2 = 1.5, Scale = 3", placed(beta_prime(1, 1.5, 2.5), 0, 3), [0, 1e200]),
    ("Burr, Shape = 1, Shape2 = 400", beta_prime(1, 400), [0]),
    ("Cauchy, Location = 1, Scale = 3", placed(student(1), 1, 3), [1, 1e200]),
    ("Chi, DegreesOfFreedom = 1", placed(gamma(0.5, 2), 0, mp.sqrt(2)), [0, 1e-200]),
    ("Chi, DegreesOfFreedom = 3, Scale = 1.7", placed(gamma(1.5, 2), 0, mp.sqrt(2) * 1.7), [0, 100]),
    ("Chi, DegreesOfFreedom = 20000", placed(gamma(10000, 2), 0, mp.sqrt(2)), [0, 1e-200]),
    ("ChiSquared, DegreesOfFreedom = 2", placed(gamma(1), 0, 2), [0]),
    ("ChiSquared, DegreesOfFreedom = 7, Scale = 3", placed(gamma(3.5), 0, 6), [0]),
    ("Constant, Value = 2.5", Law(None, lambda x: (1, 0), 2.5, 2.5, atom=lambda x: x == 2.5), [2, 2.5, 3]),
    ("Constant, Value = 3", Law(lambda x: 0, lambda x: (1, 0), 3, 3, discrete=True), [2, 3, 3.5]),
    ("Exponential, Rate = 3", placed(EXPONENTIAL, 0, 1 / mpf(3)), [-1, 0, 1000]),
    ("Exponential, Scale = 0", point(0), [-1, 0, 1]),
    ("ExponentialPoisson, Rate = 2, Lambda = 1.5", poisson_extreme(2, 1.5, 0), [0]),
    ("ExponentialPoisson, Rate = 1, Lambda = 900", poisson_extreme(1, 900, 0), [5]),
    ("ExponentialPower, Shape = 1.5, Location = 2, Scale = 3", placed(two_pieces(gamma(1 / mpf(1.5), 1.5)), 2, 3), [2]),
    ("ExponentialPower, Shape = 49", two_pieces(gamma(1 / mpf(49), 49)), [0, 1e-9]),
    ("ExponentialPower, Shape = 0.1", two_pieces(gamma(1 / mpf(0.1), 0.1)), [0]),
    ("ExtendedXGamma, Alpha = 1.5, Beta = 2, Theta = 3", placed(mixture((3, gamma(1.5)), (2, gamma(3.5))), 0, 1 / mpf(3)), [0]),
    ("ExtendedXGamma, Alpha = 0.5, Beta = 0, Theta = 1", gamma(0.5), [0]),
    ("FisherF, DegreesOfFreedom = 5, DegreesOfFreedom2 = 9", fisher(5, 9), [0, 1e290]),
    ("FisherF, DegreesOfFreedom = 2, DegreesOfFreedom2 = 0.5", fisher(2, 0.5), [0]),
    ("FisherF, DegreesOfFreedom = 3000, DegreesOfFreedom2 = 7000", fisher(3000, 7000), [0, 1e-290]),
    ("Frechet, Shape = 2.5, Scale = 3", placed(gamma(1, -2.5), 0, 3), [0, 1e200]),
    ("Gamma, Shape = 2.5, Scale = 3", placed(gamma(2.5), 0, 3), [0, 1e4]),
    ("Gamma, Shape = 0.01, Rate = 3", placed(gamma(0.01), 0, 1 / mpf(3)), [0]),
    ("Gamma, Shape = 100", gamma(100), []),
    ("Gamma, Shape = 100.5", gamma(100.5), [0, 1e-320]),
    ("Gamma, Shape = 1e6", gamma(1e6), [1]),
    ("GeneralizedGamma, Shape = 2.5, Exponent = -1.5, Scale = 3", placed(gamma(2.5, -1.5), 0, 3), [0]),
    ("GeneralizedGamma, Shape = 0.005, Exponent = 30", gamma(0.005, 30), [0]),
    ("GeneralizedGamma, Shape = 5000, Exponent = 0.7", gamma(5000, 0.7), [0]),
    ("GeneralizedPareto, Xi = 0.4, Scale = 3", placed(generalized_pareto(0.4), 0, 3), [0, 1e300]),
    ("GeneralizedPareto, Xi = -0.3, Location = 1, Scale = 1.7", placed(generalized_pareto(-0.3), 1, 1.7), [1, 6.666666666]),
    ("GeneralizedPareto, Xi = -1", generalized_pareto(-1), [0, 1]),
    ("GeneralizedPareto, Xi = -2", generalized_pareto(-2), [0.5]),
    ("GeneralizedPareto, Xi = -1e-9", generalized_pareto(-1e-9), []),
    ("Gumbel, Location = 1, Scale = 3", placed(log_gamma(1, -1), 1, 3), [-30, 5000]),
    ("InverseExponential, Scale = 3", placed(gamma(1, -1), 0, 3), [0]),
    ("InverseGamma, Shape = 2.5, Scale = 3", placed(gamma(2.5, -1), 0, 3), [0, 1e290]),
    ("InverseGamma, Shape = 1e4", gamma(1e4, -1), [0]),
    ("InverseGaussian, Mean = 1.5, Shape = 2", inverse_gaussian(1.5, 2), [0, 100, 200, 1e5]),
    ("InverseGaussian, Mean = 1, Shape = 1e-5", inverse_gaussian(1, 1e-5), []),
    ("InverseGaussian, Mean = 3, Shape = 9000", inverse_gaussian(3, 9000), []),
    ("Laplace, Location = 1, Scale = 3", placed(two_pieces(EXPONENTIAL), 1, 3), [1, 1e4]),
    ("LehmannWeibull, Shape = 1.5, Rate = 3, Beta = 0.7", placed(gamma(1, 1.5), 0, mpf(0.7) ** (-1 / mpf(1.5)) / 3), [0]),
    ("Levy, Scale = 3", placed(gamma(0.5, -1), 0, 1.5), [0]),
    ("Lindley, Theta = 1.5", lindley(1.5), [0, 1e4]),
    ("Lindley, Theta = 1e-8", lindley(1e-8), []),
    ("LogGamma, Shape = 2.5", log_gamma(2.5), [-1000, 10]),
    ("LogGamma, Shape = 0.001", log_gamma(0.001), []),
    ("LogGamma, Shape = 1e4", log_gamma(1e4), [-1000]),
    ("Logistic, Location = 1, Scale = 3", placed(LOGISTIC, 1, 3), [1, 1e4]),
    ("LogLogistic, Shape = 2.5, Scale = 3", placed(beta_prime(1, 1, 2.5), 0, 3), [0]),
    ("LogLogistic, Shape = 0.5", beta_prime(1, 1, 0.5), [0]),
    ("LogNormal, Mu = 5, Sigma = 0.6", log_normal(5, 0.6), [0, 1e-300]),
    ("LogNormal, Mu = -2, Sigma = 20", log_normal(-2, 20), []),
    ("LogNormal, Mu = 0, Sigma = 0", point(1), [0, 1, 2]),
    ("Lomax, Shape = 2.5, Scale = 3", placed(beta_prime(1, 2.5), 0, 3), [0, 1e300]),
    ("MarshallOlkin, Alpha = 0.3", marshall_olkin(0.3), [0, 1]),
    ("MarshallOlkin, Alpha = 1e6", marshall_olkin(1e6), []),
    ("Normal", NORMAL, [0, 50]),
    ("Normal, Mean = 100, StdDev = 0.3", placed(NORMAL, 100, 0.3), []),
    ("Normal, Mean = 2, StdDev = 0", point(2), [1, 2, 3]),
    ("OffsetSymmetricGaussian, Offset = 1.5, Sigma = 0.7", offset_gaussian(1.5, 0.7), [0, 1e-3]),
    ("OffsetSymmetricGaussian, Offset = -3", offset_gaussian(-3, 1), [0]),
    ("OffsetSymmetricGaussian, Offset = 25", offset_gaussian(25, 1), [1e-4, 3e-4]),
    ("Pareto, Shape = 2.5, Scale = 3", placed(beta_prime(1, 2.5), 3, 3), [3]),
    ("Pareto, Shape = 300, Location = 0.1, Scale = 0.7", placed(beta_prime(1, 300), mpf(0.1) + 0.7, 0.7), []),
    ("Pert, Min = 1, Mode = 2, Max = 7.3", pert(1, 2, 7.3), [1, 7.3]),
    ("Pert, Min = -3, Mode = -3, Max = 0", pert(-3, -3, 0), [-3, 0]),
    ("PiecewiseConstant, Points = new[] { 0.0, 1, 2.5, 4 }, Weights = new[] { 1.0, 0, 3 }",
     piecewise([0, 1, 2.5, 4], [1, 0, 3]), [0, 1, 2, 4]),
    ("PiecewiseLinear, Points = new[] { -1.0, 0.3, 2, 5 }, Weights = new[] { 0.0, 2, 1, 1e-9 }",
     piecewise([-1, 0.3, 2, 5], [0, 2, 1, 1e-9]), [-1, 0.3, 5]),
    ("PoissonExponential, Rate = 2, Lambda = 1.5", poisson_extreme(2, 1.5, 1), [0]),
    ("PoissonExponential, Rate = 1, Lambda = 900", poisson_extreme(1, 900, 1), [0]),
    ("Power, Shape = 2.5, Scale = 3", placed(beta(2.5, 1), 0, 3), [0, 3]),
    ("Power, Shape = 0.5", beta(0.5, 1), [0, 1]),
    ("Power, Shape = 1, Location = -3, Scale = 3", placed(UNIFORM, -3, 3), [-3, 0]),
    ("PowerLomax, Shape = 2.5, Exponent = -1.5, Scale = 3", placed(beta_prime(1, 2.5, -1.5), 0, 3), [0]),
    ("PowerLomax, Shape = 0.5, Exponent = -2", beta_prime(1, 0.5, -2), [0]),
    ("QGaussian, Q = 1.5, Scale = 3", placed(q_gaussian(1.5), 0, 3), [0]),
    ("QGaussian, Q = 0.999", q_gaussian(0.999), [0]),
    ("QGaussian, Q = 0.75", q_gaussian(0.75), [0, 3]),
    ("Rayleigh, Scale = 3", placed(gamma(1, 2), 0, 3 * mp.sqrt(2)), [0, 1e-200, 1000]),
    ("SkewedGeneralizedError, Lambda = 0.3, P = 1.5", skewed_error(0.3, 1.5), []),
    ("SkewedGeneralizedError, Lambda = -0.9, P = 0.3, Scale = 3", placed(skewed_error(-0.9, 0.3), 0, 3), []),
    ("SkewedGeneralizedT, Lambda = 0.3, P = 1.5, Q = 4", skewed_t(0.3, 1.5, 4), []),
    ("SkewedGeneralizedT, Lambda = -0.5, P = 2, Q = 500", skewed_t(-0.5, 2, 500), []),
    ("StudentT, DegreesOfFreedom = 5, Location = 1, Scale = 3", placed(student(5), 1, 3), [1, 1e200]),
    ("StudentT, DegreesOfFreedom = 0.4", student(0.4), [0]),
    ("StudentT, DegreesOfFreedom = 1e7", student(1e7), [0]),
    ("TiltedBeta, Alpha = 2.5, Beta = 4, Theta = 0.7, Nu = 1e-9",
     mixture((0.7, beta(2.5, 4)), (1 - mpf(0.7), piecewise([0, 1], [1 - mpf(1e-9), 1e-9]))), [0, 1]),
    ("ToppLeone, Shape = 2.5, Scale = 3", placed(topp_leone(2.5), 0, 3), [0, 3]),
    ("ToppLeone, Shape = 1", topp_leone(1), [0, 1]),
    ("ToppLeone, Shape = 0.4", topp_leone(0.4), [0]),
    ("Triangular, Min = 1, Mode = 2, Max = 7.3", piecewise([1, 2, 7.3], [0, 1, 0]), [1, 2, 7.3]),
    ("Triangular, Min = 0, Mode = 3, Max = 3", piecewise([0, 3], [0, 1]), [0, 3]),
    ("Triangular, Min = -3, Mode = -3, Max = 0", piecewise([-3, 0], [1, 0]), [-3, 0]),
    ("Triangular, Min = -3, Mode = -1e-9, Max = 0", piecewise([-3, -1e-9, 0], [0, 1, 0]), [-2e-9]),
    ("Triangular, Min = 2, Mode = 2, Max = 2", point(2), [1, 2, 3]),
    ("Uniform, Min = 0.1, Max = 3.3", placed(UNIFORM, 0.1, mpf(3.3) - 0.1), [0.1, 3.3, 4]),
    ("Uniform, Min = -1.5e308, Max = 1.5e308", placed(UNIFORM, -1.5e308, 2 * mpf(1.5e308)), [-1.4e308, 1.4999e308]),
    ("UnitLindley, Theta = 1.5", unit_lindley(1.5), [0, 1]),
    ("Weibull, Shape = 0.5, Scale = 3", placed(gamma(1, 0.5), 0, 3), [0]),
    ("Weibull, Shape = 1", EXPONENTIAL, [0]),
    ("Weibull, Shape = 2.5, Location = 1, Scale = 3", placed(gamma(1, 2.5), 1, 3), [1, 100]),
    ("Weibull, Shape = 40", gamma(1, 40), [0, 1e-100]),
    ("Normal, Min = 0", truncated(NORMAL, 0), [0]),
    ("Normal, Min = 30", truncated(NORMAL, 30), [30, 30.001, 30.003]),
    ("Normal, Min = -1, Max = 2", truncated(NORMAL, -1, 2), [-1, -0.99, -0.95, 2]),
    ("Normal, Min = -1e-7, Max = 0", truncated(NORMAL, -1e-7, 0), []),
    ("Gamma, Shape = 0.5, Min = 1e-6, Max = 1.001e-6", truncated(gamma(0.5), 1e-6, 1.001e-6), []),
    ("Beta, Alpha = 2.5, Beta = 4, Min = 0.999", truncated(beta(2.5, 4), 0.999), []),
    ("Laplace, Min = -0.01, Max = 3", truncated(two_pieces(EXPONENTIAL), -0.01, 3), [0.001, 0.01]),
    ("Lindley, Theta = 1.5, Min = 2, Max = 50", truncated(lindley(1.5), 2, 50), []),
    ("StudentT, DegreesOfFreedom = 5, Max = -1000", truncated(student(5), high=-1000), []),
]


def declared(attribute, law, also):
    """A law of one value is checked only at the listed points."""
    if law.low == law.high:
        return Case(attribute, attribute, law, points=also, spread=0)
    return Case(attribute, attribute, law, also=also)


CASES = [declared(*each) for each in DECLARED] + [
    Case(
        "Mixture of a normal and a gamma",
        "Mixture, Components = new[] { nameof(First), nameof(Second) }, Weights = new[] { 1.0, 3 }",
        mixture((1, placed(NORMAL, -3, 0.5)), (3, gamma(2.5))),
        also=[-100, 0],
        members=PARTS),
]

if __name__ == "__main__":
    write(__file__, CASES)
