"""Continuous laws whose functions are closed forms, or incomplete gamma and beta functions."""

from mpmath import mp

from common import Case, Law, write


def normal(mean=0, deviation=1):
    return Law(
        lambda x: -(((x - mean) / deviation) ** 2) / 2 - mp.log(deviation * mp.sqrt(2 * mp.pi)),
        lambda x: (mp.ncdf(max((x - mean) / deviation, -1e9)), mp.ncdf(max((mean - x) / deviation, -1e9))))


CASES = [
    Case("Normal", "Normal", normal(), also=[0, 50]),
]

if __name__ == "__main__":
    write(__file__, CASES)
