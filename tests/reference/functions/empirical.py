"""The laws of a list of observations, in steps and joined by straight lines."""

from mpmath import log, mpf

from common import Case, Law, write


def declare(points, more=""):
    return f"Empirical, Points = new[] {{ {', '.join(repr(float(x)) for x in points)} }}{more}"


def steps(name, points, at):
    def share(holds):
        return mpf(sum(map(holds, points))) / len(points)

    is_whole = all(x == int(x) for x in points)
    law = Law(
        log_density=lambda x: log(share(lambda each: each == x)),
        tails=lambda x: (share(lambda each: each <= x), share(lambda each: each > x)),
        low=min(points), high=max(points), discrete=is_whole,
        atom=None if is_whole else lambda x: share(lambda each: each == x))
    return Case(name, declare(points), law, points=at, spread=1)


def joined(name, points, at):
    """An even mixture of uniform laws, one between each pair of neighbours. Equal neighbours make an atom."""
    pieces = list(zip(sorted(map(mpf, points)), sorted(map(mpf, points))[1:]))

    def tails(x):
        below = sum(1 if x >= high else 0 if x <= low else (x - low) / (high - low) for low, high in pieces)
        return mpf(below) / len(pieces), mpf(len(pieces) - below) / len(pieces)

    def log_density(x):
        return -log(len(pieces) * next(high - low for low, high in reversed(pieces) if low <= x))

    def atom(x):
        return mpf(sum(low == high == x for low, high in pieces)) / len(pieces)

    has_ties = len(set(points)) < len(points)
    law = Law(None if has_ties else log_density, tails, min(points), max(points), atom=atom if has_ties else None)
    return Case(name, declare(points, ", Interpolate = true"), law, points=at, spread=1)


if __name__ == "__main__":
    write(__file__, [
        steps("wholeObservations", [4, -2, 9, 4, 30, 4, 0, 7, 8, 11], [-3, -2, 0, 4, 7, 8, 9, 11, 30, 31]),
        steps("realObservations", [0.1, 2.5, -7.25, 2.5, 1e9], [-8, -7.25, 0.1, 2.5, 1e9]),
        joined("joinedObservations", [12, 3.5, 7, 4.25, 30, 8], [3, 3.5, 3.6, 7, 7.9, 29.999, 30, 31]),
        joined("joinedTies", [1, 2, 2, 2, 5, 9], [1, 1.5, 2, 2.5, 8, 9]),
    ])
