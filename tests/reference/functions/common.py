"""Writes the densities and tails of laws, computed with mpmath, for FunctionAccuracyTests. See ../README.md."""

import json
import math
import re
import struct
import sys
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Optional, Sequence

from mpmath import mp, mpf

LEVELS = (1e-100, 1e-30, 1e-8, 0.01, 0.2, 0.45)


@dataclass
class Law:
    """The functions of a law at an mpf. They are called only from low to high, ends included; None is one that it lacks."""

    log_density: Optional[Callable] = None
    tails: Optional[Callable] = None  # gives P(X <= x) and P(X > x)
    low: float = -math.inf
    high: float = math.inf
    discrete: bool = False
    atom: Optional[Callable] = None  # gives P(X = x), for a law that has atoms and is not discrete

    def log_density_at(self, x):
        inside = self.low <= x <= self.high and (not self.discrete or x == mp.floor(x))
        return self.log_density(mpf(x)) if inside else -mp.inf

    def tails_at(self, x):
        if x >= self.high:
            return mpf(1), mpf(0)
        if x < self.low or (x == self.low and not self.discrete and not self.atom):
            return mpf(0), mpf(1)
        return self.tails(mp.floor(x) if self.discrete else mpf(x))


@dataclass
class Case:
    """A declaration and its law. Points and spread are searched for unless given, at about 400 calls of the tails."""

    id: str
    attribute: str  # without "Distribution."
    law: Law
    points: Optional[Sequence[float]] = None
    spread: Optional[float] = None  # the interquartile range, to two digits
    also: Sequence[float] = ()  # further points, such as the ends of the support
    members: Sequence[str] = ()
    tolerance: float = 1e-12
    digits: int = 130


def _rank(x):
    """The place of a double among all doubles."""
    return int(math.copysign(1, x)) * struct.unpack("<q", struct.pack("<d", abs(x)))[0]


def _double(rank):
    return math.copysign(struct.unpack("<d", struct.pack("<q", abs(rank)))[0], rank)


def _point_near(law, level, upper, closeness):
    """A double whose lower or upper tail is near a level, or the last one that the search reaches."""
    low, high = _rank(max(float(law.low), -1e300)), _rank(min(float(law.high), 1e300))
    while high - low > 1:
        middle = (low + high) // 2
        x = _double(middle)
        tail = law.tails_at(x)[upper]
        if abs(tail / level - 1) < closeness:
            break
        low, high = (middle, high) if (tail < level) != upper else (low, middle)
    else:
        x = _double(low if upper else high)
    if law.discrete:
        return float(math.floor(x))
    return 0.0 if abs(x) < 1e-300 else x


def _number(value):
    value = float(mp.re(value))
    if math.isnan(value):
        raise ValueError("The reference is not a number.")
    return value if math.isfinite(value) else "Infinity" if value > 0 else "-Infinity"


def _point(law, x):
    below, above = map(_number, law.tails_at(x)) if law.tails else (None, None)
    log_density = _number(law.log_density_at(x)) if law.log_density else None
    point = {"x": x, "logDensity": log_density, "below": below, "above": above}
    return point | ({"atom": _number(law.atom(mpf(x)))} if law.atom else {})


def _heading(case):
    return {
        "id": case.id,
        "attribute": "Distribution." + case.attribute,
        "members": list(case.members),
        "tolerance": case.tolerance,
    }


def _compute(case):
    law = case.law
    with mp.workdps(case.digits):
        points = case.points or [_point_near(law, level, upper, 0.1) for level in LEVELS for upper in (False, True)]
        spread = case.spread
        if spread is None:
            spread = _point_near(law, 0.25, True, 0.01) - _point_near(law, 0.25, False, 0.01) if law.tails else 0
        points = sorted({float(x) for x in [*points, *case.also]})
        return _heading(case) | {"spread": float(f"{spread:.2g}"), "points": [_point(law, x) for x in points]}


def _is_current(case, stored):
    wanted = {float(x) for x in [*(case.points or ()), *case.also]}
    present = {point["x"] for point in stored["points"]}
    return _heading(case).items() <= stored.items() and (wanted == present if case.points else wanted <= present)


def write(script, cases):
    """Writes the JSON beside a script. A stored case is kept unless it changed, or its id matches the command's argument."""
    if len({case.id for case in cases}) < len(cases):
        raise ValueError("Two cases have the same id.")
    path = Path(script).with_suffix(".json")
    stored = {each["id"]: each for each in json.loads(path.read_text())} if path.exists() else {}
    try:
        for case in cases:
            is_asked = len(sys.argv) > 1 and re.search(sys.argv[1], case.id)
            if is_asked or case.id not in stored or not _is_current(case, stored[case.id]):
                print(case.id, flush=True)
                stored[case.id] = _compute(case)
    finally:
        path.write_text("[\n" + ",\n".join(json.dumps(stored[case.id]) for case in cases if case.id in stored) + "\n]\n")
